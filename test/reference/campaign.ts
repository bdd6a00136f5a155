/** Checks the models of many seeds, in as few runs of the solvers as will tell which are at fault. */
import type { SolverId } from '../../src/solver/index.ts';
import type { Member } from './batch.ts';
import { bruteForce } from './brute-force.ts';
import {
  type Fault,
  FELL_BACK,
  findBatchFault,
  findCompilerFault,
  findFault,
  isStall,
  NOT_FLATTENED,
  SOLVERS,
  type Translation,
  TRANSLATIONS,
  withoutNames,
} from './compare.ts';
import { buildsLargeTerms, formsOf, sizeFormsOf } from './forms.ts';
import { hasSizes } from './generate/context.ts';
import { generateModel } from './generate/model.ts';
import { allExpressions, hasFloat, type Model, type Type } from './model.ts';
import { addCounts, addFallback, emptyTally, type Tally } from './tally.ts';

/** Each solution prints through the whole batch, which costs the open translation more. */
const BATCH_SIZES: Record<Translation, number> = { open: 30, unfolded: 60, pooled: 40 };
/** One seed in so many is solved alone in any case, which also checks default output and decoded values. */
const ALONE_EVERY = 300;
/** On sizes the open translation costs as much as the other two together, so it takes one seed in so many. */
const OPEN_SIZES_EVERY = 3;

type Subject = Member & { seed: number; tried: number; isAlone: boolean; met: Set<string> };

export interface Campaign {
  translations?: readonly Translation[];
  /** How much processor time the search of a single model may take without a new solution. */
  patienceMs?: number;
}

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

const hasFloats = ({ types }: Model): boolean => types.some((type) => hasFloat(type));

/** Those that can take the model. */
export function solversFor(model: Model, translation: Translation): SolverId[] {
  const needsGecode = hasFloats(model) || (translation === 'open' && mayHaveSetInRecord(model));
  return needsGecode ? ['gecode'] : SOLVERS;
}

/** As a member of a batch, a model always has an output item. */
export function subjectOf(seed: number): Subject {
  const model = generateModel(seed);
  const { answers, tried, met } = bruteForce(model);
  const isAlone = !!model.objective || answers.length === 0 || seed % ALONE_EVERY === 0;
  return { seed, model: isAlone ? model : { shown: [], ...model }, answers, tried, isAlone, met };
}

/** One solver for each translation. Where there is a choice, the two get different ones, and swap at the next seed. */
function solverOf({ model, seed }: Subject, translation: Translation): SolverId {
  const solvers = solversFor(model, translation);
  const turn = seed + Math.floor(seed / ALONE_EVERY) + TRANSLATIONS.indexOf(translation);
  return solvers[turn % solvers.length];
}

function takes(translation: Translation, { seed, model }: Subject): boolean {
  if (!hasSizes(seed)) return translation !== 'pooled';
  return translation !== 'open' || (seed % OPEN_SIZES_EVERY === 0 && !buildsLargeTerms(model));
}

/** The work on one translation and one solver. */
class Examination {
  private readonly tally: Tally;
  private readonly translation: Translation;
  private readonly solver: SolverId;
  private readonly patienceMs?: number;

  constructor(tally: Tally, translation: Translation, solver: SolverId, patienceMs?: number) {
    this.tally = tally;
    this.translation = translation;
    this.solver = solver;
    this.patienceMs = patienceMs;
  }

  async examine(subjects: Subject[]): Promise<void> {
    const { tally, translation, solver, patienceMs } = this;
    if (subjects.length === 0) return;
    if (subjects.length === 1)
      return this.record(subjects, await findFault(subjects[0].model, [solver], { translation, patienceMs }));
    const outcome = await findBatchFault(subjects, [solver], translation);
    if (!outcome) return this.record(subjects);
    const { suspects, cleared, ...fault } = outcome;
    const known = tally.findings.length;
    const isSuspect = ({ model }: Subject, at: number): boolean =>
      fault.solver ? suspects.includes(at) : !!findCompilerFault(model, translation);
    const suspected = subjects.filter(isSuspect);
    const others = subjects.filter((subject) => !suspected.includes(subject));
    // Halving would wait for the slow one at each step.
    if (fault.kind === NOT_FLATTENED) for (const subject of subjects) await this.examine([subject]);
    // A model with no solution left takes the whole batch with it.
    else if (suspected.length === 0 || (fault.solver && others.length === 0)) {
      await this.examine(subjects.slice(0, subjects.length / 2));
      await this.examine(subjects.slice(subjects.length / 2));
    } else {
      for (const subject of suspected) await this.examine([subject]);
      const right = subjects.filter((_, at) => cleared.includes(at));
      this.record(right);
      await this.examine(others.filter((subject) => !right.includes(subject)));
    }
    if (tally.findings.length === known && !isStall(fault) && fault.kind !== FELL_BACK)
      tally.findings.push({ ...fault, seeds: subjects.map(({ seed }) => seed) });
  }

  private record(subjects: Subject[], fault?: Fault): void {
    const { tally, translation, solver } = this;
    const seeds = subjects.map(({ seed }) => seed);
    const run = fault && !fault.solver ? `${translation}, not solved` : `${translation} on ${solver}`;
    addCounts(tally.runs, { [run]: seeds.length });
    if (fault?.kind === FELL_BACK) addFallback(tally, withoutNames(fault.detail), seeds);
    else if (fault) tally.findings.push({ ...fault, seeds });
  }
}

function batchesOf(subjects: Subject[], size: number): Subject[][] {
  const count = Math.ceil(subjects.length / size);
  return Array.from({ length: count }, (_, batch) => subjects.filter((_each, at) => at % count === batch));
}

/** Floats change how Gecode searches, so the models that have them keep to themselves. */
function groupsOf(subjects: Subject[], size: number): Subject[][] {
  const joined = subjects.filter(({ isAlone }) => !isAlone);
  return [
    ...subjects.filter(({ isAlone }) => isAlone).map((subject) => [subject]),
    ...batchesOf(
      joined.filter(({ model }) => !hasFloats(model)),
      size,
    ),
    ...batchesOf(
      joined.filter(({ model }) => hasFloats(model)),
      size,
    ),
  ];
}

export async function checkSeeds(
  seeds: number[],
  { translations = TRANSLATIONS, patienceMs }: Campaign = {},
): Promise<Tally> {
  const tally = emptyTally();
  const subjects = seeds.map(subjectOf);
  for (const translation of translations) {
    const taking = subjects.filter((subject) => takes(translation, subject));
    if (translation === 'open' && taking.length < subjects.length)
      addCounts(tally.runs, { 'open, left out': subjects.length - taking.length });
    for (const solver of SOLVERS) {
      const examination = new Examination(tally, translation, solver, patienceMs);
      const share = taking.filter((subject) => solverOf(subject, translation) === solver);
      for (const group of groupsOf(share, BATCH_SIZES[translation])) await examination.examine(group);
    }
  }
  for (const { seed, model, answers, tried, isAlone, met } of subjects) {
    addCounts(tally.forms, { ...formsOf(model, met), ...(hasSizes(seed) && sizeFormsOf(model)) });
    addCounts(tally.figures, {
      models: 1,
      alone: isAlone,
      optimised: !!model.objective,
      unsatisfiable: answers.length === 0,
      assignments: tried,
      solutions: answers.length,
    });
  }
  return tally;
}
