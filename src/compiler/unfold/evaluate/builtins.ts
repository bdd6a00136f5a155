/** What the language defines on the new types, and the conversions among them. */
import { constantsOf, type ConstantSymbol, type ExtendedSymbol } from '../../check/symbols.ts';
import { isRich, isStruct, STRING, type Type } from '../../check/types.ts';
import type { Builtin } from '../../core/core.ts';
import { equals } from '../circuit/compare.ts';
import { asInt, plus, sum } from '../circuit/linear.ts';
import { all, and, implies, not, or, some } from '../circuit/logic.ts';
import { type Bool, type Int, isNode } from '../circuit/node.ts';
import { NO_VALUES } from '../circuit/ranges.ts';
import { list, listed, text } from '../circuit/text.ts';
import { cannot, UNDEFINED } from '../failures.ts';
import { equal } from '../values/equality.ts';
import {
  asPaired,
  extendedSetOf,
  isAmong,
  isStandard,
  keyedExtremum,
  keysOf,
  relate,
  standardIn,
  standardPart,
  withConstants,
} from '../values/extended.ts';
import { type Extent, ranksOf, valuesOf } from '../values/extents.ts';
import { select } from '../values/select.ts';
import { cardinality, combine, isSubset } from '../values/sets.ts';
import {
  type ArrayValue,
  type Base,
  type Extended,
  type ExtendedSet,
  is,
  isExtended,
  isFixed,
  isFloat,
  isInt,
  isIntSet,
  row,
  type Term,
  type Value,
  valuesIn,
} from '../values/value.ts';
import { coerce, elementsOf, truthOf } from './coerce.ts';
import { type Machine, need } from './machine.ts';
import { written } from './written.ts';

export const extentOfType = (machine: Machine, symbol: ExtendedSymbol): Extent & { kind: 'extended' } =>
  machine.extentOf({
    kind: 'scalar',
    type: { kind: 'extended', symbol, variable: false, optional: false },
  }) as Extent & { kind: 'extended' };

const baseOf = (machine: Machine, symbol: ExtendedSymbol): Base => extentOfType(machine, symbol).base;

const RANKS = new WeakMap<ExtendedSymbol, Map<ConstantSymbol, number>>();

export function rankOf(constant: ConstantSymbol): number {
  const { owner } = constant;
  const rankAt = (at: number): number => at - owner.left.length + Number(at >= owner.left.length);
  if (!RANKS.has(owner)) RANKS.set(owner, new Map(constantsOf(owner).map((one, at) => [one, rankAt(at)])));
  return RANKS.get(owner)!.get(constant)!;
}

export function convert(machine: Machine, value: Value, from: Type, to: Type): Value {
  if (!isRich(from) && !isRich(to)) return coerce(value, to);
  if (to.kind === 'extended') {
    const { left, right } = to.symbol;
    if (isExtended(value)) return withConstants(value, left.length, right.length);
    const standard = coerce(value, to.symbol.base.type);
    return isInt(standard) || isFloat(standard)
      ? standardIn(baseOf(machine, to.symbol), standard)
      : cannot('a value is left to MiniZinc');
  }
  if (isExtended(value)) {
    // An integer may be any, but a member must be one of its enum.
    const standard = standardPart(to.kind === 'enum' ? withConstants(value, 0, 0) : value);
    return from.kind === 'extended' && from.symbol.base.type.kind === 'bool' ? truthOf(standard) : standard;
  }
  if (to.kind === 'array' && (from.kind === 'array' || from.kind === 'set')) {
    const array = elementsOf(value, from);
    return { ...array, items: array.items.map((item) => convert(machine, item, from.element, to.element)) };
  }
  if (is(value, 'struct') && isStruct(from) && isStruct(to)) {
    return {
      ...value,
      fields: value.fields.map((field, at) => convert(machine, field, from.fields[at].type, to.fields[at].type)),
    };
  }
  if (to.kind !== 'set') return value;
  if (to.element.kind !== 'extended') return (value as ExtendedSet).values;
  const { symbol } = to.element;
  if (is(value, 'extended-set')) return { ...value, ranks: combine('intersect', value.ranks, ranksOf(symbol)) };
  const values = coerce(value, { ...to, element: symbol.base.type });
  return isIntSet(values)
    ? { kind: 'extended-set', base: baseOf(machine, symbol), ranks: NO_VALUES, values }
    : cannot('a set is left to MiniZinc');
}

export function setOfExtended(machine: Machine, symbol: ExtendedSymbol, { items, present }: ArrayValue): Value {
  return extendedSetOf(baseOf(machine, symbol), items as Extended[], present);
}

export function chosen(machine: Machine, condition: Bool, a: Value, b: Value): Value {
  return isNode(condition) ? select(machine, condition, [a, b]) : condition ? a : b;
}

function extremeOf(machine: Machine, op: 'min' | 'max', { items, present }: ArrayValue): Value {
  if (items.length === 0) throw UNDEFINED;
  if (present) need(machine, some(present));
  const values = items as Extended[];
  const native = present ? undefined : keyedExtremum(op, values);
  if (native) return native;
  let [best, found] = [values[0], present?.[0] ?? true];
  values.slice(1).forEach((value, at) => {
    const here = present?.[at + 1] ?? true;
    const better = op === 'min' ? relate('<', value, best) : relate('<', best, value);
    best = chosen(machine, and(here, or(not(found), better)), value, best) as Extended;
    found = or(found, here);
  });
  return best;
}

function allDifferent(machine: Machine, { items, present }: ArrayValue): Bool {
  const { circuit, model, solved, terms, includes } = machine;
  const own = ['all_different', 'alldifferent'].some((name) => model.analysis.globals.functions.has(name));
  const keys = !present && !solved && !own && items.length > 2 && items.every(isExtended) ? keysOf(items) : undefined;
  if (keys?.some(isNode)) {
    includes.add('all_different.mzn');
    return text(circuit, 'bool', ['all_different(', list(circuit, keys), ')'], { predicate: true });
  }
  return all(
    items.flatMap((a, first) =>
      items.slice(0, first).map((b, second) => {
        machine.step();
        return implies(and(present?.[first] ?? true, present?.[second] ?? true), not(equal(terms, a, b)));
      }),
    ),
  );
}

/** A term's constructors in preorder, then its fields. Without bounds, an extended value gives its rank and then its value. */
function searchKeys(value: Value): Int[] {
  const own = (part: Value): Int[] => {
    if (isInt(part)) return [plus(part, 0)];
    if (!isExtended(part) || part.base.values.real) return [];
    return keysOf([part]) ?? [asPaired(part).rank, standardPart(part) as Int];
  };
  const { items } = is(value, 'array') ? value : row([value]);
  if (items.every(isExtended)) return keysOf(items) ?? items.flatMap(own);
  const terms = [...valuesIn(value)].filter((part) => is(part, 'term'));
  const fields = terms
    .filter(({ among }) => !among)
    .flatMap((term) => term.possible.flatMap((constructor) => term.fields(constructor)));
  return [
    ...new Set([...terms.map(({ tag, among }) => (among ? asInt(among.selector) : tag)), ...fields.flatMap(own)]),
  ].filter(isNode);
}

function showTable(machine: Machine, type: Type & { kind: 'array' }, array: ArrayValue): Value {
  const texts = array.items.map((item) => written(machine, machine.spell(type.element, item, 'show'), STRING));
  const sets = array.bounds.map(([low, high]) => `1..${high - low + 1}, `);
  return text(machine.circuit, 'string', ['show2d_indexed([], [], array2d(', sets, '[', listed(texts), ']))']);
}

export function applyBuiltin(machine: Machine, node: Builtin, args: Value[]): Value {
  const { name, type } = node;
  const [a, b] = args;
  const [first, second] = args as ExtendedSet[];
  const matches = (): Bool[] => {
    const { items, present } = elementsOf(a);
    return items.map((item, at) => and(present?.[at] ?? true, equal(machine.terms, item, b)));
  };
  switch (name) {
    case 'equal':
      return equal(machine.terms, a, b);
    case 'less':
    case 'at-most':
      return relate(name === 'less' ? '<' : '<=', a as Extended, b as Extended);
    case 'min':
    case 'max':
      return extremeOf(machine, name, args.length === 2 ? row(args) : elementsOf(a));
    case 'is-standard':
      return isStandard(a as Extended);
    case 'is-true':
      return is(a, 'keyed')
        ? equals(a.key, 1)
        : and(isStandard(a as Extended), equals(standardPart(a as Extended) as Int, 1));
    case 'all-inherited': {
      const { parent } = ((node.args[0].type as Type & { kind: 'set' }).element as Type & { kind: 'extended' }).symbol;
      return isSubset(first.ranks, parent ? ranksOf(parent) : NO_VALUES);
    }
    case 'every-value':
      return valuesOf(
        extentOfType(machine, ((type as Type & { kind: 'set' }).element as Type & { kind: 'extended' }).symbol),
      );
    case 'in':
      return isAmong(a as Extended, second);
    case 'subset':
      return and(isSubset(first.ranks, second.ranks), isSubset(first.values, second.values));
    case 'union':
    case 'intersect':
    case 'diff':
    case 'symdiff':
      return {
        ...first,
        ranks: combine(name, first.ranks, second.ranks),
        values: combine(name, first.values, second.values),
      };
    case 'card':
      return plus(cardinality(first.ranks), cardinality(first.values));
    case 'size':
      return machine.terms.sizes.of(a as Term);
    case 'level':
      return machine.terms.levels.of(a as Term);
    case 'occurs':
      return some(matches());
    case 'count':
      return sum(matches());
    case 'all-different':
      return allDifferent(machine, elementsOf(a));
    case 'search-keys':
      return row(searchKeys(a));
    default:
      // As in MiniZinc, a variable that has no value yet is not spelt out.
      if (!machine.solved && !isFixed(a)) return '_';
      if (name === 'show-table')
        return showTable(machine, node.args[0].type as Type & { kind: 'array' }, a as ArrayValue);
      return machine.spell(node.args[0].type, a, name);
  }
}
