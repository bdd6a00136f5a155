import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fullTree, int, leaf, listOf, member, node, term, types } from '../../../../test/results/samples.ts';
import { MAX_NODES_DRAWN } from './diagram.ts';
import { layOut } from './layout.ts';
import { linesOf, printable } from './measure.ts';
import { collapseLevel, stepFrom } from './navigate.ts';
import { isListLike, levelOf, termDiagram } from './term-diagram.ts';

const options = { limit: MAX_NODES_DRAWN, wrapAt: 600 };
const laidOut = (value, more = {}) => layOut(termDiagram(value, types), { ...options, ...more });
const labels = ({ nodes }) => nodes.map((placed) => placed.node.label);
const sample = node(1, node(2, leaf(3), leaf('posInf')), leaf(5));

describe('the diagram of a term', () => {
  test('holds scalar fields in the node, and sub-terms as children', () => {
    const [root] = termDiagram(sample, types).nodes;
    expect(root).toMatchObject({ title: 'node', cells: [{ text: '1' }], below: 4 });
    expect(root.children[0].children[1].cells).toMatchObject([{ text: 'posInf', constant: 'posInf' }]);
  });

  test('is a chain for a type with one tail and flat elements', () => {
    const listLike = types.unions.map(({ name }) => name).filter((name) => isListLike(types, name));
    expect(listLike).toEqual(['list', 'hand']);
    const hand = term('hand', 'hold', term('card', 'pip', int(7)), term('hand', 'none'));
    expect(labels(laidOut(hand))).toEqual(['hold pip(7)', 'none']);
  });

  test('marks only the nodes that differ from the term before', () => {
    const { nodes } = termDiagram(sample, types, node(1, leaf(2), leaf(5)));
    expect(nodes.map(({ changed }) => changed)).toEqual([false, true, false, true, true]);
    expect(termDiagram(sample, types).nodes.some(({ changed }) => changed)).toBe(false);
  });

  test('paints a node in the colour that a field names', () => {
    const paintWith = (name) => termDiagram(term('card', 'pip', member(name)), types).nodes[0].paint.fill;
    expect(paintWith('red')).toBe('#c62828');
    expect(paintWith('hearts')).toMatch(/^var/);
  });

  test('has the level that the language gives it', () => {
    expect([listOf(0), leaf(1), sample, listOf(5000)].map(levelOf)).toEqual([0, 1, 3, 5000]);
  });

  test('shows no character that XML forbids', () => {
    expect(printable('a\u0001b\uD800')).toBe('a\uFFFDb\uFFFD');
  });

  test('wraps a long value, after a comma where it can, and cuts nothing', () => {
    expect(linesOf('meeting(wednesday, late_afternoon, room_12)')).toEqual([
      'meeting(wednesday, late_afternoon, ',
      'room_12)',
    ]);
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom('a', ',', ' ', '😀'), maxLength: 300, size: 'max' }), (text) => {
        expect(linesOf(text).join('')).toBe(text);
        expect(linesOf(text).every((line) => Array.from(line.trimEnd()).length <= 36)).toBe(true);
      }),
      { seed: 1 },
    );
  });
});

describe('the layout', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 6 },
      fc.integer().map(leaf),
      fc.nat(120).map((length) => leaf('n'.repeat(length + 1))),
      fc.tuple(fc.integer(), tie('tree'), tie('tree')).map((parts) => node(...parts)),
    ),
  }));

  const wordy = (length) =>
    length === 0 ? listOf(3) : term('list', 'cons', member('w'.repeat(length * 17)), wordy(length - 1));

  test('keeps nodes apart and inside the picture', () => {
    const apart = (a, b) =>
      Math.abs(a.x - b.x) * 2 > a.width + b.width || Math.abs(a.y - b.y) * 2 > a.height + b.height;
    fc.assert(
      fc.property(fc.oneof(tree, fc.nat(60).map(listOf), fc.nat(9).map(wordy)), (value) => {
        const { nodes, width, height } = laidOut(value);
        expect(nodes.every((a) => nodes.every((b) => a === b || apart(a, b)))).toBe(true);
        expect(nodes.every((a) => a.x > a.width / 2 && a.x + a.width / 2 < width && a.y + a.height / 2 < height)).toBe(
          true,
        );
      }),
      { seed: 1 },
    );
  });

  test('counts what a collapsed node hides', () => {
    const layout = laidOut(sample, { collapsed: new Set([1]) });
    expect(labels(layout)).toEqual(['node 1', 'node 2', 'leaf 5']);
    expect(layout.nodes.map(({ hidden }) => hidden)).toEqual([0, 2, 0]);
  });

  test('draws no more than the limit, and accounts for every node', () => {
    let spine = leaf(0);
    for (let key = 0; key < 20_000; key++) spine = node(key, leaf(key), spine);
    for (const [value, total] of [
      [fullTree(12), 4095],
      [listOf(50_000), 50_001],
      [spine, 40_001],
    ]) {
      const { nodes } = laidOut(value);
      expect(MAX_NODES_DRAWN - nodes.length).toBeOneOf([0, 1]);
      expect(nodes.reduce((sum, { hidden }) => sum + 1 + hidden, 0)).toBe(total);
    }
  });

  test('wraps a chain at the width given', () => {
    expect(laidOut(listOf(20), { wrapAt: 400 }).width).toBeLessThanOrEqual(400);
    expect(laidOut(listOf(20), { wrapAt: Infinity }).height).toBeLessThan(70);
  });
});

describe('the keyboard', () => {
  const layout = laidOut(sample);
  const walk = (...keys) => keys.reduce((at, key) => stepFrom(at, key, layout, 'tree'), layout.nodes[0]).node.label;

  test('moves as the picture suggests, and stops at its edges', () => {
    expect(walk('ArrowDown', 'ArrowRight')).toBe('leaf 5');
    expect(walk('ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowUp')).toBe('node 2');
    expect(walk('ArrowUp', 'ArrowLeft', 'ArrowRight')).toBe('node 1');
    expect(walk('End')).toBe('leaf 5');
  });

  test('collapses one level at a time', () => {
    const once = collapseLevel(layout, new Set());
    expect([...once]).toEqual([1]);
    expect(labels(laidOut(sample, { collapsed: collapseLevel(laidOut(sample, { collapsed: once }), once) }))).toEqual([
      'node 1',
    ]);
  });
});
