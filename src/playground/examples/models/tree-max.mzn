% Two heaps hold the same five keys, and perhaps more. The second has
% the larger maximum. How small can that maximum be? Tree maxima is a
% problem from Caballero, Stuckey and Tenorio-Fornés (2015).

set of int: Key = 1..20;
set of int: shared = {2, 3, 5, 8, 13};

enum tree = { nil, node(Key, tree, tree) };
var tree(3): first;
var tree(3): second;

% The empty tree has no largest key. negInf says so, and is below every
% key.
extended top = [negInf] ++ Key;

function var top: largest(var tree: t) =
  case t of
    nil => negInf,
    node(key, left, right) => max([key, largest(left), largest(right)])
  endcase;

% In a heap, each key is larger than all that hang below it.
predicate heap(var tree: t) =
  case t of
    nil => true,
    node(key, left, right) =>
      key > largest(left) /\ key > largest(right) /\
      heap(left) /\ heap(right)
  endcase;

predicate holds(var tree: t, int: wanted) =
  case t of
    nil => false,
    node(key, left, right) =>
      key = wanted \/ holds(left, wanted) \/ holds(right, wanted)
  endcase;

constraint heap(first) /\ heap(second);
constraint forall(k in shared)(holds(first, k) /\ holds(second, k));
constraint largest(first) < largest(second);

solve minimize largest(second);
