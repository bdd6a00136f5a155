/** Constants that several types share, `base` and `default`. */
import { expect, test } from 'vitest';
import { allSolutions } from '../solve.ts';
import { checkConditions, over, TRANSLATIONS } from './conditions.ts';

const TYPES = `extended age = (1..2) ++ [NULL]; extended flag = [NULL] ++ bool; extended known = [lost] ++ age;
enum row = { row(age, flag) };`;

checkConditions(
  'shared constants',
  `${TYPES} function var flag: adult(var age: a) = case a of NULL => NULL, 1 => false, 2 => true endcase;
  array[1..2] of flag: flags = [NULL, true];`,
  {
    k: over('var known', 'known', ['lost', 1, 2, 'NULL']),
    f: over('var flag', 'flag', ['NULL', false, true]),
  },
  {
    'NULL = k': ({ k }) => k === 'NULL',
    'f > NULL': ({ f }) => f !== 'NULL',
    'k in {1, NULL}': ({ k }) => k === 1 || k === 'NULL',
    'f in flags': ({ f }) => f !== false,
    '(k, f) is (NULL, NULL | true)': ({ k, f }) => k === 'NULL' && f !== false,
    'row(NULL, NULL) = row(base(k), f)': ({ k, f }) => k === 'NULL' && f === 'NULL',
    'adult(base(k)) = f': ({ k, f }) => k !== 'lost' && (k === 'NULL' ? k : k === 2) === f,
    'base(base(k)) != 1': ({ k }) => k === 2,
    '(base(base(k)) default 0) = 0': ({ k }) => typeof k !== 'number',
    '(base(k) default NULL) > 2': ({ k }) => typeof k !== 'number',
    'not base(f)': ({ f }) => f !== true,
  },
);

test.each(TRANSLATIONS)('data tells them apart too, %s', async (translation) => {
  const model = `${TYPES} age: a; array[int] of flag: fs; row: r; output ["\\(a) \\(fs) \\(r)"];`;
  const files = {
    'a.dzn': 'a = NULL;',
    'b.json': '{"fs": ["NULL"], "r": {"c": "row", "args": [{"e": "NULL"}, "NULL"]}}',
  };
  expect(await allSolutions(model, { files, translation })).toEqual(['NULL [NULL] row(NULL, NULL)']);
});

test("a model's own `base` keeps its meaning, also for a type that its parameter extends", async () => {
  const model = `${TYPES} function int: base(known: k) = 7; age: a = 1; output ["\\(base(a))"];`;
  expect(await allSolutions(model)).toEqual(['7']);
});
