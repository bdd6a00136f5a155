% MiniZinc reaches this from a reified `iffall`, and defines it for no solver.
predicate array_bool_xor_reif(array[int] of var bool: xs, var bool: b) = array_bool_xor(xs ++ [not b]);
