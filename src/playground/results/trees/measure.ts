/** The sizes of nodes. Their text is set in a fixed-width font, so it is measured by counting. */
import type { Cell, DiagramNode } from './diagram.ts';

export const TITLE_SIZE = 11;
export const FIELD_SIZE = 10;
export const CELL_SIZE = 15;
export const CELL_HEIGHT = 24;
export const CELL_GAP = 3;
export const LINE_HEIGHT = 19;
export const NODE_HEIGHT = 45;
const LAMP_WIDTH = 18;
const BARE_HEIGHT = 26;
const CHARACTER_WIDTH = 0.602;

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;
/** XML forbids most of these, so one of them would spoil a saved picture. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\uFFFD');
}

/** Up to 36 characters: all that is left, or up to the last comma or space among them, or else all 36. */
const LINE = /.{1,36}$|.{1,35}, |.{1,36} |.{36}/gsu;

/** A value as a cell shows it. Nothing is cut, or different values would look alike. */
export function linesOf(text: string): string[] {
  return printable(text).match(LINE) ?? [''];
}

/** How much higher than one line the highest of the cells is. */
export function extraHeight(cells: Cell[]): number {
  return LINE_HEIGHT * Math.max(0, ...cells.map(({ text, lit }) => (lit === undefined ? linesOf(text).length - 1 : 0)));
}

export function textWidth(text: string, fontSize: number): number {
  return Array.from(text.replace(WIDE, '..')).length * fontSize * CHARACTER_WIDTH;
}

export function cellWidth({ text, constant, lit }: Cell): number {
  if (lit !== undefined) return LAMP_WIDTH;
  const widest = linesOf(text).reduce((most, line) => Math.max(most, textWidth(line, CELL_SIZE)), 0);
  return Math.max(26, Math.ceil(widest) + (constant ? 16 : 10));
}

export function cellsWidth(cells: Cell[]): number {
  return cells.reduce((sum, cell) => sum + cellWidth(cell) + CELL_GAP, -CELL_GAP);
}

/** A node without cells has only its title to show, and shows it larger unless it merely ends a branch. */
export function titleSize({ cells, children }: DiagramNode): number {
  if (cells.length > 0) return TITLE_SIZE;
  return children.length > 0 ? CELL_SIZE : 12;
}

export function sizeOf(node: DiagramNode): { width: number; height: number } {
  const title = Math.ceil(textWidth(node.title, titleSize(node)));
  if (node.cells.length === 0)
    return { width: Math.max(BARE_HEIGHT, title + 14), height: node.children.length > 0 ? 32 : BARE_HEIGHT };
  return { width: Math.max(title + 14, cellsWidth(node.cells) + 8), height: NODE_HEIGHT + extraHeight(node.cells) };
}
