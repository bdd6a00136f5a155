% MiniZinc's optimiser, on learning that a reified `v <-> C` holds, can merge a fixed `v` with `C` and drop both.
predicate bool_eq_reif(var bool: p, var bool: q, var bool: holds) =
  bool_clause([p, q, holds], []) /\ bool_clause([holds], [p, q]) /\
  bool_clause([p], [q, holds]) /\ bool_clause([q], [p, holds]);
