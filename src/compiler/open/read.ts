/** Reads the records that the open translation reports back into neutral values. */
import { defaultOf, flagName } from '../encoding.ts';
import { type NeutralExtended, type NeutralSet, type NeutralTerm, readValue, readVariable } from '../neutral.ts';
import type { ExtendedDescription, ModelTypes, Plan, Shape } from '../plan.ts';

type Json = Record<string, unknown>;

function readExtended(types: ModelTypes, raw: Json, type: string): NeutralExtended {
  const { left, right } = types.extended.find(({ name }) => name === type)!;
  const constant = [...left, ...right].find((name, at) => raw[flagName(name, at)]);
  return constant === undefined ? { base: raw.value } : { constant };
}

/** MiniZinc writes a run of integers as its two ends. */
function expanded(part: unknown): unknown[] {
  if (!Array.isArray(part)) return [part];
  if (typeof part[0] === 'object') return [part[0]];
  const [low, high] = part.map((end: number | bigint) => BigInt(end));
  return Array.from({ length: Number(high - low) + 1 }, (_, at) => {
    const member = low + BigInt(at);
    return Number.isSafeInteger(Number(member)) ? Number(member) : member;
  });
}

function readSet({ left, right, base }: ExtendedDescription, raw: Json): NeutralSet {
  const constants = (names: string[], first: number): NeutralExtended[] =>
    names.filter((name, at) => raw[flagName(name, first + at)]).map((constant) => ({ constant }));
  const stored = (raw.values as { set: unknown[] }).set;
  const standard = base.kind === 'float' ? stored.map((part) => [part].flat()[0]) : stored.flatMap(expanded);
  const values = standard.map((value) => ({ base: base.kind === 'bool' ? value === 1 : value }));
  return { members: [...constants(left, 0), ...values, ...constants(right, left.length)] };
}

/** A store has a column for each part of a cell, and for each part of a field that is a record: `field1_value`. */
function cellIn(store: Record<string, unknown[]>, index: number): Json {
  const cell: Json = {};
  for (const [column, values] of Object.entries(store)) {
    const [, slot, leaf] = /^(field\d+)_(.*)$/.exec(column) ?? [];
    if (slot) cell[slot] = { ...(cell[slot] as Json), [leaf]: values[index] };
    else cell[column] = values[index];
  }
  return cell;
}

/** Works from a list, since a term may be deeper than the stack. */
function readTerm(types: ModelTypes, raw: Json, type: string): NeutralTerm {
  const { store, at, root: first } = raw as { store: [Record<string, unknown[]>]; at: number; root: Json };
  const root: NeutralTerm = { name: '', args: [], level: first.level as number };
  const pending: [NeutralTerm, string, number][] = [[root, type, at - 1]];
  for (const [term, union, index] of pending) {
    const cell = cellIn(store[0], index);
    const { constructors } = types.unions.find(({ name }) => name === union)!;
    const held = constructors.find(({ name, tag }) => cell[flagName(name, tag)]) ?? defaultOf(constructors);
    term.name = held.name;
    term.args = held.fields.map(({ shape, slot }) => {
      if (shape.kind !== 'union') return readValue(cell[slot], shape, (part, inner) => readRich(types, part, inner));
      const child: NeutralTerm = { name: '', args: [] };
      pending.push([child, shape.name, cell[slot] ? index + (cell[slot] as number) : 0]);
      return child;
    });
  }
  return root;
}

function readRich(types: ModelTypes, raw: unknown, shape: Shape): NeutralExtended | NeutralSet | NeutralTerm {
  const { kind, name } = (shape.kind === 'set' ? shape.element : shape) as Shape & { name: string };
  if (kind === 'union') return readTerm(types, raw as Json, name);
  if (shape.kind !== 'set') return readExtended(types, raw as Json, name);
  return readSet(
    types.extended.find((type) => type.name === name)!,
    raw as Json,
  );
}

export function readOpen({ types, variables, objective }: Plan, reported: unknown[]): unknown[] {
  const read = (raw: unknown, shape: Shape) => readRich(types, raw, shape);
  const values = variables.map(({ shape }, at) => readVariable(reported[at], shape, read));
  return objective ? [...values, readValue(reported[variables.length], objective, read)] : values;
}
