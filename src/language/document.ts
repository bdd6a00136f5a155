/** One file of a project, analysed in the context in which it would run. */
import type { Analysis } from '../compiler/check/check.ts';
import { analyse, type CompileInput } from '../compiler/index.ts';
import type { ParsedFile } from '../compiler/program/program.ts';
import { type Occurrence, occurrencesIn } from './occurrences.ts';

export interface Document {
  input: CompileInput;
  analysis: Analysis;
  file: ParsedFile;
  occurrences: Occurrence[];
}

export const isDataFile = (name: string): boolean => /\.(dzn|json)$/i.test(name);

/** The project's file that this text is, or for JSON data, stands for. */
export const sourceOf = ({ name, origins }: ParsedFile): string => origins?.at(-1)?.span.file ?? name;

function documentsOf(input: CompileInput, analysis: Analysis): Document[] {
  return analysis.program.files.map((file) => {
    let occurrences: Occurrence[] | undefined;
    return {
      input,
      analysis,
      file,
      // Data files can be large, and most questions never look at them.
      get occurrences() {
        return (occurrences ??= occurrencesIn(analysis, file.tree.items));
      },
    };
  });
}

/** Analyses on demand, and keeps the results. */
export class Workspace {
  readonly input: CompileInput;
  private readonly programs = new Map<string, Document[]>();

  constructor(input: CompileInput) {
    this.input = input;
  }

  private load(key: string, input: CompileInput): Document[] {
    if (!this.programs.has(key)) this.programs.set(key, documentsOf(input, analyse(input)));
    return this.programs.get(key)!;
  }

  /** The files that run together with this one. One that the chosen model does not use is a model, or its other data. */
  programOf(name: string): Document[] {
    const main = this.load('', this.input);
    if (main.some(({ file }) => sourceOf(file) === name)) return main;
    const { files, model } = this.input;
    return this.load(name, isDataFile(name) ? { files, model, data: [name] } : { files, model: name });
  }

  /** Absent for JSON data, whose tree does not follow its text. */
  document(name: string): Document | undefined {
    return this.programOf(name).find(({ file }) => file.name === name && !file.origins);
  }

  withTexts(texts: ReadonlyMap<string, string>): Workspace {
    const files = this.input.files.map(({ name, text }) => ({ name, text: texts.get(name) ?? text }));
    return new Workspace({ ...this.input, files });
  }
}
