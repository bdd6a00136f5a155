/**
 * By default, what compiled models reach most and what needs a repair. `npm run audit:solvers` runs every case, and
 * `npm run audit:solvers:full` every case with repeated and fixed arguments too.
 */
import { describe, expect, test } from 'vitest';
import { allSolutions, best, solve } from '../solve.ts';
import { audit } from './audit/audit.ts';
import { CASES, FAMILIES } from './audit/cases.ts';
import { reachedByAudit, reachedByExamples } from './audit/reach.ts';

const { MODE } = import.meta.env;
const EVERY_CASE = MODE === 'basic' || MODE === 'full';

const named = (...names) =>
  names.map((name) => CASES.find(({ kinds, text }) => [text, `${kinds.join('')} ${text}`].includes(name)));

const COMMON = [
  ...FAMILIES.integers,
  ...FAMILIES.Booleans,
  ...FAMILIES.elements.filter(({ kinds }) => !kinds.includes('f')),
  ...named('all_different([$1, $2, $3])', 'is $1 in $2'),
];
const QUICK = [
  ['gecode', 'common cases', 'basic', COMMON],
  ['gecode', 'repairs', 'basic', named('ss $1 < $2', 'ff $1 <= $2', 'ff $1 < $2', 'ff $1 != $2', '[$2, 0.5][$1] = $3')],
  ['chuffed', 'common cases', 'basic', COMMON],
  ['chuffed', 'repairs', 'basic', [...named('ss $1 <= $2'), CASES.find(({ include }) => include === 'table.mzn')]],
  ['highs', 'repairs', 'basic', named('$1 in {-2, 1, 2}', 'iffall([$1, $2, $3])')],
  ['coin-bc', 'repairs', 'basic', named('$1 in {-2, 1, 2}', 'iffall([$1, $2, $3])')],
];
const WHOLE = ['gecode', 'chuffed', 'highs', 'coin-bc'].flatMap((solver) =>
  Object.entries(FAMILIES).map(([family, cases]) => [solver, family, MODE, cases]),
);

describe('brute force agrees with', { timeout: 3_600_000 }, () => {
  test.each(EVERY_CASE ? WHOLE : QUICK)('%s on %s', async (solver, family, depth, cases) => {
    const { faults, compared, refused } = await audit(cases, solver, depth);
    const unexpected = refused.filter((reason) => !reason.includes('float'));
    if (EVERY_CASE) console.log(`${solver} on ${family}: ${compared} compared, ${refused.length} refused`, unexpected);
    expect(faults).toEqual([]);
    // A solver may lack a constraint on floats, but little else.
    expect(unexpected.length).toBeLessThanOrEqual(compared / 20);
  });
});

if (EVERY_CASE) {
  test.each(['gecode', 'chuffed'])(
    'the audit covers what the examples reach on %s',
    { timeout: 3_600_000 },
    async (solver) => {
      const [reached, audited] = [await reachedByExamples(solver), await reachedByAudit(solver)];
      console.log(`${solver}: the examples reach ${reached.length} built-ins, and the audit ${audited.length}`);
      expect(reached.filter((name) => !audited.includes(name))).toEqual([]);
    },
  );
}

test.each(['gecode', 'highs'])('the audit notices when %s and the stated meaning differ', async (solver) => {
  const subject = { text: '$1 <= $2', kinds: ['b', 'b'], rootOnly: true };
  const faultsWith = async (holds) => (await audit([{ ...subject, holds }], solver, 'basic')).faults;
  expect(await faultsWith((p, q) => p < q)).toEqual([expect.stringMatching(/^admits/)]);
  expect(await faultsWith(() => true)).toEqual([expect.stringMatching(/^misses/)]);
});

test('without set variables, the empty set still comes first', async () => {
  const model = 'var set of 1..2: s; var bool: b; constraint b <-> {} <= s; solve minimize b; output ["\\(b)"];';
  expect(await best(model, { solver: 'highs' })).toBe('true');
});

test('Chuffed searches on Booleans of which some are fixed', async () => {
  const model = 'var bool: p; solve :: bool_search([true, p], input_order, indomain_max) satisfy;';
  const { solutions } = await solve(model, { solver: 'chuffed', allSolutions: true });
  expect(solutions.map(({ text }) => text)).toEqual(['p = true;\n', 'p = false;\n']);
});

test('a constraint that fails as Chuffed posts it makes the model unsatisfiable', async () => {
  expect(await allSolutions('var 0..2: x; constraint int_lt(2, x);', { solver: 'chuffed' })).toEqual([]);
});

test.each(['gecode', 'chuffed'])(
  'on %s, a fixed Boolean keeps its definition when it equals an element',
  async (solver) => {
    const model = `array[1..1] of var bool: w; var bool: p; var bool: q; var bool: v = (p /\\ q);
    constraint not v; constraint v = w[1]; output ["\\(p + q)"];`;
    expect(await allSolutions(model, { solver })).toEqual(['0', '1', '1']);
  },
);

test('Gecode takes a product of floats that must differ from a third', async () => {
  const model = `var 0.0..2.0: a; var 0.0..2.0: b; var 0.0..2.0: c; var 1..2: i; var 0..1: j;
    constraint a = int2float(i) /\\ b = int2float(j) /\\ c = a /\\ not (a * b = c); output ["\\(i) \\(j)"];`;
  expect(await allSolutions(model)).toEqual(['1 0', '2 0']);
});

test('Gecode finds the solutions of a float division whose dividend is 0', async () => {
  const model = `
    var -1..1: i; var -1.0..1.0: x; var -1..1: j; var -1.0..1.0: y;
    constraint 2.0 * x = i /\\ y = j /\\ x / y = x;
    output ["\\(i) \\(j)"];`;
  expect(await allSolutions(model)).toEqual(['-1 1', '0 -1', '0 1', '1 1']);
});

test.each(['x > y', 'x != y', 'x > y \\/ x + y > 5.0'])(
  'on Gecode, %s holds of the floats as printed',
  async (text) => {
    const { solutions } = await solve(`var 1.0..2.0: x; var 1.0..2.0: y; constraint ${text}; output ["\\(x != y)"];`);
    expect(solutions[0].text).toBe('true');
  },
);

describe.each(['gecode', 'chuffed'])('MiniZinc keeps, for %s,', (solver) => {
  test('a constraint under `xor` and `<->` with parameters', async () => {
    const model = `var 0..1: x; var 0..1: y; bool: f = false;
      predicate either(var int: a, var int: b) = a = 1 \\/ b = 1;
      constraint (f xor either(x, y)) <-> f;`;
    expect(await allSolutions(model, { solver })).toEqual(['x = 0; y = 0;']);
  });

  test('one side of a reified `<->` whose truth and other side are fixed later', async () => {
    const model = `var bool: p; var bool: q; var bool: v; var bool: h;
      constraint (not h /\\ (v <-> (p \\/ q))) \\/ false;
      constraint v;
      output ["\\(p) \\(q)"];`;
    expect(await allSolutions(model, { solver })).toEqual(['false true', 'true false', 'true true']);
  });
});

test('on Gecode, an integer lies in a set variable that is fixed later', async () => {
  const model = `var -1..2: x; var set of 0..2: s; var bool: b;
    constraint x in s /\\ (b -> s = {0, 2}); constraint b;
    output ["\\(x)"];`;
  expect(await allSolutions(model)).toEqual(['0', '2']);
});

test('on Gecode, terms stay equal when a set among their unused fields is fixed later', async () => {
  const model = `enum E = { m }; extended X = E ++ [hi3, hi4];
    enum U = { a(0..1), b(U, set of X) };
    var U(1): u; var 0..1: n; var 0..1: other;
    constraint n < 1;
    constraint case u of a(_) => hi3, b(_, _) => m endcase in if n > n then {m, hi3, hi4} else {hi3} endif;
    constraint other != 0 -> u = a(0);
    output ["\\(u) \\(other)"];`;
  expect(await allSolutions(model)).toEqual(['a(0) 0', 'a(0) 1', 'a(1) 0']);
});
