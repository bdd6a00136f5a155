/** Writes types in plain MiniZinc. */
import type { Domain, ScalarDomain } from '../check/symbols.ts';
import { contains, isRich, isStruct, type Type } from '../check/types.ts';
import { block, type Code, joined, tight } from '../emit/code.ts';
import { descendants, type Expr, quoteName } from '../syntax/index.ts';
import { RANGE } from '../syntax/operators.ts';
import { lower } from './expressions.ts';
import { setAlias } from './extended/sets.ts';
import { helper } from './helpers.ts';
import { type Context, inContext, unguarded } from './lowering.ts';
import { termAlias } from './union/layout.ts';

export function fieldName(kind: 'tuple' | 'record', name: string): string {
  return kind === 'tuple' ? name : quoteName(name);
}

function structText(kind: string, fields: [string, Code][]): Code {
  const texts = fields.map(([name, text]): Code => (kind === 'record' ? [text, ': ', quoteName(name)] : text));
  return [kind, '(', joined(texts), ')'];
}

function prefix(type: Type): string {
  return 'variable' in type ? (type.variable ? 'var ' : '') + (type.optional ? 'opt ' : '') : '';
}

/** A type without any domain. */
export function typeText(cx: Context, type: Type): Code {
  if (isStruct(type)) {
    return structText(
      type.kind,
      type.fields.map((field) => [field.name, typeText(cx, field.type)]),
    );
  }
  switch (type.kind) {
    case 'array': {
      const indices = type.indices.map((index) => (index.kind === 'generic' ? index.name : 'int'));
      return [`array[${indices.join(', ') || '$X'}] of `, typeText(cx, type.element)];
    }
    case 'set':
      if (type.element.kind === 'extended') return prefix(type) + setAlias(cx, type.element.symbol);
      return [prefix(type), 'set of ', typeText(cx, type.element)];
    case 'union':
      return termAlias(cx, type);
    case 'enum':
    case 'extended':
      return prefix(type) + cx.lowering.names.of(type.symbol);
    case 'generic':
      return (type.any ? 'any ' : prefix(type)) + type.name;
    case 'bottom':
    case 'unknown':
      return `${prefix(type)}int`;
    default:
      return prefix(type) + type.kind;
  }
}

/** An expression from another item. Where a local name could hide one that it uses, it gets a top-level name. */
export function quotation(cx: Context, expr: Expr, stem: string): Code {
  const hidden = [...descendants([expr])].some(
    (node) => node.kind === 'identifier' && cx.facts.localNames.has(node.name),
  );
  if (!hidden) return lower(unguarded(cx), expr);
  const build = (name: string, top: Context): Code => ['any: ', name, ' = ', lower(top, expr)];
  return helper(cx, stem, build, `${stem} ${expr.file} ${expr.start}`);
}

/** A set, level or index set that is part of a type. */
export function boundOf(cx: Context, expr: Expr): Code {
  return cx.lowering.quotable.has(expr) ? quotation(cx, expr, 'alias_bound') : lower(unguarded(cx), expr);
}

/** An index set, or a standard scalar's values, without `var`. */
export function valuesText(cx: Context, { type, within }: ScalarDomain): Code {
  if (within) return tight(boundOf(cx, within), RANGE);
  return typeText(cx, 'variable' in type ? { ...type, variable: false, optional: false } : type);
}

/** A declared type with its index sets. With `confining`, its standard parts keep their domains too. */
export function domainText(cx: Context, domain: Domain, confining = false): Code {
  const type = inContext(cx, domain.type);
  if (domain.kind === 'array') {
    const indices = joined(domain.indices.map((index) => valuesText(cx, index)));
    return ['array[', indices, '] of ', domainText(cx, domain.element, confining)];
  }
  if (domain.kind === 'struct') {
    return structText(
      type.kind,
      domain.fields.map((field) => [field.name, domainText(cx, field.domain, confining)]),
    );
  }
  if (!confining || isRich(type)) return typeText(cx, type);
  if (domain.kind === 'scalar' && domain.within) return [prefix(type), valuesText(cx, domain)];
  if (domain.kind !== 'set') return typeText(cx, type);
  const cardinality = domain.cardinality ? ['(', boundOf(cx, domain.cardinality), ')'] : '';
  return [prefix(type), 'set', cardinality, ' of ', valuesText(cx, domain.element)];
}

/** The type of a local that takes its value's. Naming an extended or a union type reads better than `any`. */
export function inferredText(cx: Context, type: Type): Code {
  if (!isRich(type) || contains(type, ({ kind }) => kind === 'unknown' || kind === 'bottom')) return 'any';
  if (type.kind === 'array' && type.indices.length === 0) return 'any';
  if (type.kind !== 'array') return typeText(cx, type);
  return [`array[${type.indices.map(() => '_').join(', ')}] of `, typeText(cx, type.element)];
}

export function binding(cx: Context, type: Type, name: Code, value: Code): Code {
  return [inferredText(cx, type), ': ', name, ' = ', block(value)];
}
