/** What to show for the name or operator under the pointer. */
import type { Analysis } from '../compiler/check/check.ts';
import { type Application, type Builtin, operandsOf } from '../compiler/check/facts.ts';
import { describeType, nameOfType } from '../compiler/check/types.ts';
import { LineIndex, type Span } from '../compiler/index.ts';
import type { LibraryDocs } from '../compiler/library/library.ts';
import { isOperator, quoteName } from '../compiler/syntax/index.ts';
import type { Hover } from './api.ts';
import { commentOf, headOf, notesOf } from './describe.ts';
import type { Document } from './document.ts';
import {
  BUILT_INS,
  includesOf,
  isCallable,
  missingInclude,
  overloadsOf,
  paragraphsOf,
  resolvedOverload,
} from './library-names.ts';
import type { Occurrence } from './occurrences.ts';

type Content = Omit<Hover, 'span'>;

const MOST_OVERLOADS = 4;

const MEANINGS: Record<Builtin, string> = {
  size: 'counts the constructors that have fields and belong to a recursive type, such as the nodes of a tree',
  level: 'tells how deeply constructors nest, where one without fields has level 0',
  equal: 'true when both are the same value',
  unequal: 'true when the values differ',
  order: "compares by the type's order: left constants, base values, right constants",
  extremum: "follows the type's order: left constants, base values, right constants",
  sv: 'true when each value is none of the constants that its type adds',
  base: 'the value in the type that is extended, and undefined for a constant that this type adds',
  default: 'the left value where that is defined, and otherwise the right one',
  member: 'compares by `eq`',
  'set-operation': 'compares elements by `eq`',
  card: 'counts constants and base values alike',
  'all-different': 'compares by `eq`',
  count: 'compares by `eq`',
  search: "tries values in the type's order",
  show: 'writes values as the model spells them',
  'show-table': 'writes values as the model spells them',
};

function placeOf({ program }: Analysis, span: Span, from: string): string {
  const { line } = new LineIndex(program.file(span.file)!.text).positionAt(span.start);
  return span.file === from ? `line ${line}` : `line ${line} of \`${span.file}\``;
}

/** The signature that an application has here. */
function signatureAt({ facts }: Analysis, name: string, application: Application): string {
  const [result, ...operands] = [application, ...operandsOf(application)].map((expr) => facts.types.get(expr));
  return `function ${result ? describeType(result) : '_'}: ${quoteName(name)}(${operands.map((type) => (type ? describeType(type) : '_')).join(', ')})`;
}

/** Says when an operation is the parent type's, whether `prdf` is written or implied. */
function predefinedNotes({ facts }: Analysis, application: Application | undefined): string[] {
  const parent =
    application &&
    operandsOf(application)
      .map((operand) => facts.narrowings.get(operand))
      .find(Boolean);
  if (!parent) return [];
  const written = application.kind !== 'unary' && application.predefined;
  const reason = written ? '`prdf` chooses' : 'Inside its own definition, this means';
  return [
    `${reason} the operation on \`${nameOfType(parent)}\`. It has a meaning only where \`sv\` holds of the operands.`,
  ];
}

function languageOperation(analysis: Analysis, { text, application, span }: Occurrence): Content | undefined {
  const resolution = application && analysis.facts.resolutions.get(application);
  if (resolution?.kind === 'function' && resolution.symbol.supplied) {
    const { item, specialises } = resolution.symbol;
    const note = `Built in for \`${nameOfType(specialises!.bindings.get('$T')!)}\`: ${item.doc!.trim()}.`;
    return { code: signatureAt(analysis, text, application!), notes: [note] };
  }
  if (!application || (resolution?.kind !== 'builtin' && resolution?.kind !== 'fold')) return undefined;
  const code = signatureAt(analysis, text, application);
  if (resolution.kind === 'builtin') {
    return { code, notes: [`Built in for \`${nameOfType(resolution.operand)}\`: ${MEANINGS[resolution.builtin]}.`] };
  }
  const { operator, identity } = resolution;
  const place = placeOf(analysis, operator.name, span.file);
  const note = `Folds the \`${operator.name.text}\` defined on ${place} from the left. With no elements it gives \`${identity}\`.`;
  return { code: `${code}\n${headOf(analysis, operator)}`, notes: [note] };
}

function libraryContent(analysis: Analysis, { text, application }: Occurrence, docs: LibraryDocs): Content | undefined {
  const all = overloadsOf(text, docs);
  const resolved = all.filter(isCallable)[resolvedOverload(analysis, text, application)];
  const shown = resolved ? [resolved] : all.slice(0, MOST_OVERLOADS);
  if (shown.length === 0) return undefined;
  const notes = paragraphsOf(shown[0].doc);
  if (isOperator(text)) notes.unshift("MiniZinc's own operator.");
  if (!resolved && all.length > shown.length) notes.push(`It has ${all.length} forms in all.`);
  const include = missingInclude(includesOf(analysis), text);
  if (include) notes.push(`Declared in \`${include}\`.`);
  return { code: shown.map(({ signature }) => signature).join('\n'), notes };
}

function contentOf(analysis: Analysis, occurrence: Occurrence, docs: LibraryDocs): Content | undefined {
  const { symbol, node, text, span, declaration } = occurrence;
  if (occurrence.field) {
    const type = node.kind === 'field' && analysis.facts.types.get(node);
    return type && type.kind !== 'unknown' ? { code: `${describeType(type)}: ${text}`, notes: [] } : undefined;
  }
  if (!symbol) return languageOperation(analysis, occurrence) ?? libraryContent(analysis, occurrence, docs);
  const overloaded = isOperator(text) || (analysis.globals.functions.get(text)?.length ?? 0) > 1;
  const resolves = symbol.kind === 'function' && overloaded && !declaration;
  const origin = resolves ? [`Resolves to the definition on ${placeOf(analysis, symbol.name, span.file)}.`] : [];
  return {
    code: headOf(analysis, symbol),
    notes: [...origin, ...commentOf(analysis, symbol), ...notesOf(analysis, symbol)],
  };
}

/** The word `prdf` is no node's name, so it is found through the operator in its brackets. */
function hoverOnPredefined({ file, occurrences }: Document, offset: number): Hover | undefined {
  const { application, span } = occurrences.find((occurrence) => occurrence.span.start > offset) ?? {};
  if (!application || !span || application.kind === 'unary' || !application.predefined) return undefined;
  const start = file.text.lastIndexOf('prdf', span.start);
  if (offset < start || offset >= start + 'prdf'.length) return undefined;
  const [{ signature, doc }] = BUILT_INS.get('prdf')!;
  return { span: { file: file.name, start, end: start + 'prdf'.length }, code: signature, notes: [doc] };
}

export function hover(document: Document, offset: number, docs: LibraryDocs): Hover | undefined {
  const { analysis, occurrences } = document;
  const occurrence =
    occurrences.find(({ span }) => span.start <= offset && offset < span.end) ??
    occurrences.find(({ span }) => span.end === offset);
  if (!occurrence) return hoverOnPredefined(document, offset);
  const content = contentOf(analysis, occurrence, docs);
  const predefined = predefinedNotes(analysis, occurrence.application);
  return content && { span: occurrence.span, code: content.code, notes: [...predefined, ...content.notes] };
}
