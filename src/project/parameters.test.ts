import { expect, test } from 'vitest';
import { sampleValue, toDefinition } from './parameters.ts';

test.each([
  ['n', ' 4 ', 'n = 4;'],
  ['n', 'n = 4;', 'n = 4;'],
  ['n', 'nil', 'n = nil;'],
  ['n', '4 % four', 'n = 4 % four\n;'],
  ['two words', 'leaf(1)', "'two words' = leaf(1);"],
  ['list', 'nil', "'list' = nil;"],
])('%s, answered with "%s"', (name, value, definition) => {
  expect(toDefinition({ name, value })).toBe(definition);
});

test('samples use the model’s own constants and constructors', () => {
  const [int, tree, cost] = [{ kind: 'int' }, { kind: 'union', name: 'tree' }, { kind: 'extended', name: 'cost' }];
  const constructors = [
    { name: 'node', fields: [{ shape: tree }, { shape: tree }] },
    { name: 'leaf', fields: [{ shape: int }] },
  ];
  const types = {
    extended: [{ name: 'cost', base: int, left: [], right: ['never'] }],
    unions: [{ name: 'tree', constructors }],
  };
  expect(sampleValue(cost, types)).toBe('3 or never');
  expect(sampleValue({ kind: 'array', dimensions: 1, element: cost }, types)).toBe('[never, …]');
  expect(sampleValue(tree, types)).toBe('node(leaf(3), leaf(3))');
});
