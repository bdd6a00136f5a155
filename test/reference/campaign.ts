/** Checks the models of many seeds, in as few runs of the solvers as will tell which are at fault. */
import type { Member } from './batch.ts';
import { bruteForce } from './brute-force.ts';
import { type Fault, findBatchFault, findFault, SOLVERS } from './compare.ts';
import { generateModel } from './generate/model.ts';

const BATCH_SIZE = 12;
/** One seed in so many is solved alone in any case, which also checks default output and decoded values. */
const ALONE_EVERY = 50;

type Subject = Member & { seed: number };

/** With several seeds, the fault shows only when their models are joined. */
export type Finding = Fault & { seeds: number[] };

export interface Tally {
  models: number;
  alone: number;
  optimised: number;
  unsatisfiable: number;
  assignments: number;
  solutions: number;
  findings: Finding[];
}

export const emptyTally = (): Tally => ({
  models: 0,
  alone: 0,
  optimised: 0,
  unsatisfiable: 0,
  assignments: 0,
  solutions: 0,
  findings: [],
});

/** As a member of a batch, a model always has an output item. */
export function subjectOf(seed: number): Subject & { isAlone: boolean; tried: number } {
  const model = generateModel(seed);
  const { answers, tried } = bruteForce(model);
  const isAlone = !!model.objective || answers.length === 0 || seed % ALONE_EVERY === 0;
  return { seed, model: isAlone ? model : { shown: [], ...model }, answers, tried, isAlone };
}

async function examine(subjects: Subject[], solvers = SOLVERS): Promise<Finding[]> {
  if (subjects.length === 0) return [];
  const seeds = subjects.map(({ seed }) => seed);
  if (subjects.length === 1) {
    const fault = await findFault(subjects[0].model, solvers);
    return fault ? [{ ...fault, seeds }] : [];
  }
  const outcome = await findBatchFault(subjects, solvers);
  if (!outcome) return [];
  const { suspects, ...fault } = outcome;
  const isLocated = suspects && suspects.length < subjects.length;
  const sideOf = (at: number): boolean => (isLocated ? suspects.includes(at) : at < subjects.length / 2);
  const remaining = solvers.slice(fault.solver ? solvers.indexOf(fault.solver) : 0);
  const findings: Finding[] = [];
  for (const side of [true, false]) {
    const part = subjects.filter((_, at) => sideOf(at) === side);
    findings.push(...(await examine(part, remaining)));
  }
  return findings.length > 0 ? findings : [{ ...fault, seeds }];
}

/** Adds to `tally`. */
export async function checkSeeds(seeds: number[], tally = emptyTally()): Promise<Tally> {
  const subjects = seeds.map(subjectOf);
  const joined = subjects.filter(({ isAlone }) => !isAlone);
  const groups = subjects.filter(({ isAlone }) => isAlone).map((subject) => [subject]);
  for (let left = Math.ceil(joined.length / BATCH_SIZE); left > 0; left--) {
    groups.push(joined.splice(0, Math.ceil(joined.length / left)));
  }
  for (const group of groups) tally.findings.push(...(await examine(group)));
  for (const { model, answers, tried, isAlone } of subjects) {
    tally.models++;
    tally.alone += Number(isAlone);
    tally.optimised += Number(!!model.objective);
    tally.unsatisfiable += Number(answers.length === 0);
    tally.assignments += tried;
    tally.solutions += answers.length;
  }
  return tally;
}
