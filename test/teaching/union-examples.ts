/** For each example with terms, a check of its solutions that works the answer out again. The last is the best. */
import { expect } from 'vitest';
import { bag, range, sum, tuples } from './plain-values.ts';

/** Every search tree over the keys. `nodes` gives the nodes that can have a key and two subtrees. */
function searchTrees(low, high, nodes) {
  if (low > high) return ['nil'];
  return range(low, high).flatMap((key) =>
    searchTrees(low, key - 1, nodes).flatMap((left) =>
      searchTrees(key + 1, high, nodes).flatMap((right) => nodes(left, key, right)),
    ),
  );
}

export const UNION_CHECKS = {
  bands(solutions) {
    const readings = [-4, 12, 19, 21, 22, 24, 31];
    const trees = (limits, level) => {
      if (level === 0) return [];
      if (limits.length === 2) return [['band', ...limits]];
      return range(1, limits.length - 2).flatMap((cut) =>
        trees(limits.slice(0, cut + 1), level - 1).flatMap((yes) =>
          trees(limits.slice(cut), level - 1).map((no) => ['below', limits[cut], yes, no]),
        ),
      );
    };
    const questions = ([name, cut, yes, no], reading) =>
      name === 'band' ? 0 : 1 + questions(reading < cut ? yes : no, reading);
    const cost = (tree) => sum(readings.map((reading) => questions(tree, reading)));
    const all = trees(['negInf', 0, 10, 18, 25, 'posInf'], 4);
    const { thermostat, asked } = solutions.at(-1);
    expect(all).toContainEqual(thermostat);
    expect(asked).toBe(cost(thermostat));
    expect(asked).toBe(Math.min(...all.map(cost)));
  },

  numbers([{ answer }]) {
    const unused = new Set([3, 4, 7, 10, 25]);
    const evaluate = ([name, first, left, right]) => {
      if (name === 'tile') return unused.delete(first) ? first : NaN;
      const [a, b] = [evaluate(left), evaluate(right)];
      const value = { plus: a + b, minus: a - b, times: a * b, over: a / b }[first];
      expect(range(1, 999)).toContain(value);
      return value;
    };
    expect(evaluate(answer)).toBe(531);
  },

  'tree-max'(solutions) {
    const heapKeys = (tree, above = 21) => {
      if (tree === 'nil') return [];
      const [, key, left, right] = tree;
      expect(key).toBeLessThan(above);
      return [key, ...heapKeys(left, key), ...heapKeys(right, key)];
    };
    const { first, second } = solutions.at(-1);
    for (const tree of [first, second]) expect(heapKeys(tree)).toEqual(expect.arrayContaining([2, 3, 5, 8, 13]));
    // The first holds 13, so nothing below 14 can do.
    expect([first[1], second[1]]).toEqual([13, 14]);
  },

  stacks(solutions) {
    const washed = [6, 7, 4, 5, 3, 1, 2];
    const falls = (plates) => plates.every((plate, index) => index === 0 || plate < plates[index - 1]);
    const stack = (plates) => plates.reduce((below, plate) => ['plate', plate, below], 'empty');
    const expected = tuples([0, 1], 7)
      .map((sides) => [0, 1].map((side) => washed.filter((_, index) => sides[index] === side)))
      .filter(([left, right]) => falls(left) && falls(right) && left.length < right.length)
      .map(([left, right]) => ({ left: stack(left), right: stack(right) }));
    expect(bag(solutions)).toEqual(bag(expected));
  },

  synthesis(solutions) {
    // A truth table is a byte, with row r in bit r.
    const inputs = { p: 0b11110000, q: 0b11001100, r: 0b10101010 };
    const wanted = 0b11100010;
    const table = ([name, a, b]) => {
      if (name === 'is') return inputs[a];
      if (name === 'no') return 255 - table(a);
      return name === 'and' ? table(a) & table(b) : table(a) | table(b);
    };
    const size = ([name, ...parts]) => (name === 'is' ? 1 : 1 + sum(parts.map(size)));
    const ofSize = [[], Object.values(inputs)];
    while (!ofSize.at(-1).includes(wanted)) {
      const n = ofSize.length;
      const pairs = range(1, n - 2).flatMap((k) =>
        ofSize[k].flatMap((a) => ofSize[n - 1 - k].flatMap((b) => [a & b, a | b])),
      );
      ofSize.push([...new Set([...ofSize[n - 1].map((a) => 255 - a), ...pairs])]);
    }
    const { found, symbols } = solutions.at(-1);
    expect([table(found), size(found), symbols]).toEqual([wanted, ofSize.length - 1, ofSize.length - 1]);
  },

  'red-black'(solutions) {
    const blacks = (tree) => (tree === 'nil' ? 0 : blacks(tree[3]) + Number(tree[1] === 'black'));
    const all = searchTrees(1, 7, (left, key, right) => {
      if (blacks(left) !== blacks(right)) return [];
      const colours = left[1] === 'red' || right[1] === 'red' ? ['black'] : ['black', 'red'];
      return colours.map((colour) => ['node', colour, key, left, right]);
    });
    expect(bag(solutions)).toEqual(
      bag(all.filter((t) => t[1] === 'black').map((t) => ({ t, blackHeight: blacks(t) }))),
    );
  },

  insertion([{ before, key, after }]) {
    const keys = (tree) => (tree === 'nil' ? [] : [...keys(tree[2]), tree[3], ...keys(tree[4])]);
    const paths = (tree) =>
      tree === 'nil' ? [''] : [tree[2], tree[4]].flatMap(paths).map((path) => tree[1][0] + path);
    const isSound = (tree) =>
      keys(tree).every((one, at, all) => at === 0 || all[at - 1] < one) &&
      paths(tree).every((path) => !/^r|rr/.test(path)) &&
      new Set(paths(tree).map((path) => path.replaceAll('r', ''))).size === 1;
    expect([isSound(before), isSound(after)]).toEqual([true, false]);
    expect(bag(keys(after))).toEqual(bag([...keys(before), key]));
  },

  'search-trees'(solutions) {
    expect(solutions).toHaveLength(14);
    expect(bag(solutions.map(({ t }) => t))).toEqual(bag(searchTrees(1, 4, (...fields) => [['node', ...fields]])));
  },

  'prefix-code'(solutions) {
    const depths = ([name, a, b], depth) =>
      name === 'letter' ? [[a, depth]] : [a, b].flatMap((side) => depths(side, depth + 1));
    const { tree, bits } = solutions.at(-1);
    const lengths = depths(tree, 0);
    expect(bag(lengths.map(([letter]) => letter))).toEqual(bag([...'ABCDR']));
    expect(sum([...'ABRACADABRA'].map((letter) => Object.fromEntries(lengths)[letter]))).toBe(bits);
    // By Kraft's inequality, these are the lengths that a prefix code can have.
    const possible = tuples([1, 2, 3], 5).filter((code) => sum(code.map((length) => 2 ** -length)) <= 1);
    expect(bits).toBe(Math.min(...possible.map((code) => sum(code.map((length, i) => length * [5, 2, 1, 1, 2][i])))));
  },

  quicksort([{ run }]) {
    const pivots = (call) => (call === 'done' ? [] : [...pivots(call[1]), call[2], ...pivots(call[3])]);
    const firstToLast = (call) => (call === 'done' ? [] : [call[2], ...firstToLast(call[1]), ...firstToLast(call[3])]);
    // Quicksort itself, with the first item as its pivot.
    const comparisons = ([pivot, ...rest]) =>
      pivot === undefined
        ? 0
        : rest.length + sum([true, false].map((side) => comparisons(rest.filter((item) => item < pivot === side))));
    expect(pivots(run)).toEqual(range(1, 24));
    expect(comparisons(firstToLast(run))).toBe(250);
  },

  rebuild([{ rebuilt }]) {
    const inOrder = (t) => (t === 'nil' ? [] : [...inOrder(t[1]), t[2], ...inOrder(t[3])]);
    const postOrder = (t) => (t === 'nil' ? [] : [...postOrder(t[1]), ...postOrder(t[3]), t[2]]);
    const level = (t) => (t === 'nil' ? 0 : 1 + Math.max(level(t[1]), level(t[3])));
    expect([inOrder(rebuilt), level(rebuilt)]).toEqual([range(1, 24), 20]);
    expect(postOrder(rebuilt).join(' ')).toBe('1 7 12 13 15 14 11 16 10 17 9 18 8 19 6 21 20 5 22 4 23 3 24 2');
  },

  parse([{ parsed }]) {
    const text = ([name, a, op, b]) => (name === 'number' ? a : `${text(a)}${op === 'plus' ? '+' : '-'}${text(b)}`);
    const value = ([name, a, op, b]) => (name === 'number' ? a : value(a) + (op === 'plus' ? 1 : -1) * value(b));
    expect([text(parsed), value(parsed)]).toEqual(['9-2-7+1-8-3+6-4-5-9+2-6-1-7-3', 1]);
  },

  cards(solutions) {
    // The ace must come second, which leaves 10 points for two pips that are 2 apart, and diamonds for the last suit.
    const hand = [
      'joker',
      ['ace', 'spades'],
      ['pip', 4, 'clubs'],
      ['pip', 6, 'diamonds'],
      ['court', 'queen', 'hearts'],
    ];
    expect(solutions).toEqual([{ hand }]);
  },
};
