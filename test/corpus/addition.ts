/** The two halves of the superset rule: a plain model is left alone, and an unrelated extension leaves it working. */
import { compile, type CompiledModel, type CompileInput } from '../../src/compiler/index.ts';
import { load } from '../../src/compiler/program/load.ts';
import type { Span } from '../../src/compiler/source.ts';
import { describeDiagnostic } from '../solve.ts';

/** The variable is fixed, so the solutions and their order stay. It uses no operator, since a model may define any. */
const ADDITION =
  'extended AddedType = (0..1) ++ [ADDED]; var AddedType: added_variable; ' +
  'constraint case added_variable of ADDED => true, _ => false endcase; ';

export function withoutAddedVariable(output: string): string {
  return output.replace(/^added_variable = ADDED;\n/m, '');
}

/** In front, since a model need not end in a semicolon, and on the first line, so that no line number moves. */
export function withAddition(input: CompileInput): CompileInput {
  const files = input.files.map(({ name, text }) => ({ name, text: name === input.model ? ADDITION + text : text }));
  return { ...input, files };
}

/** Throws any diagnostic, a warning too, but for the one that only tells which file MiniZinc will include. */
export function compileQuietly(input: CompileInput): CompiledModel {
  const { output, diagnostics } = compile(input);
  if (output && diagnostics.every(({ code }) => code === 'hidden-by-library')) return output;
  throw new Error(diagnostics.map((diagnostic) => describeDiagnostic(diagnostic, input.files)).join('\n'));
}

/** Throws unless the input compiles to itself. Local includes and data become part of the one text. */
export function expectUnchanged(input: CompileInput): void {
  const { text, plain } = compileQuietly(input);
  if (!plain || (input.files.length === 1 && text !== input.files[0].text)) throw new Error('The compiler changed it.');
}

/** Throws unless every item is still there, verbatim and in order. A solve item may gain a search. */
export function expectKeptWithAddition(input: CompileInput): void {
  const { text } = compileQuietly(withAddition(input));
  const { program } = load(input);
  const pieces = program.items.flatMap((item): Span[] => {
    if (item.kind === 'include' && program.localIncludes.has(item)) return [];
    return item.kind === 'solve' ? [...item.annotations, ...(item.objective ? [item.objective] : [])] : [item];
  });
  let from = 0;
  for (const piece of pieces.map((span) => program.textOf(span))) {
    const at = text.indexOf(piece, from);
    if (at < 0) throw new Error(`With the addition, the compiler changed \`${piece.slice(0, 200)}\`.`);
    from = at + piece.length;
  }
}
