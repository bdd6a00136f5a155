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
import { range, show } from './values.ts';

export const SOLVERS: SolverId[] = ['gecode', 'chuffed'];

export interface Fault {
  /** Stays the same while the model is shrunk. */
  kind: string;
  detail: string;
  /** Absent when the compiler gave no model. */
  solver?: SolverId;
  /** Where in the model's text an error stands. */
  offset?: number;
}

const TIME_LIMIT_MS = 60_000;

/** Gecode may try every value of one member's locals to refute another's. A batch that stalls so long is given up. */
const STALL_MS = 3000;
export const STALLED = 'stalled';

/** Removes the ways in which MiniZinc may spell one value: spaces, ranges and array indices. */
function respelt(text: string): string {
  return text
    .replace(/array1d\([^,]*,(.*)\)/s, '$1')
    .replace(/-?\d+: /g, '')
    .replace(/(-?\d+)\.\.(-?\d+)/g, (_, low, high) => `{${range(Number(low), Number(high)).join(',')}}`)
    .replace(/\s/g, '')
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

const withoutNames = (message: string): string => message.replace(/[`'"“‘].*[`'"”’]|\d+/gs, '…').slice(0, 100);

function translate({ text, files }: Printed): CompiledModel | Fault {
  try {
    const { output, diagnostics } = compile(inputOf(text, { files }));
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

type Run = SolveResult & { solutions: Solution[] };

async function run(model: CompiledModel, options: SolveOptions, patienceMs = TIME_LIMIT_MS): Promise<Run | Fault> {
  const solutions: Solution[] = [];
  const stop = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const onEvent = (event: SolveEvent): void => {
    if (event.type === 'solutions') solutions.push(...event.solutions);
    else if (event.type !== 'stage' || event.stage !== 'searching') return;
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(), patienceMs);
  };
  const result = await engine.solve(
    model,
    { allSolutions: true, nonUnique: true, timeLimitMs: TIME_LIMIT_MS, ...options },
    { onEvent, signal: stop.signal },
  );
  clearTimeout(timer);
  const { ending, failure, diagnostics } = result;
  if (ending === 'finished') return { ...result, solutions };
  if (ending === 'stopped' || ending === 'time-limit') return { kind: STALLED, detail: '' };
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
export async function findFault(model: Model, solvers = SOLVERS): Promise<Fault | undefined> {
  const { answers } = bruteForce(model);
  const printed = printModel(model);
  const compiled = translate(printed);
  if ('kind' in compiled) return compiled;
  for (const solver of solvers) {
    const result = await run(compiled, { solver });
    const fault = 'kind' in result ? result : judge(model, answers, result);
    const place = fault?.offset ? `\nat ${printed.text.slice(fault.offset, fault.offset + 100).split('\n')[0]}` : '';
    if (fault) return { ...fault, detail: fault.detail + place, solver };
  }
  return undefined;
}

/** `suspects` are the positions of the members whose solutions differ, or in which an error stands. */
export async function findBatchFault(
  members: Member[],
  solvers = SOLVERS,
): Promise<(Fault & { suspects?: number[] }) | undefined> {
  const batch = printBatch(members);
  const located = (fault: Fault) => ({ ...fault, suspects: fault.offset ? [memberAt(batch.text, fault.offset)] : [] });
  const compiled = translate(batch);
  if ('kind' in compiled) return located(compiled);
  for (const solver of solvers) {
    const result = await run(compiled, { solver, values: false }, STALL_MS);
    if ('kind' in result) return located({ ...result, solver });
    const texts = result.solutions.map(({ text }) => text);
    const faults = splitByMember(texts, members.length).map((share, at) =>
      difference(linesOf(members[at].model, members[at].answers), share.map(lineOf)),
    );
    const suspects = faults.flatMap((fault, at) => (fault ? [at] : []));
    if (suspects.length > 0) return { ...faults[suspects[0]]!, solver, suspects };
    if (result.status !== 'all-solutions') return { kind: 'wrong status', detail: result.status, solver };
  }
  return undefined;
}
