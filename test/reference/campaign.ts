/** Checks the models of many seeds, in as few runs of the solvers as will tell which are at fault. */
import type { SolverId } from '../../src/solver/index.ts';
import type { Member } from './batch.ts';
import { bruteForce } from './brute-force.ts';
import { type Fault, findBatchFault, findFault, SOLVERS, STALLED } from './compare.ts';
import { generateModel } from './generate/model.ts';
import { allExpressions, type Model, type Type } from './model.ts';

const BATCH_SIZE = 20;
/** One seed in so many is solved alone in any case, which also checks default output and decoded values. */
const ALONE_EVERY = 100;

type Subject = Member & { seed: number; tried: number; isAlone: boolean; solvers: SolverId[] };

/** With several seeds, the fault shows only when their models are joined. */
export type Finding = Fault & { seeds: number[] };

export interface Tally {
  models: number;
  alone: number;
  onGecodeOnly: number;
  optimised: number;
  unsatisfiable: number;
  assignments: number;
  solutions: number;
  findings: Finding[];
}

export const emptyTally = (): Tally => ({
  models: 0,
  alone: 0,
  onGecodeOnly: 0,
  optimised: 0,
  unsatisfiable: 0,
  assignments: 0,
  solutions: 0,
  findings: [],
});

/** Chuffed refuses a set variable inside a record: one of extended values, or one in a term or a tuple. */
function mayHaveSetInRecord(model: Model): boolean {
  const isSet = ({ kind }: Type): boolean => kind === 'set';
  const hasSet = (type: Type): boolean => {
    if (type.kind === 'union') return type.constructors.some(({ fields }) => fields.some((field) => isSet(field.type)));
    if (type.kind === 'array') return hasSet(type.element);
    return type.kind === 'set' && type.element.kind === 'extended';
  };
  const variables = model.declarations.flatMap(({ binding }) => (binding.fixed ? [] : binding.type));
  const computed = allExpressions(model).flatMap((expr) => (expr.kind === 'literal' ? [] : expr.type));
  return [...model.types, ...variables, ...computed].some(hasSet);
}

/** As a member of a batch, a model always has an output item. */
export function subjectOf(seed: number): Subject {
  const model = generateModel(seed);
  const { answers, tried } = bruteForce(model);
  const isAlone = !!model.objective || answers.length === 0 || seed % ALONE_EVERY === 0;
  const solvers: SolverId[] = mayHaveSetInRecord(model) ? ['gecode'] : SOLVERS;
  return { seed, model: isAlone ? model : { shown: [], ...model }, answers, tried, isAlone, solvers };
}

async function examine(subjects: Subject[], solvers: SolverId[]): Promise<Finding[]> {
  if (subjects.length === 0 || solvers.length === 0) return [];
  const seeds = subjects.map(({ seed }) => seed);
  if (subjects.length === 1) {
    const fault = await findFault(subjects[0].model, solvers);
    return fault ? [{ ...fault, seeds }] : [];
  }
  const outcome = await findBatchFault(subjects, solvers);
  if (!outcome) return [];
  const { suspects, ...fault } = outcome;
  const suspected = subjects.filter((_, at) => suspects?.includes(at)).length;
  const isLocated = suspected > 0 && suspected < subjects.length;
  const sideOf = (at: number): boolean => (isLocated ? suspects!.includes(at) : at < subjects.length / 2);
  const remaining = solvers.slice(fault.solver ? solvers.indexOf(fault.solver) : 0);
  const findings: Finding[] = [];
  for (const side of [true, false]) {
    const part = subjects.filter((_, at) => sideOf(at) === side);
    const isCleared = !side && isLocated && fault.kind === 'wrong solutions';
    findings.push(...(await examine(part, isCleared ? remaining.slice(1) : remaining)));
  }
  return findings.length > 0 || fault.kind === STALLED ? findings : [{ ...fault, seeds }];
}

function batchesOf(subjects: Subject[]): Subject[][] {
  const count = Math.ceil(subjects.length / BATCH_SIZE);
  return Array.from({ length: count }, (_, batch) => subjects.filter((_each, at) => at % count === batch));
}

/** Adds to `tally`. */
export async function checkSeeds(seeds: number[], tally = emptyTally()): Promise<Tally> {
  const subjects = seeds.map(subjectOf);
  const joined = subjects.filter(({ isAlone }) => !isAlone);
  const groups = [
    ...subjects.filter(({ isAlone }) => isAlone).map((subject) => [subject]),
    ...batchesOf(joined.filter(({ solvers }) => solvers === SOLVERS)),
    ...batchesOf(joined.filter(({ solvers }) => solvers !== SOLVERS)),
  ];
  for (const group of groups) tally.findings.push(...(await examine(group, group[0].solvers)));
  for (const { model, answers, tried, isAlone, solvers } of subjects) {
    tally.onGecodeOnly += Number(solvers !== SOLVERS);
    tally.models++;
    tally.alone += Number(isAlone);
    tally.optimised += Number(!!model.objective);
    tally.unsatisfiable += Number(answers.length === 0);
    tally.assignments += tried;
    tally.solutions += answers.length;
  }
  return tally;
}
