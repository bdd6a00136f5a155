/**
 * MiniZinc remembers a call's result together with whether its arguments were defined. A later call on the same
 * values then inherits a condition that is not its own.
 */
import { calleeOf, isApplication, operandsOf } from '../check/facts.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import { isRich, isVariable } from '../check/types.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { hazards } from '../diagnostics/hazards.ts';
import { childrenOf, type Expr } from '../syntax/index.ts';
import { bindingFix } from './binding.ts';
import { whyUndefined } from './partiality.ts';
import {
  bare,
  bindingOf,
  builtIn,
  definitionOf,
  enter,
  namesIn,
  type Scene,
  typeOf,
  variableOf,
  varies,
} from './scene.ts';
import type { Site } from './walk.ts';

/** These keep the definedness of their operands apart, or have a rule of their own. */
const SAFE = /^([<>!]?=|[<>]|in|subset|superset|\+\+|default|exists|forall)$/;

/** The names that an expression's value, as opposed to its definedness, is made from. */
function sourcesOf(scene: Scene, given: Expr, budget = { steps: 300 }): VariableSymbol[] {
  const expr = bare(given);
  if (budget.steps-- < 0) return [];
  const symbol = variableOf(scene, expr);
  const binding = symbol && bindingOf(scene, symbol);
  if (binding?.isElement) return [symbol!, ...sourcesOf(binding.scene, binding.expr, budget)];
  const inner = (varies(scene, expr) || binding ? definitionOf(scene, expr) : undefined) ?? enter(scene, expr)?.body;
  if (inner) return sourcesOf(inner[1], inner[0], budget);
  if (symbol) return [symbol];
  const parts = expr.kind === 'let' ? [expr.body] : (childrenOf(expr) as Expr[]);
  return parts.flatMap((part) => sourcesOf(scene, part, budget));
}

/** The same for two calls that may turn out to be one. */
function likeness({ expr, scene }: Site): string {
  const sources = isApplication(expr) ? operandsOf(expr).flatMap((operand) => sourcesOf(scene, operand)) : [];
  const variables = sources.filter(({ role, type }) => role !== 'generator' && isVariable(type));
  return [...new Set(variables.map(({ name }) => `${name.file}:${name.start}`))].toSorted().join();
}

/** Whether a loop changes the condition on an argument while the values stay the same. */
function repeats({ expr, scene }: Site, operand: Expr): boolean {
  const sources = isApplication(expr) ? operandsOf(expr).flatMap((one) => sourcesOf(scene, one)) : [];
  return namesIn(scene, operand).some((name) => bindingOf(scene, name)?.isElement && !sources.includes(name));
}

export function sharedCalls(sites: Site[]): Diagnostic[] {
  const byCallee = new Map<string, Site[]>();
  for (const site of sites) {
    if (!isApplication(site.expr)) continue;
    const { text } = calleeOf(site.expr);
    const group = text === '-' || text === 'sum' ? '+' : text;
    if (!byCallee.has(group)) byCallee.set(group, []);
    byCallee.get(group)!.push(site);
  }
  return [...byCallee.values()].flatMap((calls) => {
    let likenesses: string[] | undefined;
    return calls.flatMap((site, at): Diagnostic[] => {
      const { expr, scene, context, anchor } = site;
      if (context === 'root' || !isApplication(expr)) return [];
      const operands = operandsOf(expr);
      const onArrays = typeOf(scene, operands[0] ?? expr).kind === 'array' && /^!?=$/.test(calleeOf(expr).text);
      if (SAFE.test(builtIn(scene, expr)?.name ?? '') && !onArrays) return [];
      for (const operand of operands) {
        const cause = whyUndefined(scene, operand, { disguised: true });
        if (!cause || isRich(typeOf(scene, operand))) continue;
        const all = (likenesses ??= calls.map(likeness));
        const twin = calls.find((_, other) => other !== at && all[other] === all[at]);
        if (!twin && !repeats(site, operand)) continue;
        const fix = bindingFix(scene, anchor, operand, 'argument');
        return [hazards.sharedCall(expr, cause, twin?.expr === expr ? undefined : twin?.expr, fix)];
      }
      return [];
    });
  });
}
