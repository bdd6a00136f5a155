/** The state that the checking passes share, and the few operations that all of them need. */
import { type Problem, place, problems, type Remedy } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import type { Program } from '../program/program.ts';
import type { Span } from '../source.ts';
import type { Node } from '../syntax/index.ts';
import type { Case, Expr, Identifier, Index, Item, Name } from '../syntax/tree.ts';
import type { Heads } from './coverage.ts';
import type { Survey } from './evaluability.ts';
import { type Application, Facts, type Usage } from './facts.ts';
import { settle } from './generics/settle.ts';
import { Globals } from './globals.ts';
import type { Match } from './overloads.ts';
import { fits, fitsAnyInst } from './relations.ts';
import { doubtConversion } from './standard.ts';
import type { Bindings, FunctionSymbol, ModelSymbol, VariableSymbol } from './symbols.ts';
import {
  BOOL,
  hasTooManyParts,
  isExtendedBoolean,
  isRich,
  isVariable,
  MAX_TYPE_PARTS,
  nameOfType,
  type Type,
  withInst,
} from './types.ts';

/** Where an expression stands. Never changed in place. */
export interface Scope {
  locals?: { symbol: VariableSymbol; outer: Scope['locals'] };
  usage: Usage;
  /** The function whose body this is. */
  owner?: FunctionSymbol;
  bindings?: Bindings;
  /** Among the fields of a generic union, whose arguments are the `bindings`. */
  inFields?: boolean;
  /** In an output item, where every variable has its value. */
  solved?: boolean;
  /** Where only a parameter will do, so a function in the paper's style is evaluated by search. */
  wantsParameter?: boolean;
  /** Under a condition on parameters. */
  conditional?: boolean;
  /** Under a condition on variables. */
  undecided?: boolean;
  /** The innermost `case` in whose branch this is. */
  within?: Case;
}

/** How a value gets from a new type to the standard type that is wanted. */
function remedy(found: Type, wanted: Type): Remedy | undefined {
  if (isRich(wanted)) return undefined;
  if (wanted.kind === 'string') return 'show';
  if (found.kind === 'union') return 'case';
  if (found.kind !== 'extended') return undefined;
  if (isExtendedBoolean(found) && wanted.kind === 'bool') return 'truth';
  return fitsAnyInst(found.symbol.base.type, wanted) ? 'base' : undefined;
}

const MAX_DOUBTS = 100;
/** Each search for a spelling reads all names, so only the first few unknown names get one. */
const MAX_SEARCHES = 100;

export class Checker {
  readonly facts = new Facts();
  readonly globals = new Globals();
  readonly diagnostics: Diagnostic[] = [];
  readonly program: Program;
  readonly doubts: Diagnostic[] = [];
  /** Without it, every call of a `var` function gives a variable. */
  readonly survey: Survey | undefined;
  /** The paths that the model includes. */
  readonly includes: ReadonlySet<string>;
  /** How many calls have given a variable only because their context did not ask for a parameter. */
  unsearchedCalls = 0;
  /** The values of each type, as patterns name them. */
  readonly heads = new Map<object, Heads>();
  /** Each use of a constructor, for the warnings that need all definitions checked. */
  readonly terms = new Set<Application>();
  private readonly spellings = new Map<unknown, Map<string, string | undefined>>();
  private searches = 0;
  readonly mentionsHomonym = new Map<Node, boolean>();
  /** Arguments that were checked to learn what their call may mean, until the call itself is. */
  readonly checkedAhead = new Map<Expr, Type>();
  /** The indexing that a name is the target of. */
  readonly indexed = new Map<Identifier, Index>();
  readonly placeholders = new Map<Case | Usage, Identifier[]>();
  /** Whether a lazily resolved declaration is under way or finished. */
  readonly progress = new Map<ModelSymbol, 'started' | 'done'>();
  readonly libraryMatches = new Map<string, Match | undefined>();
  /** The definitions that the language supplies, by their text. */
  readonly supplied = new Map<string, FunctionSymbol[]>();
  hasGenerics = false;
  /** Where each expression stands that holds terms of a generic union. */
  readonly scopes = new Map<Expr, Scope>();
  readonly specialisations = new Map<string, FunctionSymbol>();
  /** Comprehensions that stand where variables may decide which elements are present. */
  readonly filterable = new Set<Expr>();
  private readonly reported = new Set<string>();

  constructor(program: Program, survey?: Survey) {
    this.program = program;
    this.survey = survey;
    this.includes = new Set(program.items.flatMap((item) => (item.kind === 'include' ? [item.path] : [])));
  }

  private add(list: Diagnostic[], span: Span, problem: Problem): void {
    const key = `${span.file}:${span.start}:${problem.code}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    list.push(place(span, problem));
  }

  report(span: Span, problem: Problem): void {
    const isSupplied = (): boolean => [...this.program.supplied.values()].some(({ name }) => name === span.file);
    if (problem.severity === 'error' || !isSupplied()) this.add(this.diagnostics, span, problem);
  }

  doubt(span: Span, problem: Problem): void {
    if (this.doubts.length < MAX_DOUBTS) this.add(this.doubts, span, problem);
  }

  /** The name that was most likely meant. Uses of one name with the same `context` have the same candidates. */
  spelling(name: string, context: unknown, candidates: () => Iterable<string>): string | undefined {
    if (!this.spellings.has(context)) this.spellings.set(context, new Map());
    const known = this.spellings.get(context)!;
    if (!known.has(name) && this.searches++ < MAX_SEARCHES) known.set(name, nearestName(name, candidates()));
    return known.get(name);
  }

  /** True for a type that is too large to follow. That is an error, unless the type can be left to MiniZinc. */
  givesUpOn(span: Span, type: Type): boolean {
    if (!hasTooManyParts(type)) return false;
    if (isRich(type)) this.report(span, problems.typeTooLarge(MAX_TYPE_PARTS));
    return true;
  }

  scopeOf(item: Item): Scope {
    const usage = this.facts.usages.get(item) ?? {
      extension: false,
      hasCase: false,
      calls: [],
      freeLocals: [],
      needsSolver: false,
    };
    this.facts.usages.set(item, usage);
    return { usage };
  }

  /** Declares a local name. */
  bind(scope: Scope, name: Name, details: Omit<VariableSymbol, 'kind' | 'name'>): Scope {
    const symbol: VariableSymbol = { kind: 'variable', name, ...details };
    this.facts.symbols.set(name, symbol);
    this.facts.localNames.add(name.text);
    return { ...scope, locals: { symbol, outer: scope.locals } };
  }

  lookUp(scope: Scope, name: string): ModelSymbol | undefined {
    for (let at = scope.locals; at; at = at.outer) if (at.symbol.name.text === name) return at.symbol;
    return this.globals.value(name);
  }

  /** The type of a checked expression, as its context sees it before any conversion. */
  typeOf(expr: Expr): Type {
    return this.facts.narrowings.get(expr) ?? this.facts.types.get(expr)!;
  }

  /** Uses a checked expression as a `wanted`. A mismatch between standard types is left to MiniZinc. */
  convert(expr: Expr, wanted: Type): void {
    const found = this.typeOf(expr);
    if (!isRich(found) && !isRich(wanted)) return doubtConversion(this, expr, found, wanted);
    if (fits(found, wanted)) {
      this.facts.conversions.set(expr, wanted);
      if (this.hasGenerics) settle(this, expr, wanted);
    } else if (fitsAnyInst(found, wanted)) this.report(expr, problems.needsParameter(nameOfType(found)));
    else this.report(expr, problems.typeMismatch(nameOfType(wanted), nameOfType(found), remedy(found, wanted)));
  }

  /** Uses a checked expression as a condition, and gives the condition's type. */
  convertToTruth(expr: Expr): Type {
    const found = this.typeOf(expr);
    const truth = withInst(BOOL, isVariable(found));
    if (isExtendedBoolean(found)) this.facts.conversions.set(expr, truth);
    else this.convert(expr, truth);
    return truth;
  }
}
