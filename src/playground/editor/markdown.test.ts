import { expect, test } from 'vitest';
import { codeToMarkdown, proseToMarkdown } from './markdown.ts';

test('prose keeps its code and its paragraphs, and nothing else has a meaning', () => {
  expect(proseToMarkdown('Use `a[i] * 2`,\n    *not* [x](http://y).\n\n# <b>')).toBe(
    'Use `a[i] * 2`\\, \\*not\\* \\[x\\]\\(http\\:\\/\\/y\\)\\.\n\n\\# \\<b\\>',
  );
});

test('stray backticks cannot turn code into prose', () => {
  expect(proseToMarkdown('`a\n\n[x](y)`')).toBe('\\`a\n\n\\[x\\]\\(y\\)\\`');
  expect(proseToMarkdown('``[x](y)`')).toBe('\\` `[x](y)`');
  expect(proseToMarkdown('`[x](y)``')).toBe('\\`\\[x\\]\\(y\\)\\`\\`');
});

test('code cannot close its own fence', () => {
  expect(codeToMarkdown('x\n```\n[a](b)', 'm')).toBe('````m\nx\n```\n[a](b)\n````');
});
