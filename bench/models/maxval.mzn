% Two trees hold the keys 1 to N, and the second has the larger maximum. Make that maximum small.
% The problem is figure 9 of Caballero, Stuckey and Tenorio-Fornés (2015).
int: N;
set of int: Key;

enum tree = { nil, node(tree, Key, tree) };
var tree(N): first;
var tree(N): second;

predicate holds(var tree: t, int: wanted) =
  case t of
    nil => false,
    node(left, key, right) => key = wanted \/ holds(left, wanted) \/ holds(right, wanted)
  endcase;

function var int: biggest(var tree: t) =
  case t of
    nil => min(Key),
    node(left, key, right) => max([biggest(left), key, biggest(right)])
  endcase;

var int: top = biggest(second);
constraint forall(k in 1..N)(holds(first, k) /\ holds(second, k));
constraint biggest(first) < top;

solve minimize top;
output ["\(first) \(second)"];
