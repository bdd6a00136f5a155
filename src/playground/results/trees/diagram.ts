import type { Paint } from '../values/palette.ts';

/** One scalar, drawn inside a node. */
export interface Cell {
  text: string;
  paint: Paint;
  /** Set for an extended constant, which is drawn as a chip. */
  constant?: string;
  /** Set for a Boolean of the encoding, which is drawn as a lamp in place of its text. */
  lit?: boolean;
  /** Drawn with a broken outline. */
  unused?: boolean;
}

export interface DiagramNode {
  /** Its place in the diagram. */
  id: number;
  parent?: DiagramNode;
  children: DiagramNode[];
  /** The nodes below it, at any depth, whether or not the diagram holds them. */
  below: number;
  title: string;
  cells: Cell[];
  paint: Paint;
  /** The name of the field in which its parent holds it. */
  field?: string;
  /** What a screen reader says. */
  label: string;
  changed?: boolean;
  unused?: boolean;
}

/** A picture of nodes, ready to lay out. Terms and their encodings are both drawn from one. */
export interface Diagram {
  /** Level by level, so the root is first and a parent precedes its children. */
  nodes: DiagramNode[];
  form: 'tree' | 'chain';
}

/** The most nodes on show in one picture. */
export const MAX_NODES_DRAWN = 2000;

/** Appends a node and hangs it under its parent. */
export function addNode(nodes: DiagramNode[], content: Omit<DiagramNode, 'id' | 'children' | 'below'>): DiagramNode {
  const node = { ...content, id: nodes.length, children: [], below: 0 };
  nodes.push(node);
  content.parent?.children.push(node);
  return node;
}

/** Adds to each node's `below` what hangs under it. Call it once, when all the nodes are in. */
export function countDescendants(nodes: DiagramNode[]): void {
  for (const node of nodes.toReversed()) if (node.parent) node.parent.below += node.below + 1;
}

/** The nodes whose children are on show: from the top down, all but the `collapsed`, until `limit` is reached. */
export function openNodes({ nodes }: Diagram, collapsed: ReadonlySet<number>, limit: number): Set<DiagramNode> {
  const open = new Set<DiagramNode>();
  const shown = [nodes[0]];
  for (const node of shown) {
    if (node.children.length === 0 || collapsed.has(node.id)) continue;
    if (shown.length + node.children.length > limit) break;
    open.add(node);
    shown.push(...node.children);
  }
  return open;
}
