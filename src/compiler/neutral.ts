/**
 * A solution's values in a form that no layout decides. It is MiniZinc's JSON, with these three for the new types. A
 * top-level array is a list: its elements in one row, then the labels of each dimension.
 */
import type { Shape, TermStorage } from './plan.ts';

export type NeutralExtended = { constant: string } | { base: unknown };

/** A set of extended values, in order. */
export interface NeutralSet {
  members: NeutralExtended[];
}

/** It may be deeper than the stack. The root of a variable's term says how it is stored. */
export interface NeutralTerm extends Partial<TermStorage> {
  name: string;
  args: unknown[];
}

/** Reads an extended value, a set of them or a term. */
export type RichReader = (raw: unknown, shape: Shape) => NeutralExtended | NeutralSet | NeutralTerm;

function holdsRich(shape: Shape): boolean {
  if (shape.kind === 'array' || shape.kind === 'set') return holdsRich(shape.element);
  if (shape.kind === 'tuple') return shape.fields.some(holdsRich);
  if (shape.kind === 'record') return shape.fields.some((field) => holdsRich(field.shape));
  return shape.kind === 'extended' || shape.kind === 'union';
}

/** A reported value, with its parts of new types read by `read`. */
export function readValue(raw: unknown, shape: Shape, read: RichReader): unknown {
  if (raw === null || !holdsRich(shape)) return raw;
  switch (shape.kind) {
    case 'array': {
      const inner = shape.dimensions > 1 ? { ...shape, dimensions: shape.dimensions - 1 } : shape.element;
      return (raw as unknown[]).map((part) => readValue(part, inner, read));
    }
    case 'tuple':
      return shape.fields.map((field, at) => readValue((raw as unknown[])[at], field, read));
    case 'record': {
      const fields = raw as Record<string, unknown>;
      return Object.fromEntries(shape.fields.map(({ name, shape }) => [name, readValue(fields[name], shape, read)]));
    }
    default:
      return read(raw, shape);
  }
}

export function readVariable(raw: unknown, shape: Shape, read: RichReader): unknown {
  if (shape.kind !== 'array') return readValue(raw, shape, read);
  const [row, ...labels] = raw as unknown[];
  return [readValue(row, { ...shape, dimensions: 1 }, read), ...labels];
}
