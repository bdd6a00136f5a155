import { expect, test } from 'vitest';
import { parsePrompt } from './prompt.ts';

test('reads paragraphs, headings, lists and code', () => {
  const prompt = 'One\r\nline.\n\n# Task\n- a\n- b\n\n    var int: x;\n\n\t  solve satisfy;\nAfter.\n';
  expect(parsePrompt(prompt)).toEqual([
    { kind: 'paragraph', text: 'One line.' },
    { kind: 'heading', text: 'Task' },
    { kind: 'list', items: ['a', 'b'] },
    { kind: 'code', text: 'var int: x;\n\n  solve satisfy;' },
    { kind: 'paragraph', text: 'After.' },
  ]);
});

test('gives HTML and links no meaning', () => {
  const text = '<b>bold</b> [here](https://example.org) ![](x.png) &amp;';
  expect(parsePrompt(text)).toEqual([{ kind: 'paragraph', text }]);
});

test('finds nothing in a blank text', () => {
  expect(parsePrompt(' \n\t\n')).toEqual([]);
});
