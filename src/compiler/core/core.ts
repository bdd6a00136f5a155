/**
 * The core: a small typed language that both back ends translate. In it every conversion is written out, every call
 * names one definition, a pattern is tests and projections, and a value is held to a domain only by `confine`.
 *
 * Undefinedness is MiniZinc's: an undefined value makes the nearest Boolean around it false, and does nothing in a
 * branch that is not taken.
 */
import type {
  ConstantSymbol,
  ConstructorSymbol,
  Domain,
  EnumConstructorSymbol,
  EnumSymbol,
  FunctionSymbol,
  MemberSymbol,
  VariableSymbol,
} from '../check/symbols.ts';
import type { Type } from '../check/types.ts';
import type { Span } from '../source.ts';
import type { Constraint, Declaration, Expr } from '../syntax/index.ts';

/** A local that the source does not have. `stem` suggests a name for it. */
export interface Temporary {
  kind: 'temporary';
  stem: string;
  type: Type;
}

export type Binding = VariableSymbol | Temporary;

interface Typed {
  /** In an output item nothing is `var`, though a top-level variable's symbol still says so. */
  type: Type;
  span: Span;
  /** The expression that this node is, apart from its parts. Each part lies within one of that expression's children. */
  source?: Expr;
  /** True when `source` is ordinary MiniZinc throughout, so that its text has this very meaning. */
  plain?: boolean;
}

/** `<>` has no value. */
export interface Literal extends Typed {
  kind: 'literal';
  value: number | boolean | string | undefined;
}

/** Without a symbol, the name is the library's, or an annotation's. */
export interface Name extends Typed {
  kind: 'name';
  text: string;
  symbol?: Binding | EnumSymbol | MemberSymbol;
}

/**
 * An operation of MiniZinc's own: an operator, a library function, an enum constructor, or one of these forms.
 *
 * | Name   | Arguments                                              | Labels                     |
 * | ------ | ------------------------------------------------------ | -------------------------- |
 * | `[]`   | an array's elements, then the indices written in it    |                            |
 * | `{}`   | a set's elements                                       |                            |
 * | `()`   | the fields of a tuple or a record, as written          | the fields' names          |
 * | `[i]`  | an array, then indices or slices                       |                            |
 * | `.`    | a tuple or a record, or an array of them               | the field's name           |
 * | `..`   | the ends that are written; also `..<`, `<..`, `<..<`   | `low`, `high`              |
 * | `"`    | strings to insert                                      | the source text round them |
 * | `::`   | a value, then its annotations                          |                            |
 * | others | as written. Only those that move values get new types. | of named arguments, or ``  |
 */
export interface Primitive extends Typed {
  kind: 'primitive';
  name: string;
  args: Core[];
  labels?: string[];
}

/** MiniZinc's name for each way to spell a value. */
export type Style = 'show' | 'showDzn' | 'showJSON';

/**
 * What the language defines on the new types. Operands that are compared have one type. A collection is an array, a
 * filtered comprehension or a set variable.
 */
export type Operation =
  /** Two values of any type; two extended values. */
  | 'equal'
  | 'less'
  | 'at-most'
  /** Two extended values, or one collection of them. */
  | 'min'
  | 'max'
  /** An extended value that is no constant; one that is `true`; a set without its type's own constants. */
  | 'is-standard'
  | 'is-true'
  | 'all-inherited'
  /** On sets of extended values. `every-value` has no operand. */
  | 'every-value'
  | 'in'
  | 'subset'
  | 'union'
  | 'intersect'
  | 'diff'
  | 'symdiff'
  | 'card'
  /** Of a term. */
  | 'size'
  | 'level'
  /** A collection; for the first two, then a value. */
  | 'occurs'
  | 'count'
  | 'all-different'
  /** The integers on which a search branches, for a value or an array. */
  | 'search-keys'
  | Style
  | 'show-table';

export interface Builtin extends Typed {
  kind: 'builtin';
  name: Operation;
  args: Core[];
}

/** One argument for each parameter. A default lies outside the call's span. */
export interface Call extends Typed {
  kind: 'call';
  callee: CoreFunction;
  args: Core[];
}

export interface Define {
  kind: 'define';
  binding: Binding;
  value: Core;
  source?: Declaration;
}

/**
 * Where a `require` fails, the `let` is undefined. An `assume` is taken to hold wherever the `let` is evaluated, in
 * any context, and so gives its `determined` locals their values.
 */
export interface Condition {
  kind: 'require' | 'assume';
  condition: Core;
  source?: Constraint;
}

export interface Let extends Typed {
  kind: 'let';
  items: (Define | Condition)[];
  body: Core;
}

/** Its tests are always defined, whatever the earlier ones gave. Its bindings are evaluated only if they all hold. */
export interface Arm {
  tests: Core[];
  /** The earlier arms whose tests can hold together with its own. */
  overlaps: number[];
  bindings: Define[];
  body: Core;
}

/** The first arm whose tests hold gives the value. The last arm's tests hold whenever no earlier arm's do. */
export interface Choice extends Typed {
  kind: 'choice';
  arms: Arm[];
}

export interface Loop {
  /** Each ranges over the source, or with `assignment` is the source. */
  bindings: Binding[];
  assignment: boolean;
  source: Core;
  where?: Core;
}

/** It is `filtered` when variables decide which elements are present. An absent element has no effect. */
export interface Comprehension extends Typed {
  kind: 'comprehension';
  form: 'array' | 'set';
  loops: Loop[];
  index?: Core;
  body: Core;
  filtered: boolean;
}

/** From the left, starting with the first element. `step` mentions no local but `total` and `next`. */
export interface Fold extends Typed {
  kind: 'fold';
  elements: Core;
  total: Temporary;
  next: Temporary;
  step: Core;
  empty: Core;
}

/**
 * The same value at a related type, also inside arrays, sets and records; a fixed set may become an array. Towards
 * the base, a constant that the type lacks gives an unspecified value. It is never undefined.
 */
export interface Convert extends Typed {
  kind: 'convert';
  value: Core;
}

/**
 * `confine` is the value, and is undefined unless that lies in the domain. `inside` tells whether it does. With
 * `lenient`, an extended type's base does not count.
 */
export interface Bounded extends Typed {
  kind: 'confine' | 'inside';
  value: Core;
  domain: Domain;
  lenient?: boolean;
}

/** A term, whose arguments lie in their fields, or a constant of the node's type. */
export interface Construct extends Typed {
  kind: 'construct';
  symbol: ConstructorSymbol | ConstantSymbol;
  args: Core[];
}

/** Whether a term has this constructor, or an extended value is this constant. */
export interface Test extends Typed {
  kind: 'test';
  subject: Core;
  symbol: ConstructorSymbol | ConstantSymbol;
}

/** A field of a term, or an enum constructor's argument. For another constructor it is defined, but unspecified. */
export interface Project extends Typed {
  kind: 'project';
  subject: Core;
  symbol: ConstructorSymbol | EnumConstructorSymbol;
  at: number;
}

/**
 * New variables. The solver picks a `chosen` one freely. A `determined` one gets its value from an `assume`. A
 * `negated` one has a standard type, and may stand where MiniZinc allows none: that is for MiniZinc to judge.
 */
export interface Fresh extends Typed {
  kind: 'fresh';
  domain: Domain;
  role: 'chosen' | 'determined' | 'negated';
}

export type Core =
  | Literal
  | Name
  | Primitive
  | Builtin
  | Call
  | Let
  | Choice
  | Comprehension
  | Fold
  | Convert
  | Bounded
  | Construct
  | Test
  | Project
  | Fresh;

/** A function that has undefined locals, itself or through a call, has one of these for each context of its calls. */
export interface CoreFunction {
  symbol: FunctionSymbol;
  parameters: Binding[];
  /** True when it uses no extension, so that its item is copied and can be called by its name. */
  plain: boolean;
  /** True when it is promised, or taken, to have a result for all arguments of its types. */
  total: boolean;
  /** Holds the arguments and the result to their domains. Absent for a declaration. */
  body: () => Core | undefined;
}

/** The nodes directly inside, but for those in domains and in called functions. */
export function partsOf(node: Core): Core[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'fresh':
      return [];
    case 'primitive':
    case 'builtin':
    case 'call':
    case 'construct':
      return node.args;
    case 'let':
      return [...node.items.map((item) => (item.kind === 'define' ? item.value : item.condition)), node.body];
    case 'choice':
      return node.arms.flatMap(({ tests, bindings, body }) => [...tests, ...bindings.map(({ value }) => value), body]);
    case 'comprehension':
      return [...node.loops.flatMap(({ source, where }) => [source, where ?? []]), node.index ?? [], node.body].flat();
    case 'fold':
      return [node.elements, node.step, node.empty];
    case 'convert':
    case 'confine':
    case 'inside':
      return [node.value];
    case 'test':
    case 'project':
      return [node.subject];
  }
}
