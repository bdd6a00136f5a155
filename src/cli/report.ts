import { compile, hasErrors, type Compilation, type Diagnostic } from '../compiler/index.ts';
import type { Outcome } from '../solver/index.ts';
import { EXIT } from './exit.ts';
import type { Inputs } from './inputs.ts';
import { Renderer } from './render.ts';
import { painterFor } from './terminal.ts';

/** Writes a model's problems to standard error, and sets the exit code by them. */
export class Report {
  private readonly inputs: Inputs;
  private readonly renderer: Renderer;

  constructor(inputs: Inputs) {
    this.inputs = inputs;
    this.renderer = new Renderer(inputs.origins, painterFor(process.stderr));
  }

  compile(): Compilation {
    const compilation = compile(this.inputs.input);
    this.diagnostics(compilation.diagnostics);
    return compilation;
  }

  diagnostics(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) process.stderr.write(this.renderer.diagnostic(diagnostic));
    if (hasErrors(diagnostics)) process.exitCode = EXIT.faultyModel;
  }

  failure({ failure, diagnostics }: Outcome): void {
    if (!failure) return;
    // A failure that has a place in the model has been shown as a diagnostic.
    if (!hasErrors(diagnostics)) process.stderr.write(this.renderer.failure(failure, this.inputs.input.model));
    process.exitCode = EXIT.faultyModel;
  }
}
