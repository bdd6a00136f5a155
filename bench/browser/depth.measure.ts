import { test } from '../../e2e/support/index.ts';
import { report } from './figures.ts';

const LIST = 'enum list = { nil, cons(0..9, list) };';

/** The only lists that it admits use every level. */
const recursive = (level: number): string => `${LIST}
var list(${level}): l;
predicate alternates(var list: rest, var 0..9: before, int: length) =
  case rest of
    nil => length = 0,
    cons(x, tail) => x != before /\\ alternates(tail, x, length - 1)
  endcase;
constraint alternates(l, 0, ${level});`;

const flat = (level: number): string => `${LIST}
var list(${level}): a;
var list(${level}): b;
constraint a = cons(7, b) /\\ b != nil;`;

for (const [measure, model] of [
  ['A recursive predicate over a list, level 150', recursive(150)],
  ['Lists without recursion, level 1,000', flat(1000)],
]) {
  test(measure, async ({ playground }) => {
    await playground.open(model);
    await playground.run();
    report(measure, (await playground.results.getByTestId('run-status').innerText()).replace(/\s*\n\s*/g, '; '));
  });
}
