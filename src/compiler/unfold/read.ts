/** Reads what the unfolded translation reports: for each value of a new type, its text in the language's JSON. */
import { type NeutralExtended, type NeutralSet, type NeutralTerm, readValue, readVariable } from '../neutral.ts';
import type { ModelTypes, Plan, Shape, TermStorage } from '../plan.ts';

type Json = Record<string, unknown>;

class Reader {
  private readonly types: ModelTypes;
  private storage: TermStorage[] = [];

  constructor(types: ModelTypes) {
    this.types = types;
  }

  /** `storage` has that of each term that is no part of another, in order. */
  with(storage: TermStorage[]): (raw: unknown, shape: Shape) => NeutralExtended | NeutralSet | NeutralTerm {
    this.storage = storage.toReversed();
    return (raw, shape) => this.rich(raw, shape);
  }

  private extended(raw: unknown, type: string): NeutralExtended {
    const { left, right } = this.types.extended.find(({ name }) => name === type)!;
    const { e: name, c: maker } = (typeof raw === 'object' ? raw : {}) as Json;
    const isConstant = typeof name === 'string' && maker === undefined && (left.includes(name) || right.includes(name));
    return isConstant ? { constant: name } : { base: raw };
  }

  /** Works from a list, since a term may be deeper than the stack. */
  private term(raw: unknown, type: string): NeutralTerm {
    const root: NeutralTerm = { name: '', args: [], ...this.storage.pop() };
    const pending: [NeutralTerm, Json, string][] = [[root, raw as Json, type]];
    for (const [term, { c, e, args }, union] of pending) {
      term.name = (c ?? e) as string;
      const { constructors } = this.types.unions.find(({ name }) => name === union)!;
      term.args = constructors
        .find(({ name }) => name === term.name)!
        .fields.map(({ shape }, at) => {
          const field = (args as unknown[])[at];
          if (shape.kind !== 'union') return readValue(field, shape, (part, inner) => this.rich(part, inner));
          const child: NeutralTerm = { name: '', args: [] };
          pending.push([child, field as Json, shape.name]);
          return child;
        });
    }
    return root;
  }

  private rich(raw: unknown, shape: Shape): NeutralExtended | NeutralSet | NeutralTerm {
    const { kind, name } = (shape.kind === 'set' ? shape.element : shape) as Shape & { name: string };
    if (kind === 'union') return this.term(raw, name);
    if (shape.kind !== 'set') return this.extended(raw, name);
    return { members: (raw as { set: unknown[] }).set.map((member) => this.extended(member, name)) };
  }
}

/** `storage` has an entry for each value that is reported as text. `parse` reads JSON, however large its integers. */
export function readUnfolded(
  { types, variables, objective }: Plan,
  storage: (TermStorage[] | null)[],
  reported: unknown[],
  parse: (text: string) => unknown,
): unknown[] {
  const reader = new Reader(types);
  const shapes = [...variables.map(({ shape }) => shape), ...(objective ? [objective] : [])];
  return shapes.map((shape, at) => {
    const [raw, own] = [reported[at], storage[at]];
    if (!own) return raw;
    if (shape.kind !== 'array') return readValue(parse(raw as string), shape, reader.with(own));
    const [row, ...labels] = raw as [string, ...unknown[]];
    return readVariable([parse(row), ...labels], shape, reader.with(own));
  });
}
