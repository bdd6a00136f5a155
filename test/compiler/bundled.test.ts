/** The extended types of the library. */
import { checkConditions, over, type Value } from './conditions.ts';

const truths = ['unknown', false, true];
const level = (value: Value): number => (value === 'unknown' ? 0.5 : Number(value));
const kleene = (operation: (a: number, b: number) => number) => (values) =>
  operation(level(values.a), level(values.b)) === level(values.c);
const iff = (a: number, b: number): number => Math.min(Math.max(1 - a, b), Math.max(1 - b, a));
const truth = over('var kleene', 'kleene', truths);

checkConditions(
  'spelter/logic.mzn',
  'include "spelter/logic.mzn";',
  { a: truth, b: truth, c: truth },
  {
    '(a /\\ not b) = c': kleene((a, b) => Math.min(a, 1 - b)),
    'exists([a, b]) = c': kleene(Math.max),
    '(a <- b) = c': kleene((a, b) => Math.max(a, 1 - b)),
    '(a xor b) = c': kleene((a, b) => 1 - iff(a, b)),
  },
);

const NAMED = { negInf: -Infinity, posInf: Infinity, undefined: NaN };
const number = (value: Value): number => NAMED[value as string] ?? value;
const numbers = ['negInf', -2, 0, 1, 'posInf', 'undefined'];
const extendedBy = (operation: (a: number, b: number) => number) => (values) =>
  Object.is(operation(number(values.a), number(values.b)) + 0, number(values.c));
const extended = over(`var {${numbers}}`, 'int_inf', numbers);

checkConditions(
  'spelter/infinity.mzn',
  'include "spelter/infinity.mzn";',
  { a: extended, b: extended, c: extended },
  {
    'a - b = c': extendedBy((a, b) => a - b),
    'abs(a) * b = c': extendedBy((a, b) => Math.abs(a) * b),
    'a div b = c': extendedBy((a, b) => (b === 0 ? NaN : Math.trunc(a / b))),
  },
);

const column = over('var -1..1 union {NULL}', 'sql_int', ['NULL', -1, 0, 1]);
const present = (...values: Value[]): number[] => values.filter((value) => value !== 'NULL') as number[];
const strict = (operation: (a: number, b: number) => Value) => (a: Value, b: Value) =>
  present(a, b).length === 2 ? operation(a as number, b as number) : 'NULL';
const aggregate = (operation: (values: number[]) => number) => (values) =>
  (present(values.a, values.b).length > 0 ? operation(present(values.a, values.b)) : 'NULL') === values.c;

checkConditions(
  'spelter/sql.mzn',
  'include "spelter/sql.mzn";',
  { a: column, b: column, c: column },
  {
    'eq(a * b - 1, c)': ({ a, b, c }) => strict((x, y) => x * y - 1)(a, b) === c,
    'eq(a div b, c)': ({ a, b, c }) => strict((x, y) => (y === 0 ? 'NULL' : x / y))(a, b) === c,
    'IS_NULL(a < b \\/ c = 0)': ({ a, b, c }) => !(a < b) && c !== 0 && present(a, b, c).length < 3,
    'eq(not IN(a, [b, c]), true)': ({ a, b, c }) => present(a, b, c).length === 3 && a !== b && a !== c,
    'eq(COALESCE(NULLIF(a, b), 1), c)': ({ a, b, c }) => (a === 'NULL' || a === b ? 1 : a) === c,
    'COUNT([a, b, c]) = 2': ({ a, b, c }) => present(a, b, c).length === 2,
    'eq(SUM([a, b]), c)': aggregate((values) => values.reduce((x, y) => x + y)),
    'eq(MIN([a, b]), c)': aggregate((values) => Math.min(...values)),
  },
);
