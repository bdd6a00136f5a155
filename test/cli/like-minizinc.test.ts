import { once } from 'node:events';
import { existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { stock } from '../stock.ts';
import { spelter, start } from './support.ts';

const RISING = 'var 1..3: x; solve :: int_search([x], input_order, indomain_min) maximize x;';
const SECTIONS = String.raw`var 1..2: x;
constraint trace_to_section("notes", "noted\n") /\ trace_to_json_section("grid", [|1.0, 2|3, 4|]);
constraint trace_stdout("begun\n") /\ output_to_section("late", "late \(x)\n");
output :: "first" ["one "]; output :: json_section("data") (x: x); output ["two "]; output :: "first" ["three "];`;

const timeless = (output) => output.replace(/(time elapsed: |Time=).*/g, '$1');

describe('standard output is the same as from MiniZinc', () => {
  test.for([
    ['--all', { 'm.mzn': SECTIONS }],
    ['--only-sections first,notes', { 'm.mzn': SECTIONS }],
    ['--not-sections data,grid,default', { 'm.mzn': SECTIONS }],
    ['--all-solns --output-time --seed 4 --unique', { 'm.mzn': 'var 1..2: x;' }],
    ['--output-time --solver-statistics', { 'm.mzn': 'var 1..2: x;' }],
    ['--intermediate-solutions', { 'm.mzn': RISING }],
    ['-a -n-i', { 'm.mzn': RISING }],
    ['--all-satisfaction', { 'm.mzn': RISING }],
    ['--cmdline-json-data {"n":2}', { 'm.mzn': 'int: n; var n..3: x;' }],
    [
      '-m more.mzn',
      {
        'm.mzn': 'include "a.mzn"; include "b.mzn"; var 1..1: m;',
        'a.mzn': 'include "b.mzn"; include "c.mzn"; var 1..1: a;',
        ...Object.fromEntries(['b', 'c', 'more'].map((name) => [`${name}.mzn`, `var 1..1: ${name};`])),
      },
    ],
  ])('with %s', async ([flags, files]) => {
    const args = ['m.mzn', ...flags.split(' ')];
    const [ours, theirs] = [await spelter(['solve', ...args], files), await stock(args, files)];
    expect(theirs.stdout).toContain('----------');
    expect([ours.code, timeless(ours.stdout)]).toEqual([0, timeless(theirs.stdout)]);
  });
});

test('a checker gets its includes and the enums of the data', async () => {
  const { code, stdout } = await spelter('solve m.mzn d.dzn -I shelf --solution-checker m.mzc.mzn', {
    'm.mzn': 'include "size.mzn"; enum Side; var Side: s; var 1..k: x; solve maximize x; output [];',
    'm.mzc.mzn': String.raw`include "size.mzn"; enum Side; Side: s; int: _objective; output ["\(s) \(k) \(_objective)"];`,
    'shelf/size.mzn': 'int: k;',
    'd.dzn': 'Side = {port}; k = 3;',
  });
  expect([code, stdout]).toEqual([0, '% Solution checker report:\n% port 3 3\n----------\n==========\n']);
});

test('trace_exp goes to standard error with its place, and the data for charts nowhere', async () => {
  const { stdout, stderr } = await spelter('solve m.mzn', {
    'm.mzn': 'include "ide/vis.mzn"; include "rule.mzn"; array[1..1] of var 2..2: x; output vis_bar(x);',
    'rule.mzn': '\nconstraint forall(i in 1..2)(trace_exp(i * 2) > 0);',
  });
  expect([stdout, stderr]).toEqual(['x = [2];\n----------\n', 'rule.mzn:2:30:\n  i(≡1)*2\n  i(≡2)*2\n']);
});

test('--solver-time-limit spares flattening, and ends the search', async () => {
  const model = `constraint forall(i, j in 1..400)(i + j > 0) /\\ trace_stdout("flattened\\n");
    array[1..20] of var 1..19: x; constraint forall(i, j in 1..20 where i < j)(x[i] != x[j]);`;
  const { stdout } = await spelter('solve m.mzn --fzn-time-limit=20', { 'm.mzn': model });
  expect(stdout).toBe('flattened\n=====UNKNOWN=====\n');
});

describe('includes', () => {
  const uses = (name) => `include "${name}"; var k..k: x;`;

  test.for([
    ['a search folder comes first', { 'm.mzn': uses('k.mzn'), 'k.mzn': 'int: k = 1;', 'two/k.mzn': 'int: k = 2;' }, 1],
    ['even before the library', { 'm.mzn': uses('circuit.mzn'), 'two/circuit.mzn': 'int: k = 2;' }, 1],
    ['folders count in order', { 'm.mzn': uses('k.mzn'), 'one/k.mzn': 'int: k = 2;', 'two/k.mzn': 'int: k = 1;' }, 0],
    [
      'a file counts once, by whatever path',
      {
        'm.mzn': `include "in/a.mzn"; include "two/k.mzn"; include "alias.mzn"; ${uses('k.mzn')}`,
        'in/a.mzn': 'include "k.mzn"; include "./globals.mzn";',
        'two/k.mzn': 'int: k = 2;',
        'alias.mzn': { linkTo: 'two/k.mzn' },
      },
      0,
    ],
    [
      "a link's includes are beside its target",
      { 'm.mzn': { linkTo: 'in/m.mzn' }, 'in/m.mzn': uses('k.mzn'), 'in/k.mzn': 'int: k = 2;', 'k.mzn': 'int: k = 1;' },
      1,
    ],
  ])('%s', async ([, files, warnings]) => {
    const { stdout, stderr } = await spelter('solve -I one -I two m.mzn', files);
    expect(stdout).toBe('x = 2;\n----------\n');
    expect(stderr.match(/\[[a-z-]+\]$/gm) ?? []).toEqual(Array(warnings).fill('[ambiguous-include]'));
  });

  test('a search folder can redefine a global constraint', async () => {
    const files = {
      'm.mzn': 'include "globals.mzn"; array[1..2] of var 1..9: x; constraint symmetric_all_different(x);',
      'mine/fzn_symmetric_all_different.mzn':
        'include "gap.mzn"; predicate fzn_symmetric_all_different(array[int] of var int: x) = x[1] + gap = x[2];',
      'mine/gap.mzn': 'int: gap = 8;',
    };
    const [solved, compiled] = [
      await spelter('solve -I mine m.mzn', files),
      await spelter('compile -I mine m.mzn', files),
    ];
    expect(solved).toMatchObject({ stdout: 'x = [1, 9];\n----------\n', stderr: expect.stringContaining('is used') });
    expect(compiled).toMatchObject({ stdout: files['m.mzn'], stderr: expect.stringContaining('is not part of') });
  });
});

test.runIf(existsSync('/dev/full')).for(['solve', 'compile'])('%s says so when the disk is full', async (command) => {
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  const child = start(`${command} m.mzn`, { 'm.mzn': 'var 1..2: x;' }, { stdio });
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([code, stderr]).toEqual([2, 'error: cannot write the output: there is no space left on the device\n']);
});
