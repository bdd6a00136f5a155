/**
 * Spells values as the modeller does. A fixed one is spelt here. For the rest, the output gets arrays that hold the
 * solved parts, and for each union a function that walks them, so its text does not grow with the terms.
 */
import { needsRespelling } from '../../check/declare.ts';
import { constantsOf, type UnionSymbol } from '../../check/symbols.ts';
import { isStruct, needsOwnShow, STRING, type Type } from '../../check/types.ts';
import type { Style } from '../../core/core.ts';
import { fieldName } from '../../emit/arrays.ts';
import { wordFor } from '../../emit/names.ts';
import { quoteName } from '../../syntax/index.ts';
import { asInt } from '../circuit/linear.ts';
import { type Int, isNode, type Node, type Scalar } from '../circuit/node.ts';
import { integerText, list, listed, type Part, stringText, text } from '../circuit/text.ts';
import { cannot } from '../failures.ts';
import { aligned, asPaired, keyOfRank } from '../values/extended.ts';
import { selectScalar } from '../values/select.ts';
import {
  type ArrayValue,
  type Extended,
  is,
  isFixed,
  isInt,
  type Struct,
  type Term,
  type Value,
} from '../values/value.ts';
import { rankOf } from './builtins.ts';
import { coerce, elementsOf, truthOf } from './coerce.ts';
import type { Machine } from './machine.ts';
import { defineShow, type Reader, type Speller } from './term-show.ts';
import { memberName, written } from './written.ts';

export class Spelling implements Speller {
  readonly items: Node[] = [];
  readonly machine: Machine;
  private readonly style: Style;
  private readonly pools = new Map<UnionSymbol, { name: string; places: Map<Term, number> }>();
  private readonly choices = new Map<Term, Int>();
  private readonly columns = new Map<Node, string>();

  constructor(machine: Machine, style: Style) {
    this.machine = machine;
    this.style = style;
  }

  spell(type: Type, value: Value): string | Node {
    if (is(value, 'term') && value.state === 'fixed') return this.joined(this.fixedTerm(value));
    if (is(value, 'term')) return this.string([this.poolOf(value.union).name, '(', this.placeOf(value), ')']);
    if (type.kind === 'extended' && isFixed(value)) {
      const { rank, value: standard } = asPaired(value as Extended);
      const constant = constantsOf(type.symbol).find((one) => rankOf(one) === rank);
      const { type: base } = type.symbol.base;
      return constant
        ? this.name(constant.name.text)
        : this.spell(base, base.kind === 'bool' ? truthOf(standard) : standard);
    }
    if (type.kind === 'extended')
      return this.string([
        this.extended(
          type,
          [value as Extended],
          (_, [one]) =>
            () =>
              one,
        )(''),
      ]);
    if (!needsOwnShow(type) || type.kind === 'enum') return this.standard(type, value);
    if (isStruct(type)) return this.struct(type, value as Struct);
    if (type.kind !== 'array' && type.kind !== 'set') return cannot('a value is left to MiniZinc');
    const array = elementsOf(value, type);
    const json = this.style === 'showJSON';
    if (type.kind === 'set')
      return this.joined([json ? '{"set":[' : '{', this.listing(type.element, array), json ? ']}' : '}']);
    if (!json || array.bounds.length < 2) return this.joined(['[', this.listing(type.element, array), ']']);
    const [[low, high], ...bounds] = array.bounds;
    const size = array.items.length / (high - low + 1);
    const rows = Array.from({ length: Math.max(0, high - low + 1) }, (_, at) =>
      this.spell(type, { kind: 'array', bounds, items: array.items.slice(at * size, (at + 1) * size) }),
    );
    return this.joined(['[', ...rows.flatMap((one, at) => (at > 0 ? [', ', one] : [one])), ']']);
  }

  /** An array of the elements' texts. */
  each(type: Type, { items, present }: ArrayValue): Node {
    const { circuit, names } = this.machine;
    if (items.length === 0) return text(circuit, 'other', ['[]']);
    const index = names.local('i');
    const filter = present ? [' where ', this.column('bool', present)(index)] : '';
    return text(circuit, 'other', [
      '[',
      this.reader(type, items)(index),
      ` | ${index} in 1..${items.length}`,
      filter,
      ']',
    ]);
  }

  /** Writes the functions for all the terms that were spelt. */
  finish(): void {
    for (const [union, { name, places }] of this.pools) defineShow(this, union, name, [...places.keys()]);
  }

  private string(parts: Part[]): Node {
    return text(this.machine.circuit, 'string', parts);
  }

  private joined(given: (string | Node)[]): string | Node {
    const parts: (string | Node)[] = [];
    for (const part of given)
      parts.push(typeof part === 'string' && typeof parts.at(-1) === 'string' ? (parts.pop() as string) + part : part);
    if (parts.length === 1) return parts[0];
    return this.string(['concat([', listed(parts.map((part) => (isNode(part) ? part : stringText(part)))), '])']);
  }

  private name(name: string): string {
    if (this.style === 'showJSON') return `{"e":${JSON.stringify(name)}}`;
    return needsRespelling(name) ? name : quoteName(name);
  }

  brackets({ name, fields }: UnionSymbol['constructors'][number]): [string, string] {
    if (fields.length === 0) return [this.name(name.text), ''];
    return this.style === 'showJSON'
      ? [`{"c":${JSON.stringify(name.text)}, "args":[`, ']}']
      : [`${this.name(name.text)}(`, ')'];
  }

  private standard(type: Type, given: Value): string | Node {
    const value = coerce(given, type);
    if (isInt(value) && !isNode(value) && type.kind !== 'enum' && Number.isFinite(Number(value))) return String(value);
    const member =
      type.kind === 'enum' && typeof value === 'number' ? memberName(this.machine, type.symbol, value) : undefined;
    if (member && (needsRespelling(member) || /^\w+$/.test(member))) return this.name(member);
    return this.string([
      type.kind === 'enum' && isInt(value)
        ? this.member(type, value)
        : [this.style, '(', written(this.machine, value, type), ')'],
    ]);
  }

  private member({ symbol }: Type & { kind: 'enum' }, position: Part): Part {
    const own: Part = [this.style, '(to_enum(', quoteName(symbol.name.text), ', ', position, '))'];
    const respelt = this.machine
      .enumParts(symbol)
      .flatMap(({ first, names = [] }) =>
        names.flatMap((name, at): Part[] =>
          needsRespelling(name) ? [[position, ` = ${first + at} then `, stringText(this.name(name))]] : [],
        ),
      );
    return respelt.length > 0 ? ['(if ', listed(respelt, ' elseif '), ' else ', own, ' endif)'] : own;
  }

  private struct({ kind, fields }: Type & { kind: 'tuple' | 'record' }, value: Struct): string | Node {
    const json = this.style === 'showJSON';
    const parts = fields.flatMap(({ name, type }, at) => {
      const label = kind === 'tuple' ? '' : `${json ? JSON.stringify(name) : fieldName(kind, name)}: `;
      return [(at > 0 ? ', ' : '') + label, this.spell(type, value.fields[at])];
    });
    const [open, close] = !json
      ? ['(', kind === 'tuple' && fields.length === 1 ? ',)' : ')']
      : kind === 'tuple'
        ? '[]'
        : '{}';
    return this.joined([open, ...parts, close]);
  }

  private listing(type: Type, array: ArrayValue): string | Node {
    if (!isFixed(array)) return this.string(['join(", ", ', this.each(type, array), ')']);
    return this.joined(['', ...array.items.flatMap((item, at) => [at > 0 ? ', ' : '', this.spell(type, item)])]);
  }

  /** Works from a list, since a term may be deeper than the stack. */
  private fixedTerm(root: Term): (string | Node)[] {
    const parts: (string | Node)[] = [];
    const pending: (string | Node | Term)[] = [root];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (!is(next, 'term')) {
        parts.push(next);
        continue;
      }
      const constructor = next.union.constructors[next.possible[0]];
      const [open, close] = this.brackets(constructor);
      const fields = next
        .fields(next.possible[0])
        .flatMap((field, at) => [
          at > 0 ? ', ' : '',
          is(field, 'term') ? field : this.spell(constructor.fields[at].domain.type, field),
        ]);
      pending.push(close, ...fields.reverse(), open);
    }
    return parts;
  }

  /** An array for the output alone. Equal ones are declared once. */
  private declare(type: string, array: Node, stem = 'shown'): Reader {
    if (!this.columns.has(array)) {
      const name = this.machine.names.unique(`${stem}_${this.machine.circuit.count()}`);
      this.columns.set(array, name);
      this.items.push(text(this.machine.circuit, 'other', [`array[int] of ${type}: ${name} :: output_only = `, array]));
    }
    return (index) => `${this.columns.get(array)}[${index}]`;
  }

  column(type: 'int' | 'bool', values: Scalar[]): Reader {
    if (values.every((value) => value === values[0] && !isNode(value))) return () => values[0];
    return this.declare(type, list(this.machine.circuit, values));
  }

  private floats(values: Value[]): Reader {
    const parts = values.map((value) =>
      written(this.machine, value, { kind: 'float', variable: false, optional: false }),
    );
    return this.declare('float', text(this.machine.circuit, 'other', ['[', listed(parts), ']']));
  }

  private extended(
    { symbol }: Type & { kind: 'extended' },
    values: Extended[],
    column: (real: boolean, parts: Part[]) => Reader,
  ): Reader {
    const keys = aligned(values);
    const pairs = keys ? [] : values.map(asPaired);
    const { type } = symbol.base;
    const real = type.kind === 'float';
    const rank = column(false, keys?.map(({ key }) => key) ?? pairs.map((pair) => pair.rank));
    const standard = keys
      ? rank
      : column(
          real,
          pairs.map(({ value }) => written(this.machine, value, real ? type : ({ ...type, kind: 'int' } as Type))),
        );
    const frame = keys?.[0] ?? { low: 0, high: 0 };
    const constants = (names: typeof symbol.left, index: Part, first: number): Part =>
      names.length === 1
        ? stringText(this.name(names[0].name.text))
        : [
            '[',
            listed(names.map(({ name }) => stringText(this.name(name.text)))),
            '][',
            index,
            ` - ${integerText(first - 1)}]`,
          ];
    return (index) => {
      const number = standard(index);
      const own =
        type.kind === 'enum'
          ? this.member(type, number)
          : [this.style, '(', number, type.kind === 'bool' ? ' = 1)' : ')'];
      const below: Part[] =
        symbol.left.length > 0
          ? [
              [
                rank(index),
                ` < ${integerText(frame.low)} then `,
                constants(symbol.left, rank(index), keyOfRank(frame, -symbol.left.length)),
              ],
            ]
          : [];
      const above: Part[] =
        symbol.right.length > 0
          ? [
              [
                rank(index),
                ` > ${integerText(frame.high)} then `,
                constants(symbol.right, rank(index), keyOfRank(frame, 1)),
              ],
            ]
          : [];
      return below.length + above.length > 0
        ? ['(if ', listed([...below, ...above], ' elseif '), ' else ', own, ' endif)']
        : own;
    };
  }

  reader(type: Type, values: Value[]): Reader {
    const { circuit } = this.machine;
    if (type.kind === 'extended') {
      const column = (real: boolean, parts: Part[]): Reader =>
        real
          ? this.declare('float', text(circuit, 'other', ['[', listed(parts), ']']))
          : this.column('int', parts as Int[]);
      return this.extended(type, values as Extended[], column);
    }
    if (type.kind === 'union') {
      const places = this.column(
        'int',
        values.map((term) => this.placeOf(term as Term)),
      );
      return (index) => [this.poolOf(type.symbol).name, '(', places(index), ')'];
    }
    if (values.every(isInt) && (type.kind === 'int' || type.kind === 'bool' || type.kind === 'enum')) {
      const read = type.kind === 'bool' ? this.column('bool', values) : this.column('int', values.map(asInt));
      return (index) => (type.kind === 'enum' ? this.member(type, read(index)) : [this.style, '(', read(index), ')']);
    }
    if (type.kind === 'float') {
      const read = this.floats(values);
      return (index) => [this.style, '(', read(index), ')'];
    }
    const texts = values.map((value) => written(this.machine, this.spell(type, value), STRING));
    return this.declare('string', text(circuit, 'other', ['[', listed(texts), ']']));
  }

  private poolOf(union: UnionSymbol): { name: string; places: Map<Term, number> } {
    const role = { show: 'show', showDzn: 'dzn', showJSON: 'json' }[this.style];
    if (!this.pools.has(union))
      this.pools.set(union, {
        name: this.machine.names.unique(`${wordFor(union.name.text)}_${role}`),
        places: new Map(),
      });
    return this.pools.get(union)!;
  }

  /** Each term, and all below it, has a place among those of its union. A choice in a pool has that of the chosen. */
  placeOf(root: Term): Int {
    const { among } = root;
    if (among && !this.choices.has(root))
      this.choices.set(
        root,
        asInt(
          selectScalar(
            among.selector,
            among.terms.map((term) => this.placeOf(term)),
          ),
        ),
      );
    if (among) return this.choices.get(root)!;
    const seen = new Set<Term>();
    for (const pending = [root]; pending.length > 0;) {
      const term = pending.pop()!;
      if (term.among && !seen.has(term)) pending.push(...term.among.terms.toReversed());
      seen.add(term);
      if (term.among) continue;
      const { places } = this.poolOf(term.union);
      if (places.has(term)) continue;
      places.set(term, places.size + 1);
      for (const constructor of term.possible.toReversed()) {
        for (const field of term.fields(constructor).toReversed()) if (is(field, 'term')) pending.push(field);
      }
    }
    return this.poolOf(root.union).places.get(root)!;
  }
}
