/** Each repair has a model that goes wrong without it. When a new MiniZinc gets that right, the repair can go. */
import { describe, expect, test } from 'vitest';
import { needsOf } from '../../src/compiler/hazards/needs.ts';
import { MINIZINC_VERSION, SOLVERS, type SolverId } from '../../src/solver/index.ts';
import { MODEL_PATH } from '../../src/solver/jobs/command.ts';
import { runJob } from '../../src/solver/jobs/job.ts';
import { joinSections, sectionsOf } from '../../src/solver/jobs/messages.ts';
import { createNodeHost } from '../../src/solver/node.ts';
import { type Repair, REPAIRS } from '../../src/solver/repairs/catalogue.ts';
import { repairsNeeded } from '../../src/solver/repairs/head.ts';
import { repairsFor } from '../../src/solver/repairs/index.ts';
import { Pool } from '../../src/solver/runtime/pool.ts';
import { compiled, engine, solve } from '../solve.ts';
import { WITNESSES } from './witnesses.ts';

const pool = new Pool(createNodeHost({ keepsSpare: false }));

/** The optimum, or every solution in order. */
async function answer(source: string, solver: SolverId, repairs: readonly Repair[], more: string[] = []) {
  const { text, plan } = compiled(source);
  const { flags, edits } = repairsFor(solver, plan, repairs);
  const lists = plan.method === 'satisfy';
  const args = ['--solver', SOLVERS[solver].minizincId, ...flags, ...more, ...(lists ? ['-a', '--non-unique'] : [])];
  const solutions: string[] = [];
  let flatZinc = '';
  const { ending } = await runJob(
    pool,
    { solver, args, edits, files: { [MODEL_PATH]: text } },
    {
      onMessage: (message) => void (message.type === 'solution' && solutions.push(joinSections(sectionsOf(message)))),
      onFlatZinc: (made) => void (flatZinc = made),
    },
  );
  const found = lists ? solutions.toSorted() : solutions.slice(-1);
  return { text: ending === 'finished' ? found.join(' ') : ending, flatZinc };
}

const without = (name: string): Repair[] => REPAIRS.filter((repair) => repair.name !== name);

test('every repair of a wrong answer has a witness', () => {
  const names = REPAIRS.filter(({ concerns }) => concerns).map(({ name }) => name);
  expect(new Set(WITNESSES.map(({ name }) => name))).toEqual(new Set(names));
});

describe.each(WITNESSES)('$name on $solver', ({ name, solver, model, right, along = [] }) => {
  const others = without(name).filter((repair) => !along.includes(repair.name));

  test('gives the right answer, which MiniZinc alone still does not', async () => {
    expect((await answer(model, solver, REPAIRS)).text).toBe(right);
    expect((await answer(model, solver, others)).text).not.toBe(right);
  });

  test('is named at the head of an export, with a flag only if that works', async () => {
    const repair = repairsNeeded(needsOf(compiled(model))).find((needed) => needed.name === name);
    expect(repair).toBeDefined();
    if (repair?.flag) expect((await answer(model, solver, others, [repair.flag])).text).toBe(right);
  });
});

test('gecode-whole-clauses still saves constraints', async () => {
  const model = 'array[1..6] of var bool: p; constraint p[1] <-> (p[2] \\/ p[3] \\/ not p[4] \\/ not p[5]);';
  const [whole, split] = [
    await answer(model, 'gecode', REPAIRS),
    await answer(model, 'gecode', without('gecode-whole-clauses')),
  ];
  expect(whole.text).toBe(split.text);
  expect(whole.flatZinc.match(/^constraint/gm)!.length).toBeLessThan(split.flatZinc.match(/^constraint/gm)!.length);
});

test('the version that exports name is that of the build', async () => {
  let printed = '';
  await runJob(
    pool,
    { solver: 'gecode', args: ['--version'], edits: [], files: {} },
    { onMessage: (message) => void (printed += JSON.stringify(message)) },
  );
  expect(printed).toContain(`version ${MINIZINC_VERSION}`);
});

describe('a repair keeps a model small:', () => {
  const constraintsOf = async (source: string, solver: SolverId): Promise<number> =>
    (await engine.flatten(compiled(source), { solver })).flatZinc!.match(/^constraint/gm)!.length;

  test.each([
    ['gecode', 900_000_000],
    ['highs', 900_000_000],
    ['coin-bc', 900_000_000],
    // Chuffed itself lists the values of a domain with a hole.
    ['chuffed', 1_000_000],
  ] as const)('a wide domain with a hole on %s', async (solver, top) => {
    const { solutions, ending } = await solve(`var 0..${top}: n; constraint n != 5; output ["\\(n != 5)"];`, {
      solver,
    });
    expect([ending, solutions[0].text]).toEqual(['finished', 'true']);
  });

  test('the order of sets on Gecode grows with their size, and not its square', async () => {
    const model = 'var set of 1..100: s; var set of 1..100: t; constraint s < t;';
    expect(await constraintsOf(model, 'gecode')).toBeLessThan(1500);
  });

  test('a set with many holes stays whole on Chuffed, and 0 stays out of it', async () => {
    const odd = 'set of int: odd = {2 * k - 1 | k in -40..40}; var -3..3: x; var bool: b; constraint b <-> x in odd;';
    const model = `${odd} output ["\\(x):\\(bool2int(b))"];`;
    expect(await constraintsOf(model.replace('-3..3', '-99..99'), 'chuffed')).toBeLessThan(10);
    for (const [more, right] of [
      ['', '-1:1 -2:0 -3:1 0:0 1:1 2:0 3:1'],
      ['constraint b;', '-1:1 -3:1 1:1 3:1'],
      ['constraint not b;', '-2:0 0:0 2:0'],
      ['constraint x = 0;', '0:0'],
    ]) {
      expect((await answer(model + more, 'chuffed', REPAIRS)).text).toBe(right);
    }
  });
});
