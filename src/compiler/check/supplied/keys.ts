/** Writes the function that gives a value's keys: integers that compare from the left as the values do. */
import { quoteName } from '../../syntax/index.ts';
import type { Checker } from '../checker.ts';
import { type ConstructorSymbol, constantsOf, type Domain, type ExtendedSymbol, type UnionSymbol } from '../symbols.ts';
import { isOptional, nameOfType, type Type } from '../types.ts';
import { fieldTypesIn, termText } from './order.ts';

export const KEYS = 'order_keys';

function isCounted(type: Type): boolean {
  if (type.kind === 'extended') return isCounted(type.symbol.base.type);
  return ['int', 'bool', 'enum', 'union'].includes(type.kind) && !isOptional(type);
}

/** A part that has no keys, such as a float. */
export function keylessIn(type: Type): Type | undefined {
  if (type.kind === 'tuple') return type.fields.map((field) => keylessIn(field.type)).find(Boolean);
  return (type.kind === 'union' ? fieldTypesIn(type.symbol) : [type]).find((part) => !isCounted(part));
}

const asInteger = ({ kind }: Type, value: string): string =>
  kind === 'int' ? value : `${kind === 'bool' ? 'bool2int' : 'enum2int'}(${value})`;

function extendedKeys(symbol: ExtendedSymbol, value: string): string {
  const below = symbol.left.length;
  const ranks = constantsOf(symbol).map(
    ({ name }, at) => `${quoteName(name.text)} => ${at - below + Number(at >= below)}, `,
  );
  let standard = value;
  for (let at: ExtendedSymbol | undefined = symbol; at; at = at.parent) standard = `base(${standard})`;
  return `[case ${value} of ${ranks.join('')}_ => 0 endcase, ${asInteger(symbol.base.type, standard)} default 0]`;
}

function keysOf(type: Type, value: string, level = `ub(level(${value}))`): string {
  if (type.kind === 'tuple')
    return type.fields.map((field) => keysOf(field.type, `${value}.${field.name}`)).join(' ++ ');
  if (type.kind === 'union') return `${KEYS}(${value}, ${level})`;
  return type.kind === 'extended' ? extendedKeys(type.symbol, value) : `[${asInteger(type, value)}]`;
}

/** Some fixed value of a field. */
function sampleOf(checker: Checker, domain: Domain, outer: UnionSymbol[] = []): string | undefined {
  if (domain.kind === 'term') {
    const { union } = domain;
    for (const constructor of outer.includes(union)
      ? []
      : union.constructors.toSorted((a, b) => a.fields.length - b.fields.length)) {
      const samples = constructor.fields.map((field) => sampleOf(checker, field.domain, [...outer, union]));
      if (samples.every(Boolean)) return termText(constructor, (at) => samples[at]!);
    }
    return undefined;
  }
  const { type } = domain;
  if (domain.kind === 'scalar' && domain.within) return `min(${checker.program.textOf(domain.within)})`;
  if (type.kind === 'extended') return sampleOf(checker, type.symbol.base);
  if (type.kind === 'enum') return `min(${quoteName(type.symbol.name.text)})`;
  return type.kind === 'bool' ? 'false' : '0';
}

/** The constructor decides first, so fields of one place and type share their keys. Under other constructors those are fixed. */
function termKeys(checker: Checker, { constructors }: UnionSymbol): string {
  const slots = new Map<string, { at: number; domain: Domain; holders: ConstructorSymbol[] }>();
  for (const constructor of constructors) {
    constructor.fields.forEach(({ domain }, at) => {
      const key = `${at} ${nameOfType(domain.type)}`;
      slots.set(key, { at, domain, holders: [...(slots.get(key)?.holders ?? []), constructor] });
    });
  }
  const fields = [...slots.values()]
    .toSorted((a, b) => a.at - b.at)
    .map(({ at, domain, holders }) => {
      const branches = holders.map((one) => `${termText(one, (place) => (place === at ? '@part' : '_'))} => @part, `);
      const value = `case @x of ${branches.join('')}_ => ${sampleOf(checker, domain)} endcase`;
      return `(let { any: @field = ${value} } in ${keysOf(domain.type, '@field', '@depth - 1')})`;
    });
  const tags = constructors.map((one, at) => `${termText(one, () => '_')} => ${at}`);
  return `[case @x of ${tags.join(', ')} endcase] ++ if @depth > 0 then\n  ${fields.join(' ++\n  ')}\nelse [] endif`;
}

/** That of a term takes a bound on its level too. */
export function keysDefinition(checker: Checker, type: Type): string {
  const head = `function array[int] of var int: ${KEYS}(var $T: @x`;
  const whole = `${head}) = ${keysOf(type, '@x')};`;
  return type.kind === 'union' ? `${whole}\n${head}, int: @depth) = ${termKeys(checker, type.symbol)};` : whole;
}
