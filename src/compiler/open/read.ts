/** Reads the records that the open translation reports back into neutral values. */
import { flagName } from '../encoding.ts';
import { type NeutralExtended, type NeutralSet, type NeutralTerm, readValue, readVariable } from '../neutral.ts';
import type { ExtendedDescription, ModelTypes, Plan, Shape } from '../plan.ts';
import { readTerm } from './terms/read.ts';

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

function readRich(types: ModelTypes, raw: unknown, shape: Shape): NeutralExtended | NeutralSet | NeutralTerm {
  const { kind, name } = (shape.kind === 'set' ? shape.element : shape) as Shape & { name: string };
  if (kind === 'union') return readTerm(types, raw, name, (part, inner) => readRich(types, part, inner));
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
