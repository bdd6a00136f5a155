/** Rewrites `let`, and decides what an undefined local, or a `_`, means where it stands. */
import { domainWithInst } from '../check/domains.ts';
import { hasAnnotation } from '../check/facts.ts';
import { type Domain, hasBound, type VariableSymbol } from '../check/symbols.ts';
import { isRich, isVariable, nameOfType, type Type, withInst } from '../check/types.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { translation } from '../diagnostics/translation.ts';
import { type Declaration, descendants, type Expr, type Let } from '../syntax/index.ts';
import { confined } from './build.ts';
import type { Condition, Core, Define, Fresh } from './core.ts';
import { conditionIn, ROOT } from './polarity.ts';
import { at, operand, type Scope } from './scope.ts';

/** The local, and those of the `let` that are defined through it. */
function dependants(scope: Scope, node: Let, symbol: VariableSymbol): (expr: Expr) => boolean {
  const { facts } = scope.elaborator.analysis;
  const found = new Set<unknown>([symbol]);
  const mentions = (expr: Expr): boolean =>
    [...descendants([expr])].some((inner) => inner.kind === 'identifier' && found.has(facts.symbols.get(inner)));
  for (const item of node.items) {
    if (item.kind === 'declaration' && item.value && mentions(item.value)) found.add(facts.variable(item.name));
  }
  return mentions;
}

/** Adds to `assumed` the constraints that give the local its value. */
function roleOf(scope: Scope, node: Let, item: Declaration, assumed: Set<unknown>): Fresh['role'] {
  const { elaborator, position } = scope;
  const symbol = elaborator.analysis.facts.variable(item.name);
  if (position.context === 'positive') return 'chosen';
  if (position.context === 'total') return 'determined';
  if (!isRich(symbol.type)) return 'negated';
  const mentions = dependants(scope, node, symbol);
  const own = node.items.filter((other) => other.kind === 'constraint' && mentions(other.condition));
  for (const constraint of own) assumed.add(constraint);
  const problem = own.length > 0 ? translation.assumedLocal : translation.negatedLocal;
  elaborator.report(item.name, problem(item.name.text));
  return 'determined';
}

/** A function that is taken to be total, though its author did not say so, cannot keep a constraint on its arguments. */
function checkAssumption({ elaborator }: Scope, condition: Expr): void {
  const { facts, traits } = elaborator.analysis;
  const holder = [...traits.assumedTotal].find(
    ({ file, start, end }) => file === condition.file && start <= condition.start && condition.end <= end,
  );
  if (holder?.kind !== 'function' || hasAnnotation(holder, 'promise_total')) return;
  const free = new Set<unknown>(facts.usages.get(holder)!.freeLocals);
  const seen = new Set<Expr>([condition]);
  for (const expr of seen) {
    for (const inner of descendants([expr])) {
      const symbol = inner.kind === 'identifier' ? facts.symbols.get(inner) : undefined;
      if (symbol?.kind !== 'variable') continue;
      if (free.has(symbol.declaration)) return;
      if (symbol.value) seen.add(symbol.value);
    }
  }
  elaborator.report(condition, translation.assumedConstraint(holder.name.text));
}

export function elaborateLet(scope: Scope, node: Let, type: Type): Core {
  const { elaborator, position } = scope;
  const assumed = new Set<unknown>();
  const items = node.items.map((item): Define | Condition => {
    if (item.kind === 'constraint') {
      const kind = position.context === 'total' || assumed.has(item) ? 'assume' : 'require';
      if (position.context === 'total') checkAssumption(scope, item.condition);
      const inner = at(scope, kind === 'assume' ? ROOT : conditionIn(position));
      return { kind, condition: elaborator.expression(inner, item.condition), source: item };
    }
    const binding = elaborator.analysis.facts.variable(item.name);
    const domain = binding.domain!;
    const value: Core = item.value
      ? confined(operand(scope, item.value, domain), domain)
      : { kind: 'fresh', domain, role: roleOf(scope, node, item, assumed), type: binding.type, span: item };
    return { kind: 'define', binding, value, source: item };
  });
  return { kind: 'let', items, body: elaborator.expression(scope, node.body), type, span: node, source: node };
}

/** A `_` is a new variable over what its place allows. Where that is not known, a standard one is left to MiniZinc. */
export function elaborateAnonymous(scope: Scope, node: Expr, wanted: Type | undefined): Core {
  let domain: Domain | undefined = scope.anonymous;
  while (domain?.kind === 'array') domain = domain.element;
  const type = withInst(wanted ?? domain?.type ?? scope.elaborator.analysis.facts.types.get(node)!, true);
  const fresh = (over: Domain): Core => ({ kind: 'fresh', domain: over, role: 'chosen', type, span: node });
  const fits = domain && nameOfType(domain.type) === nameOfType(type) && domain.kind !== 'inferred';
  if (fits && (domain!.kind !== 'term' || hasBound(domain!))) return fresh(domainWithInst(domain!, true));
  if (type.kind === 'extended') return fresh({ kind: 'scalar', type });
  if (type.kind === 'union' && type.symbol.maxLevel < Infinity) {
    return fresh({ kind: 'term', type, union: type.symbol, syntax: { ...node, kind: 'any-type' } });
  }
  if (isRich(type) && isVariable(type)) scope.elaborator.report(node, problems.anonymousTerm(nameOfType(type)));
  return { kind: 'name', text: '_', type, span: node, source: node, plain: !isRich(type) };
}
