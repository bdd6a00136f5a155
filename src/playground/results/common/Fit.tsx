import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import styles from './common.module.css';
import { Scroller } from './Scroller.tsx';

/** A table that would have to be smaller than this keeps its size, and scrolls. */
const SMALLEST = 0.68;
const LARGEST = 1.35;
/** Growing stops at this share of the window's height. */
const SHARE_OF_WINDOW = 0.5;

function scaleToFit(table: { width: number; height: number }, room: { width: number; height: number }): number {
  const scale = Math.min(LARGEST, room.width / table.width, Math.max(1, room.height / table.height));
  return scale >= SMALLEST ? scale : 1;
}

/**
 * Scales a table to the width that it is given. It does so by a transform, which leaves the table's own width, and so
 * the widths of the cards, as they were.
 */
export function Fit({ children }: { children: ReactNode }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [outer, inner] = [frame.current!, content.current!];
    const fit = (): void => {
      const table = { width: inner.offsetWidth + 1, height: inner.offsetHeight };
      const scale = scaleToFit(table, { width: outer.clientWidth, height: innerHeight * SHARE_OF_WINDOW });
      const spare = outer.clientWidth - table.width * scale;
      inner.style.transform = `translateX(${Math.max(0, Math.floor(spare / 2))}px) scale(${scale})`;
      outer.style.height = `${Math.ceil(table.height * scale)}px`;
      outer.style.overflow = spare > -1 ? 'clip' : 'visible';
    };
    // Resizing inside the observer's own call would be reported as a loop.
    let request = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(fit);
    });
    observer.observe(outer);
    observer.observe(inner);
    fit();
    return () => {
      observer.disconnect();
      cancelAnimationFrame(request);
    };
  }, []);
  return (
    <Scroller className={styles.fit}>
      <div ref={frame}>
        <div ref={content}>{children}</div>
      </div>
    </Scroller>
  );
}
