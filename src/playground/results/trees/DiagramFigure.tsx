import { clsx } from 'clsx';
import {
  ChevronsDownUp,
  ChevronsUpDown,
  Copy,
  Ellipsis,
  FileCode,
  FileImage,
  Maximize2,
  Scan,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import { copyText, Dialog, IconButton, Menu, MenuItem, MenuSeparator } from '../../ui/index.ts';
import { useTextScale } from '../common/useTextScale.ts';
import { useWidth } from '../common/useWidth.ts';
import { formatCount } from '../common/words.ts';
import { MAX_NODES_DRAWN, type Diagram } from './diagram.ts';
import { layOut } from './layout.ts';
import { savePng, saveSvg, type Picture } from './save.ts';
import { outline, Shapes } from './Shapes.tsx';
import styles from './trees.module.css';
import { useDiagramView } from './useDiagramView.ts';

const KEYS = 'Arrow keys move, Enter collapses or expands, + and − zoom, 0 fits, and Shift with an arrow pans.';
/** `around` is the part of the window's height that the bars and captions take, at the normal size of text. */
const SIZES = {
  inline: { largest: 1.45, tallest: 520, around: 392 },
  enlarged: { largest: 2.2, tallest: 2000, around: 240 },
};
/** The height kept for a picture that had to shrink, so that there is room to zoom into it. */
const ROOM_TO_ZOOM = 260;
/** Trees shrink to this scale to stand side by side, and a chain to stay on one row. */
const WISHED_SCALE = 0.82;

export interface DiagramFigureProps {
  diagram: Diagram;
  name: string;
  caption: string;
  /** Gives the term as text, if the picture is of one. */
  termText?: () => string;
  enlarged?: boolean;
}

/** A diagram to explore, with its controls. */
export function DiagramFigure(props: DiagramFigureProps): ReactElement {
  const { diagram, name, caption, termText, enlarged = false } = props;
  const [frame, width] = useWidth();
  const svg = useRef<SVGSVGElement>(null);
  const [dialogOpen, setDialogOpen] = useState(false);

  const textScale = useTextScale();
  const size = SIZES[enlarged ? 'enlarged' : 'inline'];
  const largest = size.largest * textScale;
  const wrapAt = diagram.form === 'chain' && width > 0 ? width / textScale / WISHED_SCALE : Infinity;
  // The frame is sized for the whole diagram, so that collapsing a node does not move the page.
  const natural = useMemo(() => layOut(diagram, { limit: MAX_NODES_DRAWN, wrapAt: Infinity }), [diagram]);
  const whole = useMemo(
    () => (wrapAt === Infinity ? natural : layOut(diagram, { limit: MAX_NODES_DRAWN, wrapAt })),
    [diagram, natural, wrapAt],
  );
  const scale = Math.min(largest, width / whole.width || largest);
  const wanted = enlarged ? Infinity : Math.max(whole.height * scale, scale < 0.6 ? ROOM_TO_ZOOM : 0);
  const height = Math.ceil(
    Math.min(wanted, size.tallest * textScale, Math.max(ROOM_TO_ZOOM, innerHeight - size.around * textScale)),
  );

  const view = useDiagramView(diagram, svg, { width, height, wrapAt, largest, ownsWheel: enlarged });
  const { layout, active } = view;
  const picture = (): Picture => ({ name, layout, shapes: svg.current!.querySelector('[data-shapes]')! });
  const total = diagram.nodes[0].below + 1;
  const tiny = total === 1;

  return (
    <div className={styles.figure}>
      <div
        ref={frame}
        className={clsx(styles.frame, enlarged && styles.enlarged)}
        style={{ width: natural.width * (diagram.form === 'chain' ? largest : textScale * WISHED_SCALE), height }}
      >
        <svg
          ref={svg}
          role="tree"
          tabIndex={0}
          aria-label={`${name}, ${caption}`}
          aria-describedby={`${view.id}-keys`}
          aria-activedescendant={`${view.id}-${active.node.id}`}
          data-form={diagram.form}
          onClick={view.onClick}
          onKeyDown={view.onKeyDown}
        >
          <g>
            <Shapes layout={layout} idPrefix={view.id} />
            <rect className={styles.cursor} {...outline(active, 4)} transform={`translate(${active.x},${active.y})`} />
          </g>
        </svg>
      </div>
      <p id={`${view.id}-keys`} className={styles.keys}>
        {KEYS}
      </p>
      <div className={styles.bar}>
        <span className={styles.caption}>
          {caption}
          {total > MAX_NODES_DRAWN &&
            `; ${formatCount(layout.nodes.length)} drawn (the limit is ${formatCount(MAX_NODES_DRAWN)})`}
        </span>
        <span className={styles.tools}>
          {!tiny && (
            <>
              <IconButton size="small" icon={ZoomOut} label="Zoom out" onClick={view.zoomOut} />
              <IconButton size="small" icon={ZoomIn} label="Zoom in" onClick={view.zoomIn} />
              <IconButton size="small" icon={Scan} label="Fit" onClick={view.fit} />
              {!enlarged && (
                <IconButton size="small" icon={Maximize2} label="Enlarge" onClick={() => setDialogOpen(true)} />
              )}
            </>
          )}
          <Menu align="end" trigger={<IconButton size="small" icon={Ellipsis} label="Save, copy or collapse" />}>
            {termText && (
              <MenuItem icon={Copy} onSelect={() => void copyText(termText(), 'Term')}>
                Copy as a term
              </MenuItem>
            )}
            <MenuItem icon={FileCode} onSelect={() => saveSvg(picture())}>
              Save as SVG
            </MenuItem>
            <MenuItem icon={FileImage} onSelect={() => void savePng(picture())}>
              Save as PNG
            </MenuItem>
            <MenuSeparator />
            <MenuItem icon={ChevronsDownUp} disabled={layout.nodes.length === 1} onSelect={view.collapseOneLevel}>
              Collapse the lowest level
            </MenuItem>
            <MenuItem icon={ChevronsUpDown} disabled={!view.anyCollapsed} onSelect={view.expandAll}>
              Expand all
            </MenuItem>
          </Menu>
        </span>
      </div>
      {dialogOpen && <DiagramDialog {...props} onClose={() => setDialogOpen(false)} />}
    </div>
  );
}

export function DiagramDialog({ onClose, ...figure }: DiagramFigureProps & { onClose: () => void }): ReactElement {
  return (
    <Dialog open onOpenChange={onClose} title={figure.name} size="wide">
      <DiagramFigure {...figure} enlarged />
    </Dialog>
  );
}
