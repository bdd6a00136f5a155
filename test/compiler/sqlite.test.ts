/** Compares `spelter/sql.mzn` with SQLite, where the `sqlite3` command is installed. */
import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/playground/examples/index.ts';
import { allSolutions, solve } from '../solve.ts';

function rowsOf(script: string): string[] {
  const args = ['-nullvalue', 'NULL', '-separator', ' ', ':memory:'];
  return execFileSync('sqlite3', args, { input: script, encoding: 'utf8' }).split('\n').filter(Boolean).toSorted();
}

const ofRow = (aggregate: string): string =>
  `(SELECT ${aggregate}(v) FROM (SELECT a AS v UNION ALL SELECT b UNION ALL SELECT c))`;

/** Each expression, in Spelter and in SQL. */
const EXPRESSIONS = [
  ...['=', '!=', '<', '<=', '>', '>=', '+', '-', '*'].map((operator) => [`a ${operator} b`, `a ${operator} b`]),
  ...['-a', 'COALESCE(a, b)', 'NULLIF(a, b)'].map((text) => [text, text]),
  ...['COUNT', 'SUM', 'MIN', 'MAX'].map((name) => [`${name}([a, b, c])`, ofRow(name)]),
  ['a div b', 'a / b'],
  ['a mod b', 'a % b'],
  ['a < b /\\ b < c', 'a < b AND b < c'],
  ['a < b \\/ not (b < c)', 'a < b OR NOT (b < c)'],
  ['IS_NULL(a)', 'a IS NULL'],
  ['IS_NULL(a < b)', '(a < b) IS NULL'],
  ['IN(a, [b, c])', 'a IN (b, c)'],
  ['IN(a, [])', 'a IN ()'],
];

const TABLES = `include "spelter/sql.mzn"; set of int: R = 1..3;
  array[R] of var 1..3 union {NULL}: id; array[R] of var 1..3 union {NULL}: team; array[R] of var 1..9 union {NULL}: pay;
  predicate holds(var sql_bool: condition) = condition;
  function var sql_int: paid(int: p) = SUM([if eq(team[q], team[p]) then pay[q] else NULL endif | q in R]);
  output ["CREATE TABLE team (id); CREATE TABLE person (team, pay);\\n"] ++
    ["INSERT INTO team VALUES (\\(id[r])); INSERT INTO person VALUES (\\(team[r]), \\(pay[r]));\\n" | r in R];`;

/** The query; the model's loop, its condition for a row, and the row; what the tables must show. */
const QUERIES = [
  [
    'SELECT id, pay FROM team JOIN person ON id = team WHERE pay > 4',
    ['t, p in R', 'holds(id[t] = team[p] /\\ pay[p] > 4)', '\\(id[t]) \\(pay[p])'],
    'count(kept) = 2 /\\ COUNT(id) = 2 /\\ COUNT(pay) = 2',
  ],
  [
    'SELECT id FROM team WHERE id NOT IN (SELECT team FROM person WHERE pay > 2)',
    ['t in R', 'holds(not exists(p in R where pay[p] > 2)(id[t] = team[p]))', '\\(id[t])'],
    'count(kept) = 1 /\\ COUNT(team) = 2 /\\ COUNT(id) = 2 /\\ SUM(pay) > 9',
  ],
  [
    'SELECT team, SUM(pay) FROM person GROUP BY team HAVING SUM(pay) > 8',
    ['p in R', 'forall(q in 1..p - 1)(not eq(team[q], team[p])) /\\ holds(paid(p) > 8)', '\\(team[p]) \\(paid(p))'],
    'count(kept) = 1 /\\ COUNT(team) = 1 /\\ MAX(pay) < 7',
  ],
  [
    'SELECT id, pay FROM team LEFT JOIN person ON id = team',
    [
      't in R, p in 0..3',
      'if p > 0 then holds(id[t] = team[p]) else not exists(q in R)(holds(id[t] = team[q])) endif',
      '\\(id[t]) \\(if p > 0 then pay[p] else NULL endif)',
    ],
    'count(kept) = 4 /\\ COUNT(id) = 2 /\\ COUNT(team) = 2 /\\ COUNT(pay) > 1',
  ],
] as const;

describe.skipIf(spawnSync('sqlite3', ['-version']).error)('SQLite', () => {
  test('agrees on every operator and aggregate', async () => {
    const values = ['NULL', -7, -2, 0, 3];
    const found = await allSolutions(`include "spelter/sql.mzn";
      ${['a', 'b', 'c'].map((name) => `var {${values}}: ${name};`).join(' ')}
      ${EXPRESSIONS.map(([text], at) => `any: e${at} = (${text});`).join(' ')}
      output ["\\(a) \\(b) \\(c) ${EXPRESSIONS.map((_, at) => `\\(e${at})`).join(' ')}"];`);
    const expected = rowsOf(`CREATE TABLE n (x); INSERT INTO n VALUES ${values.map((value) => `(${value})`)};
      SELECT a, b, c, ${EXPRESSIONS.map(([, sql]) => sql)} FROM (SELECT i.x a, j.x b, k.x c FROM n i, n j, n k);`);
    expect(found.map((line) => line.replaceAll('true', '1').replaceAll('false', '0')).toSorted()).toEqual(expected);
  });

  test.each(QUERIES)('returns what the model claims for %s', async (query, [loop, condition, row], wanted) => {
    const { solutions } = await solve(
      `${TABLES} array[int] of var bool: kept = [${condition} | ${loop}]; constraint ${wanted};
      output let { any: rows = ["-- ${row}\\n" | ${loop}] } in [rows[i] | i in index_set(rows) where fix(kept[i])];`,
      { solutionCount: 10 },
    );
    expect(solutions).toHaveLength(10);
    for (const { text } of solutions)
      expect(rowsOf(`${text}\n${query};`)).toEqual(
        Array.from(text.matchAll(/^-- (.*)/gm), ([, one]) => one).toSorted(),
      );
  });

  test("tells the two queries of the gallery's example apart as the model does", async () => {
    const { source } = EXAMPLES.find(({ id }) => id === 'sql-inserts');
    const [{ text }] = (await solve(source)).solutions;
    const queries = source.replace(/^%/gm, '').match(/SELECT id[^;]*;/g);
    const [first, second] = queries.map((query) => rowsOf(text + query).join(', '));
    expect(text).toContain(`-- NOT IN gives [${first}], and NOT EXISTS [${second}].`);
    expect(first).not.toBe(second);
  });
});
