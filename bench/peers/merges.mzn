% An order in which to merge nine neighbouring files, two at a time, that moves at most 256 blocks, the least possible.
array[1..9] of int: blocks = [7, 2, 19, 4, 11, 3, 25, 6, 9];
enum plan = { file, merge(plan, 1..8, plan) };
var plan(size: 8): p;

% `merge(a, k, b)` joins the files up to k with those after it.
predicate covers(var plan: q, var int: first, var int: last) =
  case q of file => first = last, merge(a, k, b) => covers(a, first, k) /\ covers(b, k + 1, last) endcase;

function var int: moved(var plan: q, var int: first, var int: last) =
  case q of
    file => 0,
    merge(a, k, b) =>
      sum(f in 1..9)(blocks[f] * (first <= f /\ f <= last)) + moved(a, first, k) + moved(b, k + 1, last)
  endcase;

constraint covers(p, 1, 9) /\ moved(p, 1, 9) <= 256;
