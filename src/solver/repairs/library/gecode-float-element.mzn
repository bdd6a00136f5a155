% It cannot index an array of floats.
predicate array_var_float_element(var int: idx, array[int] of var float: xs, var float: y) =
  idx in index_set(xs) /\ forall(i in index_set(xs))(idx = i -> y = xs[i]);
predicate array_float_element(var int: idx, array[int] of float: xs, var float: y) =
  idx in index_set(xs) /\ forall(i in index_set(xs))(idx = i -> y = xs[i]);
