/**
 * The untyped syntax tree. Every node spans exactly its own text, brackets included, and children never overlap,
 * because lowering copies the text between a node's children verbatim.
 */
import type { Span } from '../source.ts';

/** An identifier. `text` is without quotes (`'my var'` is `my var`), and an operator's ASCII spelling. */
export interface Name extends Span {
  text: string;
}

// Expressions

export interface Literal extends Span {
  kind: 'literal';
  /** `infinity` is an `int`; `<>` is `absent`; `_` is `anonymous`; `string` has no interpolation. */
  type: 'int' | 'float' | 'bool' | 'string' | 'absent' | 'anonymous';
  value: number | boolean | string | undefined;
}
export interface Interpolation extends Span {
  kind: 'interpolation';
  /** The expressions inside `\(…)`. */
  parts: Expr[];
}
export interface Identifier extends Span {
  kind: 'identifier';
  name: string;
}
export interface Parenthesised extends Span {
  kind: 'parenthesised';
  inner: Expr;
}
export interface SetLiteral extends Span {
  kind: 'set';
  elements: Expr[];
}
/** `[a, b]`, `[1: a, 2: b]`, `[| a, b | c, d |]` and the three-dimensional form. */
export interface ArrayLiteral extends Span {
  kind: 'array';
  dimensions: number;
  /** In row-major order. */
  elements: Expr[];
  /** Every index expression (`i:`), in source order. */
  indices: Expr[];
  /** In two or three dimensions: for each plane, the length of each of its rows. */
  planes?: number[][];
}
export interface TupleLiteral extends Span {
  kind: 'tuple';
  elements: Expr[];
}
export interface RecordLiteral extends Span {
  kind: 'record';
  fields: { name: Name; value: Expr }[];
}
/** `a, b in source where …` or, with `assignment`, `a = source where …`. A name may be `_`. */
export interface Generator extends Span {
  names: Name[];
  assignment: boolean;
  source: Expr;
  where?: Expr;
}
/**
 * `[body | …]` or `{body | …}`. In a generator call `f(generators)(body)` it is the call's one argument, has the
 * form `call`, and spans from the first `(` to the last `)`.
 */
export interface Comprehension extends Span {
  kind: 'comprehension';
  form: 'array' | 'set' | 'call';
  index?: Expr;
  body: Expr;
  generators: Generator[];
}
export interface Index extends Span {
  kind: 'index';
  target: Expr;
  indices: Expr[];
}
/** `r.name` or `t.1`. */
export interface FieldAccess extends Span {
  kind: 'field';
  target: Expr;
  field: Name;
}
/** `a..b`, `a..<b`, `..b`, `a<..` and a slice's bare `..`. */
export interface Range extends Span {
  kind: 'range';
  operator: '..' | '..<' | '<..' | '<..<';
  low?: Expr;
  high?: Expr;
}
/** `not a`, `-a`, `+a`, and the postfix `a⁻¹` as `^-1`. */
export interface Unary extends Span {
  kind: 'unary';
  operator: Name;
  operand: Expr;
}
/** `==` is `=`. For `` a `f` b `` the operator is `f`. For `a prdf(op) b` it is `op`, and `predefined` is set. */
export interface Binary extends Span {
  kind: 'binary';
  operator: Name;
  predefined: boolean;
  left: Expr;
  right: Expr;
}
export interface Argument {
  name?: Name;
  value: Expr;
}
/**
 * `f(a)`, `'+'(a, b)`, `f(i in S)(e)`, `_(1..3)`. An inverse `C⁻¹(a)` has the callee `C⁻¹`.
 * For `prdf(f)(a, …)` the callee is `f`, and `predefined` is set.
 */
export interface Call extends Span {
  kind: 'call';
  callee: Name;
  predefined: boolean;
  args: Argument[];
}
export interface Conditional extends Span {
  kind: 'if';
  branches: { condition: Expr; value: Expr }[];
  otherwise?: Expr;
}
export interface Let extends Span {
  kind: 'let';
  items: (Declaration | Constraint)[];
  body: Expr;
}
export interface Annotated extends Span {
  kind: 'annotated';
  inner: Expr;
  annotations: Expr[];
}
export interface Branch extends Span {
  pattern: Pattern;
  /** The condition after `where`. */
  guard?: Expr;
  arrow: '-->' | '=>';
  body: Expr;
}
export interface Case extends Span {
  kind: 'case';
  subject: Expr;
  branches: Branch[];
}
/** `t is node(_, 3, _)`. */
export interface PatternTest extends Span {
  kind: 'is';
  subject: Expr;
  word: Span;
  pattern: Pattern;
}

/** `int`, `set of 1..3` or `$T` among the arguments of a type. Other types there parse as expressions. */
export interface TypeArgument extends Span {
  kind: 'type-argument';
  type: TypeExpr;
}

/** Stands where the parser reported an error. */
export interface Missing extends Span {
  kind: 'missing';
}

export type Expr =
  | Literal
  | Interpolation
  | Identifier
  | Parenthesised
  | SetLiteral
  | ArrayLiteral
  | TupleLiteral
  | RecordLiteral
  | Comprehension
  | Index
  | FieldAccess
  | Range
  | Unary
  | Binary
  | Call
  | Conditional
  | Let
  | Annotated
  | Case
  | PatternTest
  | TypeArgument
  | Missing;

// Patterns. The checker decides whether a `name` is a constant or a new variable.

export type Pattern = Span &
  (
    | { kind: 'wildcard' }
    | { kind: 'name'; name: Name }
    | { kind: 'literal'; type: 'int' | 'float' | 'bool'; value: number | boolean }
    /** `labels` follows the arguments, and has the field's name where one is written. */
    | { kind: 'constructor'; name: Name; args: Pattern[]; labels?: (Name | undefined)[] }
    | { kind: 'tuple'; elements: Pattern[] }
    /** Each end is a number or an enum member. One may be left out. */
    | { kind: 'range'; low?: Pattern; high?: Pattern }
    | { kind: 'alternatives'; options: Pattern[] }
    /** `name @ inner`. */
    | { kind: 'named'; name: Name; inner: Pattern }
  );

// Types. The span of a node includes its `var`, `par` and `opt`.

interface Qualified extends Span {
  inst?: 'var' | 'par';
  optional: boolean;
}
export interface PrimitiveType extends Qualified {
  kind: 'primitive-type';
  name: 'int' | 'bool' | 'float' | 'string' | 'ann';
}
/** Any expression in a type's place: `1..n`, `{1, 2}`, the name `tree`, or the call `tree(3)`. */
export interface DomainType extends Qualified {
  kind: 'domain-type';
  domain: Expr;
}
/** `$T`, `$$E` and `any $T`; `name` includes the dollars. */
export interface GenericType extends Qualified {
  kind: 'generic-type';
  name: string;
  any: boolean;
}
export interface SetType extends Qualified {
  kind: 'set-type';
  cardinality?: Expr;
  element: TypeExpr;
}
export interface TupleType extends Qualified {
  kind: 'tuple-type';
  fields: TypeExpr[];
}
export interface RecordType extends Qualified {
  kind: 'record-type';
  fields: { name: Name; type: TypeExpr }[];
}
/** `array[…] of T`; `list of T` has no indices. An index `c in S` has a `binder`. */
export interface ArrayType extends Span {
  kind: 'array-type';
  indices: { binder?: Name; type: TypeExpr }[];
  element: TypeExpr;
}
export interface ConcatenatedType extends Span {
  kind: 'concatenated-type';
  left: TypeExpr;
  right: TypeExpr;
}
export interface AnyType extends Span {
  kind: 'any-type';
}

export type TypeExpr =
  PrimitiveType | DomainType | GenericType | SetType | TupleType | RecordType | ArrayType | ConcatenatedType | AnyType;

// Items. A span excludes the closing `;` and any documentation comment.

export interface Include extends Span {
  kind: 'include';
  path: string;
}
/** A variable or parameter, at the top level or in a `let`. */
export interface Declaration extends Span {
  kind: 'declaration';
  type: TypeExpr;
  name: Name;
  annotations: Expr[];
  value?: Expr;
  doc?: string;
}
export interface Assignment extends Span {
  kind: 'assignment';
  name: Name;
  value: Expr;
}
export interface Constraint extends Span {
  kind: 'constraint';
  /** The string in `constraint :: "name" …`. */
  label?: Expr;
  condition: Expr;
}
export interface Solve extends Span {
  kind: 'solve';
  annotations: Expr[];
  method: 'satisfy' | 'minimize' | 'maximize';
  objective?: Expr;
}
export interface Output extends Span {
  kind: 'output';
  section?: Expr;
  value: Expr;
}
export interface Parameter extends Span {
  kind: 'parameter';
  type: TypeExpr;
  name?: Name;
  annotations: Expr[];
  /** The default value. */
  value?: Expr;
}
export interface FunctionItem extends Span {
  kind: 'function';
  keyword: 'function' | 'predicate' | 'test' | 'annotation';
  /** Present for the keyword `function`, also where the source leaves that word out. */
  result?: TypeExpr;
  name: Name;
  parameters: Parameter[];
  /** The name in `predicate p(…) ann: name`. */
  capturedAnnotations?: Name;
  annotations: Expr[];
  body?: Expr;
  doc?: string;
}
/** A MiniZinc enum. Its value is an expression such as `{a, b} ++ C(1..3)`. */
export interface EnumItem extends Span {
  kind: 'enum';
  name: Name;
  annotations: Expr[];
  value?: Expr;
  doc?: string;
}
export interface AliasItem extends Span {
  kind: 'alias';
  name: Name;
  annotations: Expr[];
  type: TypeExpr;
  doc?: string;
}
export interface ConstructorDeclaration extends Span {
  name: Name;
  fields: TypeExpr[];
  /** Follows the fields, and has the names of those that have one. */
  labels: (Name | undefined)[];
}
/** An `enum` in which some constructor inside the braces has fields. */
export interface UnionItem extends Span {
  kind: 'union';
  name: Name;
  /** `$T` and the like, with their dollars. */
  parameters: Name[];
  constructors: ConstructorDeclaration[];
  doc?: string;
}
export interface ExtendedItem extends Span {
  kind: 'extended';
  name: Name;
  left: Name[];
  /** A `primitive-type` or a `domain-type`. */
  base: TypeExpr;
  right: Name[];
  doc?: string;
}

export type Item =
  | Include
  | Declaration
  | Assignment
  | Constraint
  | Solve
  | Output
  | FunctionItem
  | EnumItem
  | AliasItem
  | UnionItem
  | ExtendedItem;

export interface SyntaxTree {
  file: string;
  items: Item[];
  /** Every comment, documentation comments too, in order. */
  comments: Span[];
  /** The text of every identifier in the file; generated names avoid these. */
  identifiers: Set<string>;
}
