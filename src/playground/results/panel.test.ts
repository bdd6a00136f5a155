import { describe, expect, test } from 'vitest';
import { LineIndex } from '../../compiler/source.ts';
import { pageBreaks } from './common/text-pages.ts';
import { formatDuration, shorten } from './common/words.ts';
import { excerptOf } from './excerpt.ts';
import { summarise } from './status.ts';
import { rawOutput } from './tabs/raw-output.ts';
import { figureGroups } from './tabs/statistics.ts';

function ended(status, count, ending = 'finished', plan = {}) {
  const model = { plan: { method: 'satisfy', variables: [], types: { extended: [], unions: [] }, ...plan } };
  return {
    phase: 'done',
    ending,
    count,
    alike: 0,
    options: {},
    diagnostics: [],
    model,
    solutions: [],
    statistics: {},
    result: { status, solver: 'gecode', timeMs: 1500 },
  };
}

describe('the status', () => {
  test.each([
    [ended('satisfied', 1), 'Solution found'],
    [ended('all-solutions', 1), 'Exactly one solution'],
    [ended('all-solutions', 1200), 'All 1,200 solutions found'],
    [ended('optimal', 3), 'Optimal solution found'],
    [ended('unsatisfiable', 0), 'No solution exists'],
    [ended('unbounded', 0), 'There is no best solution'],
    [ended('unknown', 0), 'The solver gave no answer'],
    [ended('unknown', 0, 'time-limit'), 'Time limit reached'],
    [ended('satisfied', 2, 'stopped'), 'Stopped, with 2 solutions'],
    [{ phase: 'done', ending: 'stopped', count: 0 }, 'Stopped'],
    [{ ...ended('satisfied', 2, 'failed'), failure: { message: 'Out of memory.' } }, 'Out of memory.'],
    [{ ...ended('unknown', 5), phase: 'searching' }, 'Searching…'],
    [{ phase: 'compiling', asking: true }, 'Waiting for parameters'],
  ])('%# is put in plain words', (run, headline) => {
    expect(summarise(run).headline).toBe(headline);
  });

  test('claims no more than was proved', () => {
    expect(summarise(ended('satisfied', 2, 'time-limit', { method: 'minimize' })).explanation).toBe(
      'There may be a better one.',
    );
    expect(summarise(ended('unknown', 0, 'time-limit')).explanation).toContain('may still exist');
    const bounds = [{ kind: 'level', variables: ['t'], text: 'n', value: 3 }];
    expect(summarise({ ...ended('unsatisfiable', 0), bounds }).explanation).toContain('`t` up to level n = 3');
  });
});

describe('a warning that integers are confined', () => {
  const confined = (status, solver) => {
    const run = ended(status, status === 'unsatisfiable' ? 0 : 2);
    return summarise({ ...run, solved: { confinedTo: 500_000_000 }, result: { ...run.result, solver } });
  };

  test.each(['unsatisfiable', 'optimal', 'all-solutions'])('limits the proof of %s', (status) => {
    expect(confined(status, 'chuffed').headline).toMatch(/, for integers within ±500,000,000$/);
  });

  test('does not limit a solution', () => {
    expect(confined('satisfied', 'gecode').headline).toBe('2 solutions found');
  });
});

test('raw output is MiniZinc’s, and says where solutions were left out', () => {
  const solutions = [
    { number: 1, text: 'x = 1;\n' },
    { number: 5, text: 'five' },
  ];
  expect(rawOutput(solutions, 'all-solutions')).toBe(
    'x = 1;\n----------\n% 3 solutions not kept\nfive\n----------\n==========\n',
  );
  expect(rawOutput([], 'unsatisfiable')).toBe('=====UNSATISFIABLE=====\n');
});

test('statistics are summed and named, and those not reported are left out', () => {
  const statistics = { flatIntVars: 1000, flatBoolVars: 24, flatTime: 0.25, failures: 0, method: 'satisfy' };
  const figures = figureGroups({ ...ended('satisfied', 1), statistics }).flatMap((group) => group.figures);
  expect(Object.fromEntries(figures.map(({ name, value }) => [name, value]))).toEqual({
    Solutions: '1',
    'Time in all': '1.50 s',
    Solver: 'Gecode',
    'Time to flatten': '250 ms',
    Variables: '1,024',
    'Dead ends': '0',
  });
});

test('long texts are cut into pages at line ends, and lose nothing', () => {
  expect(pageBreaks('')).toEqual([0, 0]);
  expect(pageBreaks('a\nb')).toEqual([0, 3]);
  expect(pageBreaks('a\n'.repeat(500))).toEqual([0, 1000]);
  expect(pageBreaks('a\n'.repeat(1001))).toEqual([0, 1000, 2000, 2002]);
  expect(pageBreaks(`a\n${'b'.repeat(50_000)}`)).toEqual([0, 2, 40_002, 50_002]);
});

test('an excerpt marks the span on its first line, also after non-ASCII text', () => {
  const source = 'int: a;\r\n  % 😀\r\n  int: é😀 = bad +\r\n 1;';
  const start = source.indexOf('bad');
  expect(excerptOf(new LineIndex(source), { start, end: source.length })).toEqual({
    line: 3,
    column: 13,
    before: 'int: é😀 = ',
    marked: 'bad +',
    after: '',
  });
});

test('times and long names are written for reading', () => {
  expect([0.2, 12.4, 999.7, 12_340, 59_990, 125_000].map(formatDuration)).toEqual([
    'under 1 ms',
    '12 ms',
    '1.00 s',
    '12.3 s',
    '1 min 0 s',
    '2 min 5 s',
  ]);
  expect([shorten('😀😀😀', 3), shorten('😀😀😀😀', 3)]).toEqual(['😀😀😀', '😀😀…']);
});
