% Position p has the children 2p and 2p + 1. An empty position holds a key below all the real ones,
% so neither membership nor the maximum needs to walk the tree.
int: N;
set of int: Key;

int: none = min(Key) - 1;
set of int: Position = 1..pow(2, N) - 1;
array[Position] of var none..max(Key): first;
array[Position] of var none..max(Key): second;

predicate tree(array[int] of var int: key) =
  forall(p in Position where p > 1)(key[p div 2] = none -> key[p] = none) /\
  forall(k in 1..N)(exists(p in Position)(key[p] = k));

var int: top = max(second);
constraint tree(first) /\ tree(second) /\ max(first) < top;

function string: showTree(array[int] of int: keys, int: p) =
  if p in Position /\ keys[min(p, max(Position))] != none
  then "node(" ++ showTree(keys, 2 * p) ++ ", \(keys[p]), " ++ showTree(keys, 2 * p + 1) ++ ")"
  else "nil" endif;

solve :: int_search(first ++ second, input_order, indomain_split) minimize top;
output [showTree(fix(first), 1), " ", showTree(fix(second), 1)];
