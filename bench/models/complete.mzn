% A tree in which every path has N nodes. The constraint fixes the shape and leaves the keys free.
% The problem is figure 10 of Caballero, Stuckey and Tenorio-Fornés (2015).
int: N;
set of int: Key;

enum tree = { nil, node(tree, Key, tree) };
var tree(N): t;

predicate full(var tree: t, int: height) =
  case t of
    nil => height = 0,
    node(left, _, right) => height > 0 /\ forall(side in [left, right])(full(side, height - 1))
  endcase;

constraint full(t, N);
solve satisfy;
output [show(t)];
