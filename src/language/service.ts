import type { CompileInput, Span } from '../compiler/index.ts';
import { loadLibraryDocs } from '../compiler/library/standard.ts';
import type { LanguageService, QuickFix } from './api.ts';
import { completions } from './completion.ts';
import { type Document, Workspace } from './document.ts';
import { hover } from './hover.ts';
import { inlayHints } from './levels.ts';
import { definition, references, semanticTokens } from './navigation.ts';
import { outline } from './outline.ts';
import { prepareRename, rename } from './rename.ts';
import { signatureHelp } from './signature-help.ts';

function quickFixes(workspace: Workspace, { file, start, end }: Span): QuickFix[] {
  const { diagnostics = [], doubts = [] } = workspace.programOf(file)[0]?.analysis ?? {};
  return [...diagnostics, ...new Set(doubts.flatMap(({ cause }) => cause ?? [])), ...doubts]
    .filter(({ span }) => span.file === file && span.start <= end && start <= span.end)
    .flatMap(({ code, span, fixes = [] }) => fixes.map((fix) => ({ ...fix, code, span })));
}

function serviceFor(workspace: Workspace): LanguageService {
  const ask = <T>(file: string, question: (document: Document) => T): T | undefined => {
    const document = workspace.document(file);
    return document && question(document);
  };
  return {
    hover: (file, offset) => loadLibraryDocs().then((docs) => ask(file, (document) => hover(document, offset, docs))),
    completions: (file, offset) => loadLibraryDocs().then((docs) => completions(workspace, file, offset, docs)),
    signatureHelp: (file, offset) =>
      loadLibraryDocs().then((docs) => ask(file, (document) => signatureHelp(document, offset, docs))),
    definition: (file, offset) => ask(file, (document) => definition(document, offset)) ?? [],
    references: (file, offset) =>
      ask(file, (document) => references(workspace.programOf(file), document, offset)) ?? [],
    prepareRename: (file, offset) => prepareRename(workspace.document(file), offset),
    rename: (file, offset, newName, answers = []) => rename(workspace, file, offset, newName, answers),
    outline: (file) => ask(file, (document) => outline(document.analysis, document.file)) ?? [],
    semanticTokens: (file) => ask(file, semanticTokens) ?? [],
    quickFixes: (span) => quickFixes(workspace, span),
    inlayHints: (file) => ask(file, inlayHints) ?? [],
  };
}

function sameInput(a: CompileInput, b: CompileInput): boolean {
  const choices = ({ model, data = [], definitions = [] }: CompileInput): string =>
    JSON.stringify([model, data, definitions]);
  const sameFiles =
    a.files.length === b.files.length &&
    a.files.every(({ name, text }, at) => name === b.files[at].name && text === b.files[at].text);
  return sameFiles && choices(a) === choices(b);
}

let latest: Workspace | undefined;

/** Cheap to call for every question: the analysis is kept for as long as the input stays equal. */
export function languageService(input: CompileInput): LanguageService {
  if (!latest || !sameInput(latest.input, input)) latest = new Workspace(input);
  return serviceFor(latest);
}
