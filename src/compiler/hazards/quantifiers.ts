/**
 * MiniZinc turns `not exists(row)` into `forall(row)`, and leaves it to `row` to negate its elements. Few kinds of
 * expression do. Nor does it always ask whether `row` is defined.
 */
import { isRich, isStruct } from '../check/types.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { hazards } from '../diagnostics/hazards.ts';
import type { Expr } from '../syntax/index.ts';
import { bindingFix } from './binding.ts';
import { whyUndefined } from './partiality.ts';
import { bare, branchesOf, builtIn, enter, isTranslated, type Scene, typeOf, varies } from './scene.ts';
import type { Site } from './walk.ts';

function negatesElements(scene: Scene, given: Expr, budget = { steps: 500 }): boolean {
  const row = bare(given);
  if (budget.steps-- < 0) return true;
  if (!varies(scene, row) || ['array', 'comprehension', 'identifier'].includes(row.kind)) return true;
  if (row.kind === 'if') return branchesOf(scene, row).every(([value]) => negatesElements(scene, value, budget));
  if (row.kind === 'index') return row.indices.some((index) => typeOf(scene, index).kind === 'set');
  const { args = [], body } = enter(scene, row) ?? {};
  if (body) {
    // A function that only hands its argument back is replaced by that argument.
    const handsBack = args.length === 1 && bare(body[0]).kind === 'identifier';
    return handsBack && args[0] ? negatesElements(scene, args[0], budget) : negatesElements(body[1], body[0], budget);
  }
  const { name = '', operands = [] } = builtIn(scene, row) ?? {};
  return name === '++'
    ? operands.every((part) => negatesElements(scene, part, budget))
    : name === 'row' || name === 'col';
}

export function faultyQuantifier({ expr, scene, context }: Site): Diagnostic | undefined {
  const { name = '', operands = [] } = builtIn(scene, expr) ?? {};
  const [row] = operands;
  if ((name !== 'exists' && name !== 'forall') || operands.length !== 1 || isTranslated(scene)) return undefined;
  if ((context === 'negated' || context === 'either') && !negatesElements(scene, row)) {
    return hazards.lostNegation(expr, name, bindingFix(scene, expr, row, 'conditions'));
  }
  const cause = context === 'root' ? undefined : whyUndefined(scene, row);
  return cause && hazards.undefinedInTest(expr, cause, bindingFix(scene, expr, row, 'conditions'));
}

const COMPARISONS = new Set(['=', '!=', '<', '<=', '>', '>=']);

/** A comparison of tuples or records loses its negation too. */
export function negatedComparison({ expr, scene, context }: Site): Diagnostic | undefined {
  const { name = '', operands = [] } = builtIn(scene, expr) ?? {};
  if ((context !== 'negated' && context !== 'either') || !COMPARISONS.has(name) || isTranslated(scene))
    return undefined;
  const types = operands.map((operand) => typeOf(scene, operand));
  if (types.length !== 2 || !types.every((type) => isStruct(type) && !isRich(type))) return undefined;
  return hazards.negatedComparison(expr, name, bindingFix(scene, expr, expr, 'holds'));
}
