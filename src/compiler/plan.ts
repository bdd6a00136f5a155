/** Plain data that describes a compiled model to those who run it and draw its results. */
import type { Span } from './source.ts';

/** The type of a reported value. `extended` and `union` name an entry of `ModelTypes`. */
export type Shape =
  | { kind: 'int' | 'float' | 'bool' | 'string' | 'unknown' }
  | { kind: 'enum' | 'extended' | 'union'; name: string }
  | { kind: 'set'; element: Shape }
  | { kind: 'array'; dimensions: number; element: Shape }
  | { kind: 'tuple'; fields: Shape[] }
  | { kind: 'record'; fields: { name: string; shape: Shape }[] };

export interface ExtendedDescription {
  name: string;
  /** The standard type at the root of the hierarchy, and its source text, such as `0..23`. */
  base: Shape;
  baseText: string;
  /** The extended type that this one extends, if any. */
  parent?: string;
  /** The constants below and above the base values, in order, inherited ones included. */
  left: string[];
  right: string[];
}

export interface FieldDescription {
  name?: string;
  shape: Shape;
  /** The field's type as written. */
  text: string;
  /** The same for fields that are known to allow the same values, however they are written. */
  domain: string;
}

export interface ConstructorDescription {
  name: string;
  /** The value of a position's tag cell when it holds this constructor. */
  tag: number;
  /** The lowest level of a term that begins with it. */
  minLevel: number;
  fields: FieldDescription[];
}

export interface UnionDescription {
  name: string;
  constructors: ConstructorDescription[];
}

export interface ModelTypes {
  extended: ExtendedDescription[];
  unions: UnionDescription[];
}

export interface ReportedVariable {
  name: string;
  shape: Shape;
  span: Span;
  /** True when the declaration gives its value, as in `var int: y = x + 1`. */
  defined: boolean;
  /** True when MiniZinc's default output, and its JSON output, would print it. */
  inDefaultOutput: boolean;
  /** The fields of its outermost record in the order declared, for the columns of a table. */
  fieldOrder?: string[];
}

/** Which back end laid the values out, with what its reader needs. */
export type Layout =
  | { kind: 'open' }
  /** For each variable and then the objective, if it has a new type: how its terms are stored. */
  | { kind: 'unfolded'; storage: (TermStorage[] | null)[] };

/** How the term of a variable is stored. */
export interface TermStorage {
  /** The deepest level that its cells can hold. */
  level: number;
  /** The bound on its size, where the translation reports one. */
  size?: number;
  /** It has a slot for each node of that size, instead of a position for each place of that level. */
  pooled?: boolean;
}

export interface Plan {
  method: 'satisfy' | 'minimize' | 'maximize';
  types: ModelTypes;
  layout: Layout;
  /** Every top-level decision variable, in source order. */
  variables: ReportedVariable[];
  /** The names of those that the model computes from the others, which a saved solution need not assign. */
  determined?: string[];
  objective?: Shape;
  /** A few recursive calls, the likeliest cause of a stack overflow first. */
  recursiveCalls: Span[];
  /** The modeller's spelling of each enum member that the compiled model had to rename. */
  respelt: Record<string, string>;
  /**
   * MiniZinc text to solve together with the model, as one more model file. It adds an output section named
   * `PROBE_SECTION` that holds each solution's values for `decodeSolution`, and leaves the other output as it is.
   */
  probe: string;
  /** Whether a variable is defined as a tuple or record whose first four fields may have one type. */
  definesUniformRecord: boolean;
  /** Whether a `<->` or an `xor` may stand under a negation, and where the objective is. */
  hazards?: { negatesEquivalence: boolean; objective?: Span };
  /** For a lexicographic objective, which may rely on its search: the assignment which says that the search is free. */
  freeSearch?: string;
  /** The assignment that turns the default search on, and whether it serves an optimisation over terms. */
  shapesFirst?: { assignment: string; optimisesTerms: boolean };
}

/** The output section in which MiniZinc answers a `Fallback`'s question. */
export const ANSWER_SECTION = 'spelter_answers';
export const PROBE_SECTION = 'spelter_values';
