/** What the guards round an expression, and the model's own constraints, say of a number. */
import type { Analysis } from '../check/check.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import type { Expr } from '../syntax/index.ts';
import { bare, builtIn, keyOf, namesIn, type Placed, type Scene, variableOf, varies } from './scene.ts';

/** `subject operator other` holds. */
export interface Comparison {
  subject: Placed;
  operator: string;
  other: Placed;
}

const OPPOSITES: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '=': '!=', '!=': '=' };
const MIRRORED: Record<string, string> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '=': '=', '!=': '!=' };

/** With `inLoops`, also those that hold only for each turn of a `forall`. */
function comparisonsIn(scene: Scene, condition: Expr, holds: boolean, inLoops = false): Comparison[] {
  const { name = '', operands = [] } = builtIn(scene, bare(condition)) ?? {};
  const [left, right] = operands;
  if (name === 'not') return comparisonsIn(scene, left, !holds);
  if (name === (holds ? '/\\' : '\\/')) return operands.flatMap((one) => comparisonsIn(scene, one, holds, inLoops));
  if (name === 'forall' && inLoops && left?.kind === 'comprehension')
    return comparisonsIn(scene, left.body, true, true);
  if (!right) return [];
  const [subject, other]: Placed[] = [left, right].map((operand) => [bare(operand), scene]);
  if (name === 'in') return holds ? [{ subject, operator: name, other }] : [];
  if (!Object.hasOwn(OPPOSITES, name)) return [];
  const operator = holds ? name : OPPOSITES[name];
  return [
    { subject, operator, other },
    { subject: other, operator: MIRRORED[operator], other: subject },
  ];
}

/** The variable that `x`, `x[i]` or `x[i].size` is, or is a part of. */
function wholeOf(scene: Scene, given: Expr): VariableSymbol | undefined {
  const expr = bare(given);
  return expr.kind === 'index' || expr.kind === 'field' ? wholeOf(scene, expr.target) : variableOf(scene, expr);
}

const POSTED = new WeakMap<Analysis, Map<VariableSymbol, Comparison[]>>();

/** The constraints that compare a variable, or a part of it, with a parameter. MiniZinc narrows its domain by them. */
export function postedOn(scene: Scene, expr: Expr): Comparison[] {
  const { analysis } = scene;
  let posted = POSTED.get(analysis);
  if (!posted) {
    POSTED.set(analysis, (posted = new Map()));
    for (const item of analysis.program.items) {
      if (item.kind !== 'constraint') continue;
      for (const comparison of comparisonsIn({ analysis, items: [item] }, item.condition, true, true)) {
        const whole = wholeOf(scene, comparison.subject[0]);
        if (!whole || varies(scene, comparison.other[0])) continue;
        if (!posted.has(whole)) posted.set(whole, []);
        posted.get(whole)!.push(comparison);
      }
    }
  }
  const whole = wholeOf(scene, expr);
  return (whole && posted.get(whole)) ?? [];
}

/** The comparisons of this very expression that hold wherever it matters. */
export function knownOf(scene: Scene, expr: Expr): Comparison[] {
  const found = [...postedOn(scene, expr)];
  for (let guard = scene.guards; guard; guard = guard.outer) {
    found.push(...comparisonsIn(guard.scene, guard.condition, guard.holds));
  }
  const key = found.length > 0 ? keyOf(scene, expr) : '';
  return found.filter(({ subject }) => keyOf(subject[1], subject[0]) === key);
}

/** Whether a guard speaks of a name in the expression at all, in whatever way. */
export function isTested(scene: Scene, expr: Expr): boolean {
  const names = namesIn(scene, expr);
  for (let guard = scene.guards; guard; guard = guard.outer) {
    if (namesIn(guard.scene, guard.condition).some((name) => names.includes(name))) return true;
  }
  return false;
}
