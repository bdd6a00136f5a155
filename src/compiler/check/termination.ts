/** Refuses recursion that unrolling could never finish. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Expr, FieldAccess } from '../syntax/tree.ts';
import type { Checker, Scope } from './checker.ts';
import { type Application, type CallSite, type Facts, operandsOf, unparenthesised } from './facts.ts';
import type { FunctionSymbol, VariableSymbol } from './symbols.ts';
import type { Traits } from './traits.ts';
import { contains } from './types.ts';

function holdsTerm(facts: Facts, expr: Expr): boolean {
  return contains(facts.types.get(expr)!, ({ kind }) => kind === 'union');
}

/** Whether an expression is (made of) the enclosing function's parameters, or strict parts of them. */
export function descentOf(facts: Facts, given: Expr): VariableSymbol['descent'] {
  const expr = unparenthesised(given);
  const weakest = (exprs: Expr[]): VariableSymbol['descent'] => {
    const descents = exprs.map((part) => descentOf(facts, part));
    if (descents.length === 0 || descents.includes(undefined)) return undefined;
    return descents.includes('whole') ? 'whole' : 'part';
  };
  switch (expr.kind) {
    case 'identifier': {
      const symbol = facts.symbols.get(expr);
      return symbol?.kind === 'variable' ? symbol.descent : undefined;
    }
    case 'index':
    case 'field':
      return descentOf(facts, expr.target);
    case 'array':
      return weakest(expr.elements);
    case 'tuple':
      return weakest(expr.elements.filter((element) => holdsTerm(facts, element)));
    case 'record':
      return weakest(expr.fields.map(({ value }) => value).filter((value) => holdsTerm(facts, value)));
    case 'if':
      return expr.otherwise && weakest([...expr.branches.map(({ value }) => value), expr.otherwise]);
    case 'case':
      return weakest(expr.branches.map(({ body }) => body));
    case 'let':
      return descentOf(facts, expr.body);
    case 'call':
      return expr.callee.text === 'fix' && expr.args.length === 1 ? descentOf(facts, expr.args[0].value) : undefined;
    default:
      return undefined;
  }
}

/** True for `t.field`, where `t` is a term. */
export function readsTerm(facts: Facts, expr: Expr): expr is FieldAccess {
  return expr.kind === 'field' && facts.types.get(expr.target)?.kind === 'union';
}

/** A named field counts only as an argument itself, since there the core makes the call wait for its constructor. */
export function passesPart(facts: Facts, given: Expr): boolean {
  const [arg, descent] = [unparenthesised(given), descentOf(facts, given)];
  return holdsTerm(facts, arg) && (descent === 'part' || (!!descent && readsTerm(facts, arg)));
}

export function recordCall({ facts }: Checker, callee: FunctionSymbol, node: Application, scope: Scope): void {
  const args = operandsOf(node).map(unparenthesised);
  const isOwnParameter = (arg: Expr, at: number): boolean =>
    arg.kind === 'identifier' && facts.symbols.get(arg)?.name === callee.item.parameters[at]?.name;
  scope.usage.calls.push({
    callee,
    span: node,
    descends: args.some((arg) => passesPart(facts, arg)),
    conditional: !!scope.conditional,
    undecided: scope.undecided,
    unchanged: callee === scope.owner && args.length === callee.parameters.length && args.every(isOwnParameter),
  });
}

/** For a function that the language applies to an expression, though no call is written. */
export function recordImpliedCall(checker: Checker, symbol: FunctionSymbol, value: Expr, scope: Scope): void {
  const { file, start, end } = value;
  const call: Application = {
    kind: 'call',
    callee: symbol.name,
    predefined: false,
    args: [{ value }],
    file,
    start,
    end,
  };
  checker.facts.resolutions.set(call, { kind: 'function', symbol, args: [value] });
  recordCall(checker, symbol, call, scope);
}

export function checkTermination(checker: Checker, functions: FunctionSymbol[], traits: Traits): void {
  const stalls = ({ descends, conditional, unchanged }: CallSite): boolean => unchanged || !(descends || conditional);
  const stallingCalls = ({ item }: FunctionSymbol): CallSite[] => checker.facts.usages.get(item)!.calls.filter(stalls);
  const finished = new Set<FunctionSymbol>();
  const path = new Set<FunctionSymbol>();
  const visit = (symbol: FunctionSymbol): void => {
    if (finished.has(symbol) || !traits.translated.has(symbol.item)) return;
    path.add(symbol);
    for (const { callee, span } of stallingCalls(symbol)) {
      if (path.has(callee)) checker.report(span, problems.endlessRecursion(callee.name.text));
      else visit(callee);
    }
    path.delete(symbol);
    finished.add(symbol);
  };
  functions.forEach(visit);
}
