/** Writes declared types, and the bounds in them. */
import type { Domain, ScalarDomain } from '../check/symbols.ts';
import { contains, isRich, type StructType, type Type } from '../check/types.ts';
import type { Core } from '../core/core.ts';
import { within } from '../core/evaluable.ts';
import { fieldName } from '../emit/arrays.ts';
import { block, type Code, joined, record, tight, tuple } from '../emit/code.ts';
import { type Expr, quoteName } from '../syntax/index.ts';
import { RANGE } from '../syntax/operators.ts';
import { type Context, coreOf, expression, inContext, typeText, unguarded } from './context.ts';
import { helper } from './helpers.ts';

export function structText(kind: string, fields: [string, Code][]): Code {
  const texts = fields.map(([name, text]): Code => (kind === 'record' ? [text, ': ', quoteName(name)] : text));
  return [kind, '(', joined(texts), ')'];
}

export function qualifiers(type: Type): string {
  return 'variable' in type ? (type.variable ? 'var ' : '') + (type.optional ? 'opt ' : '') : '';
}

/** An expression from another item. Where a local name could hide one that it uses, it gets a top-level name. */
export function quotation(cx: Context, node: Core, stem: string): Code {
  const names = [...within(node)].filter((part) => part.kind === 'name');
  const hidden = cx.amongLocals && names.some(({ text }) => cx.translation.known.isLocalName(text));
  const closed = !names.some(({ symbol }) => symbol?.kind === 'variable' && symbol.role === 'parameter');
  if (!hidden || !closed) return expression(unguarded(cx), node);
  const build = (name: string, top: Context): Code => ['any: ', name, ' = ', expression(top, node)];
  return helper(cx, stem, build, `${stem} ${node.span.file} ${node.span.start}`);
}

/** A set, level or index set that is part of a type. */
export function boundOf(cx: Context, expr: Expr): Code {
  const node = coreOf(cx, expr);
  return cx.translation.quotable.has(expr) ? quotation(cx, node, 'type_bound') : expression(unguarded(cx), node);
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
  if (domain.kind === 'scalar' && domain.within) return [qualifiers(type), valuesText(cx, domain)];
  if (domain.kind !== 'set') return typeText(cx, type);
  const cardinality = domain.cardinality ? ['(', boundOf(cx, domain.cardinality), ')'] : '';
  return [qualifiers(type), 'set', cardinality, ' of ', valuesText(cx, domain.element)];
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

export function structLiteral({ kind, fields }: StructType, values: Code[]): Code {
  return kind === 'tuple' ? tuple(values) : record(fields.map(({ name }, at) => [fieldName(kind, name), values[at]]));
}
