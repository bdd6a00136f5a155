/** Tightens the bounds of the integers that a recursion hands from one call to the next. */
import type { CoreFunction } from '../../core/core.ts';
import { isNode, type Node, NodeMap, within } from '../circuit/node.ts';
import { closerBounds } from '../circuit/tighten.ts';
import { is, type Value } from '../values/value.ts';

/** A function whose values gained nothing so many times in a row is left alone. */
const PATIENCE = 24;

function integersIn(value: Value): Node[] {
  if (is(value, 'array') || is(value, 'struct'))
    return (value.kind === 'array' ? value.items : value.fields).flatMap(integersIn);
  const number = is(value, 'keyed') ? value.key : is(value, 'paired') ? value.value : value;
  return isNode(number) && number.sort === 'int' && number.args.length > 1 ? [number] : [];
}

export class Handover {
  private readonly handed = new NodeMap<true>();
  private readonly failures = new Map<CoreFunction, number>();

  /** For an argument or a result. What was handed on earlier is not looked into again. */
  tighten(callee: CoreFunction, values: Value[]): void {
    const { handed, failures } = this;
    if ((failures.get(callee) ?? 0) >= PATIENCE) return;
    const nodes = values.flatMap(integersIn).filter((node) => !handed.get(node));
    if (nodes.length === 0) return;
    let gained = false;
    for (const node of nodes) {
      const [low, high] = closerBounds(node, (part) => !!handed.get(part));
      gained ||= low > node.low || high < node.high;
      within(node, low, high);
    }
    for (const node of nodes) handed.set(node, true);
    failures.set(callee, gained ? 0 : (failures.get(callee) ?? 0) + nodes.length);
  }
}
