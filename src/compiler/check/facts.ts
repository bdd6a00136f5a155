/** What the checker learns about a tree. Lowering and the language service read it. */
import type { Span } from '../source.ts';
import type {
  Binary,
  Branch,
  Call,
  Comprehension,
  Declaration,
  Expr,
  Generator,
  Identifier,
  Item,
  Name,
  PatternTest,
  Unary,
} from '../syntax/tree.ts';
import type {
  ConstantSymbol,
  ConstructorSymbol,
  EnumConstructorSymbol,
  FunctionSymbol,
  MemberSymbol,
  ModelSymbol,
  Signature,
  VariableSymbol,
} from './symbols.ts';
import { nameOfType, type Type } from './types.ts';

export type Application = Call | Binary | Unary;

/** An operation that the language itself defines on extended values, sets of them, or terms. */
export type Builtin =
  | 'equal'
  | 'unequal'
  | 'order'
  | 'extremum'
  | 'sv'
  | 'base'
  | 'default'
  | 'member'
  | 'set-operation'
  | 'card'
  | 'size'
  | 'level'
  | 'all-different'
  | 'count'
  | 'search'
  | 'show'
  | 'show-table';

export type Resolution =
  /** `args` follows the parameters; it has a gap where a default applies. */
  | { kind: 'function'; symbol: FunctionSymbol; args: (Expr | undefined)[] }
  /** Without a signature, the checker could not tell which overload applies, and leaves that to MiniZinc. */
  | { kind: 'library'; signature?: Signature }
  /** `args` follows the fields. */
  | { kind: 'constructor'; symbol: ConstructorSymbol; args: Expr[] }
  | { kind: 'enum-constructor' }
  /** `operand` is the type at which the operation takes place. */
  | { kind: 'builtin'; builtin: Builtin; operand: Type }
  | { kind: 'fold'; operator: FunctionSymbol; identity: string; operand: Type };

export interface LiteralPattern {
  kind: 'literal';
  value: number | boolean;
  span: Span;
}

export type TypedPattern =
  | { kind: 'any'; symbol?: VariableSymbol }
  | { kind: 'constant'; symbol: ConstantSymbol }
  | LiteralPattern
  /** It is `real` when it matches floats. */
  | { kind: 'range'; low?: LiteralPattern; high?: LiteralPattern; real: boolean }
  /** All bind the same symbols. */
  | { kind: 'alternatives'; options: TypedPattern[] }
  | { kind: 'named'; symbol: VariableSymbol; inner: TypedPattern }
  | { kind: 'member'; symbol: MemberSymbol }
  | { kind: 'enum-constructor'; symbol: EnumConstructorSymbol; args: TypedPattern[] }
  | { kind: 'constructor'; symbol: ConstructorSymbol; args: TypedPattern[] }
  | { kind: 'tuple'; args: TypedPattern[] };

export interface TypedBranch {
  pattern: TypedPattern;
  /** The branches whose match keeps this one from applying. */
  yieldsTo: Branch[];
}

export interface CallSite {
  callee: FunctionSymbol;
  span: Span;
  /** Passes a strict part of a union argument. */
  descends: boolean;
  /** Stands under a condition on parameters. */
  conditional: boolean;
  /** Stands under a condition on variables. */
  undecided?: boolean;
  /** Passes the caller's own parameters, unchanged. */
  unchanged: boolean;
}

/** What one item refers to. */
export interface Usage {
  /** Mentions an extended or a union type, or uses other syntax that MiniZinc lacks. */
  extension: boolean;
  hasCase: boolean;
  calls: CallSite[];
  /** Its local variables that have no definition. */
  freeLocals: Declaration[];
  /** Reads a top-level variable, or calls something in the library that has no version for parameters. */
  needsSolver: boolean;
}

export class Facts {
  readonly types = new Map<Expr, Type>();
  /** Operands of `prdf`: the parent type at which they are used. Applies before a conversion. */
  readonly narrowings = new Map<Expr, Type>();
  /** The type that a context wants, where an extension is involved. An extended Boolean becomes its truth. */
  readonly conversions = new Map<Expr, Type>();
  /** Every declaration and use of a name that the model declares. */
  readonly symbols = new Map<Identifier | Name, ModelSymbol>();
  readonly resolutions = new Map<Application, Resolution>();
  readonly branches = new Map<Branch, TypedBranch>();
  /** For an objective that is a tuple or a term: the function that gives its keys. */
  objectiveKeys?: FunctionSymbol;
  /** The functions that store terms as those of another instance of their generic union, by `recastKey`. */
  readonly recasts = new Map<string, FunctionSymbol>();
  /** For a generator over a list: the function that gives its places. */
  readonly listCells = new Map<Generator, FunctionSymbol>();
  readonly tested = new Map<PatternTest, TypedPattern>();
  /** Comprehensions of extended values or terms, in which variables decide which elements are present. */
  readonly filtered = new Set<Comprehension>();
  readonly usages = new Map<Item, Usage>();
  /** The name of every local variable, parameter, generator and pattern variable. */
  readonly localNames = new Set<string>();

  variable(name: Name): VariableSymbol {
    return this.symbols.get(name) as VariableSymbol;
  }
}

export const recastKey = (from: Type, to: Type): string => `${nameOfType(from)} to ${nameOfType(to)}`;

export function operandsOf(node: Application): Expr[] {
  if (node.kind === 'call') return node.args.map(({ value }) => value);
  return node.kind === 'binary' ? [node.left, node.right] : [node.operand];
}

export function calleeOf(node: Application): Name {
  return node.kind === 'call' ? node.callee : node.operator;
}

export function isApplication(node: { kind: string }): node is Application {
  return node.kind === 'call' || node.kind === 'binary' || node.kind === 'unary';
}

export function unparenthesised(expr: Expr): Expr {
  return expr.kind === 'parenthesised' ? unparenthesised(expr.inner) : expr;
}

/** The parts of a `let`, a `case` or an `if` with an `else` that give its value. */
export function outcomesOf(expr: Expr): Expr[] {
  if (expr.kind === 'let') return [expr.body];
  if (expr.kind === 'case') return expr.branches.map(({ body }) => body);
  return expr.kind === 'if' && expr.otherwise ? [...expr.branches.map(({ value }) => value), expr.otherwise] : [];
}

export function hasAnnotation({ annotations }: { annotations: Expr[] }, name: string): boolean {
  return annotations.some((annotation) => annotation.kind === 'identifier' && annotation.name === name);
}

/** True for `_` and for a name, which match anything. */
export function isCatchAll(pattern: TypedPattern): boolean {
  return pattern.kind === 'named' ? isCatchAll(pattern.inner) : pattern.kind === 'any';
}

/** What a pattern allows at its top, without names and alternatives. */
export function optionsOf(pattern: TypedPattern): TypedPattern[] {
  if (pattern.kind === 'named') return optionsOf(pattern.inner);
  return pattern.kind === 'alternatives' ? pattern.options.flatMap(optionsOf) : [pattern];
}
