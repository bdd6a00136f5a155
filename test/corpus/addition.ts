/** The two halves of the superset rule: a plain model is left alone, and an unrelated extension leaves it working. */
import { compile, type CompiledModel, type CompileInput } from '../../src/compiler/index.ts';
import { describeDiagnostic } from '../solve.ts';

/** The variable is fixed, so it changes neither the number of solutions nor their order. */
const ADDITION =
  'extended AddedType = (0..1) ++ [ADDED]; var AddedType: added_variable; constraint added_variable = ADDED; ';

export function withoutAddedVariable(output: string): string {
  return output.replace(/^added_variable = ADDED;\n/m, '');
}

/** In front, since a model need not end in a semicolon, and on the first line, so that no line number moves. */
export function withAddition(input: CompileInput): CompileInput {
  const files = input.files.map(({ name, text }) => ({ name, text: name === input.model ? ADDITION + text : text }));
  return { ...input, files };
}

/** Throws any diagnostic, a warning too. */
export function compileQuietly(input: CompileInput): CompiledModel {
  const { output, diagnostics } = compile(input);
  if (output && diagnostics.length === 0) return output;
  throw new Error(diagnostics.map((diagnostic) => describeDiagnostic(diagnostic, input.files)).join('\n'));
}
