/** Holds what the compiled model gives on a solver against what brute force gives. */
import { compile, type CompiledModel } from '../../src/compiler/index.ts';
import type {
  Solution,
  SolveEvent,
  SolveOptions,
  SolveResult,
  SolverId,
  Value as Decoded,
} from '../../src/solver/index.ts';
import { engine, inputOf } from '../solve.ts';
import { type Member, memberAt, printBatch, splitByMember } from './batch.ts';
import { type Answer, bruteForce, optima, printedVariables } from './brute-force.ts';
import type { Model } from './model.ts';
import { type Printed, printModel } from './print.ts';
import { float, range, show } from './values.ts';

export const SOLVERS: SolverId[] = ['gecode', 'chuffed'];

/** The compiler's back ends. `pooled` is the unfolded one, with a pool for each term that is bounded by size. */
export const TRANSLATIONS = ['open', 'unfolded', 'pooled'] as const;
export type Translation = (typeof TRANSLATIONS)[number];

export interface Settings {
  translation?: Translation;
  /** How much processor time a search may take without a new solution. */
  patienceMs?: number;
}

export interface Fault {
  /** Stays the same while the model is shrunk. */
  kind: string;
  detail: string;
  translation?: Translation;
  /** Absent when the compiler gave no model. */
  solver?: SolverId;
  /** Where in the model's text an error stands. */
  offset?: number;
}

const TIME_LIMIT_MS = 120_000;
const LARGEST_INTEGER = 500_000_000;

/** Gecode may try every value of one member's locals to refute another's. A batch that stalls so long is given up. */
const STALL_MS = 800;
export const STALLED = 'stalled';
/** The processor time that flattening may take. A batch needs about a tenth of it. */
const FLATTENING_MS = 15_000;
export const NOT_FLATTENED = 'stalled in flattening';
/** Unfolding gave up, for the reason in `detail`. Nothing was solved, since the open translation has its own turn. */
export const FELL_BACK = 'fell back';

/** Removes the ways in which MiniZinc may spell one value: spaces, ranges, array indices and the sign of zero. */
function respelt(text: string): string {
  return text
    .replace(/array1d\([^,]*,(.*)\)/s, '$1')
    .replace(/-?\d+: /g, '')
    .replace(/(-?\d+)\.\.(-?\d+)/g, (_, low, high) => `{${range(Number(low), Number(high)).join(',')}}`)
    .replace(/\s/g, '')
    .replace(/-0\.0\b/g, '0.0')
    .replaceAll('}union{', ',');
}

/** One solution, as `name=value` for each variable and then whatever else is shown, in alphabetical order. */
const lineOf = (text: string): string => text.split(';').map(respelt).filter(Boolean).toSorted().join('; ');

function linesOf(model: Model, answers: Answer[]): string[] {
  return answers.map(({ assignment, shown }) => {
    const variables = printedVariables(model).map(({ binding }) => `${binding.name}=${show(assignment[binding.id])}`);
    return lineOf([...variables, ...shown.map(show)].join(';'));
  });
}

function spelling(value: Decoded): string {
  const list = (items: Decoded[]): string => items.map(spelling).join(',');
  switch (value.kind) {
    case 'absent':
      return '<>';
    case 'float':
      return show(float(value.value));
    case 'enum':
      return value.text;
    case 'extended':
      return value.constant ?? spelling(value.base);
    case 'term':
      return value.args.length > 0 ? `${value.name}(${list(value.args)})` : value.name;
    case 'set': {
      const members = value.elements.flatMap((each) =>
        each.kind === 'range' ? range(Number(spelling(each.low)), Number(spelling(each.high))) : spelling(each),
      );
      return `{${members.join(',')}}`;
    }
    case 'array':
      return `[${list(value.elements)}]`;
    case 'tuple':
      return `(${list(value.fields)})`;
    case 'record':
      return `(${value.fields.map((field) => `${field.name}:${spelling(field.value)}`).join(',')})`;
    default:
      return String(value.value);
  }
}

/** A value that the page would draw, and that the solution's text does not hold. */
function misdecoded({ text, values }: Solution): string | undefined {
  const printed = text.split(';').map(respelt);
  return values?.variables
    .map(({ name, value }) => `${name}=${respelt(spelling(value))}`)
    .find((part) => !printed.includes(part) && printed.some((other) => other.startsWith(`${part.split('=')[0]}=`)));
}

/** What `a` has more often than `b`. */
function surplus(a: string[], b: string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of b) counts.set(line, (counts.get(line) ?? 0) + 1);
  return a.filter((line) => counts.set(line, (counts.get(line) ?? 0) - 1).get(line)! < 0);
}

function difference(expected: string[], found: string[]): Fault | undefined {
  const [missing, extra] = [surplus(expected, found), surplus(found, expected)];
  if (missing.length + extra.length === 0) return undefined;
  const some = (label: string, lines: string[]): string[] => lines.slice(0, 3).map((line) => `${label} ${line}`);
  const extras = extra.every((line) => expected.includes(line)) ? 'repeated' : 'extra';
  return {
    kind: 'wrong solutions',
    detail: [`${found.length} for ${expected.length}`, ...some('missing', missing), ...some(extras, extra)].join('\n'),
  };
}

export const withoutNames = (message: string): string => message.replace(/[`'"“‘].*[`'"”’]|\d+/gs, '…').slice(0, 100);

function translate({ text, files }: Printed, translation: Translation): CompiledModel | Fault {
  try {
    const fewPositions = translation === 'pooled' ? 0 : undefined;
    const unfold = translation === 'open' ? undefined : { largestInteger: LARGEST_INTEGER, fewPositions };
    const { output, diagnostics } = compile({ ...inputOf(text, { files }), unfold });
    if (output?.fallback) return { kind: FELL_BACK, detail: output.fallback.reason };
    if (output) return output;
    const { code, message, span } = diagnostics.find(({ severity }) => severity === 'error')!;
    return {
      kind: `refused: ${code}`,
      detail: `${message}\nat ${text.slice(span.start, span.end)}`,
      offset: span.start,
    };
  } catch (error) {
    return { kind: `exception: ${withoutNames(String(error))}`, detail: String((error as Error).stack) };
  }
}

/** The processor time of all threads, which a busy machine does not stretch as it does the clock's. */
function workMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export const isStall = ({ kind }: Fault): boolean => kind === STALLED || kind === NOT_FLATTENED;

type Run = SolveResult & { solutions: Solution[] };

async function run(
  model: CompiledModel,
  options: SolveOptions,
  patienceMs = TIME_LIMIT_MS,
): Promise<Run | (Fault & { solutions?: Solution[] })> {
  const solutions: Solution[] = [];
  const stop = new AbortController();
  let [deadline, stall] = [workMs() + FLATTENING_MS, NOT_FLATTENED];
  const timer = setInterval(() => workMs() > deadline && stop.abort(), 50);
  const onEvent = (event: SolveEvent): void => {
    if (event.type === 'solutions') solutions.push(...event.solutions);
    else if (event.type !== 'stage' || event.stage !== 'searching') return;
    [deadline, stall] = [workMs() + patienceMs, STALLED];
  };
  const result = await engine.solve(
    model,
    { allSolutions: true, nonUnique: true, timeLimitMs: TIME_LIMIT_MS, ...options },
    { onEvent, signal: stop.signal },
  );
  clearInterval(timer);
  const { ending, failure, diagnostics } = result;
  if (ending === 'finished') return { ...result, solutions };
  if (ending === 'stopped' || ending === 'time-limit')
    return { kind: stall, detail: '', solutions: stall === STALLED ? solutions : undefined };
  const error = diagnostics.find(({ severity }) => severity === 'error');
  const message = (error ?? failure)?.message ?? '';
  return {
    kind: `${ending}: ${withoutNames(message)}`,
    detail: error ? message : [message, failure?.detail].join('\n'),
    offset: error?.span.start,
  };
}

/** A solver that optimises may report any solutions on its way, and must end on one of the best. */
function judge(model: Model, answers: Answer[], { status, solutions }: Run): Fault | undefined {
  const { objective } = model;
  const [expected, found] = [linesOf(model, answers), solutions.map(({ text }) => lineOf(text))];
  const last = found.at(-1);
  const fault = difference(objective && last ? found.filter((line) => expected.includes(line)) : expected, found);
  if (fault) return fault;
  const best = objective && linesOf(model, optima(objective, answers));
  if (best && last && !best.includes(last)) return { kind: 'wrong optimum', detail: `${last}\nfor ${best[0]}` };
  const proper = last === undefined ? 'unsatisfiable' : objective ? 'optimal' : 'all-solutions';
  if (status !== proper) return { kind: 'wrong status', detail: status };
  const wrong = solutions.map(misdecoded).find(Boolean);
  return wrong === undefined ? undefined : { kind: 'wrong decoded value', detail: wrong };
}

/** Throws `Unspecified` if the language gives the model no meaning. */
export async function findFault(
  model: Model,
  solvers = SOLVERS,
  { translation = 'open', patienceMs }: Settings = {},
): Promise<Fault | undefined> {
  const { answers } = bruteForce(model);
  const printed = printModel(model);
  const compiled = translate(printed, translation);
  if ('kind' in compiled) return { ...compiled, translation };
  for (const solver of solvers) {
    const result = await run(compiled, { solver }, patienceMs);
    const fault = 'kind' in result ? result : judge(model, answers, result);
    const place = fault?.offset ? `\nat ${printed.text.slice(fault.offset, fault.offset + 100).split('\n')[0]}` : '';
    if (fault) return { kind: fault.kind, detail: fault.detail + place, translation, solver };
  }
  return undefined;
}

/** What the compiler alone has against a model. */
export function findCompilerFault(model: Model, translation: Translation): Fault | undefined {
  const compiled = translate(printModel(model), translation);
  return 'kind' in compiled ? { ...compiled, translation } : undefined;
}

/** Both lists hold positions of members. */
export interface BatchFault extends Fault {
  /** Their solutions differ, an error stands in them, or the search stalled near them. */
  suspects: number[];
  /** They have given just the right solutions. */
  cleared: number[];
}

export async function findBatchFault(
  members: Member[],
  solvers = SOLVERS,
  translation: Translation = 'open',
): Promise<BatchFault | undefined> {
  const batch = printBatch(members);
  const located = ({ kind, detail, offset }: Fault, solver?: SolverId): BatchFault => {
    const suspects = offset ? [memberAt(batch.text, offset)] : [];
    return { kind, detail, translation, solver, suspects, cleared: [] };
  };
  const compiled = translate(batch, translation);
  if ('kind' in compiled) return located(compiled);
  for (const solver of solvers) {
    const result = await run(compiled, { solver, values: false }, STALL_MS);
    if (!result.solutions) return located(result as Fault, solver);
    const texts = result.solutions.map(({ text }) => text);
    const faults = splitByMember(texts, members.length).map((share, at) =>
      difference(linesOf(members[at].model, members[at].answers), share.map(lineOf)),
    );
    const wrong = faults.flatMap((fault, at) => (fault ? [at] : []));
    const right = faults.flatMap((fault, at) => (fault ? [] : [at]));
    if ('kind' in result) {
      // Members take their turns in order, so those before the last one heard of are complete.
      const reached = Number.parseInt(texts.at(-1) ?? '0');
      const suspects = [reached, reached + 1].filter((at) => at < members.length);
      return { ...located(result, solver), suspects, cleared: right.filter((at) => at < reached) };
    }
    if (wrong.length > 0) return { ...located(faults[wrong[0]]!, solver), suspects: wrong, cleared: right };
    if (result.status !== 'all-solutions') return located({ kind: 'wrong status', detail: result.status }, solver);
  }
  return undefined;
}
