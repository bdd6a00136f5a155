import {
  compile,
  hasErrors,
  type Compilation,
  type Diagnostic,
  type MissingParameter,
  type Span,
} from '../compiler/index.ts';
import type { Engine, Outcome, SolverChoice } from '../solver/index.ts';
import { compileToSolve } from '../solver/translate.ts';
import { EXIT } from './exit.ts';
import type { Inputs } from './inputs.ts';
import { Renderer } from './render.ts';
import { painterFor, printable } from './terminal.ts';

function missingValue({ name, span }: MissingParameter): Diagnostic {
  return {
    code: 'missing-value',
    severity: 'error',
    message: `\`${name}\` has no value.`,
    span,
    label: 'declared here',
    help: `Name a data file that gives it one, or add -D "${name} = …;".`,
  };
}

/** Writes a model's problems to standard error, and sets the exit code by them. */
export class Report {
  private readonly inputs: Inputs;
  private readonly renderer: Renderer;
  private tracedAt?: string;
  private readonly told = new Set<string>();

  constructor(inputs: Inputs) {
    this.inputs = inputs;
    this.renderer = new Renderer(inputs.origins, painterFor(process.stderr));
  }

  compile(): Compilation {
    const compilation = compile(this.inputs.input);
    this.diagnostics(compilation.diagnostics);
    return compilation;
  }

  /** As `compile`, but unfolded where that is possible. */
  async unfold(engine: Engine, solver?: SolverChoice): Promise<Compilation> {
    const compilation = await compileToSolve({ compile, engine }, this.inputs.input, { solver, values: false });
    this.diagnostics(compilation.diagnostics);
    return compilation;
  }

  note(text: string): void {
    process.stderr.write(`note: ${printable(text)}\n`);
  }

  diagnostics(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) process.stderr.write(this.renderer.diagnostic(diagnostic));
    if (hasErrors(diagnostics)) process.exitCode = EXIT.faultyModel;
  }

  /** Leaves out the warnings that were given for an earlier value of a deepened parameter. */
  news(diagnostics: Diagnostic[]): void {
    const keyOf = ({ span, message }: Diagnostic): string => `${span.file}:${span.start}:${message}`;
    this.diagnostics(diagnostics.filter((one) => one.severity === 'error' || !this.told.has(keyOf(one))));
    for (const one of diagnostics) this.told.add(keyOf(one));
  }

  /** An error for each, and whether there is any. */
  lacks(missing: MissingParameter[]): boolean {
    this.diagnostics(missing.map(missingValue));
    return missing.length > 0;
  }

  /** Like MiniZinc, this gives the place of a `trace_exp` once for a run of them. */
  log(stream: 'stdout' | 'stderr', text: string, span?: Span): void {
    const place = span && this.renderer.place(span);
    process[stream].write(place && place !== this.tracedAt ? `${place}:\n${text}` : text);
    if (stream === 'stderr') this.tracedAt = place;
  }

  failure({ failure, diagnostics }: Outcome): void {
    if (!failure) return;
    // A failure that has a place in the model has been shown as a diagnostic.
    if (!hasErrors(diagnostics) && process.exitCode !== EXIT.faultyModel)
      process.stderr.write(this.renderer.failure(failure, this.inputs.input.model));
    process.exitCode = EXIT.faultyModel;
  }
}
