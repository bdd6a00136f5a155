import { clsx } from 'clsx';
import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import styles from './common.module.css';

/** A box that scrolls. While it has something to scroll, and only then, the keyboard can reach it. */
export function Scroller({ className, children }: { className?: string; children: ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useLayoutEffect(() => {
    const element = box.current!;
    const observer = new ResizeObserver(() =>
      setOverflows(element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight),
    );
    for (const watched of [element, ...element.children]) observer.observe(watched);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} className={clsx(styles.scroller, className)} tabIndex={overflows ? 0 : undefined}>
      {children}
    </div>
  );
}
