/**
 * An output item reads only the model's variables. Simplifying can still make it read a local that the solver picks, and
 * the solver would then list a solution again for each value of that local.
 */
import { fitsWithin, isNode, type Node, NodeMap, type Scalar, walk } from '../circuit/node.ts';

/** The outermost numbers and Booleans below `roots` that read such a local, other than through the `solved` nodes. */
export function overChoices(roots: Scalar[], solved: Set<Node>, largest: number): Node[] {
  const traits = new NodeMap<{ reads: boolean; solvable: boolean }>();
  const found = new Set<Node>();
  const enter = (node: Node): boolean => {
    if (solved.has(node)) traits.set(node, { reads: false, solvable: true });
    return !traits.get(node);
  };
  const leave = (node: Node): void => {
    const { form, sort } = node;
    const args = node.args.filter(isNode);
    const fits = sort === 'bool' || (sort === 'int' && fitsWithin(node, largest));
    const solvable = fits && (form.op !== 'text' || !!form.declared) && args.every((arg) => traits.get(arg)!.solvable);
    const readers = args.filter((arg) => traits.get(arg)!.reads);
    const picked = form.op === 'variable' && form.role === 'chosen';
    traits.set(node, { reads: solvable && (picked || readers.length > 0), solvable });
    if (!solvable) for (const reader of readers) found.add(reader);
  };
  for (const root of roots) walk(root, enter, leave);
  return [...found];
}
