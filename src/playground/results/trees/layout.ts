import { hierarchy, tree } from 'd3-hierarchy';
import { openNodes, type Diagram, type DiagramNode } from './diagram.ts';
import { FIELD_SIZE, NODE_HEIGHT, sizeOf, textWidth } from './measure.ts';

export interface PlacedNode {
  node: DiagramNode;
  /** Its centre. */
  x: number;
  y: number;
  width: number;
  height: number;
  depth: number;
  /** How many nodes are folded away under it. */
  hidden: number;
  /** The SVG path of the line from its parent. */
  edge?: string;
  /** The middle of its field's name, which stands on or over that line. */
  caption?: { x: number; y: number };
}

export interface Layout {
  /** In reading order: each node, then all that is under it. */
  nodes: PlacedNode[];
  width: number;
  height: number;
}

export interface LayoutOptions {
  collapsed?: ReadonlySet<number>;
  limit: number;
  /** The width at which a chain goes on to its next row. */
  wrapAt: number;
}

const MARGIN = 8;
const SIBLING_GAP = 10;
const COUSIN_GAP = 16;
const LEVEL_GAP = 22;
/** How far a level drops for each unit that its edges run sideways, so that a wide tree keeps a shape. */
const SLOPE = 0.14;
const LINK_LENGTH = 22;
const ROW_GAP = 22;
/** The room under a node for the count of what it hides. */
const FOLD_HEIGHT = 16;
/** A chain too long for its picture is wrapped to about this many times as wide as high. */
const CHAIN_ASPECT = 1.6;

/** The height that a field's name takes on an edge. */
const CAPTION_HEIGHT = 14;

const captionWidth = ({ field }: DiagramNode): number => (field ? Math.ceil(textWidth(field, FIELD_SIZE)) + 4 : 0);
const breadthOf = ({ node, width }: PlacedNode): number => Math.max(width, captionWidth(node));

function place(node: DiagramNode, open: ReadonlySet<DiagramNode>, depth: number): PlacedNode {
  return { node, x: 0, y: 0, ...sizeOf(node), depth, hidden: open.has(node) ? 0 : node.below };
}

function framed(nodes: PlacedNode[], spare = 0): Layout {
  let [width, height] = [0, 0];
  for (const placed of nodes) {
    width = Math.max(width, placed.x + breadthOf(placed) / 2);
    height = Math.max(height, placed.y + placed.height / 2 + (placed.hidden > 0 ? FOLD_HEIGHT : 0));
  }
  return { nodes, width: Math.ceil(width + MARGIN + spare), height: Math.ceil(height + MARGIN) };
}

function layOutTree(root: DiagramNode, open: ReadonlySet<DiagramNode>): Layout {
  const top = tree<PlacedNode>()
    .nodeSize([1, 1])
    .separation(
      (a, b) => (breadthOf(a.data) + breadthOf(b.data)) / 2 + (a.parent === b.parent ? SIBLING_GAP : COUSIN_GAP),
    )(
    hierarchy(place(root, open, 0), ({ node, depth }) =>
      open.has(node) ? node.children.map((child) => place(child, open, depth + 1)) : undefined,
    ),
  );

  let left = Infinity;
  const heights: number[] = [];
  const runs: number[] = [];
  const captions: number[] = [];
  for (const { x, depth, data, parent } of top) {
    left = Math.min(left, x - breadthOf(data) / 2);
    if (data.node.field) captions[depth] = CAPTION_HEIGHT;
    heights[depth] = Math.max(heights[depth] ?? 0, data.height);
    runs[depth] = Math.max(runs[depth] ?? 0, Math.abs(x - (parent ?? top).x));
  }
  const tops = [MARGIN];
  for (let depth = 1; depth < heights.length; depth++) {
    const gap = Math.max(LEVEL_GAP, Math.round(runs[depth] * SLOPE * 2)) + (captions[depth] ?? 0);
    tops.push(tops[depth - 1] + heights[depth - 1] + gap);
  }

  const nodes: PlacedNode[] = [];
  top.eachBefore(({ x, depth, data: placed, parent }) => {
    placed.x = Math.round(x - left + MARGIN);
    placed.y = tops[depth] + placed.height / 2;
    if (parent) {
      const [from, to] = [parent.data.y + parent.data.height / 2, tops[depth] - (captions[depth] ?? 0)];
      const middle = (tops[depth - 1] + heights[depth - 1] + to) / 2;
      placed.edge = `M${parent.data.x},${from}C${parent.data.x},${middle} ${placed.x},${middle} ${placed.x},${to}`;
      if (placed.node.field) placed.caption = { x: placed.x, y: to + CAPTION_HEIGHT / 2 };
      else if (captions[depth]) placed.edge += `v${CAPTION_HEIGHT}`;
    }
    nodes.push(placed);
  });
  return framed(nodes);
}

/** An arrow from one cell to the next, round the end of the row if need be. */
function link(from: PlacedNode, to: PlacedNode): string {
  const [start, end] = [from.x + from.width / 2, to.x - to.width / 2];
  if (from.y === to.y) return `M${start},${to.y}H${end - 1}m-5,-4l5,4l-5,4`;
  const between = (from.y + to.y) / 2;
  const back = `H${to.x + 6}q-6,0 -6,6V${to.y - to.height / 2 - 1}m-4,-5l4,5l4,-5`;
  return `M${start},${from.y}h2q6,0 6,6V${between - 10}q0,6 -6,6${back}`;
}

function layOutChain(cells: DiagramNode[], open: ReadonlySet<DiagramNode>, wrapAt: number): Layout {
  const nodes = cells.slice(0, open.size + 1).map((node, depth) => place(node, open, depth));
  const tallest = Math.max(NODE_HEIGHT, ...nodes.map(({ height }) => height));
  const pitch = tallest + ROW_GAP;
  const gap = nodes.reduce((most, { node }) => Math.max(most, captionWidth(node) + 6), LINK_LENGTH);
  const length = nodes.reduce((sum, { width }) => sum + width + gap, 0);
  const right = Math.max(wrapAt - 2 * MARGIN, Math.sqrt(length * pitch * CHAIN_ASPECT));
  let [x, y] = [MARGIN, MARGIN + tallest / 2];
  nodes.forEach((placed, index) => {
    if (index > 0 && x + placed.width > right) [x, y] = [MARGIN, y + pitch];
    [placed.x, placed.y] = [x + placed.width / 2, y];
    if (index > 0) placed.edge = link(nodes[index - 1], placed);
    if (placed.node.field && x > MARGIN) placed.caption = { x: x - gap / 2, y: y - CAPTION_HEIGHT + 3 };
    x += placed.width + gap;
  });
  return framed(nodes, MARGIN);
}

/** Places the nodes on show. Nothing here recurses, so the depth of a term does not matter. */
export function layOut(diagram: Diagram, { collapsed = new Set(), limit, wrapAt }: LayoutOptions): Layout {
  const open = openNodes(diagram, collapsed, limit);
  return diagram.form === 'chain' ? layOutChain(diagram.nodes, open, wrapAt) : layOutTree(diagram.nodes[0], open);
}
