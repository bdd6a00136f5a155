import { expect, test } from 'vitest';
import { parseJson } from './json.ts';

const parsed = (text) => parseJson({ name: 'd.json', text });

test('values keep their places, and numbers their spelling', () => {
  expect(parsed('\ufeff{"a": [1.0, null, true], % note\r"b\\u0041": "x\\n"}').value.entries).toMatchObject([
    {
      key: { text: 'a', start: 2, end: 5 },
      value: { start: 7, end: 24, elements: [{ text: '1.0' }, { kind: 'null' }, { value: true }] },
    },
    { key: { text: 'bA' }, value: { value: 'x\n' } },
  ]);
});

test.each([
  ['', 'unexpected-token', 0],
  ['{a: 1}', 'unexpected-token', 1],
  ['{"a": NULL}', 'unexpected-token', 6],
  ['{"a": [1 "b": 2}', 'unexpected-token', 9],
  ['[1] 2', 'unexpected-token', 4],
  ['["a,\n"b"]', 'unclosed-string', 1],
  ['["\\u41"]', 'unknown-escape', 2],
  ['{“a”: 1}', 'pasted-character', 1],
  ['[\u22121]', 'pasted-character', 1],
])('%j is refused', (text, code, start) => {
  expect(parsed(text)).toMatchObject({ diagnostics: [{ code, span: { start } }] });
  expect(parsed(text).value).toBeUndefined();
});

test.each([
  ['[1 2 3]', [{ text: '1' }, { text: '2' }, { text: '3' }], 1],
  ['[1,,2]', [{ text: '1' }, { text: '2' }], 3],
  ['["a\nb"]', [{ value: 'a\nb' }], 1],
  ['["C:\\data"]', [{ value: 'C:\\data' }], 4],
])('%j is read as MiniZinc reads it, with one warning', (text, elements, start) => {
  expect(parsed(text)).toMatchObject({ value: { elements }, diagnostics: [{ code: 'loose-json', span: { start } }] });
});

test('a term of 1,000 cells is read, and endless nesting is refused', () => {
  expect(parsed(`${'{"c": "s", "args": ['.repeat(1000)}0${']}'.repeat(1000)}`).diagnostics).toEqual([]);
  expect(parsed('['.repeat(100_000)).diagnostics[0].code).toBe('nesting-too-deep');
});
