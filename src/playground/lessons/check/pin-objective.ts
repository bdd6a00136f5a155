import type { CompileInput, SourceFile } from '../../../compiler/index.ts';
import type { Item } from '../../../compiler/syntax/tree.ts';
import { fileKind } from '../../../project/file-kind.ts';
import { valueToDzn } from '../../../solver/show.ts';
import type { Value } from '../../../solver/values.ts';

/** The satisfaction problem whose solutions are those of `input` in which the objective is `optimum`. */
export async function pinObjective(input: CompileInput, optimum: Value): Promise<CompileInput> {
  // Few exercises optimise, so the page loads the parser only for them.
  const { parse } = await import('../../../compiler/syntax/parse.ts');
  const pin = (file: SourceFile): SourceFile => {
    if (fileKind(file.name) !== 'model') return file;
    let { text } = file;
    for (const item of parse(file).tree.items.toReversed()) {
      const replacement = rewrite(item, file.text, optimum);
      if (replacement !== undefined) text = text.slice(0, item.start) + replacement + text.slice(item.end);
    }
    return { ...file, text };
  };
  return { ...input, files: input.files.map(pin) };
}

function rewrite(item: Item, text: string, optimum: Value): string | undefined {
  // An output item may print `_objective`, which will be gone.
  if (item.kind === 'output') return 'output []';
  if (item.kind !== 'solve' || !item.objective) return undefined;
  const objective = text.slice(item.objective.start, item.objective.end);
  const value = valueToDzn(optimum);
  // The model may have redefined `=` on an extended type.
  const pinned = ['extended', 'term', 'tuple'].includes(optimum.kind)
    ? `eq(${objective}, ${value})`
    : `(${objective}) = ${value}`;
  return `constraint ${pinned}; solve satisfy`;
}
