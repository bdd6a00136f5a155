/** Compiles models and solves them on the real solver, for any test. */
import {
  compile,
  LineIndex,
  type Compilation,
  type CompiledModel,
  type CompileInput,
  type Diagnostic,
  type SourceFile,
} from '../src/compiler/index.ts';
import type { Solution, SolveEvent, SolveOptions, SolveResult } from '../src/solver/index.ts';
import { createNodeEngine } from '../src/solver/node.ts';
import { compileToSolve } from '../src/solver/translate.ts';

/** Shared by the tests of one file. Idle, it does not keep the process running. */
export const engine = createNodeEngine();

/** A model's text, which becomes `model.mzn`, or a whole input. */
export type Source = string | CompileInput;

export interface TestOptions extends SolveOptions {
  /** More files, by name. Those that end in `.dzn` or `.json` are used as data. */
  files?: Record<string, string>;
  /** As given to `-D`. */
  definitions?: string[];
  outputMode?: CompileInput['outputMode'];
  /** Unfolded, as in a run, unless the environment's `SPELTER_TRANSLATION` says otherwise. */
  translation?: 'open' | 'unfolded';
}

export type Solved = SolveResult & { solutions: Solution[]; events: SolveEvent[]; model: CompiledModel };

export function inputOf(source: Source, { files = {}, definitions, outputMode }: TestOptions = {}): CompileInput {
  if (typeof source !== 'string') return source;
  return {
    files: Object.entries({ 'model.mzn': source, ...files }).map(([name, text]) => ({ name, text })),
    model: 'model.mzn',
    data: Object.keys(files).filter((name) => /\.(dzn|json)$/.test(name)),
    definitions,
    outputMode,
  };
}

/** Gives `model.mzn:3:7: error: Message`. */
export function describeDiagnostic({ span, severity, message }: Diagnostic, files: SourceFile[]): string {
  const text = files.find(({ name }) => name === span.file)?.text ?? '';
  const { line, column } = new LineIndex(text).positionAt(span.start);
  return `${span.file}:${line}:${column}: ${severity}: ${message}`;
}

function outputOf({ output, diagnostics }: Compilation, { files }: CompileInput): CompiledModel {
  if (output) return output;
  throw new Error(diagnostics.map((diagnostic) => describeDiagnostic(diagnostic, files)).join('\n'));
}

/** The open translation. Throws the compiler's errors. */
export function compiled(source: Source, options?: TestOptions): CompiledModel {
  const input = inputOf(source, options);
  return outputOf(compile(input), input);
}

/** What a run would be given. */
export function unfolded(source: Source, options: TestOptions = {}): Promise<Compilation> {
  return compileToSolve({ compile, engine }, inputOf(source, options), options);
}

/** Throws the compiler's errors, but returns MiniZinc's. Keeps every solution, and stops after two minutes. */
export async function solve(source: Source, options: TestOptions = {}): Promise<Solved> {
  const isOpen = (options.translation ?? process.env.SPELTER_TRANSLATION) === 'open';
  const model = isOpen
    ? compiled(source, options)
    : outputOf(await unfolded(source, options), inputOf(source, options));
  const events: SolveEvent[] = [];
  const result = await engine.solve(
    model,
    { keep: Infinity, timeLimitMs: 120_000, ...options },
    { onEvent: (event) => events.push(event) },
  );
  const solutions = events.flatMap((event) => (event.type === 'solutions' ? event.solutions : []));
  return { ...result, solutions, events, model };
}

/** Like `solve`, but throws unless the run ends with one of these statuses. */
async function solveUntil(statuses: string[], source: Source, options: TestOptions): Promise<Solved> {
  const solved = await solve(source, options);
  if (solved.ending === 'finished' && statuses.includes(solved.status)) return solved;
  const { files } = inputOf(source, options);
  const reasons = solved.diagnostics.map((diagnostic) => describeDiagnostic(diagnostic, files));
  const { message, detail } = solved.failure ?? {};
  throw new Error([`${solved.ending}, ${solved.status}`, message, detail, ...reasons].filter(Boolean).join('\n'));
}

/** A solution's text on one line: `x = 1; y = 2;`. */
export function tidy({ text }: Solution): string {
  return text.trim().replace(/\s*\n\s*/g, ' ');
}

/** Every solution's text, sorted, with any repeats left in. Throws unless the search is complete. */
export async function allSolutions(source: Source, options: TestOptions = {}): Promise<string[]> {
  const statuses = ['all-solutions', 'unsatisfiable'];
  const { solutions } = await solveUntil(statuses, source, { allSolutions: true, nonUnique: true, ...options });
  return solutions.map(tidy).toSorted();
}

/** The text of the optimum. Throws unless it is proved. */
export async function best(source: Source, options: TestOptions = {}): Promise<string> {
  const { solutions } = await solveUntil(['optimal'], source, { intermediate: false, ...options });
  return tidy(solutions[solutions.length - 1]);
}

/** The text of one solution. Throws if there is none. */
export async function firstSolution(source: Source, options: TestOptions = {}): Promise<string> {
  const { solutions } = await solveUntil(['satisfied', 'all-solutions', 'optimal'], source, options);
  return tidy(solutions[0]);
}
