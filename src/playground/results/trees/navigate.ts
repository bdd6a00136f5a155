import type { Diagram } from './diagram.ts';
import type { Layout, PlacedNode } from './layout.ts';

/**
 * Where a key leads from a node, or nothing if it is no such key. In a tree, Up is the parent, Down the next node in
 * reading order (so it reaches every node), and Left and Right the neighbours on the same level.
 */
export function stepFrom(
  from: PlacedNode,
  key: string,
  { nodes }: Layout,
  form: Diagram['form'],
): PlacedNode | undefined {
  const row = form === 'chain' ? nodes : nodes.filter(({ depth }) => depth === from.depth);
  switch (key) {
    case 'ArrowUp':
      return nodes.find(({ node }) => node === from.node.parent) ?? from;
    case 'ArrowDown':
      return nodes[nodes.indexOf(from) + 1] ?? from;
    case 'ArrowLeft':
      return row[row.indexOf(from) - 1] ?? from;
    case 'ArrowRight':
      return row[row.indexOf(from) + 1] ?? from;
    case 'Home':
      return nodes[0];
    case 'End':
      return nodes.at(-1);
    default:
      return undefined;
  }
}

/** `collapsed`, with the parents of the deepest nodes on show added. */
export function collapseLevel({ nodes }: Layout, collapsed: ReadonlySet<number>): Set<number> {
  const deepest = nodes.reduce((most, { depth }) => Math.max(most, depth), 0);
  const parents = nodes.filter(({ depth, node }) => depth === deepest - 1 && node.children.length > 0);
  return new Set([...collapsed, ...parents.map(({ node }) => node.id)]);
}
