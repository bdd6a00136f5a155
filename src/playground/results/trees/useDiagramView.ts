import { least } from 'd3-array';
import {
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type RefObject,
} from 'react';
import { createCamera, type Camera } from './camera.ts';
import { MAX_NODES_DRAWN, type Diagram } from './diagram.ts';
import { layOut, type Layout, type PlacedNode } from './layout.ts';
import { collapseLevel, stepFrom } from './navigate.ts';

const ZOOM_STEP = 1.5;
const PAN_STEP = 80;
/** Below this scale the text of a node is too small to read, and a click zooms in rather than collapses. */
const READABLE = 0.45;
const PANS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const NONE: ReadonlySet<number> = new Set();

export interface Viewport {
  width: number;
  height: number;
  wrapAt: number;
  /** The greatest scale at which the picture is fitted. */
  largest: number;
  ownsWheel: boolean;
}

export interface DiagramView {
  id: string;
  layout: Layout;
  /** The node that the keyboard is on. */
  active: PlacedNode;
  anyCollapsed: boolean;
  fit: () => void;
  zoomIn: () => void;
  zoomOut: () => void;
  collapseOneLevel: () => void;
  expandAll: () => void;
  onClick: (event: MouseEvent) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** What the user has done to a picture: folded it, moved it, and walked through it. */
export function useDiagramView(
  diagram: Diagram,
  svg: RefObject<SVGSVGElement | null>,
  viewport: Viewport,
): DiagramView {
  const { width, height, wrapAt, largest, ownsWheel } = viewport;
  const id = useId();
  const [state, setState] = useState({ diagram, collapsed: NONE, activeId: 0 });
  const { collapsed, activeId } = state.diagram === diagram ? state : { collapsed: NONE, activeId: 0 };
  const update = (change: Partial<typeof state>): void => setState({ diagram, collapsed, activeId, ...change });

  const layout = useMemo(
    () => layOut(diagram, { collapsed, limit: MAX_NODES_DRAWN, wrapAt }),
    [diagram, collapsed, wrapAt],
  );
  const find = (wanted: number): PlacedNode | undefined => layout.nodes.find(({ node }) => node.id === wanted);
  const active = find(activeId) ?? layout.nodes[0];

  const camera = useRef<Camera>(null);
  useLayoutEffect(() => {
    camera.current = createCamera(svg.current!, svg.current!.querySelector('g')!, ownsWheel);
    return camera.current.dispose;
  }, [svg, ownsWheel]);

  // A picture that the user has moved keeps its view, with the node just folded staying where it was. The next
  // solution's picture inherits the view only if it has the same size. No change leaves the frame blank.
  const anchor = useRef<PlacedNode>(null);
  const shown = useRef({ diagram, layout });
  useLayoutEffect(() => {
    const before = anchor.current;
    const after = layout.nodes.find(({ node }) => node === before?.node);
    anchor.current = null;
    const last = shown.current;
    shown.current = { diagram, layout };
    const isOther =
      last.diagram !== diagram && (last.layout.width !== layout.width || last.layout.height !== layout.height);
    const keepsView = !camera.current!.fitted() && !isOther;
    if (keepsView && before && after) camera.current!.panBy(before.x - after.x, before.y - after.y);
    if (!keepsView || !camera.current!.shows(layout.nodes)) camera.current!.fit(layout, largest);
  }, [diagram, layout, largest, width, height]);

  const fit = (): void => camera.current!.fit(layout, largest);
  const zoomIn = (): void => camera.current!.zoomBy(ZOOM_STEP);
  const zoomOut = (): void => camera.current!.zoomBy(1 / ZOOM_STEP);
  const goTo = (placed: PlacedNode): void => {
    update({ activeId: placed.node.id });
    camera.current!.reveal(placed, camera.current!.scale() < READABLE ? 1 : 0);
  };
  const toggle = (placed: PlacedNode): void => {
    const next = new Set(collapsed);
    if (!next.delete(placed.node.id) && placed.hidden === 0 && placed.node.children.length > 0)
      next.add(placed.node.id);
    anchor.current = placed;
    update({ collapsed: next, activeId: placed.node.id });
  };
  const refold = (next: ReadonlySet<number>): void => {
    fit();
    update({ collapsed: next });
  };

  const onClick = ({ target, nativeEvent }: MouseEvent): void => {
    if (camera.current!.scale() < READABLE) {
      const [x, y] = camera.current!.pointAt(nativeEvent);
      return goTo(least(layout.nodes, (placed) => Math.hypot(placed.x - x, placed.y - y))!);
    }
    const placed = find(Number((target as Element).closest('[data-node]')?.getAttribute('data-node') ?? NaN));
    if (placed) toggle(placed);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = stepFrom(active, key, layout, diagram.form);
    const step = PAN_STEP / camera.current!.scale();
    if (event.shiftKey && key in PANS) camera.current!.panBy(PANS[key][0] * step, PANS[key][1] * step);
    else if (next) goTo(next);
    else if (key === 'Enter' || key === ' ') toggle(active);
    else if (key === '+' || key === '=') zoomIn();
    else if (key === '-') zoomOut();
    else if (key === '0') fit();
    else return;
    event.preventDefault();
  };

  return {
    id,
    layout,
    active,
    anyCollapsed: collapsed.size > 0,
    fit,
    zoomIn,
    zoomOut,
    collapseOneLevel: () => refold(collapseLevel(layout, collapsed)),
    expandAll: () => refold(NONE),
    onClick,
    onKeyDown,
  };
}
