% Gecode knows each of its constraints by a second name, with the prefix `gecode_`.
% It reads the integer of a `set_in` as a Boolean. Its own membership constraints are sound.
predicate gecode_int_in(var int: x, set of int: members);
predicate gecode_int_in_reif(var int: x, set of int: members, var bool: holds);
predicate set_in(var int: x, set of int: s) :: no_cse = gecode_int_in(x, s);
% A set variable may yet become fixed.
predicate gecode_set_in_reif(var int: x, var set of int: members, var bool: holds);
predicate set_in(var int: x, var set of int: s) :: no_cse = gecode_set_in_reif(x, s, true);
predicate set_in_reif(var int: x, var set of int: s, var bool: b) = gecode_set_in_reif(x, s, b);
