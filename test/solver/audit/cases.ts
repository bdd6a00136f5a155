/** Constraints that reach each FlatZinc built-in, with their meaning in JavaScript. */

/** `i` is an integer, `h` one whose domain has holes, `b` a Boolean, `s` a set of integers and `f` a float. */
export type Kind = 'i' | 'h' | 'b' | 's' | 'f';

export interface Case {
  /** MiniZinc text, in which `$1` stands for the first argument. */
  text: string;
  kinds: Kind[];
  /** Booleans come as 0 and 1, and sets as sorted arrays. */
  holds: (...values: never[]) => unknown;
  /** A built-in called by name may have no reified form. */
  rootOnly?: boolean;
  include?: string;
}

type Numbers = (...values: number[]) => unknown;
type Sets = (...values: number[][]) => unknown;

const of = (kinds: string, text: string, holds: Numbers, more?: Partial<Case>): Case => ({
  text,
  kinds: [...kinds] as Kind[],
  holds,
  ...more,
});
const root = (kinds: string, text: string, holds: Numbers): Case => of(kinds, text, holds, { rootOnly: true });
const sets = (kinds: string, text: string, holds: Sets): Case => ({ ...of(kinds, text, () => true), holds });
const mixed = (kinds: string, text: string, holds: Case['holds']): Case => ({ ...of(kinds, text, () => true), holds });
const global = (kinds: string, text: string, holds: Numbers, rootOnly = false): Case =>
  of(kinds, text, holds, { include: `${/\w+/.exec(text)?.[0]}.mzn`, rootOnly });

const same = (a: number[] | undefined, b: number[]): boolean => a !== undefined && a.join() === b.join();
const sorted = (a: number[]): number[] => [...new Set(a)].toSorted((x, y) => x - y);
const occurrences = (value: number, ...list: number[]): number => list.filter((x) => x === value).length;
const lexicographic = (a: number[], b: number[]): number => {
  const index = a.findIndex((x, at) => x !== b[at]);
  return index < 0 ? a.length - b.length : index >= b.length ? 1 : a[index] - b[index];
};

const INTEGER = [
  of('ii', '$1 = $2', (a, b) => a === b),
  of('ih', '$1 != $2', (a, b) => a !== b),
  of('ii', '$1 <= $2', (a, b) => a <= b),
  of('hi', '$1 < $2', (a, b) => a < b),
  of('ii', 'int_lt($1, $2)', (a, b) => a < b),
  of('ii', 'int_ne($1, $2)', (a, b) => a !== b),
  root('iii', 'int_eq($1 + $2, 2 * $3 - $1)', (a, b, c) => a + b === 2 * c - a),
  of('iii', '2 * $1 - 3 * $2 + $3 = 1', (a, b, c) => 2 * a - 3 * b + c === 1),
  of('iih', '2 * $1 - $2 + $3 != 1', (a, b, c) => 2 * a - b + c !== 1),
  of('iii', '2 * $1 - 3 * $2 + $3 <= -1', (a, b, c) => 2 * a - 3 * b + c <= -1),
  of('ii', '$1 - $2 = 1', (a, b) => a - b === 1),
  of('ii', '$1 + $2 != 1', (a, b) => a + b !== 1),
  of('ii', '2 * $1 + 2 * $2 != 1', () => true),
  of('iii', 'int_lin_eq([1, -1, 2], [$1, $2, $3], 2)', (a, b, c) => a - b + 2 * c === 2),
  of('iii', 'int_lin_ne([1, -1, 2], [$1, $2, $3], 2)', (a, b, c) => a - b + 2 * c !== 2),
  of('iii', 'int_lin_le([1, -1, 2], [$1, $2, $3], -1)', (a, b, c) => a - b + 2 * c <= -1),
  root('iii', 'int_plus($1, $2, $3)', (a, b, c) => a + b === c),
  of('iii', '$1 * $2 = $3', (a, b, c) => a * b === c),
  root('iii', 'int_times($1, $2, $3)', (a, b, c) => a * b === c),
  of('hii', '$1 div $2 = $3', (a, b, c) => b !== 0 && Math.trunc(a / b) === c),
  of('hii', '$1 mod $2 = $3', (a, b, c) => b !== 0 && a % b === c),
  of('iii', '($1 + 3) div ($2 + 3) = $3', (a, b, c) => Math.trunc((a + 3) / (b + 3)) === c),
  of('iii', '($1 + 3) mod ($2 + 3) = $3', (a, b, c) => (a + 3) % (b + 3) === c),
  of('iii', '($1 - 3) div ($2 + 3) = $3', (a, b, c) => Math.trunc((a - 3) / (b + 3)) === c),
  of('iii', '($1 - 3) * ($2 + 2) = $3', (a, b, c) => (a - 3) * (b + 2) === c),
  of('ih', 'abs($1) = $2', (a, b) => Math.abs(a) === b),
  of('iih', 'min($1, $2) = $3', (a, b, c) => Math.min(a, b) === c),
  of('iih', 'max($1, $2) = $3', (a, b, c) => Math.max(a, b) === c),
  of('iihi', 'min([$1, $2, $3]) = $4', (a, b, c, d) => Math.min(a, b, c) === d),
  of('iihi', 'max([$1, $2, $3]) = $4', (a, b, c, d) => Math.max(a, b, c) === d),
  of('iih', 'pow($1, $2 + 2) = $3', (a, b, c) => a ** (b + 2) === c),
  of('ih', 'pow($1, 3) = $2', (a, b) => a ** 3 === b),
  of('i', '$1 in {-2, 1, 2}', (a) => [-2, 1, 2].includes(a)),
  of('i', '$1 in {0, 1}', (a) => a === 0 || a === 1),
  of('ii', '$1 + $2 in {0, 1, 3}', (a, b) => [0, 1, 3].includes(a + b)),
  of('h', '$1 in 1..2', (a) => a >= 1 && a <= 2),
  of('i', 'set_in($1, {-1, 2})', (a) => a === -1 || a === 2),
  of('i', 'set_in($1, {})', () => false),
  of('bii', 'if $1 then $2 else -$2 endif = $3', (p, a, b) => (p ? a : -a) === b),
];

const BOOLEAN = [
  of('bb', '$1 = $2', (p, q) => p === q),
  of('bb', '$1 != $2', (p, q) => p !== q),
  of('bb', '$1 <= $2', (p, q) => p <= q),
  of('bb', '$1 < $2', (p, q) => p < q),
  of('bb', 'bool_le($1, $2)', (p, q) => p <= q),
  of('bb', 'bool_lt($1, $2)', (p, q) => p < q),
  root('bb', 'bool_not($1, $2)', (p, q) => p !== q),
  root('bbb', 'bool_and($1, $2, $3)', (p, q, r) => (p & q) === r),
  root('bbb', 'bool_or($1, $2, $3)', (p, q, r) => (p | q) === r),
  root('bbb', 'bool_xor($1, $2, $3)', (p, q, r) => (p ^ q) === r),
  root('bbb', 'bool_eq_reif($1, $2, $3)', (p, q, r) => +(p === q) === r),
  root('bbb', 'bool_le_reif($1, $2, $3)', (p, q, r) => +(p <= q) === r),
  root('bbb', 'bool_lt_reif($1, $2, $3)', (p, q, r) => +(p < q) === r),
  root('bbbb', 'array_bool_and([$1, $2, $3], $4)', (p, q, r, s) => (p & q & r) === s),
  root('bbbb', 'array_bool_or([$1, $2, $3], $4)', (p, q, r, s) => (p | q | r) === s),
  of('bb', '$1 xor $2', (p, q) => p ^ q),
  of('bbb', 'forall([$1, $2, $3])', (p, q, r) => p & q & r),
  of('bbb', 'exists([$1, $2, $3])', (p, q, r) => p | q | r),
  of('bbb', 'xorall([$1, $2, $3])', (p, q, r) => p ^ q ^ r),
  of('bbb', 'iffall([$1, $2, $3])', (p, q, r) => !(p ^ q ^ r)),
  of('bbb', 'clause([$1, $2], [$3])', (p, q, r) => p || q || !r),
  root('bbbb', 'bool_clause_reif([$1, $2], [$3], $4)', (p, q, r, s) => +Boolean(p || q || !r) === s),
  of('bbb', 'if $1 then $2 else $3 endif', (p, q, r) => (p ? q : r)),
  of('bi', 'bool2int($1) = $2', (p, a) => p === a),
  root('bi', 'bool2int($1, $2)', (p, a) => p === a),
  of('bbbi', '$1 + 2 * $2 - $3 = $4', (p, q, r, a) => p + 2 * q - r === a),
  of('bbb', '$1 + $2 + $3 <= 1', (p, q, r) => p + q + r <= 1),
  of('bbb', '$1 + $2 - $3 != 1', (p, q, r) => p + q - r !== 1),
  root('bbi', 'bool_lin_eq([2, -1], [$1, $2], $3)', (p, q, a) => 2 * p - q === a),
  root('bb', 'bool_lin_le([2, -1], [$1, $2], 0)', (p, q) => 2 * p - q <= 0),
];

const ELEMENT = [
  of('hi', '[2, -1, 2][$1] = $2', (i, a) => [2, -1, 2][i - 1] === a),
  of('ii', '[2, -1, 2, 0, 1][$1 + 3] = $2', (i, a) => [2, -1, 2, 0, 1][i + 2] === a),
  of('iihi', '[$2, $3][$1] = $4', (i, a, b, c) => [a, b][i - 1] === c),
  of('iii', 'array1d(-2..2, [$2, 1, $3, $2, -1])[$1] = $3', (i, a, b) => [a, 1, b, a, -1][i + 2] === b),
  root('iihi', 'array_var_int_element($1, [$2, $3], $4)', (i, a, b, c) => [a, b][i - 1] === c),
  root('hi', 'array_int_element($1, [1, -1, 2], $2)', (i, a) => [1, -1, 2][i - 1] === a),
  of('h', '[true, false, false][$1]', (i) => i === 1),
  root('hb', 'array_bool_element($1, [true, false, false], $2)', (i, p) => [1, 0, 0][i - 1] === p),
  of('hbb', '[$2, false, $3][$1]', (i, p, q) => [p, 0, q][i - 1]),
  root('ibbb', 'array_var_bool_element($1, [$2, $3], $4)', (i, p, q, r) => [p, q][i - 1] === r),
  of('iii', '[| 1, $3 | -1, 2 |][$1, $2] = 2', (i, j, a) => i > 0 && j > 0 && [1, a, -1, 2][2 * i + j - 3] === 2),
  mixed('is', '[{0}, {-1, 2}][$1] = $2', (i: number, s: number[]) => same([[0], [-1, 2]][i - 1], s)),
  mixed('iss', '[$2, {0, 2}][$1] = $3', (i: number, s: number[], t: number[]) => same([s, [0, 2]][i - 1], t)),
  of('if', '[0.5, -1.0][$1] = $2', (i, x) => [0.5, -1][i - 1] === x),
  of('iff', '[$2, 0.5][$1] = $3', (i, x, y) => [x, 0.5][i - 1] === y),
];

const SET = [
  mixed('is', '$1 in $2', (a: number, s: number[]) => s.includes(a)),
  mixed('si', 'card($1) = $2', (s: number[], a: number) => s.length === a),
  sets('ss', '$1 = $2', same),
  sets('ss', '$1 != $2', (s, t) => !same(s, t)),
  sets('ss', '$1 subset $2', (s, t) => s.every((x) => t.includes(x))),
  sets('ss', '$1 superset $2', (s, t) => t.every((x) => s.includes(x))),
  sets('ss', '$1 < $2', (s, t) => lexicographic(s, t) < 0),
  sets('ss', '$1 <= $2', (s, t) => lexicographic(s, t) <= 0),
  sets('sss', '$1 union $2 = $3', (s, t, u) => same(sorted([...s, ...t]), u)),
  sets('sss', '$1 intersect $2 = $3', (s, t, u) => same(sorted(s.filter((x) => t.includes(x))), u)),
  sets('sss', '$1 diff $2 = $3', (s, t, u) => same(sorted(s.filter((x) => !t.includes(x))), u)),
  sets('sss', '$1 symdiff $2 = $3', (s, t, u) =>
    same(sorted([...s, ...t].filter((x) => s.includes(x) !== t.includes(x))), u),
  ),
  mixed('si', 'min($1) = $2', (s: number[], a: number) => s[0] === a),
  mixed('si', 'max($1) = $2', (s: number[], a: number) => s.at(-1) === a),
];

const FLOAT = [
  of('ff', '$1 = $2', (x, y) => x === y),
  of('ff', '$1 != $2', (x, y) => x !== y),
  of('ff', '$1 <= $2', (x, y) => x <= y),
  of('ff', '$1 < $2', (x, y) => x < y),
  of('fff', '2.0 * $1 - $2 + $3 = 0.5', (x, y, z) => 2 * x - y + z === 0.5),
  of('fff', '2.0 * $1 - $2 + $3 != 0.5', (x, y, z) => 2 * x - y + z !== 0.5),
  of('fff', '2.0 * $1 - $2 + $3 <= 0.5', (x, y, z) => 2 * x - y + z <= 0.5),
  of('fff', '2.0 * $1 - $2 + $3 < 0.5', (x, y, z) => 2 * x - y + z < 0.5),
  of('fff', '$1 * $2 = $3', (x, y, z) => x * y === z),
  of('fff', '$1 / $2 = $3', (x, y, z) => y !== 0 && x / y === z),
  of('ff', 'abs($1) = $2', (x, y) => Math.abs(x) === y),
  of('fff', 'min($1, $2) = $3', (x, y, z) => Math.min(x, y) === z),
  of('fff', 'max($1, $2) = $3', (x, y, z) => Math.max(x, y) === z),
  of('if', 'int2float($1) = $2', (a, x) => a === x),
  of('f', '$1 in -0.5..0.25', (x) => x >= -0.5 && x <= 0.25),
];

const TABLE = '[| 1, 0, 3 | -2, -2, -2 | 1, 1, 0 | 2, -1, 1 | 0, 5, 0 |]';

const GLOBAL = [
  global('iih', 'all_different([$1, $2, $3])', (...xs) => new Set(xs).size === 3),
  global('iih', 'all_different([$1, $2, $3]) :: domain', (...xs) => new Set(xs).size === 3),
  global('iih', 'all_different([$1, $2, $3]) :: bounds', (...xs) => new Set(xs).size === 3),
  global('iih', 'all_equal([$1, $2, $3])', (...xs) => new Set(xs).size === 1),
  global('iihi', 'count([$1, $2], $3, $4)', (a, b, c, n) => occurrences(c, a, b) === n),
  global('iih', 'count([$1, $2, $3], 1) <= 1', (...xs) => occurrences(1, ...xs) <= 1),
  global('iihi', 'count([$1, $2], $3) > $4', (a, b, c, n) => occurrences(c, a, b) > n),
  global('iihi', 'count([$1, $2], $3) != $4', (a, b, c, n) => occurrences(c, a, b) !== n),
  global('iih', `table([$1, $2, $3], ${TABLE})`, (...xs) => TABLE.includes(`| ${xs.join(', ')} |`)),
  global('bb', 'table([$1, $2], [| true, false | false, false |])', (_, q) => !q, true),
  global('iih', 'increasing([$1, $2, $3])', (a, b, c) => a <= b && b <= c),
  global('iih', 'decreasing([$1, $2, $3])', (a, b, c) => a >= b && b >= c),
  global('iiih', 'lex_less([$1, $2], [$3, $4])', (a, b, c, d) => lexicographic([a, b], [c, d]) < 0),
  global('bbbb', 'lex_lesseq([$1, $2], [$3, $4])', (a, b, c, d) => lexicographic([a, b], [c, d]) <= 0),
  global('iih', 'member([$1, $2], $3)', (a, b, c) => a === c || b === c),
  global('iih', 'nvalue($1, [$2, $3])', (n, a, b) => new Set([a, b]).size === n),
  global('iih', 'among($1, [$2, $3], {-2, 1})', (n, a, b) => occurrences(-2, a, b) + occurrences(1, a, b) === n),
  global('iih', 'arg_max([$2, $3]) = $1', (i, a, b) => i === (a >= b ? 1 : 2)),
  global('iii', 'global_cardinality([$1, $2], [1], [$3])', (a, b, n) => occurrences(1, a, b) === n),
  global('iiii', 'inverse([$1, $2], [$3, $4])', (a, b, c, d) => a * b === 2 && a > 0 && a === c && b === d, true),
  global('iih', 'circuit([$1 + 1, $2 + 1, $3])', (a, b, c) => ['1,2,1', '2,0,2'].includes([a, b, c].join()), true),
  global('ii', 'regular([$1, $2], 3, 2, [| 2, 0 | 3, 2 | 3, 3 |], 1, {1, 3})', (a, b) => a === 1 && b === 1, true),
  global('ii', 'disjunctive([$1, $2], [2, 1])', (a, b) => a + 2 <= b || b + 1 <= a),
  global(
    'iih',
    'cumulative([$1, $2, $3], [2, 2, 1], [1, 1, 2], 2)',
    (a, b, c) => (c < a || c > a + 1) && (c < b || c > b + 1),
  ),
  global(
    'iih',
    'value_precede(1, 0, [$1, $2, $3])',
    (...xs) => !xs.includes(0) || xs.slice(0, xs.indexOf(0)).includes(1),
    true,
  ),
];

export const FAMILIES: Record<string, Case[]> = {
  integers: INTEGER,
  Booleans: BOOLEAN,
  elements: ELEMENT,
  sets: SET,
  floats: FLOAT,
  globals: GLOBAL,
};

export const CASES: Case[] = Object.values(FAMILIES).flat();
