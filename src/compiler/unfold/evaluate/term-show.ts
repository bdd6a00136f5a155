/** The output's function that spells the solved terms of one union, given a term's place among them. */
import type { UnionSymbol } from '../../check/symbols.ts';
import type { Type } from '../../check/types.ts';
import { type Int, isNode, type Node, type Scalar } from '../circuit/node.ts';
import { listed, type Part, stringText, text } from '../circuit/text.ts';
import { has } from '../values/tags.ts';
import { isInt, type Term, type Value } from '../values/value.ts';
import type { Machine } from './machine.ts';

/** The text of the value at an index, which is MiniZinc text. */
export type Reader = (index: string) => Part;

export interface Speller {
  readonly machine: Machine;
  /** The items that the spelt texts need, for the output alone. */
  readonly items: Node[];
  /** What stands before a constructor's fields, and after them. */
  brackets(constructor: UnionSymbol['constructors'][number]): [string, string];
  column(type: 'int' | 'bool', values: Scalar[]): Reader;
  reader(type: Type, values: Value[]): Reader;
  placeOf(term: Term): Int;
}

/** Beyond this level, a list is spelt by a loop, since MiniZinc's stack is small. */
const DEEPEST_RECURSION = 40;

export function defineShow(speller: Speller, union: UnionSymbol, name: string, terms: Term[]): void {
  const { circuit, names } = speller.machine;
  const [at, steps, first] = ['at', 'steps', 'first'].map((stem) => names.local(stem));
  const possible = union.constructors.flatMap((_, place) =>
    terms.some((term) => term.possible.includes(place)) ? [place] : [],
  );
  const tag =
    possible.length > 2
      ? speller.column(
          'int',
          terms.map((term) => term.tag),
        )
      : undefined;
  const flagged = possible.find((place) => union.constructors[place].minLevel > union.minLevel) ?? possible.at(-1)!;
  const flag =
    possible.length === 2
      ? speller.column(
          'bool',
          terms.map((term) => has(term, flagged)),
        )
      : undefined;
  const rowsOf = (place: number): Value[][] => {
    const sample = terms.find((term) => term.possible.includes(place))!.fields(place);
    const filler = sample.map((field) =>
      isInt(field) && isNode(field) && field.sort === 'int' && Number.isFinite(field.low) ? field.low : field,
    );
    return terms.map((term) => (term.possible.includes(place) ? term.fields(place) : filler));
  };
  const fields = new Map(possible.map((place) => [place, rowsOf(place)]));
  const byConstructor = (value: (place: number) => Part): Part => {
    if (!tag)
      return flag
        ? [
            'if ',
            flag(at),
            ' then ',
            value(flagged),
            ' else ',
            value(possible.find((place) => place !== flagged)!),
            ' endif',
          ]
        : value(possible[0]);
    const arms = possible.slice(0, -1).map((place): Part => [tag(at), ` = ${place} then `, value(place)]);
    return ['if ', listed(arms, '\n  elseif '), '\n  else ', value(possible.at(-1)!), ' endif'];
  };
  const partsOf = (place: number): Part[] => {
    const constructor = union.constructors[place];
    const [open, close] = speller.brackets(constructor).map(stringText);
    const texts = constructor.fields.map(({ domain }, field) =>
      speller.reader(
        domain.type,
        fields.get(place)!.map((one) => one[field]),
      )(at),
    );
    return texts.length === 0 ? [open] : [open, ...listed(texts, '", "'), close];
  };
  const define = (head: string, body: Part): void =>
    void speller.items.push(text(circuit, 'other', [`function ${head} =\n  `, body]));
  const tails = new Map(
    possible.map((place) => [
      place,
      union.constructors[place].fields.flatMap(({ domain }, field) =>
        domain.kind === 'term' && domain.union === union ? [field] : [],
      ),
    ]),
  );
  if (terms.every(({ level }) => level <= DEEPEST_RECURSION) || [...tails.values()].some(({ length }) => length > 1)) {
    return define(
      `string: ${name}(int: ${at})`,
      byConstructor((place) => listed(partsOf(place), ' ++ ')),
    );
  }
  const [next, spine, before, after] = ['next', 'spine', 'before', 'after'].map((role) =>
    names.unique(`${name}_${role}`),
  );
  const side =
    (opening: boolean) =>
    (place: number): Part => {
      const [parts, [tail]] = [partsOf(place), tails.get(place)!];
      const kept =
        tail === undefined
          ? opening
            ? parts
            : ['""']
          : opening
            ? parts.slice(0, 1 + 2 * tail)
            : parts.slice(2 + 2 * tail);
      return listed(kept, ' ++ ');
    };
  const tailOf = (place: number): Part => {
    const [tail] = tails.get(place)!;
    return tail === undefined
      ? '0'
      : speller.column(
          'int',
          fields.get(place)!.map((one) => speller.placeOf(one[tail] as Term)),
        )(at);
  };
  define(`int: ${next}(int: ${at})`, byConstructor(tailOf));
  define(`string: ${before}(int: ${at})`, byConstructor(side(true)));
  define(`string: ${after}(int: ${at})`, byConstructor(side(false)));
  define(
    `array[int] of int: ${spine}(int: ${at}, int: ${steps})`,
    `if ${at} = 0 then [] elseif ${steps} = 1 then [${at}] else let { array[int] of int: ${first} = ${spine}(${at}, ${steps} div 2) } in
  ${first} ++ ${spine}(${next}(${first}[length(${first})]), ${steps} - ${steps} div 2) endif`,
  );
  const each = (role: string): string => `[${role}(${steps}) | ${steps} in ${first}]`;
  define(
    `string: ${name}(int: ${at})`,
    `let { array[int] of int: ${first} = ${spine}(${at}, ${terms.length}) } in concat(${each(before)} ++ reverse(${each(after)}))`,
  );
}
