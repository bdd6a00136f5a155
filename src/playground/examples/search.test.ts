import { expect, test } from 'vitest';
import { EXAMPLES } from './index.ts';
import { searchExamples } from './search.ts';

const ids = (query, topic?) => searchExamples(EXAMPLES, query, topic).map(({ id }) => id);

test('an empty query keeps every example in order', () => {
  expect(searchExamples(EXAMPLES, '  ')).toEqual(EXAMPLES);
});

test('every word must match, in any case and order', () => {
  expect(ids('NULL sql')).toEqual(['sql-nulls', 'sql-board', 'sql-inserts']);
  expect(ids('sql huffman')).toEqual([]);
});

test('finds what only the model says, after what the descriptions say', () => {
  expect(ids('global_cardinality')).toEqual(['timetable']);
  expect(ids('all_different')).toEqual(['cards', 'queens', 'sql-nulls', 'time', 'timetable']);
});

test('a topic narrows the search', () => {
  expect(ids('', 'Plain MiniZinc')).toEqual(['queens', 'timetable']);
  expect(ids('infinity', 'Union types')).toEqual(['bands', 'tree-max']);
});
