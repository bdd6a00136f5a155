import type { Engine, SolverId } from '../src/solver/index.ts';
import type { Problem } from './problems.ts';
import { translate } from './translate.ts';

/** Every solution as the model prints it, after the value of the objective if it has one. */
async function solutionsOf(engine: Engine, text: string, data: string, solver: SolverId): Promise<string[]> {
  // The bench's own models keep their solve item on one line.
  const listing = text.replace(
    /^solve (?:.* )?m(?:in|ax)imize (.*);$/m,
    String.raw`var int: listedObjective = $1; solve satisfy; output ["\(listedObjective):"];`,
  );
  const solutions: string[] = [];
  const { status, failure } = await engine.solve(
    translate({ text: listing, data, solver }),
    { solver, allSolutions: true, nonUnique: true, values: false, keep: Infinity },
    {
      onEvent: (event) => {
        if (event.type === 'solutions') solutions.push(...event.solutions.map((solution) => solution.text));
      },
    },
  );
  if (status !== 'all-solutions') throw new Error(`The solutions could not be listed: ${failure?.message ?? status}`);
  return solutions.toSorted();
}

/** Throws unless both models have the same solutions on the small data. Returns how many. */
export async function checkSameAnswers(
  engine: Engine,
  { name, spelter, plain, small, solver }: Problem,
): Promise<number> {
  if (plain === undefined || small === undefined) throw new Error(`${name} has no plain model, or no small data.`);
  const ours = await solutionsOf(engine, spelter, small, solver);
  const theirs = await solutionsOf(engine, plain, small, solver);
  const index =
    ours.length < theirs.length
      ? theirs.findIndex((text, i) => text !== ours[i])
      : ours.findIndex((text, i) => text !== theirs[i]);
  if (index < 0) return ours.length;
  throw new Error(
    `The models of ${name} differ: ${ours.length} and ${theirs.length} solutions, such as ${ours[index]} and ${theirs[index]}`,
  );
}
