% MiniZinc's optimiser, on learning that a reified `v <-> C` holds, can merge a fixed `v` with `C` and drop both.
% It leaves a constraint of another name alone.
predicate gecode_bool_eq_reif(var bool: p, var bool: q, var bool: holds);
predicate bool_eq_reif(var bool: p, var bool: q, var bool: holds) = gecode_bool_eq_reif(p, q, holds);
