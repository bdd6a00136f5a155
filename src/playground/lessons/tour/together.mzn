extended bound = [negInf] ++ (1..3) ++ [posInf];
enum tree = { nil, node(tree, 1..3, tree) };

% Every key of t lies strictly between low and high, in order.
predicate between(var tree: t, var bound: low, var bound: high) =
  case t of
    nil => true,
    node(left, key, right) =>
      low < key /\ key < high /\
      between(left, low, key) /\
      between(right, key, high)
  endcase;

var tree(3): keys;
constraint between(keys, negInf, posInf);

solve satisfy;
