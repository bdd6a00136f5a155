/** The sizes of nodes. Their text is set in a fixed-width font, so it is measured by counting. */
import { shorten } from '../common/words.ts';
import type { Cell, DiagramNode } from './diagram.ts';

export const TITLE_SIZE = 11;
export const CELL_SIZE = 15;
export const CELL_HEIGHT = 24;
export const CELL_GAP = 3;
export const NODE_HEIGHT = 45;
const LAMP_WIDTH = 18;
const BARE_HEIGHT = 26;
const LONGEST_LABEL = 28;
const CHARACTER_WIDTH = 0.602;

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;
/** XML forbids most of these, so one of them would spoil a saved picture. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\uFFFD');
}

/** A name or value as a node shows it. */
export function nodeText(text: string): string {
  return printable(shorten(text, LONGEST_LABEL));
}

export function textWidth(text: string, fontSize: number): number {
  return Array.from(nodeText(text).replace(WIDE, '..')).length * fontSize * CHARACTER_WIDTH;
}

export function cellWidth({ text, constant, lit }: Cell): number {
  if (lit !== undefined) return LAMP_WIDTH;
  return Math.max(26, Math.ceil(textWidth(text, CELL_SIZE)) + (constant ? 16 : 10));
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
  return { width: Math.max(title + 14, cellsWidth(node.cells) + 8), height: NODE_HEIGHT };
}
