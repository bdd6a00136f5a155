/** Monaco's icons for the compiler's kinds of name. */
import type { Completion, OutlineEntry } from '../../../language/api.ts';
import { monaco } from './api.ts';

const { CompletionItemKind, SymbolKind } = monaco.languages;

const SHARED = {
  variable: 'Variable',
  parameter: 'Value',
  local: 'Variable',
  function: 'Function',
  predicate: 'Function',
  operator: 'Operator',
  annotation: 'Property',
  type: 'Class',
  constructor: 'Constructor',
  constant: 'Constant',
  'enum-member': 'EnumMember',
  field: 'Field',
} as const;

const COMPLETIONS = { ...SHARED, keyword: 'Keyword', snippet: 'Snippet', file: 'File' } as const;
const OUTLINE = { ...SHARED, parameter: 'Number', constraint: 'Boolean', solve: 'Event', output: 'String' } as const;

export function completionKind(kind: Completion['kind']): monaco.languages.CompletionItemKind {
  return CompletionItemKind[COMPLETIONS[kind]];
}

export function outlineKind(kind: OutlineEntry['kind']): monaco.languages.SymbolKind {
  return SymbolKind[OUTLINE[kind]];
}
