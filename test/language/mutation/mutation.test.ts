/**
 * Makes one slip in an example or a lesson, and looks at what `spelter check` would say: the compiler's errors or, if
 * it has none, those of MiniZinc's type check. So an error that only MiniZinc finds counts like any other.
 *
 * - A mutant with no error has no place to judge. It is counted apart, and another is drawn.
 * - Every include is dropped once. The other four kinds share the rest equally.
 * - The first error must start on the line that was changed. Its other marks do not count. The line of a dropped include
 *   is gone, so there the first error must name the file, and its fix must mend the model.
 * - Every fix of every error and warning is applied, and must not leave more errors than there were.
 *
 * `npm run test:mutation` takes 500, of which 95% must be on their line; `SPELTER_MUTATION_SEED` picks others. `npm test`
 * takes a sample of 100, and asks for 90% since so few vary more.
 */
import { expect, test } from 'vitest';
import { compile, type Diagnostic, LineIndex } from '../../../src/compiler/index.ts';
import { Random } from '../../reference/generate/random.ts';
import { engine } from '../../solve.ts';
import { edited, inputOf } from '../support.ts';
import { KINDS, type Mutant, mutantsOf, SOURCES } from './mutants.ts';

const FULL = import.meta.env.MODE === 'full';
const TOTAL = FULL ? 500 : 100;
const SEED = Number(process.env.SPELTER_MUTATION_SEED ?? 1);

/** The texts that MiniZinc accepts. The tests of the examples and the lessons show that for the originals. */
const checked = new Set(SOURCES.map(({ text }) => squeezed(text)));

function squeezed(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/ ?([^\w ]) ?/g, '$1');
}

async function check(text: string) {
  const { diagnostics, output } = compile(inputOf(text));
  if (!output) return { all: diagnostics, byMiniZinc: false };
  if (!checked.has(squeezed(text))) {
    const outcome = await engine.check(output);
    expect(outcome.failure?.kind ?? 'model').toBe('model');
    if (!outcome.failure) checked.add(squeezed(text));
    diagnostics.push(...outcome.diagnostics);
  }
  return { all: diagnostics, byMiniZinc: true };
}

const errorsIn = (all: Diagnostic[]) => all.filter(({ severity }) => severity === 'error');

async function judge({ kind, text, line }: Mutant) {
  const { all, byMiniZinc } = await check(text);
  const errors = errorsIn(all);
  if (errors.length === 0) return undefined;
  const fixes = [];
  for (const { title, edits } of all.flatMap((one) => one.fixes ?? [])) {
    const left = errorsIn((await check(edited(inputOf(text), edits).files[0].text)).all).length;
    fixes.push({ title, left });
  }
  const [first] = errors;
  const found = new LineIndex(text).positionAt(first.span.start).line;
  const placed = kind === 'include' ? /\.mzn/.test(first.message) && fixes[0]?.left === 0 : found === line;
  return { placed, byMiniZinc, fixes, errors, said: `line ${found}: ${first.message}` };
}

test(
  `the first error of ${TOTAL} mutants is on their line, and no fix adds errors`,
  { timeout: 3_600_000 },
  async () => {
    const random = new Random(SEED);
    const rows = {};
    const [misplaced, harmful, placeless] = [[], [], []];
    let left = TOTAL;
    for (const [at, kind] of ['include', ...KINDS.filter((one) => one !== 'include')].entries()) {
      const row = (rows[kind] = { faulty: 0, placed: 0, byMiniZinc: 0, stayValid: 0, fixes: 0, mend: 0 });
      const share = kind === 'include' ? Infinity : Math.ceil(left / (KINDS.length - at));
      for (const mutant of mutantsOf(kind, random)) {
        if (row.faulty === share) break;
        const verdict = await judge(mutant);
        if (!verdict) {
          row.stayValid++;
          continue;
        }
        const { placed, byMiniZinc, fixes, errors, said } = verdict;
        const name = `${mutant.source}:${mutant.line} ${kind} ${mutant.change}`;
        row.faulty++;
        row.placed += Number(placed);
        row.byMiniZinc += Number(byMiniZinc);
        row.fixes += fixes.length;
        row.mend += fixes.filter((fix) => fix.left === 0).length;
        if (!placed) misplaced.push(`${name}; ${said}`);
        if (errors.some(({ span }) => span.end === 0)) placeless.push(name);
        for (const fix of fixes) if (fix.left > errors.length) harmful.push(`${name}; ${fix.title}`);
      }
      left -= row.faulty;
    }
    if (FULL) {
      console.table(rows);
      console.log(`On their line: ${TOTAL - misplaced.length} of ${TOTAL}. The others:\n${misplaced.join('\n')}`);
    }
    expect({ left, harmful, placeless }).toEqual({ left: 0, harmful: [], placeless: [] });
    expect(misplaced.length, misplaced.join('\n')).toBeLessThanOrEqual(TOTAL * (FULL ? 0.05 : 0.1));
  },
);
