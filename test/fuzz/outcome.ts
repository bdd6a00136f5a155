/** What the compiler promises of any input at all. */
import { type Compilation, compile, type CompileInput, definitionFile, type Span } from '../../src/compiler/index.ts';
import { parse } from '../../src/compiler/syntax/index.ts';

export interface Outcome {
  /** The promises that were broken. */
  faults: string[];
  errors: { code: string; message: string; span: Span }[];
  /** Absent when there is no output. */
  result?: 'plain' | 'translated';
}

function faultsOf({ files, definitions = [] }: CompileInput, { diagnostics, output }: Compilation): string[] {
  const lengths = new Map(files.map(({ name, text }) => [name, text.length]));
  definitions.forEach((text, at) => lengths.set(definitionFile(at), text.length));
  const isPlaced = ({ file, start, end }: Span): boolean => start >= 0 && start <= end && end <= lengths.get(file)!;
  const faults: string[] = [];
  const isRefused = diagnostics.some(({ severity }) => severity === 'error');
  if (isRefused === !!output) faults.push('there must be either an output or an error');
  for (const { code, span, message, related = [], fixes = [] } of diagnostics) {
    const spans = [span, ...[...related, ...fixes.flatMap(({ edits }) => edits)].map((each) => each.span)];
    if (!spans.every(isPlaced)) faults.push(`${code} points outside the source`);
    if (/\[object |\bNaN\b/.test(message)) faults.push(`${code} has a broken message: ${message}`);
  }
  if (!output) return faults;
  if (!output.mappings.every(({ source }) => isPlaced(source))) faults.push('the source map points outside the source');
  const error = parse({ name: 'output.mzn', text: output.text }).diagnostics.find(
    ({ severity }) => severity === 'error',
  );
  if (error && !['source-too-large', 'nesting-too-deep'].includes(error.code)) {
    const { start, end } = error.span;
    faults.push(`the output does not parse: ${error.message} ${output.text.slice(Math.max(0, start - 60), end + 30)}`);
  }
  return faults;
}

export function outcomeOf(input: CompileInput): Outcome {
  try {
    const compilation = compile(input);
    const { diagnostics, output } = compilation;
    return {
      faults: faultsOf(input, compilation),
      errors: diagnostics.filter(({ severity }) => severity === 'error'),
      result: output && (output.plain ? 'plain' : 'translated'),
    };
  } catch (error) {
    return { faults: [String((error as Error).stack ?? error)], errors: [] };
  }
}
