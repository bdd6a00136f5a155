/** The editor's questions and their answers. Every answer is plain data, so it can leave a worker. */
import type { Fix, Span, TextEdit } from '../compiler/index.ts';

export type SymbolKind =
  | 'variable'
  | 'parameter'
  /** A function's parameter, or a name bound by a generator or a pattern. */
  | 'local'
  | 'function'
  | 'predicate'
  | 'operator'
  | 'annotation'
  | 'type'
  | 'constructor'
  /** An extended type's constant. */
  | 'constant'
  | 'enum-member'
  | 'field';

export interface Hover {
  span: Span;
  /** Lines of MiniZinc, to show as code. */
  code: string;
  /** Paragraphs to show below, as plain text in which backticks mark code. They may hold the modeller's words. */
  notes: string[];
}

export interface Completion {
  label: string;
  kind: SymbolKind | 'keyword' | 'snippet' | 'file';
  /** What replaces the list's `span`. With `snippet`, it has tab stops such as `${1:name}`. */
  insert: string;
  snippet?: boolean;
  /** A type or signature. */
  detail?: string;
  /** Plain text in which backticks mark code. */
  documentation?: string;
  /** Lower comes first, among equally good matches: from 0 to 9. */
  rank: number;
  /** Further edits, such as the `include` that a global needs. */
  edits?: TextEdit[];
}

/** Not filtered by what has been typed: the editor does that. */
export interface CompletionList {
  span: Span;
  items: Completion[];
}

export interface Signature {
  label: string;
  /** Each parameter's start and end in `label`. */
  parameters: [number, number][];
  /** Plain text in which backticks mark code. */
  documentation?: string;
}

export interface SignatureHelp {
  signatures: Signature[];
  activeSignature: number;
  activeParameter: number;
}

export interface Reference {
  span: Span;
  declaration: boolean;
}

export interface Refusal {
  /** One plain sentence. */
  refusal: string;
}

/** What was typed into the parameter form for one name. */
export interface FormAnswer {
  name: string;
  value: string;
}

export interface AnswerChange {
  before: FormAnswer;
  after: FormAnswer;
  /** True when another model still asks for the old name. */
  keepsOld: boolean;
}

export interface Renaming {
  /** They may lie in several files. */
  edits: TextEdit[];
  answers: AnswerChange[];
  /** One plain sentence, when data has changed under a model that keeps the old name. */
  caution?: string;
}

export interface OutlineEntry {
  name: string;
  kind: SymbolKind | 'constraint' | 'solve' | 'output';
  detail: string;
  span: Span;
  nameSpan: Span;
  children: OutlineEntry[];
}

/** Never spans two lines. */
export interface SemanticToken {
  start: number;
  end: number;
  kind: SymbolKind;
  declaration: boolean;
  /** True for a name from MiniZinc's library, or built into Spelter. */
  library: boolean;
}

export interface InlayHint {
  offset: number;
  /** Such as `31 cells`. */
  label: string;
  tooltip: string;
}

export interface QuickFix extends Fix {
  /** The code and place of the diagnostic that it resolves. */
  code: string;
  span: Span;
}

/** Answers for one state of a project. Places are a file's name and a UTF-16 offset. */
export interface LanguageService {
  hover(file: string, offset: number): Promise<Hover | undefined>;
  /** Worth asking as a name is typed, and after `.` and `"`. */
  completions(file: string, offset: number): Promise<CompletionList>;
  /** Worth asking after `(` and `,`. */
  signatureHelp(file: string, offset: number): Promise<SignatureHelp | undefined>;
  definition(file: string, offset: number): Span[];
  references(file: string, offset: number): Reference[];
  prepareRename(file: string, offset: number): { span: Span; text: string } | Refusal;
  rename(file: string, offset: number, newName: string, answers?: FormAnswer[]): Renaming | Refusal;
  outline(file: string): OutlineEntry[];
  /** In order, and never overlapping. */
  semanticTokens(file: string): SemanticToken[];
  /** The fixes of the diagnostics that touch `span`. */
  quickFixes(span: Span): QuickFix[];
  inlayHints(file: string): InlayHint[];
}
