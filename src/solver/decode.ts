/** Turns a solution's neutral JSON into values. It knows no layout. */
import { type Plan, quoteName, type Shape } from '../compiler/index.ts';
import type { NeutralExtended, NeutralSet, NeutralTerm } from '../compiler/neutral.ts';
import { readSolution } from '../compiler/read-solution.ts';
import { intValue, parseExactly } from './integers.ts';
import type { ArrayValue, SetValue, SolutionValues, TermValue, Value } from './values.ts';

type Json = Record<string, unknown>;

const isObject = (raw: unknown): raw is Json => typeof raw === 'object' && raw !== null && !Array.isArray(raw);
const UNKNOWN: Shape = { kind: 'unknown' };

class Decoder {
  private readonly plan: Plan;

  constructor(plan: Plan) {
    this.plan = plan;
  }

  private spelling(name: string): string {
    return Object.hasOwn(this.plan.respelt, name) ? this.plan.respelt[name] : name;
  }

  private memberText(name: string): string {
    return Object.hasOwn(this.plan.respelt, name) ? this.plan.respelt[name] : quoteName(name.replace(/^'(.*)'$/, '$1'));
  }

  private enumText(raw: unknown): string {
    if (!isObject(raw)) return typeof raw === 'string' ? this.memberText(raw) : String(raw);
    if ('c' in raw) return `${this.memberText(String(raw.c))}(${this.enumText(raw.e)})`;
    return 'i' in raw ? `to_enum(${raw.e},${raw.i})` : this.enumText(raw.e);
  }

  private standardSet(raw: unknown, element: Shape): SetValue['elements'] {
    return ((raw as Json).set as unknown[]).map((part) => {
      if (!Array.isArray(part)) return this.value(part, element);
      return { kind: 'range', low: this.value(part[0], element), high: this.value(part[1], element) };
    });
  }

  private extended(raw: NeutralExtended, type: string): Value {
    if ('constant' in raw) return { kind: 'extended', type, constant: raw.constant };
    const { base } = this.plan.types.extended.find(({ name }) => name === type)!;
    return { kind: 'extended', type, base: this.value(raw.base, base) };
  }

  /** Works from a list, since a term may be deeper than the stack. */
  private term(raw: NeutralTerm, type: string): TermValue {
    const root: TermValue = { ...raw, kind: 'term', type, args: [] };
    const pending: [TermValue, NeutralTerm][] = [[root, raw]];
    for (const [term, { args }] of pending) {
      const { constructors } = this.plan.types.unions.find(({ name }) => name === term.type)!;
      const { fields } = constructors.find(({ name }) => name === term.name)!;
      term.args = fields.map(({ shape }, at) => {
        if (shape.kind !== 'union') return this.value(args[at], shape);
        const given = args[at] as NeutralTerm;
        const child: TermValue = { kind: 'term', type: shape.name, name: given.name, args: [] };
        pending.push([child, given]);
        return child;
      });
    }
    return root;
  }

  /** An array inside another value comes as nested lists, which have lost their index sets. */
  private nestedArray(raw: unknown[], dimensions: number, element: Shape): ArrayValue {
    const indices: string[][] = [];
    let [row, elements] = [raw, raw];
    for (let depth = 0; depth < Math.max(1, dimensions); depth++, row = (row[0] ?? []) as unknown[]) {
      indices.push(Array.from(row, (_, at) => String(at + 1)));
      if (depth > 0) elements = elements.flat();
    }
    return { kind: 'array', indices, elements: elements.map((one) => this.value(one, element)) };
  }

  /** A value whose type the compiler left to MiniZinc. */
  private guess(raw: unknown): Value {
    if (typeof raw === 'bigint') return intValue(raw);
    if (typeof raw === 'number') return { kind: Number.isSafeInteger(raw) ? 'int' : 'float', value: raw };
    if (typeof raw === 'boolean') return { kind: 'bool', value: raw };
    if (Array.isArray(raw)) return this.nestedArray(raw, 1, UNKNOWN);
    if (!isObject(raw)) return { kind: 'string', value: String(raw) };
    if ('set' in raw) return { kind: 'set', elements: this.standardSet(raw, UNKNOWN) };
    if ('e' in raw) return { kind: 'enum', text: this.enumText(raw) };
    return { kind: 'record', fields: Object.entries(raw).map(([name, part]) => ({ name, value: this.guess(part) })) };
  }

  value(raw: unknown, shape: Shape): Value {
    if (raw === null) return { kind: 'absent' };
    switch (shape.kind) {
      case 'float':
        return { kind: 'float', value: Number(raw) };
      case 'enum':
        return { kind: 'enum', text: this.enumText(raw) };
      case 'extended':
        return this.extended(raw as NeutralExtended, shape.name);
      case 'union':
        return this.term(raw as NeutralTerm, shape.name);
      case 'set':
        if (shape.element.kind !== 'extended') return { kind: 'set', elements: this.standardSet(raw, shape.element) };
        return { kind: 'set', elements: (raw as NeutralSet).members.map((one) => this.value(one, shape.element)) };
      case 'array':
        return this.nestedArray(raw as unknown[], shape.dimensions, shape.element);
      case 'tuple':
        return { kind: 'tuple', fields: shape.fields.map((part, at) => this.value((raw as unknown[])[at], part)) };
      case 'record':
        return {
          kind: 'record',
          fields: shape.fields.map(({ name, shape }) => ({ name, value: this.value((raw as Json)[name], shape) })),
        };
      default:
        return this.guess(raw);
    }
  }

  variable(raw: unknown, shape: Shape): Value {
    if (shape.kind !== 'array') return this.value(raw, shape);
    const [row, ...labels] = raw as [unknown[], ...string[][]];
    const array = this.nestedArray(row, 1, shape.element);
    return labels.length > 0
      ? { ...array, indices: labels.map((texts) => texts.map((text) => this.spelling(text))) }
      : array;
  }
}

export function decodeSolution(plan: Plan, section: string): SolutionValues {
  const raw = readSolution(plan, parseExactly(section) as unknown[], parseExactly);
  const decoder = new Decoder(plan);
  return {
    variables: plan.variables.map(({ name, shape }, at) => ({ name, value: decoder.variable(raw[at], shape) })),
    objective: plan.objective && decoder.value(raw[plan.variables.length], plan.objective),
  };
}
