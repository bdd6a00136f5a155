/** One file of a project, analysed in the context in which it would run. */
import type { Analysis } from '../compiler/check/check.ts';
import { isVariable } from '../compiler/check/types.ts';
import { analyse, type CompileInput } from '../compiler/index.ts';
import type { ParsedFile } from '../compiler/program/program.ts';
import { type Occurrence, occurrencesIn } from './occurrences.ts';
import { isChecker, isDataFile, modelsFor, namesAssignedIn, namesLeftOpen } from './pairing.ts';

export interface Document {
  input: CompileInput;
  analysis: Analysis;
  file: ParsedFile;
  occurrences: Occurrence[];
}

/** A model and its data. */
export interface Run {
  model: string;
  data: string[];
}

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
  private readonly assignments = new Map<string, string[]>();
  private roots?: string[];

  constructor(input: CompileInput) {
    this.input = input;
  }

  private load(key: string, input: CompileInput): Document[] {
    if (!this.programs.has(key)) this.programs.set(key, documentsOf(input, analyse(input)));
    return this.programs.get(key)!;
  }

  program({ model, data }: Run): Document[] {
    return this.load(JSON.stringify([model, data]), { files: this.input.files, model, data });
  }

  private reads(model: string, name: string): boolean {
    return this.program({ model, data: [] }).some(({ file }) => file.name === name);
  }

  /** The chosen model, and then the other models and checkers that no other includes. */
  get models(): string[] {
    if (this.roots) return this.roots;
    const { files, model: chosen } = this.input;
    let roots = [chosen];
    for (const { name } of files) {
      if (isDataFile(name) || roots.some((root) => !isChecker(root) && this.reads(root, name))) continue;
      const stays = (root: string): boolean => root === chosen || isChecker(name) || !this.reads(name, root);
      roots = [...roots.filter(stays), name];
    }
    return (this.roots = roots);
  }

  assignedIn(data: string): string[] {
    const names = this.assignments.get(data) ?? namesAssignedIn(this.input.files.find(({ name }) => name === data)!);
    this.assignments.set(data, names);
    return names;
  }

  /** Never empty. */
  modelsFor(data: string): string[] {
    const models = this.models.filter((model) => model === this.input.model || !isChecker(model));
    if (models.length === 1) return models;
    const candidates = models.map((model) => {
      const globals = this.program({ model, data: [] })[0].analysis.globals;
      const variables = new Set(globals.variables.filter(({ type }) => isVariable(type)).map(({ name }) => name.text));
      const open = namesLeftOpen(globals);
      const chosen = model === this.input.model && (this.input.data ?? []).includes(data);
      return { model, open, needed: [...open].filter((name) => !variables.has(name)), chosen };
    });
    return modelsFor(data, this.assignedIn(data), candidates);
  }

  /** The files that run together with this one. One that the chosen run does not use goes with a model that it fits. */
  programOf(name: string): Document[] {
    const main = this.load('', this.input);
    if (main.some(({ file }) => sourceOf(file) === name)) return main;
    if (!this.input.files.some((file) => file.name === name)) return [];
    if (isDataFile(name)) return this.program({ model: this.modelsFor(name)[0], data: [name] });
    return this.program({ model: this.models.find((model) => this.reads(model, name)) ?? name, data: [] });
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
