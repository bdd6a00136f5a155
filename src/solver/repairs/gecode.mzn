
% This Gecode reads the integer of a `set_in` as a Boolean. Its own membership constraints are sound.
predicate int_in(var int: x, set of int: members);
predicate int_in_reif(var int: x, set of int: members, var bool: holds);
predicate set_in(var int: x, set of int: s) = int_in(x, s);
predicate set_in_reif(var int: x, set of int: s, var bool: b) = int_in_reif(x, s, b);
