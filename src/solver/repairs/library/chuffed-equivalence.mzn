% MiniZinc's optimiser, on learning that a reified `v <-> C` holds, can merge a fixed `v` with `C` and drop both.
predicate bool_eq_reif(var bool: p, var bool: q, var bool: holds) =
  bool_clause([p, q, holds], []) /\ bool_clause([holds], [p, q]) /\
  bool_clause([p], [q, holds]) /\ bool_clause([q], [p, holds]);
% It does the same with a `v <-> w[i]` at the root, and so loses the definition of `v`.
predicate bool_eq(var bool: p, var bool: q) :: no_cse = bool_clause([p], [q]) /\ bool_clause([q], [p]);
