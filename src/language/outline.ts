/** A file's outline. */
import type { Analysis } from '../compiler/check/check.ts';
import { isVariable } from '../compiler/check/types.ts';
import type { Span } from '../compiler/index.ts';
import type { ParsedFile } from '../compiler/program/program.ts';
import { descendants, type FunctionItem, isOperator, type Name } from '../compiler/syntax/index.ts';
import type { OutlineEntry, SymbolKind } from './api.ts';
import { excerpt, spanOf } from './text.ts';

const LONGEST_LABEL = 60;

export function kindOfFunction({ name, keyword }: FunctionItem): SymbolKind {
  if (isOperator(name.text)) return 'operator';
  return keyword === 'test' ? 'predicate' : keyword;
}

export function outline({ facts }: Analysis, { tree: { items }, text }: ParsedFile): OutlineEntry[] {
  const brief = (span: Span): string => excerpt(text, span, LONGEST_LABEL);
  const entry = (
    kind: OutlineEntry['kind'],
    name: Name,
    span: Span,
    detail = '',
    children: OutlineEntry[] = [],
  ): OutlineEntry[] =>
    name.text === '' ? [] : [{ name: name.text, kind, detail, span: spanOf(span), nameSpan: spanOf(name), children }];

  return items.flatMap((item): OutlineEntry[] => {
    switch (item.kind) {
      case 'include':
        return [];
      case 'declaration': {
        const symbol = facts.variable(item.name);
        return entry(isVariable(symbol.type) ? 'variable' : 'parameter', item.name, item, brief(item.type));
      }
      case 'assignment':
        return entry('parameter', item.name, item, brief(item.value));
      case 'function':
        return entry(
          kindOfFunction(item),
          item.name,
          item,
          `(${item.parameters.map(({ type }) => brief(type)).join(', ')})`,
        );
      case 'alias':
        return entry('type', item.name, item, brief(item.type));
      case 'enum': {
        const members = [...descendants(item.value ? [item.value] : [])].flatMap((node) =>
          node.kind === 'set' ? node.elements : [],
        );
        const children = members.flatMap((member) =>
          member.kind === 'identifier' ? entry('enum-member', { ...member, text: member.name }, member) : [],
        );
        return entry('type', item.name, item, 'enum', children);
      }
      case 'union': {
        const children = item.constructors.flatMap((constructor) =>
          entry('constructor', constructor.name, constructor, constructor.fields.map(brief).join(', ')),
        );
        return entry('type', item.name, item, 'union type', children);
      }
      case 'extended': {
        const children = [...item.left, ...item.right].flatMap((name) => entry('constant', name, name));
        return entry('type', item.name, item, `extends ${brief(item.base)}`, children);
      }
      case 'constraint':
      case 'solve':
      case 'output': {
        const keyword = { file: item.file, start: item.start, end: Math.min(item.end, item.start + item.kind.length) };
        const label = item.kind === 'constraint' && item.label ? `constraint ${brief(item.label)}` : brief(item);
        return entry(item.kind, { ...keyword, text: label }, item);
      }
    }
  });
}
