import { downloadStem } from '../../../project/file-names.ts';
import { download, toast, token } from '../../ui/index.ts';
import type { Layout } from './layout.ts';
import { printable } from './measure.ts';

const SVG = 'http://www.w3.org/2000/svg';
const PNG_SCALE = 3;
/** What every browser's canvas can hold. */
const PNG_LONGEST_SIDE = 16_000;
const PNG_MOST_PIXELS = 16_000_000;

export interface Picture {
  name: string;
  /** The `Shapes` on the page. */
  shapes: Element;
  layout: Layout;
}

function element(name: string, attributes: Record<string, string | number> = {}): Element {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** Copies the drawn nodes with the present theme's colours written out. Names stay text nodes throughout. */
function svgText({ name, shapes, layout: { width, height } }: Picture, scale = 1): string {
  const copy = shapes.cloneNode(true) as Element;
  const tokens = new Map<string, string>();
  for (const part of [copy, ...copy.querySelectorAll('*')]) {
    for (const key of part.getAttributeNames()) {
      if (/^(id$|role$|aria-|data-)/.test(key)) part.removeAttribute(key);
      const used = /^var\((--[\w-]+)\)$/.exec(part.getAttribute(key) ?? '')?.[1] as `--${string}` | undefined;
      if (!used) continue;
      if (!tokens.has(used)) tokens.set(used, token(used));
      part.setAttribute(key, tokens.get(used)!);
    }
  }
  const svg = element('svg', { viewBox: `0 0 ${width} ${height}`, width: width * scale, height: height * scale });
  const title = element('title');
  title.textContent = printable(name);
  svg.append(title, element('rect', { width, height, fill: token('--surface') }), copy);
  return new XMLSerializer().serializeToString(svg);
}

function fileName(name: string, extension: string): string {
  return `${downloadStem(name, 'term')}.${extension}`;
}

export function saveSvg(picture: Picture): void {
  download(fileName(picture.name, 'svg'), svgText(picture), 'image/svg+xml');
}

export async function savePng(picture: Picture): Promise<void> {
  const { width, height } = picture.layout;
  const scale = Math.min(
    PNG_SCALE,
    PNG_LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(PNG_MOST_PIXELS / (width * height)),
  );
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svgText(picture, scale)], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    download(fileName(picture.name, 'png'), await canvas.convertToBlob(), 'image/png');
  } catch {
    toast('The browser could not make a PNG of this picture. Save it as SVG instead.', { tone: 'warning' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
