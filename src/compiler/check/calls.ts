/** Checks calls and operators: finds the definition that each use means. */
import { problems } from '../diagnostics/catalogue.ts';
import { isOperator } from '../syntax/index.ts';
import type { ArrayLiteral, Expr } from '../syntax/tree.ts';
import { builtinNamed } from './builtin-table.ts';
import { builtinReading, foldReading, type Reading } from './builtins.ts';
import type { Checker, Scope } from './checker.ts';
import { admitting, ANYTHING, type Expectation, opennessOf, takesFirst } from './expectations.ts';
import { checkExpr } from './expressions.ts';
import { type Application, calleeOf, operandsOf, unparenthesised } from './facts.ts';
import { specialise } from './functions.ts';
import { withLimits } from './generics/arguments.ts';
import { limitsOfValue } from './generics/instances.ts';
import { hasParameterVersion, libraryName } from './library-scope.ts';
import { libraryMatch, type Match, matches, type Operand, parameterOf, resultOf } from './overloads.ts';
import { EXTENSION_COST, stepsBetween } from './relations.ts';
import { doubtInclude } from './standard.ts';
import { KEYS } from './supplied/keys.ts';
import { suppliedMatch } from './supplied/supplied.ts';
import type { FunctionSymbol } from './symbols.ts';
import { recordCall } from './termination.ts';
import { constructorReading, placeArguments } from './terms.ts';
import {
  arrayOf,
  BOOL,
  byName,
  contains,
  enumType,
  type ExtendedType,
  INT,
  isExtendedBoolean,
  isRich,
  isStruct,
  isVariable,
  mapLeaves,
  parentOf,
  setOf,
  tupleOf,
  type Type,
  UNKNOWN,
  variableIf,
  withInst,
} from './types.ts';
import { isLeftToMiniZinc, reportUnresolved } from './unresolved.ts';

const LIBRARY: Reading['resolution'] = { kind: 'library' };

/** One use of a name, as the search for its meaning sees it. */
interface Use {
  node: Application;
  name: string;
  operands: Operand[];
  scope: Scope;
  expected: Expectation;
  /** Only asks what the use would mean with these operands, and so must leave no trace. */
  tentative?: boolean;
  /** Definitions that `prdf` rules out. */
  excluded?: (symbol: FunctionSymbol) => boolean;
}

/** A use before its operands are checked. */
type Call = Omit<Use, 'name' | 'operands'>;

function functionReading(checker: Checker, { node, tentative }: Use, found: Match<FunctionSymbol>): Reading {
  const exprs = operandsOf(node);
  const generic =
    !tentative &&
    !found.signature.specialises &&
    (found.signature.supplied || found.signature.onlyCopied || [...found.bindings.values()].some(isRich));
  const symbol = generic ? specialise(checker, found.signature, found.bindings) : found.signature;
  const args = symbol.parameters.map((_, at): (typeof exprs)[number] | undefined => exprs[found.positions.indexOf(at)]);
  const wanted = exprs.map((_, at) => parameterOf(found, at));
  return { resolution: { kind: 'function', symbol, args }, wanted, result: resultOf(found), cost: found.cost };
}

function libraryReading(checker: Checker, { name, operands, tentative }: Use): Reading | undefined {
  const types = operands.map(({ type }) => type);
  const [left, right] = types;
  if (name === '++' && types.length === 2 && isStruct(left) && isStruct(right)) {
    const fields = [...left.fields, ...right.fields];
    const result: Type =
      left.kind === 'tuple' ? tupleOf(fields.map(({ type }) => type)) : { kind: 'record', fields: byName(fields) };
    return { resolution: LIBRARY, wanted: [], result, cost: 0 };
  }
  const rich = types.some(isRich);
  const { fixes, moves } = builtinNamed(name);
  if (rich && fixes && types.length === 1) {
    return { resolution: LIBRARY, wanted: [], result: fixes === 'value' ? withInst(left, false) : BOOL, cost: 0 };
  }
  const found = rich && !moves ? undefined : libraryMatch(checker, name, operands);
  if (!found) return undefined;
  const vague = types.some((type) => contains(type, ({ kind }) => kind === 'unknown'));
  const result = resultOf(found);
  const certain = !vague || (tentative && rich) || ['bool', 'string', 'ann'].includes(result.kind);
  return {
    resolution: { kind: 'library', signature: found.signature },
    wanted: rich ? operands.map((_, at) => parameterOf(found, at)) : [],
    result: certain ? result : withInst(UNKNOWN, types.some(isVariable)),
    cost: found.cost,
  };
}

function enumConstructorReading(checker: Checker, name: string, [type]: Type[]): Reading | undefined {
  const symbol = checker.globals.enumConstructors.get(name.replace(/⁻¹$/, ''));
  if (!symbol || !type || isRich(type)) return undefined;
  let element: Type = enumType(symbol.owner);
  if (symbol.name.text !== name) {
    const argument = checkExpr(checker, symbol.argument, checker.scopeOf(symbol.owner.item));
    element = argument.kind === 'set' ? argument.element : INT;
  }
  const result = type.kind === 'set' ? setOf(element, type.variable) : { ...type, ...element, ...instOf(type) };
  return { resolution: { kind: 'enum-constructor' }, wanted: [], result, cost: 0 };
}

function instOf(type: Type): { variable: boolean; optional: boolean } {
  return { variable: isVariable(type), optional: 'optional' in type && type.optional };
}

function read(checker: Checker, use: Use): Reading | undefined {
  const { node, name, operands } = use;
  const constructor = node.kind === 'call' ? checker.globals.constructors.get(name) : undefined;
  const constructed = constructor?.fields.length ? constructorReading(constructor, node, operands) : undefined;
  if (!constructed) return nearestReading(checker, use);
  if (use.scope.owner?.supplied && use.scope.owner.name.text !== 'recast' && checker.globals.homonyms.has(name))
    return nearestReading(checker, use) ?? constructed;
  const other = checker.globals.homonyms.has(name) && nearestReading(checker, { ...use, tentative: true });
  return !other || takesFirst(use.expected, constructed.result, other.result)
    ? constructed
    : nearestReading(checker, use);
}

/** On a tie the modeller's own definition wins, except that `eq` and `sv` then are theirs. */
function nearestReading(checker: Checker, use: Use): Reading | undefined {
  const { name, operands, excluded, scope } = use;
  const types = operands.map(({ type }) => type);
  // Beside a constructor `abs`, `abs(x) < abs(y)` compares numbers, though terms have an order too.
  const isWithheld =
    use.tentative &&
    checker.globals.hasHomonymousConstructor &&
    types.some((type) => contains(type, ({ kind }) => kind === 'union'));
  const given =
    enumConstructorReading(checker, name, types) ??
    (isWithheld && builtinNamed(name).yields ? undefined : builtinReading(name, types)) ??
    foldReading(checker, name, types) ??
    libraryReading(checker, use);
  const tier = (cost: number): number => Math.floor(cost / EXTENSION_COST);
  const { yields, rule } = builtinNamed(name);
  const yielding = yields && given?.resolution.kind === 'builtin';
  const ceiling = given && !yielding ? (tier(given.cost) + 1) * EXTENSION_COST : undefined;
  // What the language supplies means the same in every model.
  const isHidden =
    scope.owner?.supplied &&
    (rule || name === KEYS || name === scope.owner.name.text || isOperator(name) || libraryName(name));
  const overloads = isHidden ? [] : (checker.globals.functions.get(name) ?? []);
  const [own, rival] = matches(overloads, operands, ceiling).filter(({ signature }) => !excluded?.(signature));
  const standard = given?.resolution.kind === 'library';
  const supplied = !own && !given && !isWithheld && suppliedMatch(checker, name, operands, use.node, scope);
  if (supplied) return functionReading(checker, use, supplied);
  if (!own || (given && !yielding && (standard ? given.cost < own.cost : tier(given.cost) < tier(own.cost))))
    return given;
  const tied = rival?.cost === own.cost && tier(own.cost) > 0;
  if (tied && !use.tentative && !types.some(({ kind }) => kind === 'unknown')) {
    checker.report(calleeOf(use.node), problems.ambiguousCall(name, [own.signature.name, rival.signature.name]));
  }
  return functionReading(checker, use, own);
}

function extendedTypesIn(type: Type): ExtendedType[] {
  if (type.kind === 'array' || type.kind === 'set') return extendedTypesIn(type.element);
  return type.kind === 'extended' ? [type] : [];
}

/** The same use one step down the hierarchy: `prdf`. Operands that already have a parent type stay as they are. */
function predefined(use: Use, from = use.operands.flatMap(({ type }) => extendedTypesIn(type))): Use {
  const below = (a: ExtendedType, b: ExtendedType): boolean => stepsBetween(a.symbol, b.symbol) < Infinity;
  const top = from.filter((type) => !from.some((other) => other.symbol !== type.symbol && below(type, other)));
  const reachesTop = (type: Type): boolean =>
    extendedTypesIn(type).some((extended) => top.some((one) => below(one, extended)));
  const narrow = (type: Type): Type =>
    mapLeaves(type, (leaf) => {
      if (leaf.kind === 'set') return { ...leaf, element: narrow(leaf.element) };
      return leaf.kind === 'extended' && reachesTop(leaf) ? parentOf(leaf) : leaf;
    });
  return {
    ...use,
    operands: use.operands.map(({ name, type }) => ({ name, type: narrow(type) })),
    excluded: (symbol) => symbol.parameters.some(({ type }) => reachesTop(type)),
  };
}

/** Finds the meaning, and the use as it was finally understood. */
function resolve(checker: Checker, given: Call, types: Type[]): [Reading | undefined, Use] {
  const { node, scope } = given;
  const operands = types.map((type, at) => ({
    name: node.kind === 'call' ? node.args[at].name?.text : undefined,
    type:
      checker.hasGenerics && node.kind === 'call'
        ? withLimits(type, limitsOfValue(checker, node.args[at].value))
        : type,
  }));
  let use: Use = { ...given, name: calleeOf(node).text, operands };
  if (node.kind !== 'unary' && node.predefined) use = predefined(use);
  const reading = read(checker, use);
  const { owner } = scope;
  if (!owner || owner.specialises || reading?.resolution.kind !== 'function' || reading.resolution.symbol !== owner)
    return [reading, use];
  const redefined = owner.parameters.flatMap(({ type }) => extendedTypesIn(type));
  const parent = predefined(use, redefined);
  const inherited = redefined.length > 0 ? read(checker, parent) : undefined;
  return inherited ? [inherited, parent] : [reading, use];
}

/** `sv` judges each element of a written array by its own type, so they need no type in common. */
function checkMixedArray(checker: Checker, given: Expr, scope: Scope): Type {
  let element: Type;
  if (given.kind === 'parenthesised') element = checkMixedArray(checker, given.inner, scope);
  else {
    const types = (given as ArrayLiteral).elements.map((one) => checkExpr(checker, one, scope));
    element = withInst(BOOL, types.some(isVariable));
  }
  checker.facts.types.set(given, arrayOf(element));
  return element;
}

function isStandardTest({ globals }: Checker, node: Application): boolean {
  if (node.kind !== 'call' || node.callee.text !== 'sv' || node.args.length !== 1) return false;
  const written = unparenthesised(node.args[0].value);
  const declared = globals.functions.has('sv') || globals.constructors.has('sv');
  return !declared && written.kind === 'array' && written.indices.length === 0;
}

/** The operands of one call, while they are checked. */
class Operands {
  readonly types: Type[];
  private readonly checker: Checker;
  private readonly call: Call;
  private readonly exprs: Expr[];
  /** Those that are left, the next one last. */
  private readonly order: { at: number; openness: number }[];
  scope: Scope;

  constructor(checker: Checker, call: Call) {
    const { filters, shortCircuits } = builtinNamed(calleeOf(call.node).text);
    this.checker = checker;
    this.call = call;
    this.scope = call.scope;
    this.exprs = operandsOf(call.node);
    this.types = this.exprs.map(() => UNKNOWN);
    if (filters) for (const expr of this.exprs) checker.filterable.add(unparenthesised(expr));
    this.order = this.exprs.map((expr, at) => ({
      at,
      openness: opennessOf(checker, expr, shortCircuits ? undefined : call.scope),
    }));
    if (!shortCircuits) this.order.sort((a, b) => a.openness - b.openness);
    this.order.reverse();
  }

  get next(): Expr | undefined {
    return this.order.length > 0 ? this.exprs[this.order.at(-1)!.at] : undefined;
  }

  /** That with the types known so far the call has a meaning, and one that its context can use. */
  get expected(): Expectation {
    const { checker, call, types } = this;
    const { at, openness } = this.order.at(-1)!;
    if (openness === 0) return ANYTHING;
    return admitting((found) => {
      const given = types.with(at, found);
      const [reading] = resolve(checker, { ...call, tentative: true }, given);
      return reading
        ? call.expected.admits(reading.result)
        : isLeftToMiniZinc(checker, calleeOf(call.node).text, given);
    });
  }

  /** Takes the type of the next operand. */
  found(type: Type): void {
    const { at } = this.order.pop()!;
    this.types[at] = type;
    this.checker.checkedAhead.delete(this.exprs[at]);
    if (type.kind === 'bool' && builtinNamed(calleeOf(this.call.node).text).shortCircuits)
      this.scope = { ...this.call.scope, [type.variable ? 'undecided' : 'conditional']: true };
  }
}

/** A long term nests this a thousand deep, so it keeps little on the stack. */
function checkOperands(checker: Checker, call: Call): Type[] {
  if (isStandardTest(checker, call.node))
    return [arrayOf(checkMixedArray(checker, operandsOf(call.node)[0], call.scope))];
  const operands = new Operands(checker, call);
  for (let expr = operands.next; expr; expr = operands.next)
    operands.found(checker.checkedAhead.get(expr) ?? checkExpr(checker, expr, operands.scope, operands.expected));
  return operands.types;
}

/** A function declared `var` gives a parameter when its arguments are parameters and it needs no solver. */
function typeOfCall(checker: Checker, symbol: FunctionSymbol, result: Type, { operands, scope }: Use): Type {
  if (!isVariable(result) || operands.some(({ type }) => isVariable(type))) return result;
  if (symbol.supplied) return withInst(result, false);
  const evaluability = checker.survey?.evaluabilityOf((symbol.specialises?.origin ?? symbol).item, checker.globals);
  if (evaluability === 'by-search' && !scope.wantsParameter) checker.unsearchedCalls++;
  const evaluable = evaluability === 'always' || (evaluability === 'by-search' && scope.wantsParameter);
  return evaluable ? withInst(result, false) : result;
}

function apply(checker: Checker, { resolution, wanted, result }: Reading, use: Use): Type {
  const { node, name, scope } = use;
  const { facts } = checker;
  facts.resolutions.set(node, resolution);
  operandsOf(node).forEach((expr, at) => {
    const { type } = use.operands[at];
    if (use.excluded && isRich(facts.types.get(expr)!)) facts.narrowings.set(expr, type);
    const inner = unparenthesised(expr);
    const filtered = inner.kind === 'comprehension' && inner.form !== 'set' && facts.filtered.has(inner);
    if (filtered && resolution.kind !== 'builtin' && resolution.kind !== 'fold') {
      checker.report(expr, problems.variableFilter());
    } else if (wanted[at]) checker.convert(expr, wanted[at]);
  });
  if ('symbol' in resolution && !('supplied' in resolution.symbol && resolution.symbol.supplied)) {
    const { symbol } = resolution;
    facts.symbols.set(calleeOf(node), (symbol.kind === 'function' && symbol.specialises?.origin) || symbol);
  }
  switch (resolution.kind) {
    case 'function':
      recordCall(checker, resolution.symbol, node, scope);
      return typeOfCall(checker, resolution.symbol, result, use);
    case 'fold':
      recordCall(checker, resolution.operator, node, scope);
      return variableIf(isVariable(use.operands[0].type), typeOfCall(checker, resolution.operator, result, use));
    case 'constructor':
      checker.terms.add(node);
      placeArguments(checker, resolution.symbol, node);
      return result;
    case 'builtin':
      scope.usage.extension = true;
      return result;
    case 'enum-constructor':
      facts.symbols.set(calleeOf(node), checker.globals.enumConstructors.get(name.replace(/⁻¹$/, ''))!);
      return result;
    case 'library':
      if (resolution.signature && node.kind === 'call') doubtInclude(checker, node, use.operands, resolution.signature);
      if (!hasParameterVersion(name) && libraryName(name)) scope.usage.needsSolver = true;
      return result;
  }
}

export function checkApplication(checker: Checker, node: Application, scope: Scope, expected: Expectation): Type {
  if (node.kind !== 'unary' && node.predefined) scope.usage.extension = true;
  const call = { node, scope, expected };
  const { unsearchedCalls } = checker;
  return conclude(checker, call, checkOperands(checker, call), unsearchedCalls);
}

function conclude(checker: Checker, call: Call, given: Type[], unsearchedCalls: number): Type {
  const { node, scope } = call;
  let [reading, use] = resolve(checker, call, given);
  if (!reading && node.kind === 'call' && checker.unsearchedCalls > unsearchedCalls) {
    // The callee may take only parameters, which a search can make of these operands.
    [reading, use] = resolve(
      checker,
      call,
      checkOperands(checker, { ...call, scope: { ...scope, wantsParameter: true } }),
    );
  }
  if (reading) return apply(checker, reading, use);
  const [first, ...others] = operandsOf(node);
  if (
    builtinNamed(use.name).marksConstraint &&
    first &&
    others.length === 0 &&
    isExtendedBoolean(checker.typeOf(first))
  ) {
    checker.convertToTruth(first);
    return apply(checker, { resolution: LIBRARY, wanted: [], result: withInst(BOOL, true), cost: 0 }, use);
  }
  checker.facts.resolutions.set(node, LIBRARY);
  const types = use.operands.map(({ type }) => type);
  const narrowed = !!use.excluded && operandsOf(node).some((expr) => isRich(checker.facts.types.get(expr)!));
  return reportUnresolved(checker, node, types, scope, narrowed) ?? withInst(UNKNOWN, types.some(isVariable));
}
