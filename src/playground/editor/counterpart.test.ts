import { expect, test } from 'vitest';
import { counterpartOfGenerated, counterpartOfSource } from './counterpart.ts';

const span = (start, end, file = 'a.mzn') => ({ file, start, end });
const model = {
  text: 'helper;\none;\ntwo;\nf(x) + f(x)',
  mappings: [
    { start: 8, end: 17, source: span(0, 9), verbatim: true },
    { start: 18, end: 29, source: span(10, 30), verbatim: false },
    { start: 18, end: 22, source: span(12, 15), verbatim: false },
    { start: 25, end: 29, source: span(12, 15), verbatim: false },
  ],
};

test('a copy lights up by the line', () => {
  const second = { source: span(5, 9), generated: [{ start: 13, end: 17 }] };
  expect(counterpartOfSource(model, 'a.mzn', 6)).toEqual(second);
  expect(counterpartOfSource(model, 'a.mzn', 9)).toEqual(second);
  expect(counterpartOfGenerated(model, 13)).toEqual(second);
});

test('the innermost expression lights up wherever it was written', () => {
  expect(counterpartOfSource(model, 'a.mzn', 13).generated).toEqual([
    { start: 18, end: 22 },
    { start: 25, end: 29 },
  ]);
  expect(counterpartOfGenerated(model, 26).source).toEqual(span(12, 15));
  expect(counterpartOfGenerated(model, 23).source).toEqual(span(10, 30));
});

test('helpers and other files have no counterpart', () => {
  expect(counterpartOfGenerated(model, 2)).toBeUndefined();
  expect(counterpartOfSource(model, 'b.mzn', 2)).toBeUndefined();
});
