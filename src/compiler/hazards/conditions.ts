/** What the guards round an expression, and the model's own constraints, say of a number. */
import type { Analysis } from '../check/check.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import { isVariable } from '../check/types.ts';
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
  if (name === 'not' && left) return comparisonsIn(scene, left, !holds);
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

/** The constraints that compare a variable, or a part of it, with a parameter. */
interface Posted {
  wholes: Set<VariableSymbol | undefined>;
  bySubject: Map<string, Comparison[]>;
}

const POSTED = new WeakMap<Analysis, Posted>();

function postedIn(analysis: Analysis): Posted {
  let posted = POSTED.get(analysis);
  if (posted) return posted;
  POSTED.set(analysis, (posted = { wholes: new Set(), bySubject: new Map() }));
  for (const item of analysis.program.items) {
    const scene = { analysis, items: [item] };
    for (const comparison of item.kind === 'constraint' ? comparisonsIn(scene, item.condition, true, true) : []) {
      const whole = wholeOf(scene, comparison.subject[0]);
      if (!whole || !isVariable(whole.type) || varies(scene, comparison.other[0])) continue;
      const key = keyOf(scene, comparison.subject[0]);
      posted.wholes.add(whole);
      if (!posted.bySubject.has(key)) posted.bySubject.set(key, []);
      posted.bySubject.get(key)!.push(comparison);
    }
  }
  return posted;
}

/** Whether MiniZinc may have narrowed the variable's domain, or that of some part of it, by a constraint. */
export function isNarrowed(scene: Scene, expr: Expr): boolean {
  return postedIn(scene.analysis).wholes.has(wholeOf(scene, expr));
}

/** The comparisons of this very expression that hold wherever it matters. */
export function knownOf(scene: Scene, expr: Expr): Comparison[] {
  const key = keyOf(scene, expr);
  const found = [...(postedIn(scene.analysis).bySubject.get(key) ?? [])];
  for (let guard = scene.guards; guard; guard = guard.outer) {
    for (const comparison of comparisonsIn(guard.scene, guard.condition, guard.holds)) {
      if (keyOf(guard.scene, comparison.subject[0]) === key) found.push(comparison);
    }
  }
  return found;
}

/** Whether a guard speaks of a name in the expression at all, in whatever way. */
export function isTested(scene: Scene, expr: Expr): boolean {
  const names = namesIn(scene, expr);
  for (let guard = scene.guards; guard; guard = guard.outer) {
    if (namesIn(guard.scene, guard.condition).some((name) => names.includes(name))) return true;
  }
  return false;
}
