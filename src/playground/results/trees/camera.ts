import { pointer, select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';

/** Pans and zooms one SVG group. */
export interface Camera {
  scale(): number;
  /** True until the user moves it, and again after `fit`. */
  fitted(): boolean;
  /** Centres a picture of this size, at no more than `largest` scale. */
  fit(size: { width: number; height: number }, largest: number): void;
  /** The point of the picture that a pointer is over. */
  pointAt(event: Event): [x: number, y: number];
  zoomBy(factor: number): void;
  /** By a distance in the picture's own units. */
  panBy(x: number, y: number): void;
  /** Brings a box into view, at no less than `least` scale. It stays still if the box is in view already. */
  reveal(box: { x: number; y: number; width: number; height: number }, least: number): void;
  /** Whether any of these points of the picture is in view. */
  shows(points: readonly { x: number; y: number }[]): boolean;
  dispose(): void;
}

const GREATEST_SCALE = 6;
const WHEEL_RATE = 0.004;
const LARGEST_WHEEL_STEP = 0.4;

/** With `ownsWheel` false, the plain wheel and one finger go on scrolling the page. */
export function createCamera(svg: SVGSVGElement, content: SVGGElement, ownsWheel: boolean): Camera {
  const surface = select(svg);
  let fitted = true;

  const accepts = (event: MouseEvent | TouchEvent): boolean => {
    if ('touches' in event) return ownsWheel || !fitted || event.touches.length > 1;
    return event.type === 'wheel' ? ownsWheel || event.ctrlKey || event.metaKey : !event.button;
  };
  const behaviour = zoom<SVGSVGElement, unknown>()
    .filter(accepts)
    .clickDistance(4)
    .wheelDelta(({ deltaY, deltaMode }: WheelEvent) => {
      const step = -deltaY * WHEEL_RATE * (deltaMode ? 25 : 1);
      return Math.max(-LARGEST_WHEEL_STEP, Math.min(LARGEST_WHEEL_STEP, step));
    })
    .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      fitted = false;
      content.setAttribute('transform', transform.toString());
    });
  surface.call(behaviour).on('dblclick.zoom', null);

  const centre = (x: number, y: number, scale: number): void => {
    const view = svg.getBoundingClientRect();
    behaviour.transform(
      surface,
      zoomIdentity
        .translate(view.width / 2, view.height / 2)
        .scale(scale)
        .translate(-x, -y),
    );
  };
  return {
    scale: () => zoomTransform(svg).k,
    fitted: () => fitted,
    fit({ width, height }, largest) {
      const view = svg.getBoundingClientRect();
      const scale = Math.min(largest, view.width / width, view.height / height);
      if (scale > 0) {
        behaviour.scaleExtent([scale / 2, GREATEST_SCALE]);
        centre(width / 2, height / 2, scale);
      }
      fitted = true;
    },
    pointAt: (event) => pointer(event, content),
    zoomBy: (factor) => behaviour.scaleBy(surface, factor),
    panBy: (x, y) => behaviour.translateBy(surface, x, y),
    reveal({ x, y, width, height }, least) {
      const now = zoomTransform(svg);
      const view = svg.getBoundingClientRect();
      const [left, top] = now.apply([x - width / 2, y - height / 2]);
      const [right, bottom] = now.apply([x + width / 2, y + height / 2]);
      const inView = left >= 0 && top >= 0 && right <= view.width && bottom <= view.height;
      if (!inView || now.k < least) centre(x, y, Math.max(now.k, least));
    },
    shows(points) {
      const now = zoomTransform(svg);
      const view = svg.getBoundingClientRect();
      return points.some(({ x, y }) => {
        const [left, top] = now.apply([x, y]);
        return left >= 0 && top >= 0 && left <= view.width && top <= view.height;
      });
    },
    dispose: () => void surface.on('.zoom', null),
  };
}
