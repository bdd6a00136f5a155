% A balanced search tree of height 5 that an insertion unbalances, because the double rotations are left out.
enum tree = { nil, node(tree, 1..40, tree) };
var tree(5): before;
var 1..40: added;

function var int: height(var tree: t) = case t of nil => 0, node(l, _, r) => 1 + max(height(l), height(r)) endcase;

predicate balanced(var tree: t) =
  case t of nil => true, node(l, _, r) => abs(height(l) - height(r)) <= 1 /\ balanced(l) /\ balanced(r) endcase;

predicate between(var tree: t, var int: low, var int: high) =
  case t of nil => true, node(l, k, r) => low < k /\ k < high /\ between(l, low, k) /\ between(r, k, high) endcase;

function var tree: rotated(var tree: l, var int: k, var tree: r) =
  if height(l) > height(r) + 1 then case l of node(a, x, b) => node(a, x, node(b, k, r)), nil => nil endcase
  elseif height(r) > height(l) + 1 then case r of node(a, x, b) => node(node(l, k, a), x, b), nil => nil endcase
  else node(l, k, r) endif;

function var tree: insert(var tree: t, var int: x) =
  case t of
    nil => node(nil, x, nil),
    node(l, k, r) => if x < k then rotated(insert(l, x), k, r) elseif x > k then rotated(l, k, insert(r, x)) else t endif
  endcase;

constraint balanced(before) /\ between(before, 0, 41) /\ height(before) = 5;
constraint not balanced(insert(before, added));
