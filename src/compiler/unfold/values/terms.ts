/**
 * Terms. One is a tag and, for each constructor that it may have, its fields. Children are shared and never copied,
 * and a choice among terms makes a field only when it is asked for.
 */
import { childUnions, type UnionSymbol } from '../../check/symbols.ts';
import { atMost, equals } from '../circuit/compare.ts';
import { asInt } from '../circuit/linear.ts';
import { all, and, implies } from '../circuit/logic.ts';
import type { Bool, Int } from '../circuit/node.ts';
import { equal } from './equality.ts';
import { levelMeasure, sizeMeasure } from './measures.ts';
import { select, type Selector, selectScalar } from './select.ts';
import { has, hasOneOf } from './tags.ts';
import { is, isFixed, type Keys, type Term, type Value } from './value.ts';

/** A tree of this level is small enough to be followed path by path. */
const FEW_LEVELS = 3;

const levelOver = (fields: Value[]): number =>
  fields.reduce<number>((level, field) => Math.max(level, 1 + (is(field, 'term') ? field.level : 0)), 0);

export class Terms {
  readonly sizes = sizeMeasure(({ union }) => this.counts(union));
  readonly levels = levelMeasure();
  /** Whether a size counts the constructors of this type. */
  readonly counts: (union: UnionSymbol) => boolean;
  private readonly keys: Keys;
  private readonly made = new Map<UnionSymbol, Map<string, Term>>();
  private readonly tests = new Map<string, Bool>();
  private count = 0;

  constructor(keys: Keys, counts: Terms['counts']) {
    this.counts = counts;
    this.keys = keys;
  }

  create(
    union: UnionSymbol,
    tag: Int,
    possible: number[],
    level: number,
    state: Term['state'],
    make: Term['fields'],
  ): Term {
    const known: Value[][] = [];
    const fields = (constructor: number): Value[] => (known[constructor] ??= make(constructor));
    return { kind: 'term', id: this.count++, union, tag, possible, fields, level, state };
  }

  construct(union: UnionSymbol, constructor: number, fields: Value[]): Term {
    return this.once(union, `${constructor} ${this.keys.all(fields)}`, () => {
      const state = fields.every(isFixed) ? 'fixed' : 'computed';
      const term = this.create(union, constructor, [constructor], levelOver(fields), state, () => fields);
      if (fields.some((field) => is(field, 'term') && field.pooled)) term.pooled = true;
      return term;
    });
  }

  /** A field that only some of the terms have is chosen among those alone. */
  select(selector: Selector, terms: Term[]): Term {
    const { union } = terms[0];
    return this.once(union, `${selector.id}? ${terms.map(({ id }) => id)}`, () => {
      const tag = asInt(
        selectScalar(
          selector,
          terms.map((term) => term.tag),
        ),
      );
      const possible = [...new Set(terms.flatMap((term) => term.possible))].sort((a, b) => a - b);
      const level = terms.reduce((most, term) => Math.max(most, term.level), 0);
      const chosen = this.create(union, tag, possible, level, 'computed', (constructor) => {
        const holder = terms.find((term) => term.possible.includes(constructor))!;
        const rows = terms.map((term) => (term.possible.includes(constructor) ? term : holder).fields(constructor));
        return rows[0].map((_, at) =>
          select(
            { solved: false, terms: this },
            selector,
            rows.map((row) => row[at]),
          ),
        );
      });
      // What a recursion builds from a pool has as many paths as the pool, though it may hold no part of it.
      const isBuilt = level > FEW_LEVELS && selector.circuit.pointers.has(selector) && this.branches(union);
      return isBuilt || terms.some(({ pooled }) => pooled)
        ? { ...chosen, pooled: true, among: { selector, terms } }
        : chosen;
    });
  }

  /** Fields count only under their constructor, but where both terms keep the others blank. */
  equal(a: Term, b: Term): Bool {
    if (a === b) return true;
    return this.test(a.id < b.id ? `${a.id}=${b.id}` : `${b.id}=${a.id}`, () => {
      if (a.cells && a.cells.length === b.cells?.length)
        return all(a.cells.map((cell, at) => equal(this, cell, b.cells![at])));
      const [choice, other] = a.among ? [a, b] : [b, a];
      if (choice.among && other.level > 0) {
        const { selector, terms } = choice.among;
        return selectScalar(
          selector,
          terms.map((term) => this.equal(term, other)),
        ) as Bool;
      }
      const shared = a.possible.filter((constructor) => b.possible.includes(constructor));
      const blank = a.state === 'blank' && b.state === 'blank';
      const parts = [
        shared.length === 1 ? and(has(a, shared[0]), has(b, shared[0])) : shared.length > 0 && equals(a.tag, b.tag),
      ];
      for (const constructor of parts[0] === false ? [] : shared) {
        const others = b.fields(constructor);
        const same = all(a.fields(constructor).map((field, at) => equal(this, field, others[at])));
        parts.push(blank || shared.length === 1 ? same : implies(has(a, constructor), same));
      }
      return all(parts);
    });
  }

  isWithin(term: Term, level: number): Bool {
    if (term.level <= level || level < term.union.minLevel) return term.level <= level;
    if (term.pooled) return atMost(this.levels.of(term), level);
    return this.test(`${term.id}<${level}`, () => {
      const fitting = term.possible.filter((constructor) => term.union.constructors[constructor].minLevel <= level);
      const below = fitting.map((constructor) => {
        const children = term.fields(constructor).filter((field) => is(field, 'term'));
        return implies(has(term, constructor), all(children.map((child) => this.isWithin(child, level - 1))));
      });
      return all([hasOneOf(term, fitting), ...below]);
    });
  }

  /** Whether a term of the type can have two recursive parts side by side. */
  private branches(root: UnionSymbol): boolean {
    const unions = new Set([root]);
    for (const union of unions) {
      const children = union.constructors.map((one) => childUnions(one).filter(this.counts));
      if (children.some(({ length }) => length > 1)) return true;
      for (const child of children.flat()) unions.add(child);
    }
    return false;
  }

  private once(union: UnionSymbol, key: string, make: () => Term): Term {
    if (!this.made.has(union)) this.made.set(union, new Map());
    const known = this.made.get(union)!;
    if (!known.has(key)) known.set(key, make());
    return known.get(key)!;
  }

  private test(key: string, make: () => Bool): Bool {
    if (!this.tests.has(key)) this.tests.set(key, make());
    return this.tests.get(key)!;
  }
}
