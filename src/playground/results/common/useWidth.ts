import { useLayoutEffect, useState } from 'react';

/** A ref for an element, and that element's width in pixels: 0 until it is known. */
export function useWidth(): [(element: HTMLElement | null) => void, number] {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    if (!element) return undefined;
    // A hidden pane measures 0, and should keep its picture for when it comes back.
    const measure = (): void => setWidth((known) => element.clientWidth || known);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return [setElement, width];
}
