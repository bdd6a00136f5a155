/** Asks MiniZinc for the top-level parameters that only it can compute, and reads its answers. */
import type { VariableSymbol } from '../../check/symbols.ts';
import { isOptional, type Type } from '../../check/types.ts';
import { indexSets } from '../../emit/arrays.ts';
import { call, type Code, joined, list } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { quoteName } from '../../syntax/index.ts';
import { Ranges } from '../circuit/ranges.ts';
import { Real, type Value } from '../values/value.ts';

function isSimple(type: Type): boolean {
  if (isOptional(type)) return false;
  return type.kind === 'set'
    ? ['int', 'enum'].includes(type.element.kind)
    : ['int', 'bool', 'float', 'enum', 'string'].includes(type.kind);
}

export const canBeAsked = ({ type }: VariableSymbol): boolean =>
  type.kind === 'array' ? type.indices.length > 0 && isSimple(type.element) : isSimple(type);

const numbered = (type: Type, value: Code): Code =>
  type.kind === 'enum' || (type.kind === 'set' && type.element.kind === 'enum') ? call('enum2int', value) : value;

/** A tuple: the value; for an array, its elements in one row and then its index sets. */
export function questionFor({ name, type }: VariableSymbol): Code {
  const own = quoteName(name.text);
  if (type.kind !== 'array') return ['(', numbered(type, own), ',)'];
  const sets = indexSets(type, own).map((set, at) => (type.indices[at].kind === 'enum' ? call('enum2int', set) : set));
  return ['(', joined([mzn`[${numbered(type.element, mzn`@each`)} | @each in ${own}]`, list(sets)]), ')'];
}

function rangesOf(raw: unknown): Ranges {
  return new Ranges(
    (raw as { set: (number | [number, number])[] }).set.map((part) => (Array.isArray(part) ? part : [part, part])),
  );
}

function read(raw: unknown, type: Type): Value {
  return type.kind === 'set' ? rangesOf(raw) : type.kind === 'float' ? new Real(raw as number) : (raw as Value);
}

export function answerFor({ name, type }: VariableSymbol, answers: Record<string, unknown> = {}): Value | undefined {
  if (!Object.hasOwn(answers, name.text)) return undefined;
  const [raw, sets] = answers[name.text] as [unknown, unknown[]];
  if (type.kind !== 'array') return read(raw, type);
  const bounds = sets.map(rangesOf).map(({ low, high }): [number, number] => [low, high]);
  return { kind: 'array', bounds, items: (raw as unknown[]).map((item) => read(item, type.element)) };
}
