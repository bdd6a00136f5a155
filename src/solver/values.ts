import type { TermStorage } from '../compiler/index.ts';

/** A solution's values, as plain data for views and exports. */
export type Value =
  | IntValue
  | { kind: 'float'; value: number }
  | { kind: 'bool'; value: boolean }
  | { kind: 'string'; value: string }
  | { kind: 'absent' }
  /** A member of a MiniZinc enum, spelt as `show` spells it: `red`, `Row(2)`. */
  | { kind: 'enum'; text: string }
  | ExtendedValue
  | TermValue
  | SetValue
  | ArrayValue
  | { kind: 'tuple'; fields: Value[] }
  | { kind: 'record'; fields: { name: string; value: Value }[] };

export interface IntValue {
  kind: 'int';
  /** Beyond 2^53 only the nearest double: good for placing and shading, but not for showing or comparing. */
  value: number;
  /** The integer as MiniZinc printed it, where `value` cannot hold it. */
  digits?: string;
}

/** A value of the extended type `type`: one of its constants, or a base value. */
export type ExtendedValue =
  | { kind: 'extended'; type: string; constant: string; base?: undefined }
  | { kind: 'extended'; type: string; constant?: undefined; base: Value };

/** The root of a variable's term says how it is stored. */
export interface TermValue extends Partial<TermStorage> {
  kind: 'term';
  type: string;
  /** The constructor. */
  name: string;
  args: Value[];
}

/** In order. A run of standard values may stand as one `range`. */
export interface SetValue {
  kind: 'set';
  elements: (Value | { kind: 'range'; low: Value; high: Value })[];
}

export interface ArrayValue {
  kind: 'array';
  /** For each dimension, its indices as `show` spells them. */
  indices: string[][];
  /** In row-major order. */
  elements: Value[];
}

export interface SolutionValues {
  variables: { name: string; value: Value }[];
  objective?: Value;
}
