/**
 * The preset dictionary of version 1 links: text that projects are likely to repeat, the likeliest last.
 * Every such link depends on each byte of it. A better dictionary needs a new version beside this one.
 */
const PROSE = `about after again also always another answer because before between cannot capacity change colour
column constant constructor cost could decision different distance does duration each element every example exactly
first following from function given greater have here infinity instead into largest least length less level list
machine makespan many maximum means minimum model more most must never nothing number objective only operator order
other parameters position problem result schedule search should smallest solution solver some standard start task than
that their them then there these they this those three through time total tree unknown value variables weight what when
where which while will with without would % The number of % This is a % Each of the % Find the must be at most one
to the same as in the and the is not for each can be that are it is on the`;

const MODEL = String.raw`
include "alldifferent.mzn";
include "globals.mzn";
include "all_different.mzn";
int: n;
float: set of int: enum  = { A, B, C };
array[1..n] of int:  = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
array[int, int] of var bool:  = [| 0, 0, 1
   | 1, 0, 0 |];
array[1..n, 1..n] of var 1..n: x;
array[int] of var record(int: tuple(var opt int: var set of var float: 0.0..1.0 var 0..100: var 1..9:
constraint assert(, ""); cumulative(disjunctive(inverse(table(circuit(increasing(count(array2d(array1d(
bool2int(abs(min(max(card(length(index_set( div  mod  xor  union  intersect  subset  <->  ->  not
constraint alldifferent(
constraint all_different([x[i] | i in 1..n]);
constraint exists(i in index_set(
constraint forall(i, j in 1..n where i < j)(
  x[i] != x[j] /\ x[i + 1] <= x[i - 1] \/ x[i, j] >= 0
);
constraint forall(i in 1..n) (
    sum(j in 1..n)(
solve :: seq_search([int_search(x, input_order, first_fail, indomain_min) satisfy;
output [show_int(join(", ", [ if fix(x[i]) then " " else "\n" endif | i in 1..n]) ++ "x = \(x)\n", show(x), "\n"];

extended  = [negInf] ++ int ++ [posInf];
extended  = bool ++ [NULL];
function var int: '+'(var int: a, var int: b) =
  if sv([a, b]) then a prdf(+) b
  elseif eq(a, NULL) \/ eq(b, NULL) then false
  else true endif;

enum tree = { nil, cons(int, list), empty, leaf(int), node(int, tree, tree) };
var tree(3): t;

predicate (var tree: t, var int: x) =
  let { var int: left; var bool: right } in
  case t of
    leaf(x) --> true;
    node(_, l, r) => 1 + size(l) + height(r),
    _ => 0
  endcase;

solve maximize ;
solve minimize ;

constraint
solve satisfy;
`;

const FRAME = [
  '"exercise":{"title":"","prompt":"","reference":"","compare":["x"],"hints":["',
  '"hidden":true,"readOnly":true},{"name":"data.dzn","text":"n = ',
  '"}],"open":"","model":"","lastModel":"","data":["data.dzn"],"parameters":[{"name":"n","value":"',
  '"solutionLimit":"timeLimit":"freeSearch":true,"seed":"statistics":false',
  '"}],"settings":{"solver":"chuffed","allSolutions":true}}',
  '{"name":"Untitled","files":[{"name":"model.mzn","text":"% ',
].join('');

export const DICTIONARY_1 = new TextEncoder().encode(PROSE.replaceAll('\n', ' ') + JSON.stringify(MODEL) + FRAME);
