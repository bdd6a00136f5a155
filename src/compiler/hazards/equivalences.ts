/**
 * Where MiniZinc pushes a negation into `<->` or `xor` and finds one side fixed, it takes the other side to be in a
 * positive context. Half-reifying that side then loses it.
 */
import type { Analysis } from '../check/check.ts';
import { calleeOf, type Facts, isApplication, operandsOf } from '../check/facts.ts';
import { isExtendedBoolean, isVariable, UNKNOWN } from '../check/types.ts';
import { childrenOf, type Expr, type Node } from '../syntax/index.ts';

export function isEquivalence(facts: Facts, node: Node): boolean {
  if (!isApplication(node)) return false;
  const { text } = calleeOf(node);
  if (text !== '=' && text !== '!=') return text === '<->' || text === 'xor';
  const types = operandsOf(node).map((operand) => facts.types.get(operand) ?? UNKNOWN);
  return types.every((type) => type.kind === 'bool' || type.kind === 'unknown' || isExtendedBoolean(type));
}

/** The operands into which MiniZinc may push a negation of the node's own making. */
function negatedBy(facts: Facts, node: Node): Node[] {
  if (node.kind === 'if') return node.branches.map(({ condition }) => condition);
  if (!isApplication(node)) return [];
  const { text } = calleeOf(node);
  if (text === '->') return operandsOf(node).slice(0, 1);
  if (text === '<-') return operandsOf(node).slice(1);
  return ['not', '<=', '>='].includes(text) || isEquivalence(facts, node) ? operandsOf(node) : [];
}

/** A negation ends at a predicate's body, so each item can be judged alone. Errs towards true. */
export function negatesEquivalence({ program, facts }: Analysis): boolean {
  const pending = program.items.map((item): [Node, boolean] => [item, false]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, isNegated] = next;
    const type = facts.types.get(node as Expr);
    if (type && type.kind !== 'unknown' && !isVariable(type) && node.kind !== 'let') continue;
    if (isNegated && isEquivalence(facts, node)) return true;
    const negated = negatedBy(facts, node);
    const passesOn = isNegated && (!type || !['int', 'float'].includes(type.kind));
    for (const child of childrenOf(node)) pending.push([child, passesOn || negated.includes(child)]);
  }
  return false;
}
