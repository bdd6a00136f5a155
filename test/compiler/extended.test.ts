import { bools, crossWithContexts, ints, range } from './crossing.ts';

const PRELUDE = String.raw`
extended grade = [low] ++ (1..2) ++ [high];
extended mark = grade ++ [top];
extended maybe = bool ++ [dunno];
enum Hue = {red, blue};
extended paint = [bare] ++ Hue;
function var grade: '+'(var grade: a, var grade: b) =
  let {
    var grade: r;
    constraint if a = low \/ b = low then r = low
      elseif sv([a, b]) /\ a prdf(+) b <= 2 then r = a prdf(+) b else r = high endif;
  } in r;
function var maybe: '/\'(var maybe: p, var maybe: q) =
  if p = false \/ q = false then false elseif sv([p, q]) then true else dunno endif;
function var maybe: 'not'(var maybe: p) = if sv(p) then not p else dunno endif;
function var grade: halve(var 0..2: n) = 2 div n;
array[1..3] of grade: scale = [low, 2, high];
`;

const ORDER = ['low', 1, 2, 'high', 'top'];
const rank = (value) => ORDER.indexOf(value);
const add = (a, b) => (a === 'low' || b === 'low' ? 'low' : a === 1 && b === 1 ? 2 : 'high');
const both = (p, q) => (p === false || q === false ? false : p === true && q === true ? true : 'dunno');
const members = (set) => set.slice(1, -1).split(', ').filter(Boolean);

const grade = range('var grade', 'grade', ORDER.slice(0, 4));
const mark = range('var mark', 'mark', ORDER);
const maybe = range('var maybe', 'maybe', [false, true, 'dunno']);
const paint = range('var paint', 'paint', ['bare', 'red', 'blue']);
const subsets = ['{}', '{low}', '{2}', '{high}', '{low, 2}', '{low, high}', '{2, high}', '{low, 2, high}'];
const set = range('var set of {low, 2, high}', 'set of grade', subsets);
const xy = { x: grade, y: grade };

crossWithContexts(PRELUDE, [
  { name: 'equality', variables: xy, condition: 'x = y \\/ x = 2', holds: ({ x, y }) => x === y || x === 2 },
  {
    name: 'order',
    variables: xy,
    condition: 'x < y xor x >= 2',
    holds: ({ x, y }) => rank(x) < rank(y) !== rank(x) >= 2,
  },
  {
    name: 'a hierarchy',
    variables: { x: grade, m: mark },
    condition: 'sv(m) /\\ x <= m',
    holds: ({ x, m }) => m !== 'top' && rank(x) <= rank(m),
  },
  {
    name: 'an enum as base',
    variables: { p: paint, q: paint },
    condition: 'p < q /\\ q != blue',
    holds: ({ p, q }) => p === 'bare' && q === 'red',
  },
  {
    name: "an operator in the paper's style",
    variables: xy,
    condition: 'x + y = high',
    holds: ({ x, y }) => add(x, y) === 'high',
  },
  {
    name: 'a fold',
    variables: xy,
    condition: 'sum([x, 1, y]) = low',
    holds: ({ x, y }) => add(add(x, 1), y) === 'low',
  },
  {
    name: 'a fold with a filter',
    variables: { ...xy, b: bools },
    condition: 'sum(e in [x, y] where b \\/ e != low)(e) = high',
    holds: ({ x, y, b }) => {
      const kept = [x, y].filter((e) => b || e !== 'low');
      return kept.length > 0 && kept.reduce(add) === 'high';
    },
  },
  {
    name: 'truth',
    variables: { p: maybe, q: maybe },
    condition: 'if forall([p, not q]) then true else p = dunno endif',
    holds: ({ p, q }) => both(p, q === 'dunno' ? q : !q) === true || p === 'dunno',
  },
  {
    name: 'min and max',
    variables: xy,
    condition: 'max([1, x]) = min(y, 2)',
    holds: ({ x, y }) => Math.max(1, rank(x)) === Math.min(rank(y), 2),
  },
  {
    name: 'the minimum of what may be nothing',
    variables: xy,
    condition: 'min(e in [x, y] where e > 1)(e) != 2',
    holds: ({ x, y }) => [x, y].includes('high') && ![x, y].includes(2),
  },
  {
    name: 'an index that may be out of range',
    variables: { x: grade, i: ints(0, 4) },
    condition: 'scale[i] != x',
    holds: ({ x, i }) => i >= 1 && i <= 3 && ['low', 2, 'high'][i - 1] !== x,
  },
  {
    name: 'a two-dimensional index',
    variables: { x: grade, i: ints(1, 3), j: ints(1, 2) },
    condition: '[| low, x | 1, high |][i, j] = 1',
    holds: ({ x, i, j }) => (i === 2 && j === 1) || (i === 1 && j === 2 && x === 1),
  },
  {
    name: 'a conditional with a partial branch',
    variables: { x: grade, n: ints(0, 3), b: bools },
    condition: 'x = if b then halve(n) else high endif',
    holds: ({ x, n, b }) => (b ? (n === 1 || n === 2) && x === 2 / n : x === 'high'),
  },
  {
    name: 'a local with a domain',
    variables: { n: ints(0, 3), x: grade },
    condition: 'let { any: one = 1; var grade: g = n } in g + one > x',
    holds: ({ n, x }) => (n === 1 || n === 2) && rank(add(n, 1)) > rank(x),
    variableOnly: true,
  },
  {
    name: 'an undefined local',
    variables: xy,
    condition: 'let { var grade: g } in x < g /\\ g < y',
    holds: ({ x, y }) => rank(y) - rank(x) > 1,
    positiveOnly: true,
  },
  {
    name: 'records and tuples',
    variables: { ...xy, b: bools },
    condition: '(if b then (g: low, n: 1) else (g: x, n: 2) endif) = (g: y, n: 1) \\/ (x, y) = (high, 1)',
    holds: ({ x, y, b }) => (b && y === 'low') || (x === 'high' && y === 1),
  },
  {
    name: 'arrays that are moved about',
    variables: xy,
    condition: 'reverse([high] ++ [x, y])[1..2] = row([| 1, y | x, x |], 1)',
    holds: ({ x, y }) => y === 1 && x === 1,
  },
  {
    name: 'all_different and count',
    variables: xy,
    condition: 'all_different([1, x, y]) \\/ count([x, y], low) = 2',
    holds: ({ x, y }) => new Set([1, x, y]).size === 3 || (x === 'low' && y === 'low'),
  },
  {
    name: 'membership',
    variables: { x: grade, s: set },
    condition: 'x in s',
    holds: ({ x, s }) => members(s).includes(String(x)),
  },
  {
    name: 'set operations',
    variables: { x: grade, s: set },
    condition: 'card((s union {x}) diff {2}) = 2 \\/ s subset {x}',
    holds: ({ x, s }) =>
      [...new Set([...members(s), String(x)])].filter((e) => e !== '2').length === 2 ||
      members(s).every((e) => e === String(x)),
  },
  {
    name: 'a generator over a set',
    variables: { x: grade, s: set },
    condition: 'forall(e in s)(e <= x) /\\ {e | e in s where e != low} != {}',
    holds: ({ x, s }) =>
      members(s).every((e) => ORDER.map(String).indexOf(e) <= rank(x)) && members(s).some((e) => e !== 'low'),
  },
  {
    name: 'the largest member of a set',
    variables: { x: grade, s: set },
    condition: 'max(s) = x',
    holds: ({ x, s }) => members(s).at(-1) === String(x),
  },
  {
    name: 'a case on extended values',
    variables: { x: grade, p: maybe },
    condition:
      'case (x, p) of (low, _) => 0, (2, true) => 1, (_, false) => 2, (v, _) => bool2int(v = high) endcase = 1',
    holds: ({ x, p }) => (x === 2 && p === true) || (x === 'high' && p !== false),
  },
]);
