/** Every name written in a file, with what it stands for. */
import type { Analysis } from '../compiler/check/check.ts';
import { type Application, calleeOf, isApplication } from '../compiler/check/facts.ts';
import type { ModelSymbol } from '../compiler/check/symbols.ts';
import { isVariable } from '../compiler/check/types.ts';
import type { Span } from '../compiler/index.ts';
import { labelsInPattern, namesInPattern, patternsOf } from '../compiler/syntax/children.ts';
import { descendants, type Identifier, isOperator, type Name, type Node } from '../compiler/syntax/index.ts';
import type { SymbolKind } from './api.ts';
import { kindOfFunction } from './outline.ts';
import { spanOf, touches } from './text.ts';

export interface Occurrence {
  text: string;
  span: Span;
  /** The node that holds the name. */
  node: Node;
  /** Absent for a record's field, and for a name that is the library's, built in or unknown. */
  symbol?: ModelSymbol;
  declaration: boolean;
  field: boolean;
  /** The call or operation that this name applies. */
  application?: Application;
}

function fieldsIn(node: Node): Name[] {
  if (node.kind === 'record' || node.kind === 'record-type') return node.fields.map(({ name }) => name);
  return node.kind === 'field' ? [node.field] : [];
}

function namesIn(node: Node): (Name | Identifier | undefined)[] {
  switch (node.kind) {
    case 'identifier':
      return [node];
    case 'comprehension':
      return node.generators.flatMap(({ names }) => names);
    case 'case':
    case 'is':
      return patternsOf(node).flatMap((pattern) => [...namesInPattern(pattern), ...labelsInPattern(pattern)]);
    case 'array-type':
      return node.indices.map(({ binder }) => binder);
    case 'function':
      return [node.name, node.capturedAnnotations];
    case 'union':
      return [node.name, ...node.constructors.flatMap(({ name, labels }) => [name, ...labels])];
    case 'extended':
      return [node.name, ...node.left, ...node.right];
    case 'declaration':
    case 'parameter':
    case 'assignment':
    case 'enum':
    case 'alias':
      return [node.name];
    default:
      return [];
  }
}

/** One text for all uses of one thing. The checker may visit an expression twice, and so make two symbols of a local. */
export function identityOf({ name }: ModelSymbol): string {
  return `${name.start}:${name.file}`;
}

/** In source order. */
export function occurrencesIn({ facts }: Analysis, roots: readonly Node[]): Occurrence[] {
  const found: Occurrence[] = [];
  for (const node of descendants(roots)) {
    const add = (name: Name | Identifier, symbol?: ModelSymbol, extra?: Partial<Occurrence>): void => {
      const text = 'text' in name ? name.text : name.name;
      const declaration = symbol?.name.start === name.start && symbol.name.file === name.file;
      if (text !== '' && text !== '_')
        found.push({ text, span: spanOf(name), node, symbol, declaration, field: false, ...extra });
    };
    for (const name of namesIn(node)) if (name) add(name, facts.symbols.get(name));
    for (const name of fieldsIn(node)) add(name, facts.symbols.get(name), { field: !facts.symbols.has(name) });
    if (!isApplication(node)) continue;
    const callee = facts.symbols.get(calleeOf(node));
    add(calleeOf(node), callee, { application: node });
    for (const { name } of node.kind === 'call' ? node.args : []) {
      if (!name) continue;
      const parameters = callee?.kind === 'function' ? callee.item.parameters : [];
      const parameter = parameters.find((one) => one.name?.text === name.text)?.name;
      const symbol = facts.symbols.get(parameter ?? name);
      add(name, symbol, { field: !symbol });
    }
  }
  return found.toSorted((a, b) => a.span.start - b.span.start);
}

/** Between two names the caret means the later one, but a word comes before an operator. */
export function occurrenceAt(occurrences: Occurrence[], offset: number): Occurrence | undefined {
  const touched = occurrences.filter(({ span }) => touches(span, offset));
  return touched.findLast(({ text }) => !isOperator(text)) ?? touched.at(-1);
}

export function kindOf(symbol: ModelSymbol): SymbolKind {
  switch (symbol.kind) {
    case 'variable':
      if (symbol.role !== 'global' && symbol.role !== 'local') return 'local';
      return isVariable(symbol.type) ? 'variable' : 'parameter';
    case 'function':
      return kindOfFunction(symbol.item);
    case 'member':
      return 'enum-member';
    case 'constructor':
    case 'enum-constructor':
      return 'constructor';
    case 'constant':
    case 'field':
      return symbol.kind;
    default:
      return 'type';
  }
}
