/**
 * Makes the variables for a value of any extent. A term has a tag at each place that its level allows, and a variable
 * for each field; constructors share fields of one domain. What it does not use is blank, so no term comes twice.
 */
import type { Span } from '../../source.ts';
import { atMost, equals } from '../circuit/compare.ts';
import { plus, sum } from '../circuit/linear.ts';
import { and, implies, or } from '../circuit/logic.ts';
import {
  type Bool,
  type Column,
  type Group,
  type Int,
  isNode,
  Node,
  type Region,
  type Variable,
} from '../circuit/node.ts';
import { NO_VALUES, Ranges } from '../circuit/ranges.ts';
import { cannot, UNDEFINED } from '../failures.ts';
import { keyed, keyOfRank } from './extended.ts';
import { type Extent, valuesOf } from './extents.ts';
import { floatRelation } from './floats.ts';
import { isEmpty, type Place, type Slot, type Workshop } from './layouts.ts';
import { type CellMaker, Pool } from './pool.ts';
import { cardinality, setOver } from './sets.ts';
import { hasOneOf } from './tags.ts';
import { type Extended, type IntSet, Real, type Term, type Value } from './value.ts';

const regionOf = (literal: Node, { region }: Place): Region => ({
  literal,
  parent: region,
  depth: (region?.depth ?? 0) + 1,
});

/** Notes that a literal is false outside the region, for its negation too. */
function confineTo(literal: Node, region: Region): void {
  [literal.region, literal.idle] = [region, false];
  if (literal.opposite) [literal.opposite.region, literal.opposite.idle] = [region, true];
}

export class Variables implements CellMaker {
  /** All that were made, with the values that they have when blank. */
  readonly made: Node[] = [];
  private readonly workshop: Workshop;
  private readonly origin: { span: Span; group: Group; role: Variable['role'] };
  private readonly columns = new Map<string, Column>();
  /** Terms whose fields are still to be made. */
  private readonly pending: Term[] = [];
  private stem = '';

  constructor(workshop: Workshop, origin: Variables['origin']) {
    this.workshop = workshop;
    this.origin = origin;
  }

  /** It is blank unless `used`. Throws `UNDEFINED` if the extent has no value. */
  create(extent: Extent, stem: string, used: Bool = true): Value {
    this.stem = stem;
    const value = this.value(extent, { stem, used });
    this.finish();
    return value;
  }

  /** In preorder, and without recursion, since a list may be long. */
  private finish(): void {
    for (let term = this.pending.pop(); term; term = this.pending.pop()) {
      const before = this.pending.length;
      for (const constructor of term.possible) term.fields(constructor);
      this.pending.push(...this.pending.splice(before).reverse());
    }
  }

  post(condition: Bool): void {
    if (condition !== true) this.origin.group.constraints.push(condition);
  }

  private variable(
    sort: 'bool' | 'int' | 'float',
    values: Ranges | undefined,
    rest: number,
    { stem, used, region, decisive }: Place,
  ): Node {
    const { span, group, role } = this.origin;
    const key = `${stem} ${sort} ${values?.key}`;
    if (!this.columns.has(key)) this.columns.set(key, { stem, span, decisive });
    const node = new Node(
      this.workshop.circuit,
      sort,
      { op: 'variable', values, group, role, column: this.columns.get(key)! },
      [],
    );
    if (sort === 'int') [node.low, node.high] = [values!.low, values!.high];
    if (sort !== 'float') [node.region, node.idle] = [region, sort === 'bool' ? false : rest];
    if (used !== true)
      this.post(or(used, sort === 'float' ? floatRelation('=', node, new Real(rest)) : equals(node, rest)));
    this.made.push(node);
    return node;
  }

  private flag(place: Place): Bool {
    return place.used !== false && this.variable('bool', undefined, 0, place);
  }

  /** A tag or an enum with two values is a Boolean. */
  integer(values: Ranges, place: Place, rest = values.rest, small = values.size === 2): Int {
    if (place.used === false) return rest;
    if (values.size <= 1) return values.size === 1 ? values.low : rest;
    if (!small || values.size > 2) return this.variable('int', values, rest, place);
    return sum([this.flag(place)], [values.low + values.high - 2 * rest], rest);
  }

  private set(universe: Ranges, place: Place): IntSet {
    return setOver(universe, () => this.flag(place));
  }

  private extended(extent: Extent & { kind: 'extended' }, place: Place): Extended {
    const { base } = extent;
    const { ranks, values } = valuesOf(extent) as { ranks: Ranges; values: Ranges };
    if (base.keyed) {
      const keys = values.union(Ranges.of(ranks.values().map((rank) => keyOfRank(base.values, rank))));
      return keyed(
        base,
        this.integer(keys, { ...place, stem: `${place.stem}_key` }, values.size > 0 ? values.rest : keys.low, false),
      );
    }
    const possible = ranks.union(values.size > 0 ? Ranges.between(0, 0) : NO_VALUES);
    const rank = this.integer(possible, { ...place, stem: `${place.stem}_rank`, decisive: true });
    const literal = equals(rank, 0);
    const region = isNode(literal) ? regionOf(literal, place) : place.region;
    const standard = { stem: `${place.stem}_value`, used: and(place.used, literal), region };
    const value =
      values.size === 0 ? (base.values.real ? new Real(0) : 0) : this.value({ kind: 'number', values }, standard);
    return { kind: 'paired', base, rank, value: value as Int };
  }

  private sized(extent: Extent & { kind: 'term' }, place: Place): Term {
    const { terms } = this.workshop;
    const { union } = extent;
    const { level, slots } = this.workshop.layoutOf(extent);
    if (slots === undefined) {
      const term = this.term({ ...extent, level }, place);
      this.finish();
      this.post(implies(place.used, atMost(terms.sizes.of(term), extent.size)));
      // At level 0 it may be a shared constant.
      if (term.level > 0) term.storage = { level: term.level, size: extent.size };
      return term;
    }
    const before = this.made.length;
    const term = new Pool(this.workshop, this, `${this.stem}_`, slots).create(union, place);
    this.finish();
    this.post(implies(place.used, terms.isWithin(term, extent.level)));
    // A pool of a type without terms of that size leaves a shared constant.
    if (!term.pooled) return term;
    term.cells = this.made.slice(before);
    term.storage = { level, size: slots, pooled: true };
    return term;
  }

  private term({ union, level }: Extent & { kind: 'term' }, place: Place): Term {
    const { terms } = this.workshop;
    const { levels, slotsOf, blank } = this.workshop.layouts.of(union);
    const possible = levels.flatMap((lowest, constructor) => (lowest <= level ? [constructor] : []));
    if (possible.length === 0) throw UNDEFINED;
    if (possible.length === 1 && slotsOf[blank].length === 0) return terms.construct(union, blank, []);
    const prefix = `${this.stem}_`;
    const tag = this.integer(Ranges.of(possible), { ...place, stem: prefix + union.name.text }, blank);
    const regions = new Map<Node, Region>();
    const values = new Map<Slot, Value>();
    const valueOf = ({ name, extent, users }: Slot): Value => {
      const literal = hasOneOf({ tag, possible }, users);
      const inner: Place = {
        stem: prefix + name,
        used: users.includes(blank) ? and(place.used, literal) : literal,
        region: place.region,
      };
      if (isNode(literal)) {
        if (!regions.has(literal)) regions.set(literal, regionOf(literal, place));
        inner.region = regions.get(literal);
        if (!users.includes(blank)) confineTo(literal, inner.region!);
      }
      return this.value(
        extent.kind === 'term' ? { ...extent, level: Math.min(level - 1, extent.level) } : extent,
        inner,
      );
    };
    const term = terms.create(union, tag, possible, Math.min(level, union.maxLevel), 'blank', (constructor) =>
      slotsOf[constructor].map((slot) => values.get(slot) ?? values.set(slot, valueOf(slot)).get(slot)!),
    );
    this.pending.push(term);
    return term;
  }

  value(extent: Extent, place: Place): Value {
    if (isEmpty(extent)) throw UNDEFINED;
    switch (extent.kind) {
      case 'bool':
        return this.flag(place);
      case 'number': {
        const { values } = extent;
        if (!values.real) return this.integer(values, place);
        return values.size === 1 || place.used === false
          ? new Real(values.rest)
          : this.variable('float', values, values.rest, place);
      }
      case 'extended':
        return this.extended(extent, place);
      case 'term':
        return extent.size === Infinity ? this.term(extent, place) : this.sized(extent, place);
      case 'set': {
        const { element, cardinality: size } = extent;
        if (element.kind !== 'extended' && element.kind !== 'number' && element.kind !== 'bool') break;
        const whole = element.kind === 'extended' ? valuesOf(element) : undefined;
        const ranks = whole && this.set(whole.ranks as Ranges, place);
        const values = this.set(
          (whole?.values as Ranges) ?? (element.kind === 'number' ? element.values : Ranges.between(0, 1)),
          place,
        );
        if (size !== undefined) {
          if (place.used !== true || this.origin.role !== 'shown') cannot('a local set has a cardinality');
          this.post(equals(plus(cardinality(values), ranks ? cardinality(ranks) : 0), size));
        }
        return whole ? { ...whole, ranks: ranks!, values } : values;
      }
      case 'struct': {
        const fields = extent.fields.map((field, at) =>
          this.value(field, { ...place, stem: `${place.stem}_${extent.names[at]}` }),
        );
        return { kind: 'struct', names: extent.names, fields };
      }
      case 'array': {
        const sets = extent.indices.map((set) =>
          set && set.ranges.length <= 1 ? set : cannot('an index set is not known'),
        );
        const length = sets.reduce((product, { size }) => product * size, 1);
        const items = Array.from({ length }, () => {
          const item = this.value(extent.element, place);
          this.finish();
          return item;
        });
        return { kind: 'array', bounds: sets.map(({ low, high }) => [low, high]), items };
      }
    }
    return cannot('a new variable has a type that is left to MiniZinc');
  }
}
