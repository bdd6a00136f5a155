import { describe, expect, test } from 'vitest';
import { array, int, leaf, limit, member, node, record, text, types } from '../../../../test/results/samples.ts';
import { intValue } from '../../../solver/integers.ts';
import { csvText, piecesOf } from './formats.ts';
import { axisOf, MAX_POINTS, sampleIndices } from './objective.ts';

describe('downloads', () => {
  const plan = { determined: ['twice'] };
  const solution = (x) => ({
    variables: Object.entries({ x: limit(x), twice: int(-2), t: node(1, leaf(2), leaf('undef')) }).map(
      ([name, value]) => ({ name, value }),
    ),
  });
  const written = (name, all, shown = 0) => {
    const solutions = all.map((values, index) => ({ values, number: index + 1 }));
    return [...piecesOf(name, solutions, { shown: solutions[shown], plan })].join('');
  };

  test('JSON has the solution on show as data, and lists them all in the language’s spelling', () => {
    const t = { c: 'node', args: [1, { c: 'leaf', args: [2] }, { c: 'leaf', args: [{ e: 'undef' }] }] };
    expect(JSON.parse(written('json', [solution(-1), solution('posInf')]))).toEqual({
      x: -1,
      t,
      _solutions: [
        { x: -1, twice: -2, t },
        { x: { e: 'posInf' }, twice: -2, t },
      ],
    });
  });

  test('data assigns one solution, and nothing that the model defines', () => {
    const t = 't = node(1, leaf(2), leaf(undef));';
    expect(written('dzn', [solution(4), solution('posInf')], 1)).toBe(
      `% Solution 1\n% x = 4;\n% % twice = -2;\n% ${t}\n\n% Solution 2\nx = posInf;\n% twice = -2;\n${t}\n`,
    );
  });

  test('CSV has a column for each element and field, and keeps negative numbers as numbers', () => {
    const rows = array([['a'], ['1']], [record({ n: limit(-3), note: text('=1+1'), gap: { kind: 'absent' } })]);
    expect(written('csv', [{ variables: [{ name: '@r', value: rows }], objective: int(7) }])).toBe(
      `_solution,"'@r[a,1].n","'@r[a,1].note","'@r[a,1].gap",_objective\r\n1,-3,'=1+1,,7\r\n`,
    );
  });

  test.each(['=A1', '+1', '-1+2', '@SUM(A1)', '  =A1', '\t=A1', '\r=A1', '＝A1'])('CSV defuses %j', (formula) => {
    expect(csvText(formula)).toMatch(/^"?'/);
  });

  test('CSV quotes whatever could end a cell', () => {
    expect(['a;=1', 'a,"b"', 'a\n=1', 'plain'].map(csvText)).toEqual(['"a;=1"', '"a,""b"""', '"a\n=1"', 'plain']);
  });
});

describe('the objective chart', () => {
  const heights = (values, method) => values.map(axisOf(values, method, types).heightOf);

  test('draws numbers to scale', () => {
    expect(heights([10, 5, 0].map(int), 'minimize')).toEqual([1, 0.5, 0]);
    expect(heights([4, 4].map(int), 'minimize')).toEqual([0.5, 0.5]);
  });

  test('puts constants beyond the numbers, in their order', () => {
    const values = ['negInf', -50, 1000, 'undef', 'posInf'].map(limit);
    expect(heights(values, 'maximize')).toEqual([0, 1 / 6, 4 / 6, 5 / 6, 1]);
    expect(axisOf(values, 'maximize', types).marks.flatMap(({ constant }) => constant ?? [])).toEqual([
      'negInf',
      'undef',
      'posInf',
    ]);
    expect(heights(['posInf', 'negInf'].map(limit), 'minimize')).toEqual([1, 0]);
  });

  test('orders enum members as they improved', () => {
    expect(heights(['high', 'middle', 'low'].map(member), 'minimize')).toEqual([1, 0.5, 0]);
  });

  test('marks whole numbers only, for a whole objective', () => {
    expect(axisOf([2, 1].map(int), 'minimize', types).marks.map((mark) => mark.text)).toEqual(['1', '2']);
  });

  test('tells apart, and labels exactly, integers that share a double', () => {
    const values = [1n, 2n, 3n].map((more) => intValue(2n ** 60n + more));
    expect(heights(values, 'maximize')).toEqual([0, 0.5, 1]);
    expect(axisOf(values, 'maximize', types).marks.map((mark) => mark.text)).toEqual([
      '1152921504606846977',
      '1152921504606846979',
    ]);
  });

  test('samples a long run, and keeps both of its ends', () => {
    expect([0, 1, 3].map(sampleIndices)).toEqual([[], [0], [0, 1, 2]]);
    for (const count of [199, 200, 201, 398, 10_001]) {
      const indices = sampleIndices(count);
      expect(indices.length).toBeLessThanOrEqual(MAX_POINTS);
      expect([indices[0], indices.at(-1), new Set(indices).size]).toEqual([0, count - 1, indices.length]);
    }
  });
});
