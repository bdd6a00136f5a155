const SHORTEST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 2000;
/** Drawing then takes a fifth of the page's time at most, however slow the machine or large the picture. */
const PAUSE_PER_DRAWING = 4;

/**
 * Gathers news that may come faster than the page can draw it, and hands it over in batches. After each, it pauses for
 * longer than the drawing took; at a fixed rate, a slow page would do nothing but draw, and fall ever further behind.
 */
export class Pacer<T> {
  private readonly draw: (batch: T[]) => void;
  private waiting: T[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(draw: (batch: T[]) => void) {
    this.draw = draw;
  }

  /** After a lull, the item goes out at once. */
  add(item: T): void {
    this.waiting.push(item);
    if (this.timer === undefined) this.flush();
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.waiting.length === 0) return;
    const started = performance.now();
    // React draws after `draw` has returned, and before the next task.
    this.timer = setTimeout(() => {
      const pause = PAUSE_PER_DRAWING * (performance.now() - started);
      this.timer = setTimeout(() => this.flush(), Math.min(LONGEST_PAUSE_MS, Math.max(SHORTEST_PAUSE_MS, pause)));
    });
    this.draw(this.waiting.splice(0));
  }
}
