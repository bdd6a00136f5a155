% The optimiser can take a reified equality of sets to be false, once both are fixed and equal.
predicate gecode_set_eq_reif(var set of int: s, var set of int: t, var bool: holds);
predicate set_eq_reif(var set of int: s, var set of int: t, var bool: holds) = gecode_set_eq_reif(s, t, holds);
