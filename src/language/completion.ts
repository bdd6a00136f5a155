/** What may be written at the caret. */
import type { Analysis } from '../compiler/check/check.ts';
import { holdersOf, placesOf } from '../compiler/check/named-fields.ts';
import { constantsOf, type ModelSymbol } from '../compiler/check/symbols.ts';
import { describeType, isStruct, isVariable, type Type } from '../compiler/check/types.ts';
import type { SourceFile, Span, TextEdit } from '../compiler/index.ts';
import { BUNDLED } from '../compiler/bundled/index.ts';
import type { LibraryDocs } from '../compiler/library/library.ts';
import { library } from '../compiler/library/standard.ts';
import type { ParsedFile } from '../compiler/program/program.ts';
import { patternsOf, subpatternsOf } from '../compiler/syntax/children.ts';
import { type Case, isOperator, type Node, type Pattern, quoteName } from '../compiler/syntax/index.ts';
import { lex } from '../compiler/syntax/lexer.ts';
import type { PatternTest } from '../compiler/syntax/tree.ts';
import type { Completion, CompletionList } from './api.ts';
import { commentOf, headOf } from './describe.ts';
import { type Document, type Workspace } from './document.ts';
import { includesOf, missingInclude } from './library-names.ts';
import { kindOf } from './occurrences.ts';
import { isDataFile } from './pairing.ts';
import { localsAt, pathTo } from './scope.ts';
import {
  BOUND_COMPLETIONS,
  EXPRESSION_SNIPPETS,
  INTERNAL_FILE,
  ITEM_SNIPPETS,
  KEYWORD_COMPLETIONS,
  libraryCompletions,
  RANK,
} from './snippets.ts';
import { touches } from './text.ts';

/** Stands in for the word at the caret, which may be empty or a keyword, so that the tree has a name there. */
const PLACEHOLDER = 'x_at_caret';

function completionOf(analysis: Analysis, symbol: ModelSymbol, rank: number): Completion {
  const label = symbol.name.text;
  const bare = label === 'list' || isOperator(label);
  const [documentation] = commentOf(analysis, symbol);
  return {
    label,
    kind: kindOf(symbol),
    insert: bare ? label : quoteName(label),
    detail: headOf(analysis, symbol),
    documentation,
    rank,
  };
}

/** The names that make values of a type. */
function makersOf(type: Type | undefined): ModelSymbol[] {
  if (type?.kind === 'union') return type.symbol.constructors;
  if (type?.kind === 'enum') return [...type.symbol.members, ...type.symbol.constructors];
  if (type?.kind === 'extended') return [...constantsOf(type.symbol), ...makersOf(type.symbol.base.type)];
  return type && isStruct(type) ? type.fields.flatMap((field) => makersOf(field.type)) : [];
}

function allMakers({ globals }: Analysis): ModelSymbol[] {
  const constants = [...globals.names.values()].filter(({ kind }) => kind === 'constant' || kind === 'member');
  return [...constants, ...globals.constructors.values(), ...globals.enumConstructors.values()];
}

/** The type of what stands at a place in a pattern for `type`. */
function typeInPattern(analysis: Analysis, pattern: Pattern, type: Type | undefined, offset: number): Type | undefined {
  const parts = subpatternsOf(pattern);
  const position = parts.findIndex((part) => touches(part, offset));
  if (position < 0) return type;
  if (pattern.kind !== 'constructor' && pattern.kind !== 'tuple')
    return typeInPattern(analysis, parts[position], type, offset);
  const constructor = pattern.kind === 'constructor' ? analysis.globals.constructors.get(pattern.name.text) : undefined;
  const labels = pattern.kind === 'constructor' ? pattern.labels?.map((label) => label?.text) : undefined;
  const place = constructor && labels ? placesOf(constructor, labels)[position] : position;
  const field = constructor?.fields[place]?.domain ?? (type?.kind === 'tuple' ? type.fields[position] : undefined);
  return typeInPattern(analysis, parts[position], field?.type, offset);
}

function inPattern(
  analysis: Analysis,
  node: Case | PatternTest,
  offset: number,
  bracketFollows: boolean,
): Completion[] {
  const pattern = patternsOf(node).find((one) => touches(one, offset))!;
  const fitting = makersOf(typeInPattern(analysis, pattern, analysis.facts.types.get(node.subject), offset));
  const patterns = allMakers(analysis).map((symbol): Completion => {
    const completion = completionOf(analysis, symbol, fitting.includes(symbol) ? RANK.expected : RANK.global);
    const arity = symbol.kind === 'constructor' ? symbol.fields.length : Number(symbol.kind === 'enum-constructor');
    if (arity === 0 || bracketFollows) return completion;
    const holes = Array.from({ length: arity }, (_, index) => `\${${index + 1}:_}`);
    return {
      ...completion,
      insert: `${completion.insert.replace(/[$}\\]/g, '\\$&')}(${holes.join(', ')})`,
      snippet: true,
    };
  });
  return [...patterns, ...KEYWORD_COMPLETIONS.filter(({ label }) => ['true', 'false', 'endcase'].includes(label))];
}

/** The names that a constructor's arguments have not given yet. */
function labelsIn(analysis: Analysis, [parent, node]: Node[]): Completion[] {
  if (parent?.kind !== 'call' || parent.args.some(({ name, value }) => name && value === node)) return [];
  return (analysis.globals.constructors.get(parent.callee.text)?.fields ?? [])
    .flatMap(({ label }) => label ?? [])
    .filter((label) => !parent.args.some(({ name }) => name?.text === label.name.text))
    .map((label) => completionOf(analysis, label, RANK.local))
    .map((item) => ({ ...item, label: `${item.label}:`, insert: `${item.insert}: ` }));
}

function fieldsOf(analysis: Analysis, type: Type | undefined): Completion[] {
  if (type?.kind === 'union')
    return holdersOf(type.symbol).map(({ label }) => completionOf(analysis, label, RANK.expected));
  if (type?.kind === 'array' && type.element.kind !== 'union') return fieldsOf(analysis, type.element);
  if (!type || !isStruct(type)) return [];
  return type.fields.map(({ name, type: fieldType }) => {
    const insert = type.kind === 'tuple' ? name : quoteName(name);
    return { label: name, kind: 'field', insert, detail: describeType(fieldType), rank: RANK.expected };
  });
}

/** The type that the innermost node would best have, where its parent makes that plain. */
function expectedType({ facts, globals }: Analysis, path: Node[]): Type | undefined {
  const [parent, node] = path.slice(-2);
  if (parent?.kind === 'binary') return parent.right === node ? facts.types.get(parent.left) : undefined;
  if (parent?.kind === 'call') {
    const position = parent.args.findIndex(({ value }) => value === node);
    const [overload] = globals.functions.get(parent.callee.text) ?? [];
    return (globals.constructors.get(parent.callee.text)?.fields[position]?.domain ?? overload?.parameters[position])
      ?.type;
  }
  const named =
    parent?.kind === 'declaration' || parent?.kind === 'assignment' ? facts.symbols.get(parent.name) : undefined;
  return named?.kind === 'variable' ? named.type : undefined;
}

/** Beside the other includes, or else below the comment that heads the file. */
function placeForInclude({ text, tree: { items, comments } }: ParsedFile): number {
  const include = items.find(({ kind }) => kind === 'include');
  if (include) return include.start;
  const heading = comments.filter(({ end }) => end <= (items[0]?.start ?? 0));
  const gaps = heading.map(
    ({ end }) => end + (/^[ \t]*\r?\n[ \t]*\r?\n/.exec(text.slice(end, end + 80))?.[0].length ?? NaN),
  );
  return gaps.find(Number.isInteger) ?? Number(text.startsWith('\ufeff'));
}

function fromLibrary({ analysis, file }: Document, docs: LibraryDocs): Completion[] {
  const place = placeForInclude(file);
  const included = includesOf(analysis);
  return libraryCompletions(docs).map((completion) => {
    const include = missingInclude(included, completion.label);
    if (!include) return completion;
    const edits = [{ span: { file: file.name, start: place, end: place }, text: `include "${include}";\n` }];
    return { ...completion, rank: completion.rank === RANK.everyday ? RANK.everyday : RANK.notIncluded, edits };
  });
}

function inExpression(document: Document, path: Node[], offset: number): Completion[] {
  const { analysis } = document;
  const { names, functions } = analysis.globals;
  const fitting = makersOf(expectedType(analysis, path));
  const named = [...functions.values()].map(([first]) => first).filter(({ name }) => !isOperator(name.text));
  return [
    ...labelsIn(analysis, path.slice(-2)),
    ...localsAt(analysis, path, offset).map((symbol) => completionOf(analysis, symbol, RANK.local)),
    ...[...names.values(), ...allMakers(analysis), ...named].map((symbol) =>
      completionOf(analysis, symbol, fitting.includes(symbol) ? RANK.expected : RANK.global),
    ),
  ];
}

/** At the start of a bound, as in `var tree(‸)`, the names of those that it does not have yet. */
function boundNames({ facts }: Analysis, path: Node[]): Completion[] {
  const [call, node] = path.slice(-2);
  const union = call?.kind === 'call' ? facts.symbols.get(call.callee) : undefined;
  if (call?.kind !== 'call' || union?.kind !== 'union') return [];
  const bounds = call.args.slice(union.item.parameters.length);
  if (!bounds.some(({ name, value }) => value === node && !name)) return [];
  const given = bounds.filter(({ value }) => value !== node).map(({ name }) => name?.text ?? 'level');
  return BOUND_COMPLETIONS.filter(({ label }) => !given.includes(label.slice(0, -1)));
}

function unassigned(analysis: Analysis): Completion[] {
  return [...analysis.globals.names.values()]
    .filter(
      (symbol) => (symbol.kind === 'enum' || (symbol.kind === 'variable' && !isVariable(symbol.type))) && !symbol.value,
    )
    .map((symbol) => completionOf(analysis, symbol, RANK.expected));
}

function itemsAt(document: Document, word: Span, docs: LibraryDocs): Completion[] {
  const { analysis, file, occurrences } = document;
  const offset = word.start + 1;
  const path = pathTo(file.tree.items, offset);
  const node = path.at(-1);
  if (node?.kind === 'field') return fieldsOf(analysis, analysis.facts.types.get(node.target));
  if ((node?.kind === 'case' || node?.kind === 'is') && patternsOf(node).some((one) => touches(one, offset))) {
    return inPattern(analysis, node, offset, /^\w*\(/.test(file.text.slice(word.start, word.start + 200)));
  }
  // A name that is being made up needs no suggestions, unless it only seems so for want of a `:` or `;`.
  const naming = occurrences.some(({ span, declaration }) => declaration && span.start === word.start);
  if (naming && node?.kind !== 'declaration' && node?.kind !== 'parameter') return [];
  if (naming && /:\s*$/.test(file.text.slice(Math.max(0, word.start - 80), word.start))) return [];

  const startsItem = path.length === 0 || path[0].start === word.start;
  if (isDataFile(file.name)) return startsItem ? unassigned(analysis) : inExpression(document, path, offset);
  const own = inExpression(document, path, offset);
  if (startsItem) return [...own, ...ITEM_SNIPPETS, ...KEYWORD_COMPLETIONS];
  return [
    ...boundNames(analysis, path),
    ...own,
    ...EXPRESSION_SNIPPETS,
    ...KEYWORD_COMPLETIONS,
    ...fromLibrary(document, docs),
  ];
}

function includePaths({ input }: Workspace, from: string): Completion[] {
  const file =
    (rank: number) =>
    (name: string): Completion => ({ label: name, kind: 'file', insert: name, rank });
  const own = input.files.map(({ name }) => name).filter((name) => name !== from && /\.mzn$/i.test(name));
  const standard = library.files.filter(
    (name) => !INTERNAL_FILE.test(name) && !name.startsWith('stdlib') && name !== 'globals.mzn',
  );
  return [
    ...own.map(file(RANK.expected)),
    ...['globals.mzn', ...BUNDLED.keys()].map(file(RANK.local)),
    ...standard.map(file(RANK.library)),
  ];
}

/** Keeps the first of each name, except that a constructor may share its name with something else. */
function distinct(items: Completion[]): Completion[] {
  const seen = new Set<string>();
  return items.filter(({ label, kind }) => {
    const key = kind === 'constructor' ? `${label}(` : label;
    return label !== '' && label !== PLACEHOLDER && !seen.has(key) && seen.add(key);
  });
}

function hasOpenCase(file: SourceFile): boolean {
  const { tokens } = lex(file);
  const closed = tokens.filter(({ kind, text }) => kind === 'name' && text === 'endcase').length;
  return tokens.filter(({ kind }) => kind === 'case').length > closed;
}

export function completions(workspace: Workspace, name: string, offset: number, docs: LibraryDocs): CompletionList {
  const text = workspace.input.files.find((file) => file.name === name)?.text ?? '';
  const before = text.slice(Math.max(0, offset - 200), offset);
  const path = /\binclude\s*"([^"\r\n]*)$/.exec(before)?.[1];
  const typed = path ?? /\w*$/.exec(before)![0];
  const span = { file: name, start: offset - typed.length, end: offset };
  if (path !== undefined) return { span, items: includePaths(workspace, name) };

  // Where a name could not be read as one, the caret is in a comment, a string or a number, or after `1.` or `1..`.
  const head = text.slice(0, span.start) + PLACEHOLDER;
  const { tokens } = lex({ name, text: head });
  const [previous, last] = [tokens.at(-3), tokens.at(-2)];
  if (last?.kind !== 'name' || last.start !== span.start || /^\d/.test(typed)) return { span, items: [] };
  const afterDots = previous?.kind === '..' && previous.end === offset;
  if (typed === '' && (afterDots || /(?<![\w.])\d+\.$/.test(before))) return { span, items: [] };

  // Without its `endcase`, a half-written branch would be read as the next item.
  const inOpenCase = [',', ';', '(', '|', '@'].includes(previous?.kind ?? '') && hasOpenCase({ name, text });
  const patched = head + (inOpenCase ? ' endcase' : '') + text.slice(offset).replace(/^\w+/, '');
  const document = workspace.withTexts(new Map([[name, patched]])).document(name);
  const items = document ? distinct(itemsAt(document, span, docs)) : [];
  const shift = patched.length - text.length;
  const unpatched = (edit: TextEdit): TextEdit => {
    const start = edit.span.start > span.start ? edit.span.start - shift : edit.span.start;
    return { ...edit, span: { file: name, start, end: start } };
  };
  return { span, items: items.map((item) => (item.edits ? { ...item, edits: item.edits.map(unpatched) } : item)) };
}
