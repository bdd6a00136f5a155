/** The things in a model on which some solver needs a repair. Each is reported where it may meet the fault. */
import type { Analysis } from '../check/check.ts';
import { integerSet } from '../check/constants.ts';
import { isBoolean, isOptional } from '../check/types.ts';
import { childrenOf, type Expr, type Node } from '../syntax/index.ts';
import { isEquivalence, negatesEquivalence } from './equivalences.ts';
import { gap, Ranges } from './ranges.ts';
import { bare, builtIn, namesIn, type Scene, typeOf, varies } from './scene.ts';
import { type Site, sitesOf } from './walk.ts';

export type Construct =
  | 'bool-search'
  | 'float-comparison'
  | 'float-division'
  | 'float-element'
  | 'holed-membership'
  | 'late-membership'
  | 'negated-equivalence'
  | 'reified-all-different'
  | 'reified-equivalence'
  | 'reified-iffall'
  | 'reified-parity'
  | 'reified-set-equality'
  | 'reified-set-order'
  | 'reified-set-relation'
  | 'set-order'
  | 'signed-division'
  | 'table'
  | 'uniform-record'
  | 'variable-exponent';

type Found = (Construct | false)[];

const ORDERS = ['<', '<=', '>', '>='];

function ofMembership(scene: Scene, [member, set]: Expr[], isReified: boolean): Found {
  if (varies(scene, set)) return ['late-membership', isReified && 'reified-set-relation'];
  if (!isReified || typeOf(scene, member).kind === 'float') return [];
  const isRange = bare(set).kind === 'range' || integerSet(scene.analysis.facts, set)?.length === 1;
  return ['late-membership', !isRange && 'holed-membership'];
}

function ofSets(name: string, isReified: boolean): Found {
  const [isOrder, isEquality] = [ORDERS.includes(name), name === '=' || name === '!='];
  if (!isReified) return [isOrder && 'set-order'];
  return [
    isOrder && 'set-order',
    isOrder && 'reified-set-order',
    isEquality && 'reified-set-equality',
    'reified-set-relation',
  ];
}

function ofSite({ expr, scene, context }: Site): Found {
  const type = typeOf(scene, expr);
  if (!varies(scene, expr)) return [];
  if (expr.kind === 'index')
    return [type.kind === 'float' && expr.indices.some((one) => varies(scene, one)) && 'float-element'];
  const { name = '', operands = [] } = builtIn(scene, expr) ?? {};
  if (!operands.some((operand) => varies(scene, operand))) return [];
  const isReified = context !== 'root';
  const kinds = operands.map((operand) => typeOf(scene, operand).kind);
  if (name === 'in' || name === 'set_in') return kinds[1] === 'set' ? ofMembership(scene, operands, isReified) : [];
  if (isBoolean(type) && kinds[0] === 'set') return ofSets(name, isReified);
  if (kinds.includes('float') && [...ORDERS, '!='].includes(name)) {
    return [(isReified || !['<=', '>='].includes(name)) && 'float-comparison'];
  }
  if (name === 'div' || name === 'mod') {
    const isNatural = (operand: Expr): boolean => gap(new Ranges().of(scene, operand).low, { offset: 0 }) >= 0;
    return [!operands.every(isNatural) && 'signed-division'];
  }
  return [
    name === '/' && varies(scene, operands[1]) && 'float-division',
    (name === 'pow' || name === '^') && type.kind === 'int' && varies(scene, operands[1]) && 'variable-exponent',
    name === 'table' && 'table',
    isReified && /^all_?different$/.test(name) && 'reified-all-different',
    isReified && name === 'xorall' && 'reified-parity',
    isReified && name === 'iffall' && 'reified-iffall',
    isReified && kinds[0] === 'bool' && isEquivalence(scene.analysis.facts, expr) && 'reified-equivalence',
  ];
}

/** Leaves out what waits for an optional switch that the model does not set. */
function searchesBooleans(scene: Scene, node: Node): boolean {
  if (node.kind === 'call' && node.callee.text === 'bool_search') return true;
  const switches = node.kind === 'if' ? namesIn(scene, node.branches[0].condition) : [];
  const isOff = switches.some(({ role, type, value }) => role === 'global' && isOptional(type) && !value);
  return !isOff && childrenOf(node).some((child) => searchesBooleans(scene, child));
}

export function* constructsIn(analysis: Analysis): Generator<Construct> {
  const { items } = analysis.program;
  if (negatesEquivalence(analysis)) yield 'negated-equivalence';
  for (const site of sitesOf(analysis)) for (const construct of ofSite(site)) if (construct) yield construct;
  if (items.some((item) => searchesBooleans({ analysis, items: [item] }, item))) yield 'bool-search';
}
