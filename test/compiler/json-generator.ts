/** Random declarations with JSON values for them, some of which are then spoilt. */
import type { Random } from '../reference/generate/random.ts';

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

interface Kind {
  type: string;
  value(): Json;
}

export interface Sample {
  type: string;
  value: Json;
}

const TOWNS = ["O'Hare", 'in', '+', 'New York', 'Zürich', 'int', 'plain'];
const COLOURS = ['red', 'green', 'blue'];
const TEXTS = ['', 'red', 'a "b"', 'tab\there', 'two\nlines', 'back\\slash', '\\(n)', '100%', 'é😀', "it's"];
const INDICES: [string, number | undefined][] = [
  ['1..2', 2],
  ['0..2', 3],
  ['-1..-1', 1],
  ['1..n', 2],
  ['Colour', 3],
  ['green..blue', 2],
  ['int', undefined],
  ['int', undefined],
];

export const PRELUDE = `enum Colour = {red, green, blue}; enum Town; enum Mixed; int: n; type Small = 1..9;\n`;
export const PRELUDE_DATA = {
  n: 2,
  Town: TOWNS,
  Mixed: ['none', { e: 'few' }, { c: 'lot', e: { set: [[2, 4]] } }, { i: [1, 2] }],
  comment: { ignored: [1, 'a', null] },
};

const times = <T>(count: number, make: (at: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));

export class JsonGenerator {
  private readonly random: Random;

  constructor(random: Random) {
    this.random = random;
  }

  sound(): Sample {
    const { type, value } = this.kind(2, true);
    return { type, value: value() };
  }

  /** A change may happen to leave the value sound. */
  spoilt(): Sample {
    const { type, value } = this.random.chance(0.6) ? this.array(1) : this.kind(2, true);
    return { type, value: this.spoil(value()) };
  }

  private scalar(): Kind {
    const { random } = this;
    const named = (names: string[]) => (): Json =>
      random.chance(0.5) ? random.pick(names) : { e: random.pick(names) };
    return random.pick<Kind>([
      { type: 'int', value: () => random.int(-99, 99) },
      { type: 'Small', value: () => (random.chance(0.2) ? 'n' : random.int(1, 9)) },
      { type: 'float', value: () => random.pick([2, -0.25, 1.5e-7, 3.125]) },
      { type: 'bool', value: () => random.chance(0.5) },
      { type: 'string', value: () => random.pick(TEXTS) },
      { type: 'Colour', value: named(COLOURS) },
      { type: 'Town', value: named(TOWNS) },
      { type: 'Mixed', value: () => random.pick<Json>(['none', { c: 'lot', e: 3 }, { e: 'Mixed', i: 7 }]) },
    ]);
  }

  /** Inside an array, MiniZinc takes no plain list for a set. */
  private set(mayBeList: boolean): Kind {
    const { random } = this;
    const some = (make: () => Json): Json[] => times(random.int(0, 3), make);
    const either = (list: Json[]): Json => (mayBeList && random.chance(0.5) ? list : { set: list });
    const part = (): Json => (random.chance(0.5) ? random.int(-5, 9) : [random.int(-5, 3), random.int(0, 9)]);
    return random.pick<Kind>([
      { type: 'set of int', value: () => either(some(() => random.int(-5, 9))) },
      { type: 'set of int', value: () => ({ set: some(part) }) },
      { type: 'set of Colour', value: () => either(some(() => random.pick(COLOURS))) },
      { type: 'set of Town', value: () => either(some(() => ({ e: random.pick(TOWNS) }))) },
    ]);
  }

  private array(depth: number): Kind {
    const { random } = this;
    const element = this.kind(depth - 1, false);
    const indices = times(random.pick([1, 1, 2, 2, 2, 3]), () => random.pick(INDICES));
    const lengths = indices.map(([, length]) => length ?? random.int(1, 3));
    const nested = (at: number): Json =>
      at < lengths.length ? times(lengths[at], () => nested(at + 1)) : element.value();
    const open = indices.filter(([, length]) => length === undefined).length;
    const flat = open < 2 && !/^(set|tuple|record)/.test(element.type) && random.chance(0.25);
    const count = lengths.reduce((a, b) => a * b);
    return {
      type: `array[${indices.map(([text]) => text).join(', ')}] of ${element.type}`,
      value: () => (flat ? times(count, element.value) : nested(0)),
    };
  }

  /** MiniZinc reads only numbers, Booleans and strings inside a tuple. */
  private tuple(): Kind {
    const fields = times(this.random.int(1, 3), () =>
      this.random.pick<[string, Json]>([
        ['int', 4],
        ['bool', true],
        ['string', 'red'],
        ['float', 0.5],
      ]),
    );
    return { type: `tuple(${fields.map(([type]) => type).join(', ')})`, value: () => fields.map(([, value]) => value) };
  }

  private record(depth: number): Kind {
    const names = this.random.pick([['a'], ['b', 'a'], ['e', 'c', 'i']]);
    const fields = names.map(() => this.kind(depth - 1, true));
    const isGiven = (at: number): boolean => at === 0 || !fields[at].type.startsWith('opt') || this.random.chance(0.5);
    return {
      type: `record(${names.map((name, at) => `${fields[at].type}: ${name}`).join(', ')})`,
      value: () => Object.fromEntries(names.flatMap((name, at) => (isGiven(at) ? [[name, fields[at].value()]] : []))),
    };
  }

  private kind(depth: number, mayBeArray: boolean): Kind {
    const { random } = this;
    if (depth > 0 && mayBeArray && random.chance(0.5)) return this.array(depth);
    if (depth > 0 && random.chance(0.4)) return this.record(depth);
    if (random.chance(0.3)) return random.chance(0.7) ? this.set(mayBeArray) : this.tuple();
    const scalar = this.scalar();
    // An optional value keeps its stand-in in the default output.
    if (['Small', 'Town'].includes(scalar.type) || random.chance(0.7)) return scalar;
    return { type: `opt ${scalar.type}`, value: () => (random.chance(0.4) ? null : scalar.value()) };
  }

  private spoil(value: Json): Json {
    const { random } = this;
    if (value === null || typeof value !== 'object') {
      return random.pick<Json>([null, true, 3, 2.5, 'red', 'nobody', [value], { a: value }, { set: [1] }]);
    }
    const entries = Object.entries(value);
    if (entries.length > 0 && random.chance(0.4)) {
      const [key, part] = random.pick(entries);
      return Object.assign(structuredClone(value), { [key]: this.spoil(part) });
    }
    if (!Array.isArray(value)) {
      return random.chance(0.5) || entries.length < 2 ? { ...value, extra: 1 } : Object.fromEntries(entries.slice(1));
    }
    const rows = value.filter((row) => Array.isArray(row));
    if (rows.length > 0 && random.chance(0.5)) return rows[0].map((_, at) => rows.map((row) => row[at] ?? null));
    return random.pick<Json>([value.slice(1), [...value, value[0] ?? 1], [value], value.flat(), value[0] ?? 1]);
  }
}
