% How many binary search trees hold the keys 1 to n? The solver reports
% each tree exactly once, so counting solutions counts trees. Try other
% values of n: the Catalan numbers are 1, 2, 5, 14, 42, 132.

int: n = 4;

enum tree = { nil, node(tree, 1..n, tree) };

% The level can be a parameter. The tallest tree is a path of n nodes.
var tree(n): t;

% t holds exactly the keys from low to high, in order.
predicate spans(var tree: t, var int: low, var int: high) =
  case t of
    nil => low = high + 1,
    node(left, key, right) =>
      low <= key /\ key <= high /\
      spans(left, low, key - 1) /\ spans(right, key + 1, high)
  endcase;

constraint spans(t, 1, n);

solve satisfy;
