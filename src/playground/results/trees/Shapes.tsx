/** The SVG of a laid-out diagram. It is styled by attributes alone, so that a copy of it stands as a file. */
import { group } from 'd3-array';
import { memo, type ReactElement, type ReactNode, type SVGProps } from 'react';
import { formatCount } from '../common/words.ts';
import type { Cell } from './diagram.ts';
import type { Layout, PlacedNode } from './layout.ts';
import {
  CELL_GAP,
  CELL_HEIGHT,
  CELL_SIZE,
  cellsWidth,
  cellWidth,
  extraHeight,
  FIELD_SIZE,
  LINE_HEIGHT,
  linesOf,
  printable,
  textWidth,
  titleSize,
} from './measure.ts';

const BROKEN = '4 3';

/** A rounded rectangle about a node, `by` larger on each side. */
export function outline({ width, height, node }: PlacedNode, by = 0): SVGProps<SVGRectElement> {
  const radius = node.cells.length > 0 ? 9 : 13;
  return { x: -width / 2 - by, y: -height / 2 - by, width: width + 2 * by, height: height + 2 * by, rx: radius + by };
}

/** Centred on the line at `y`. */
function Lines({ text, x, y }: { text: string; x: number; y: number }): ReactNode {
  const lines = linesOf(text);
  if (lines.length === 1) return lines[0];
  return lines.map((line, at) => (
    <tspan key={at} x={x} y={y + (at - (lines.length - 1) / 2) * LINE_HEIGHT}>
      {line}
    </tspan>
  ));
}

function Cells({ cells, width, bottom }: { cells: Cell[]; width: number; bottom: number }): ReactElement[] {
  const height = CELL_HEIGHT + extraHeight(cells);
  const middle = bottom - height / 2;
  const baseline = middle + 0.35 * CELL_SIZE;
  const spare = (width - 8 - cellsWidth(cells)) / cells.length;
  const shapes: ReactElement[] = [];
  let x = 4 - width / 2;
  for (const cell of cells) {
    const { text, paint, constant, lit, unused } = cell;
    const room = cellWidth(cell) + spare;
    shapes.push(
      <g key={shapes.length} data-constant={constant && printable(constant)}>
        <rect
          x={x}
          y={bottom - height}
          width={room}
          height={height}
          rx={constant ? CELL_HEIGHT / 2 : 6}
          fill={paint.fill}
          stroke={unused ? paint.stroke : undefined}
          strokeDasharray={unused ? BROKEN : undefined}
        />
        {lit === undefined ? (
          <text x={x + room / 2} y={baseline} fontSize={CELL_SIZE} fontWeight={unused ? 400 : 700} fill={paint.text}>
            <Lines text={text} x={x + room / 2} y={baseline} />
          </text>
        ) : (
          <circle
            cx={x + room / 2}
            cy={middle}
            r={4.5}
            fill={lit ? paint.text : 'none'}
            stroke={paint.text}
            strokeWidth={1.25}
          />
        )}
      </g>,
    );
    x += room + CELL_GAP;
  }
  return shapes;
}

function Fold({ hidden, top }: { hidden: number; top: number }): ReactElement {
  const text = `+${formatCount(hidden)}`;
  const width = textWidth(text, 11) + 10;
  return (
    <>
      <rect x={-width / 2} y={top} width={width} height={16} rx={8} fill="var(--text)" />
      <text y={top + 12} fontSize={11} fontWeight={700} fill="var(--surface)">
        {text}
      </text>
    </>
  );
}

function NodeShape({ placed }: { placed: PlacedNode }): ReactElement {
  const { node, width, height, hidden } = placed;
  const size = titleSize(node);
  return (
    <>
      <title>{printable(node.label)}</title>
      {node.changed && (
        <rect
          {...outline(placed, 4.5)}
          fill="var(--highlight)"
          stroke="var(--accent)"
          strokeWidth={1.25}
          data-changed
        />
      )}
      <rect
        {...outline(placed)}
        fill={node.paint.fill}
        stroke={node.paint.stroke}
        strokeWidth={1.25}
        strokeDasharray={node.unused ? BROKEN : undefined}
      />
      <text
        y={node.cells.length > 0 ? 12.5 - height / 2 : size * 0.35}
        fontSize={size}
        fontWeight={node.unused ? 400 : 600}
        fill={node.paint.text}
      >
        {printable(node.title)}
      </text>
      <Cells cells={node.cells} width={width} bottom={height / 2 - 4} />
      {node.changed && (
        <circle cx={width / 2 - 1} cy={1 - height / 2} r={4} fill="var(--accent)" stroke="var(--surface)" />
      )}
      {hidden > 0 && <Fold hidden={hidden} top={height / 2 - 1} />}
    </>
  );
}

function Edges({ nodes, unused }: { nodes: PlacedNode[]; unused?: boolean }): ReactElement | null {
  const path = nodes.map(({ node, edge }) => (Boolean(node.unused) === Boolean(unused) && edge) || '').join('');
  if (!path) return null;
  return (
    <path
      d={path}
      fill="none"
      stroke="var(--border-strong)"
      strokeWidth={1.75}
      strokeLinecap="round"
      strokeLinejoin="round"
      strokeDasharray={unused ? '2 5' : undefined}
    />
  );
}

/** The nodes' labels tell a screen reader the same. */
function Captions({ nodes }: { nodes: PlacedNode[] }): ReactElement[] {
  return nodes.flatMap(({ node, caption }) =>
    caption ? (
      <text
        key={node.id}
        x={caption.x}
        y={caption.y + FIELD_SIZE * 0.3}
        fontSize={FIELD_SIZE}
        fill="var(--text-muted)"
        aria-hidden
      >
        {printable(node.field!)}
      </text>
    ) : (
      []
    ),
  );
}

/** A dot under each node. Dots keep their size on screen, so they show where nodes have become too small to see. */
function Dots({ nodes }: { nodes: PlacedNode[] }): ReactElement[] {
  const used = nodes.filter(({ node }) => !node.unused);
  return [...group(used, ({ node }) => node.paint.stroke)].map(([colour, placed]) => (
    <path
      key={colour}
      d={placed.map(({ x, y }) => `M${x},${y}h0`).join('')}
      stroke={colour}
      strokeWidth={5}
      strokeLinecap="round"
    />
  ));
}

function treeItem({ node, depth, hidden }: PlacedNode, idPrefix: string): SVGProps<SVGGElement> {
  const siblings = node.parent?.children ?? [node];
  return {
    id: `${idPrefix}-${node.id}`,
    role: 'treeitem',
    'aria-label': node.label,
    'aria-level': depth + 1,
    'aria-posinset': siblings.indexOf(node) + 1,
    'aria-setsize': siblings.length,
    'aria-expanded': node.below > 0 ? hidden === 0 : undefined,
  };
}

/** With `idPrefix`, the nodes are the items of a tree widget. */
export const Shapes = memo(function Shapes({ layout, idPrefix }: { layout: Layout; idPrefix?: string }): ReactElement {
  return (
    <g fontFamily="var(--font-code)" textAnchor="middle" data-shapes>
      <Edges nodes={layout.nodes} />
      <Edges nodes={layout.nodes} unused />
      <Captions nodes={layout.nodes} />
      {idPrefix && <Dots nodes={layout.nodes} />}
      {layout.nodes.map((placed) => (
        <g
          key={placed.node.id}
          transform={`translate(${placed.x},${placed.y})`}
          data-node={placed.node.id}
          {...(idPrefix && treeItem(placed, idPrefix))}
        >
          <NodeShape placed={placed} />
        </g>
      ))}
    </g>
  );
});
