% Every red-black tree with the keys 1 to 7. We state the rules, and
% write no insertion and no rotation.

int: n = 7;

enum Colour = { red, black };
enum tree = { nil, node(Colour, 1..n, tree, tree) };
var tree(4): t;

% A search tree with exactly the keys from low to high.
predicate spans(var tree: t, var int: low, var int: high) =
  case t of
    nil => low = high + 1,
    node(_, key, left, right) =>
      low <= key /\ key <= high /\
      spans(left, low, key - 1) /\ spans(right, key + 1, high)
  endcase;

predicate isRed(var tree: t) =
  case t of node(red, _, _, _) => true, _ => false endcase;

% With -->, every branch that matches must hold. Each path down meets
% the same number of black nodes, and no red has a red child.
predicate balanced(var tree: t, var int: blacks) =
  case t of
    nil --> blacks = 0;
    node(black, _, left, right) -->
      balanced(left, blacks - 1) /\ balanced(right, blacks - 1);
    node(red, _, left, right) -->
      not isRed(left) /\ not isRed(right) /\
      balanced(left, blacks) /\ balanced(right, blacks);
  endcase;

var 1..4: blackHeight;
constraint spans(t, 1, n) /\ not isRed(t) /\ balanced(t, blackHeight);

solve satisfy;
