import type { Clues } from './advice/clues.ts';
import type { TermBound } from './bounds.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import type { Plan, Shape } from './plan.ts';
import type { SizedVariable } from './sized-variables.ts';
import type { SourceFile, Span } from './source.ts';
import type { UnfoldOptions } from './unfold/options.ts';

export interface CompileInput {
  /** Every file that the model may include or take data from. */
  files: SourceFile[];
  /** The name of the main model. */
  model: string;
  /** The names of the `.dzn` and `.json` files to use, and of any further `.mzn` files to add to the model. */
  data?: string[];
  /** Assignments as given to `-D`. Diagnostics place them in the file `definitionFile(index)`. */
  definitions?: string[];
  /** Takes the place of whatever value the model or its data gives this parameter. Without `value`, it has none. */
  override?: Override;
  /** With `json`, the compiled model prints each solution as `--output-mode json` would. */
  outputMode?: 'item' | 'dzn' | 'json';
  /** Asks for the unfolded translation, which needs all the data. */
  unfold?: UnfoldOptions;
  /** Where the command line found included files. Any other is sought beside the file that includes it. */
  located?: LocatedInclude[];
}

export interface Override {
  name: string;
  value?: number;
}

/** Where diagnostics place the assignment that an override stands for. */
export const OVERRIDE_FILE = '--deepen';

export interface LocatedInclude {
  /** The name of the file that has the `include`, and the path as written there. */
  from: string;
  path: string;
  /** The name of the file found, and its path for messages. */
  name: string;
  shown: string;
  /** True when it is in an `-I` folder, and so comes before the library. */
  searched: boolean;
  /** The path of another file that fits, beside the one that has the `include`. */
  passedOver?: string;
}

export function definitionFile(index: number): string {
  return `-D#${index + 1}`;
}

/** Ties a range of the generated text to the source that it stands for. Ranges may nest. */
export interface Mapping {
  start: number;
  end: number;
  source: Span;
  /** True when the range is a copy of the source, so that offsets inside it correspond one to one. */
  verbatim: boolean;
}

/** Why a model that was to be unfolded has the open translation. */
export interface Fallback {
  /** A clause, such as "a domain is not known". */
  reason: string;
  span?: Span;
  /** A model whose output section `ANSWER_SECTION` holds `answers` with which unfolding may succeed. */
  question?: string;
}

export interface CompiledModel {
  /** One self-contained plain MiniZinc model. */
  text: string;
  mappings: Mapping[];
  /** True when the source uses no extension. */
  plain: boolean;
  translation: 'plain' | 'open' | 'unfolded';
  fallback?: Fallback;
  /** The bound to which intermediate integers were confined, which is then a condition of every proof. */
  confinedTo?: number;
  plan: Plan;
  /** The variables that are bounded by size. */
  sized?: SizedVariable[];
  /** For placing and wording what MiniZinc and the solver report. */
  clues?: Clues;
  /** The names of the MiniZinc files that were read, includes among them. */
  sources?: string[];
  /** What each generated name stands for, in the modeller's terms; for rewording MiniZinc's messages. */
  generatedNames: Record<string, string>;
}

/** For an open translation that is too large to be of use, a clause that says why. */
export function whyOutgrown({ translation, sized }: CompiledModel): string | undefined {
  const large = translation === 'open' ? sized?.find(({ outgrowsOpen }) => outgrowsOpen) : undefined;
  if (!large) return undefined;
  const { name, size } = large;
  return `the size of \`${name}\` ${size === undefined ? 'may be' : 'is'} too large to lay out by level`;
}

/** A parameter or enum that neither the model nor its data gives a value. */
export interface MissingParameter {
  name: string;
  /** Its type as written, or `enum`. */
  typeText: string;
  shape: Shape;
  span: Span;
}

export interface Compilation {
  diagnostics: Diagnostic[];
  missing: MissingParameter[];
  /** The levels and sizes of the term variables, and the names of the top-level integer parameters. */
  bounds?: TermBound[];
  integerParameters?: string[];
  /** Absent when a diagnostic is an error. */
  output?: CompiledModel;
}
