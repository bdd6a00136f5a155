import { expect, test } from 'vitest';
import { highlight } from './highlight.ts';

const coloured = (text) =>
  highlight(text)
    .flat()
    .filter(({ colour }) => colour !== 'plain')
    .map((piece) => `${piece.colour} ${piece.text}`);

test('tells the extensions from MiniZinc’s own words', () => {
  expect(coloured('extended t = 1..2.5e3 ++ [variable]; var t: x; % case')).toEqual([
    'extension extended',
    'number 1',
    'number 2.5e3',
    'type var',
    'comment % case',
  ]);
});

test('returns to the string after an interpolation', () => {
  expect(coloured('"a % \\"\\(f(1) ++ "b") c" in')).toEqual([
    'string "a % \\"\\(',
    'number 1',
    'string "b") c"',
    'keyword in',
  ]);
});

test('carries a block comment across lines, but not an open string', () => {
  expect(coloured('/* a\n\nb */ int "c\nint')).toEqual([
    'comment /* a',
    'comment ',
    'comment b */',
    'type int',
    'string "c',
    'type int',
  ]);
});

test.each(['"\\', "'/\\'(a, b) ∧ 😀 '", ')))"\\(', '/*/ x'])('keeps every character of %s', (line) => {
  const [pieces] = highlight(line);
  expect(pieces.map(({ text }) => text).join('')).toBe(line);
});
