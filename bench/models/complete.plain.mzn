% The shape is known, so only the keys are variables. Position p has the children 2p and 2p + 1.
int: N;
set of int: Key;

set of int: Position = 1..pow(2, N) - 1;
array[Position] of var Key: key;

function string: showTree(array[int] of int: keys, int: p) =
  if p in Position then "node(" ++ showTree(keys, 2 * p) ++ ", \(keys[p]), " ++ showTree(keys, 2 * p + 1) ++ ")"
  else "nil" endif;

solve satisfy;
output [showTree(fix(key), 1)];
