import { styleText } from 'node:util';

export type Style = 'red' | 'yellow' | 'cyan' | 'bold' | 'dim';
export type Paint = (style: Style, text: string) => string;

export const plain: Paint = (_style, text) => text;

/** Colours only a terminal, and honours NO_COLOR and FORCE_COLOR. */
export function painterFor(stream: NodeJS.WriteStream): Paint {
  const { FORCE_COLOR: forced } = process.env;
  const coloured = forced === undefined ? stream.isTTY && stream.hasColors() : !['0', 'false'].includes(forced);
  return coloured ? (style, text) => styleText(style, text, { validateStream: false }) : plain;
}

/** Control characters in a model, or in a file's name, must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60]/u;

/** How many columns of a terminal a text without tabs fills. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += WIDE.test(character) ? 2 : 1;
  }
  return width;
}
