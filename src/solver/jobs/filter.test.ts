import { expect, test } from 'vitest';
import { SolutionFilter } from './filter.ts';

test('a million similar texts are all told apart, and a repeat is not', () => {
  const filter = new SolutionFilter('satisfy', {});
  const accepts = (n) => filter.accepts({ solver: 'gecode', text: `x = [${[...String(n)].join(', ')}];\n` });
  let accepted = 0;
  for (let n = 0; n < 1_000_000; n++) if (accepts(n)) accepted++;
  expect([accepted, accepts(123_456)]).toEqual([1_000_000, false]);
});

test('in a race, only a solution that beats both solvers counts', () => {
  const filter = new SolutionFilter('minimize', { solver: 'race' });
  const offers = [
    ['gecode', 9],
    ['chuffed', 4],
    ['gecode', 6],
    ['gecode', 4],
    ['gecode', 3],
  ];
  const taken = offers.filter(([solver, objective]) => filter.accepts({ solver, text: '', objective }));
  expect(taken.map(([, objective]) => objective)).toEqual([9, 4, 3]);
});
