
% Gecode knows each of its constraints by a second name, with the prefix `gecode_`.
% For the `no_cse` marks, see `keepConstraints` in index.ts.

% It reads the integer of a `set_in` as a Boolean. Its own membership constraints are sound.
predicate gecode_int_in(var int: x, set of int: members);
predicate gecode_int_in_reif(var int: x, set of int: members, var bool: holds);
predicate set_in(var int: x, set of int: s) :: no_cse = gecode_int_in(x, s);
% A set variable may yet become fixed.
predicate gecode_set_in_reif(var int: x, var set of int: members, var bool: holds);
predicate set_in(var int: x, var set of int: s) :: no_cse = gecode_set_in_reif(x, s, true);
predicate set_in_reif(var int: x, var set of int: s, var bool: b) = gecode_set_in_reif(x, s, b);

% It orders sets in another way than MiniZinc, which compares them as sorted lists.
predicate repair_set_before(var set of int: s, var set of int: t) =
  let { set of int: either = ub(s) union ub(t) } in
  exists(e in either)(
    forall(d in either where d < e)(d in s <-> d in t) /\ (
      (e in s /\ not (e in t) /\ exists(d in either where d > e)(d in t)) \/
      (e in t /\ not exists(d in either where d >= e)(d in s))));
predicate set_lt(var set of int: s, var set of int: t) :: no_cse = repair_set_before(s, t);
predicate set_le(var set of int: s, var set of int: t) :: no_cse = not repair_set_before(t, s);
predicate set_lt_reif(var set of int: s, var set of int: t, var bool: b) = (b <-> repair_set_before(s, t));
predicate set_le_reif(var set of int: s, var set of int: t, var bool: b) = (b xor repair_set_before(t, s));

% Its reified `<=` on a sum of floats may go either way when the sides are equal, and it has no `<` or `!=` on sums.
predicate gecode_float_lin_le_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b);
function var bool: repair_at_most(array[int] of float: as, array[int] of var float: xs, float: y) :: promise_total =
  let { var bool: b; constraint gecode_float_lin_le_reif(as, xs, y, b) } in b;
function var bool: repair_equal(array[int] of float: as, array[int] of var float: xs, float: y) :: promise_total =
  let { var bool: b; constraint float_lin_eq_reif(as, xs, y, b) } in b;
predicate float_lin_le_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b) =
  (b <-> repair_at_most(as, xs, y) \/ repair_equal(as, xs, y));
predicate float_lin_lt_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b) =
  (b <-> repair_at_most(as, xs, y) /\ not repair_equal(as, xs, y));
predicate float_lin_ne_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b) =
  (b xor repair_equal(as, xs, y));

% Floats that differ in their last bit print the same. So where sides must differ, they do by a margin.
function float: repair_margin(array[int] of float: as, array[int] of var float: xs, float: y) =
  if exists(x in xs)(if has_bounds(x) then lb(x) = -infinity \/ ub(x) = infinity else true endif) then 1.0e-6
  else min(1.0e-6, 1.0e-12 * (abs(y) + sum(i in index_set(xs))(abs(as[i]) * max(abs(lb(xs[i])), abs(ub(xs[i]))))))
  endif;
function var bool: repair_below(array[int] of float: as, array[int] of var float: xs, float: y) =
  let { float: margin = repair_margin(as, xs, y) } in margin > 0.0 /\ repair_at_most(as, xs, y - margin);
predicate float_lin_lt(array[int] of float: as, array[int] of var float: xs, float: y) :: no_cse =
  let { float: margin = repair_margin(as, xs, y) } in margin > 0.0 /\ float_lin_le(as, xs, y - margin);
predicate float_lin_ne(array[int] of float: as, array[int] of var float: xs, float: y) :: no_cse =
  repair_below(as, xs, y) \/ repair_below([-a | a in as], xs, -y);
predicate float_lin_lt_imp(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b) =
  b -> repair_below(as, xs, y);
predicate float_lin_ne_imp(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b) =
  b -> repair_below(as, xs, y) \/ repair_below([-a | a in as], xs, -y);
predicate gecode_float_lt(var float: x, var float: y);
predicate float_lt(var float: x, var float: y) =
  if is_fixed(x) then gecode_float_lt(fix(x) + 1.0e-12 * abs(fix(x)), y)
  elseif is_fixed(y) then gecode_float_lt(x, fix(y) - 1.0e-12 * abs(fix(y)))
  else gecode_float_lt(x, y)
  endif;

% It cannot index an array of floats.
predicate array_var_float_element(var int: idx, array[int] of var float: xs, var float: y) =
  idx in index_set(xs) /\ forall(i in index_set(xs))(idx = i -> y = xs[i]);
predicate array_float_element(var int: idx, array[int] of float: xs, var float: y) =
  idx in index_set(xs) /\ forall(i in index_set(xs))(idx = i -> y = xs[i]);

% Its division of floats loses solutions in which the dividend is 0. MiniZinc has ruled out a divisor of 0.
predicate float_div(var float: x, var float: y, var float: z) = float_times(z, y, x);

% MiniZinc's optimiser, on learning that a reified `v <-> C` holds, can merge a fixed `v` with `C` and drop both.
% It leaves a constraint of another name alone.
predicate gecode_bool_eq_reif(var bool: p, var bool: q, var bool: holds);
predicate bool_eq_reif(var bool: p, var bool: q, var bool: holds) = gecode_bool_eq_reif(p, q, holds);

% The optimiser can also take a reified equality of sets to be false, once both are fixed and equal.
predicate gecode_set_eq_reif(var set of int: s, var set of int: t, var bool: holds);
predicate set_eq_reif(var set of int: s, var set of int: t, var bool: holds) = gecode_set_eq_reif(s, t, holds);
