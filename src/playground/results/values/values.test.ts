import { expect, test } from 'vitest';
import { array, int, limit, listOf, node, leaf, record, types } from '../../../../test/results/samples.ts';
import { shadingOf } from './cells.ts';
import { extendedTypesIn, holds, sameValue } from './compare.ts';
import { indicesAt, leavesOf } from './indices.ts';
import { orderOf } from './order.ts';
import { paletteOf } from './palette.ts';

test('values are compared by structure, to any depth', () => {
  expect(sameValue(listOf(50_000), listOf(50_000))).toBe(true);
  expect(sameValue(listOf(50_000), listOf(50_000, 9))).toBe(false);
  expect(sameValue(limit('undef'), limit('posInf'))).toBe(false);
  expect(sameValue(limit('undef'), limit(0))).toBe(false);
  expect(sameValue({ kind: 'absent' }, int(0))).toBe(false);
});

test('a set holds the numbers inside its ranges', () => {
  const set = { kind: 'set', elements: [{ kind: 'range', low: limit(2), high: limit(5) }, limit('posInf')] };
  expect([1, 2, 4, 6, 'undef', 'posInf'].filter((value) => holds(set, limit(value)))).toEqual([2, 4, 'posInf']);
});

test('extended types are found inside any nesting', () => {
  const nested = array([['1']], [record({ t: node(1, leaf(2), leaf(3)) })]);
  expect([...extendedTypesIn([nested, int(1)])]).toEqual(['limit']);
});

test('the order runs from left constants through base values to right constants', () => {
  const strip = (type, value) =>
    orderOf(type, value)
      .map(({ text, current }) => (current ? `[${text}]` : text))
      .join(' ');
  const [limits, truths] = types.extended;
  expect(strip(limits, limit(3))).toBe('negInf [int] undef posInf');
  expect(strip(limits, limit('undef'))).toBe('negInf int [undef] posInf');
  expect(strip(truths, { kind: 'extended', type: 'truth', base: { kind: 'bool', value: false } })).toBe(
    '[false] true maybe',
  );
});

test.each([
  ['0..3', 0, 0],
  ['0..3', 3, 1],
  ['(-20 .. 40)', -5, 0.25],
  ['0.5..2.5', 2, 0.75],
  ['7..7', 7, 0.5],
  ['1..n', 3, undefined],
  ['1..3 union 7..9', 3, undefined],
])('in %s, the place of %d is %s', (baseText, value, place) => {
  const stretches = orderOf({ ...types.extended[0], baseText }, limit(value));
  expect(stretches.find(({ current }) => current).place).toBe(place);
});

test('each constant has a colour of its own, whatever is drawn first', () => {
  const constants = ['negInf', 'undef', 'posInf', 'maybe'];
  const fills = (names, palette) => names.map((name) => palette.constant(name).fill);
  const forwards = fills(constants, paletteOf(types));
  expect(new Set(forwards).size).toBe(4);
  expect(fills(constants.toReversed(), paletteOf({ ...types })).toReversed()).toEqual(forwards);
});

test('greater numbers are tinted deeper, and constants and equal numbers not at all', () => {
  const shade = shadingOf([limit(0), limit(5), limit(10), limit('posInf')]);
  expect([0, 5, 10, 'posInf'].map((value) => shade(limit(value))?.background.match(/\d+%/)[0])).toEqual([
    undefined,
    '13%',
    '26%',
    undefined,
  ]);
  expect(shadingOf([int(3), int(3)])(int(3))).toBeUndefined();
});

test('elements are named by their indices in row-major order', () => {
  expect(
    indicesAt(
      [
        ['a', 'b'],
        ['0', '1', '2'],
        ['x', 'y'],
      ],
      9,
    ),
  ).toEqual(['b', '1', 'y']);
  const rows = array([['4', '5']], [record({ age: int(1) }), record({ age: int(2) })]);
  expect(leavesOf('rows', rows)).toEqual([
    ['rows[4].age', int(1)],
    ['rows[5].age', int(2)],
  ]);
});
