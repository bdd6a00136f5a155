/** Places where MiniZinc forgets that an operand may be undefined, or demands that it is defined in every solution. */
import { isBoolean, isRich, isStruct } from '../check/types.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { hazards } from '../diagnostics/hazards.ts';
import type { Expr } from '../syntax/index.ts';
import { bindingFix } from './binding.ts';
import { whyUndefined } from './partiality.ts';
import { liesApart, overhangs, Ranges } from './ranges.ts';
import { builtIn, isTranslated, type Scene, typeOf, varies, withGenerator } from './scene.ts';
import type { Site } from './walk.ts';

const COMPARISONS = new Set(['=', '!=', '<', '<=', '>', '>=', 'in']);

/** A guard makes a wrong truth value harmless, but not a demand on the whole model. Only parameters keep that off. */
function unshielded(scene: Scene): Scene {
  const kept = [];
  for (let guard = scene.guards; guard; guard = guard.outer)
    if (!varies(guard.scene, guard.condition)) kept.push(guard);
  return { ...scene, guards: kept.reduceRight<Scene['guards']>((outer, guard) => ({ ...guard, outer }), undefined) };
}

function mayBeSettled(scene: Scene, member: Expr, set: Expr): boolean {
  const [values, allowed] = [member, set].map((expr) => new Ranges({ settling: true }).of(scene, expr));
  return !overhangs(values, allowed) && !liesApart(values, allowed);
}

/** The operands whose definedness this test ignores. */
function ignoredBy({ expr, scene, context }: Site): Expr[] {
  const { name = '', operands = [] } = builtIn(scene, expr) ?? {};
  const [left, right] = operands;
  if (!right || operands.some((operand) => isRich(typeOf(scene, operand)))) return [];
  if (isStruct(typeOf(scene, left))) return COMPARISONS.has(name) ? operands : [];
  if ((name !== 'in' && name !== 'subset') || typeOf(scene, right).kind !== 'set') return [];
  // It takes a fixed member out of the set's domain.
  if (varies(scene, right)) return name === 'in' && context !== 'reified' && !varies(scene, left) ? [right] : [];
  return !isTranslated(scene) && whyUndefined(scene, left) && mayBeSettled(scene, left, right) ? [left] : [];
}

export function undefinedInTest(site: Site): Diagnostic | undefined {
  const { expr, scene, context } = site;
  for (const operand of context === 'root' ? [] : ignoredBy(site)) {
    const cause = whyUndefined(scene, operand);
    if (cause) return hazards.undefinedInTest(expr, cause, bindingFix(scene, expr, operand, 'tested'));
  }
  return undefined;
}

export function undefinedRecord({ expr, scene, context }: Site): Diagnostic | undefined {
  if (context === 'root' || expr.kind !== 'field' || !isBoolean(typeOf(scene, expr))) return undefined;
  if (isTranslated(scene)) return undefined;
  const cause = whyUndefined(unshielded(scene), expr.target, { parameters: true });
  return cause && hazards.undefinedRecord(expr, cause, bindingFix(scene, expr, expr.target, 'whole'));
}

export function undefinedGenerator({ expr, scene: outer, context, anchor, isDemanded }: Site): Diagnostic | undefined {
  if (expr.kind !== 'comprehension' || context === 'root' || isDemanded) return undefined;
  let scene = outer;
  for (const generator of expr.generators) {
    const { source } = generator;
    const type = typeOf(scene, source);
    const isSafe = isTranslated(scene) && (type.kind !== 'set' || isRich(type));
    const cause = isSafe ? undefined : whyUndefined(unshielded(scene), source);
    if (cause) return hazards.undefinedGenerator(source, cause, bindingFix(scene, anchor, source, 'source'));
    scene = withGenerator(scene, generator);
  }
  return undefined;
}
