/** Which values a list of patterns leaves out, by Maranget's usefulness algorithm ("Warnings for pattern matching", 2007). */
import { quoteName } from '../syntax/index.ts';
import type { Expr } from '../syntax/tree.ts';
import type { Checker } from './checker.ts';
import { type IntegerSet, integersOf, integerValue, normalised, sizeOf, writtenOut } from './constants.ts';
import { optionsOf, type TypedPattern } from './facts.ts';
import { cutUp, intervalOf, intervalText } from './intervals.ts';
import { argumentOf, componentsOf, type Scrutinee } from './patterns.ts';
import { constantsOf, type ConstantSymbol, type Domain } from './symbols.ts';

/** One way for a value to begin: a constructor, a constant or a literal. */
interface Head {
  key: unknown;
  text: string;
  fields: Scrutinee[];
}

/** The heads that a value can have. `complete` is false when there are more than can be named. */
export interface Heads {
  heads: Head[];
  complete: boolean;
  /** Made when first needed. */
  byKey?: Map<unknown, Head>;
}

const ANY: TypedPattern = { kind: 'any' };
const MAX_LISTED_INTEGERS = 1000;
/** More integers than this that no pattern mentions are written as one `_`. */
const MAX_SPELT_INTEGERS = 4;
const MAX_MISSING = 12;
const MAX_STEPS = 200_000;

/** With more heads than this, it pays to ask first whether the patterns that match anything cover all. */
const MANY_HEADS = 32;

/** Nothing for a pattern that may match several heads. */
export function keyOf(pattern: TypedPattern): unknown {
  if (pattern.kind === 'any' || pattern.kind === 'range' || pattern.kind === 'alternatives') return undefined;
  if (pattern.kind === 'named') return keyOf(pattern.inner);
  return pattern.kind === 'literal' ? pattern.value : pattern.kind === 'tuple' ? 'tuple' : pattern.symbol;
}

const argsOf = (pattern: TypedPattern): TypedPattern[] => ('args' in pattern ? pattern.args : []);
const isReal = (pattern: TypedPattern): boolean => pattern.kind === 'range' && pattern.real;
const atom = (key: unknown, text: string): Head => ({ key, text, fields: [] });
const scrutinee = (domain: Domain): Scrutinee => ({ type: domain.type, domain });
const spelt = (name: string): string => (/^\w+$/.test(name) ? name : quoteName(name));

function headsOf(checker: Checker, subject: Scrutinee): Heads {
  const { type, domain } = subject;
  const named = type.kind === 'enum' || type.kind === 'extended';
  const within = named && domain?.kind === 'scalar' ? domain.within : undefined;
  const key = within ?? ('symbol' in type ? type.symbol : undefined);
  const known = key && checker.heads.get(key);
  if (known) return known;
  const listed = within && listedHeads(checker, within);
  const found = listed ?? (within ? headsOf(checker, { type }) : headsOfType(checker, subject));
  // A set whose definition is not checked yet may be known the next time.
  const base = type.kind === 'extended' ? type.symbol.base : undefined;
  const isFinal = within ? !!listed : found.complete || !base?.within || !!integersOf(checker.facts, base);
  if (key && isFinal) checker.heads.set(key, found);
  return found;
}

/** The values of a domain written as `{1, NULL}` or as a range of enum members. */
function listedHeads(checker: Checker, within: Expr): Heads | undefined {
  const { facts } = checker;
  const headOf = (expr: Expr): Head | undefined => {
    const symbol = expr.kind === 'identifier' ? facts.symbols.get(expr) : undefined;
    if (symbol?.kind === 'member' || symbol?.kind === 'constant') return atom(symbol, spelt(symbol.name.text));
    const value = integerValue(facts, expr);
    return value === undefined ? undefined : atom(value, String(value));
  };
  const written = writtenOut(facts, within);
  if (written.kind === 'set') {
    const heads = written.elements.map(headOf);
    return heads.every((head) => head !== undefined) ? { heads, complete: true } : undefined;
  }
  const type = facts.types.get(written);
  if (written.kind !== 'range' || written.operator !== '..' || type?.kind !== 'set') return undefined;
  if (type.element.kind !== 'enum') return undefined;
  const { heads, complete } = headsOfType(checker, { type: type.element });
  const [low, high] = [written.low, written.high].map((end) =>
    heads.findIndex(({ key }) => end && key === headOf(end)?.key),
  );
  const plain = complete && type.element.symbol.constructors.length === 0;
  return plain && low >= 0 && high >= 0 ? { heads: heads.slice(low, high + 1), complete } : undefined;
}

function headsOfType(checker: Checker, subject: Scrutinee): Heads {
  const { type, domain } = subject;
  switch (type.kind) {
    case 'bool':
      return { heads: [atom(false, 'false'), atom(true, 'true')], complete: true };
    case 'tuple':
      return { heads: [{ key: 'tuple', text: '', fields: componentsOf(subject) }], complete: true };
    case 'union': {
      const heads = type.symbol.constructors.map((symbol) => ({
        key: symbol,
        text: spelt(symbol.name.text),
        fields: symbol.fields.map((field) => scrutinee(field.domain)),
      }));
      return { heads, complete: true };
    }
    case 'enum': {
      const { members, constructors, open } = type.symbol;
      const applied = constructors.map((symbol) => ({
        key: symbol,
        text: spelt(symbol.name.text),
        fields: [scrutinee(argumentOf(checker, symbol))],
      }));
      return {
        heads: [...members.map((symbol) => atom(symbol, spelt(symbol.name.text))), ...applied],
        complete: !open,
      };
    }
    case 'extended': {
      const base = headsOf(checker, scrutinee(type.symbol.base));
      const constants = constantsOf(type.symbol).map((symbol) => atom(symbol, spelt(symbol.name.text)));
      return { heads: [...constants, ...base.heads], complete: base.complete };
    }
    default: {
      const values = integersOf(checker.facts, domain);
      if (!values || sizeOf(values) > MAX_LISTED_INTEGERS) return { heads: [], complete: false };
      const listed = values.flatMap(([low, high]) => Array.from({ length: high - low + 1 }, (_, at) => low + at));
      return { heads: listed.map((value) => atom(value, String(value))), complete: true };
    }
  }
}

export class Coverage {
  private readonly checker: Checker;
  private steps = 0;

  constructor(checker: Checker) {
    this.checker = checker;
  }

  /** True when the patterns were too intricate to analyse to the end. */
  get exhausted(): boolean {
    return this.steps > MAX_STEPS;
  }

  /** Patterns, as a modeller writes them, for values that `wanted` matches and none of `covered` does. */
  missing(covered: TypedPattern[], subject: Scrutinee, wanted = ANY, limit = MAX_MISSING): string[] {
    const rows = covered.map((pattern) => [pattern]);
    return this.witnesses(rows, [wanted], [subject], limit).map(([text]) => text);
  }

  /** The numbers of the first column are cut wherever a pattern starts or ends, so that each piece behaves as one value. */
  private amongIntervals(
    rows: TypedPattern[][],
    [first, ...rest]: TypedPattern[],
    columns: Scrutinee[],
    limit: number,
  ): string[][] {
    const { type, domain } = columns[0];
    const { heads, complete } = headsOf(this.checker, columns[0]);
    const numbers = heads.flatMap(({ key }): IntegerSet => (typeof key === 'number' ? [[key, key]] : []));
    const declared = integersOf(this.checker.facts, type.kind === 'extended' ? type.symbol.base : domain);
    const values = complete ? normalised(numbers) : (declared ?? [[-Infinity, Infinity]]);
    const pieces = cutUp(
      values,
      [first, ...rows.map(([head]) => head)].map(intervalOf).filter((ends) => !!ends),
    );
    const samples: [string, TypedPattern][] = [
      ...heads.flatMap(({ key, text }): typeof samples =>
        typeof key === 'number' ? [] : [[text, { kind: 'constant', symbol: key as ConstantSymbol }]],
      ),
      ...pieces.map((piece): [string, TypedPattern] => {
        const value = piece.find(Number.isFinite) ?? 0;
        return [intervalText(piece), { kind: 'literal', value, span: this.checker.program.items[0] }];
      }),
    ];
    const found: string[][] = [];
    for (const [text, sample] of samples) {
      if (found.length >= limit || !overlap(first, sample)) continue;
      const kept = rows.filter(([head]) => overlap(head, sample)).map((row) => row.slice(1));
      found.push(...this.witnesses(kept, rest, columns.slice(1), limit).map((others) => [text, ...others]));
    }
    return found.slice(0, limit);
  }

  private witnesses(given: TypedPattern[][], wanted: TypedPattern[], columns: Scrutinee[], limit: number): string[][] {
    // A range of floats is taken to cover nothing.
    const rows = given.flatMap((row) =>
      row.length === 0 ? [row] : optionsOf(row[0]).flatMap((head) => (isReal(head) ? [] : [row.with(0, head)])),
    );
    if (++this.steps > MAX_STEPS || rows.some((row) => row.every(({ kind }) => kind === 'any'))) return [];
    if (rows.length === 0 && wanted.every(({ kind }) => kind === 'any')) return [columns.map(() => '_')];
    const [first, ...rest] = wanted;
    if (first.kind === 'alternatives' || first.kind === 'named' || isReal(first)) {
      const options = isReal(first) ? [ANY] : optionsOf(first);
      return options.flatMap((one) => this.witnesses(rows, [one, ...rest], columns, limit)).slice(0, limit);
    }
    if (first.kind === 'range' || rows.some(([{ kind }]) => kind === 'range'))
      return this.amongIntervals(rows, wanted, columns, limit);
    const all = headsOf(this.checker, columns[0]);
    const { heads, complete } = all;
    const rowsByKey = new Map<unknown, TypedPattern[][]>([[undefined, []]]);
    for (const row of rows) {
      if (!rowsByKey.has(keyOf(row[0]))) rowsByKey.set(keyOf(row[0]), []);
      rowsByKey.get(keyOf(row[0]))!.push(row);
    }
    const under = ({ key, text, fields }: Head): string[][] => {
      const open = (head: TypedPattern): TypedPattern[] => (head.kind === 'any' ? fields.map(() => ANY) : argsOf(head));
      const kept = [...rowsByKey.get(undefined)!, ...((key !== undefined && rowsByKey.get(key)) || [])];
      const inner = kept.map(([head, ...others]) => [...open(head), ...others]);
      return this.witnesses(inner, [...open(first), ...rest], [...fields, ...columns.slice(1)], limit).map((found) => [
        fields.length > 0 ? `${text}(${found.slice(0, fields.length).join(', ')})` : text,
        ...found.slice(fields.length),
      ]);
    };
    const other = atom(undefined, '_');
    if (first.kind !== 'any') {
      all.byKey ??= new Map(heads.map((one) => [one.key, one]));
      const head = all.byKey.get(keyOf(first));
      return head || !complete ? under(head ?? { ...other, key: keyOf(first) }) : [];
    }
    if (heads.length > MANY_HEADS && under(other).length === 0) return [];
    const mentioned = new Set(rows.flatMap(([head]) => keyOf(head) ?? []));
    const named = heads.filter(({ key }) => typeof key !== 'number' || mentioned.has(key));
    const brief = heads.length - named.length > MAX_SPELT_INTEGERS;
    const cases = brief ? [...named, other] : [...heads, ...(complete ? [] : [other])];
    const found: string[][] = [];
    for (const head of mentioned.size > 0 ? cases : [other]) {
      if (found.length < limit) found.push(...under(head));
    }
    return found.slice(0, limit);
  }
}

/** True when some value matches both. */
export function overlap(a: TypedPattern, b: TypedPattern): boolean {
  if (a.kind === 'any' || b.kind === 'any') return true;
  if (a.kind === 'alternatives' || a.kind === 'named') return optionsOf(a).some((one) => overlap(one, b));
  if (b.kind === 'alternatives' || b.kind === 'named') return optionsOf(b).some((one) => overlap(a, one));
  if (a.kind === 'range' || b.kind === 'range') {
    const [first, second] = [intervalOf(a), intervalOf(b)];
    return !!first && !!second && Math.max(first[0], second[0]) <= Math.min(first[1], second[1]);
  }
  return keyOf(a) === keyOf(b) && argsOf(a).every((arg, at) => overlap(arg, argsOf(b)[at]));
}
