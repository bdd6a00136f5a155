/** Makes a model smaller for as long as it keeps its fault. */
import type { Member } from './batch.ts';
import { Unspecified } from './builtins.ts';
import { type Fault, FELL_BACK, findBatchFault, findFault, withoutNames } from './compare.ts';
import {
  allExpressions,
  constantsOf,
  descendants,
  type Expr,
  mapExpressions,
  mapParts,
  type Model,
  sameType,
  type Value,
  whole,
  withoutUnused,
} from './model.ts';
import { listing } from './print.ts';
import { TooMany, valuesOf } from './values.ts';

const without = <T>(list: T[]): T[][] => list.map((_, at) => list.toSpliced(at, 1));

/** Drops the types, definitions and parameters that nothing leads to. */
function pruned(model: Model): Model {
  const words = listing(model).match(/\w+/g)!;
  const isUsed = (name: string, own = 1): boolean => words.filter((word) => word === name).length > own;
  const smaller: Model = {
    ...withoutUnused(model),
    declarations: model.declarations.filter(
      ({ binding, inData }) => !binding.fixed || isUsed(binding.name, inData ? 2 : 1),
    ),
    types: model.types.filter((type) => {
      const members = type.kind === 'extended' ? constantsOf(type) : type.constructors.map(({ name }) => name);
      return [type.name, ...members].some((name) => isUsed(name));
    }),
  };
  return listing(smaller) === listing(model) ? model : pruned(smaller);
}

function* fewerItems(model: Model): Generator<Model> {
  const plain = { ...model, objective: undefined, search: undefined, reversed: false, shown: model.shown && [] };
  const declarations = model.declarations.filter(({ binding, value, pinned }) => binding.fixed || !value || pinned);
  yield { ...plain, constraints: [], declarations };
  yield { ...plain, constraints: [] };
  for (const constraint of model.constraints) yield { ...plain, constraints: [constraint] };
  for (const constraints of without(model.constraints)) yield { ...model, constraints };
  yield { ...model, objective: undefined };
  yield { ...model, search: undefined };
  yield { ...model, shown: model.shown && [] };
  for (const rest of without(model.declarations).toReversed()) yield { ...model, declarations: rest };
}

/** Values whose literals have just this type. */
function simpleValues({ type }: Expr): Value[] {
  if (type.kind === 'extended') return constantsOf(type).slice(0, 1);
  if (type.kind === 'int') return [1];
  if (type.kind === 'float') return ['0.5'];
  if (type.kind === 'bool' || type.kind === 'enum') return valuesOf(whole(type)).slice(0, 2);
  return type.kind === 'union' ? type.constructors.flatMap(({ name, fields }) => (fields.length ? [] : name)) : [];
}

function simplerForms(expr: Expr): Expr[] {
  if (expr.kind === 'literal' || expr.kind === 'name') return [];
  // A coercion has its type only where it stands.
  const isMovable = (part: Expr): boolean =>
    part.kind !== 'literal' && !(part.kind === 'apply' && part.name === 'bool2int');
  const parts = descendants(expr).filter((part) => isMovable(part) && sameType(part.type, expr.type));
  return [
    ...simpleValues(expr).map((value): Expr => ({ kind: 'literal', type: expr.type, value })),
    ...parts.slice(0, 4),
    ...(expr.kind === 'let' ? without(expr.items).map((items) => (items.length ? { ...expr, items } : expr.body)) : []),
    ...(expr.kind === 'case' && expr.branches.length > 1
      ? without(expr.branches).map((branches) => ({ ...expr, branches }))
      : []),
    ...(expr.kind === 'comprehension' ? [{ ...expr, where: undefined }] : []),
  ];
}

function* simplerExpressions(model: Model): Generator<Model> {
  for (const target of allExpressions(model)) {
    for (const form of simplerForms(target)) {
      const swap = (expr: Expr): Expr => (expr === target ? form : mapParts(expr, swap));
      yield mapExpressions(model, swap);
    }
  }
}

const signOf = ({ kind, detail }: Fault): string => (kind === FELL_BACK ? withoutNames(detail) : kind);

/** `budget` bounds the tries that reach the solver. */
export async function shrink(
  model: Model,
  fault: Fault,
  budget = 150,
  patienceMs?: number,
): Promise<{ model: Model; fault: Fault }> {
  const solvers = fault.solver ? [fault.solver] : [];
  let current = { model, fault };
  let left = fault.solver ? budget : Infinity;

  async function keepsFault(candidate: Model): Promise<boolean> {
    if (listing(candidate).length >= listing(current.model).length) return false;
    if (candidate.declarations.every(({ binding }) => binding.fixed)) return false;
    try {
      const found = await findFault(candidate, solvers, { translation: fault.translation, patienceMs });
      if (!found || found.solver) left--;
      if (!found || signOf(found) !== signOf(fault)) return false;
      current = { model: candidate, fault: found };
      return true;
    } catch (error) {
      if (error instanceof Unspecified || error instanceof TooMany) return false;
      throw error;
    }
  }

  // After a success the list is made anew, and is taken up at the same place: what failed before seldom works now.
  for (const candidates of [fewerItems, simplerExpressions, fewerItems]) {
    let list = [...candidates(current.model)];
    for (let at = 0; at < list.length && left > 0;) {
      if (await keepsFault(pruned(list[at]))) list = [...candidates(current.model)];
      else at++;
    }
  }
  return current;
}

/** Drops members from a batch for as long as it keeps its fault: first many at once, and at last one at a time. */
export async function shrinkBatch<T extends Member>(members: T[], fault: Fault, budget: number): Promise<T[]> {
  let [kept, left] = [members, budget];
  for (let size = members.length >> 2 || 1; size > 0; size >>= 1) {
    for (let at = 0; at < kept.length && size < kept.length && left-- > 0;) {
      const fewer = kept.toSpliced(at, size);
      const found = await findBatchFault(fewer, fault.solver ? [fault.solver] : [], fault.translation);
      if (found?.kind === fault.kind) kept = fewer;
      else at += size;
    }
  }
  return kept;
}
