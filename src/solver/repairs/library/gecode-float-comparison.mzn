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
% It refuses a sum whose bounds overflow. A power of two scales a wide sum down without rounding it.
function var bool: repair_below(array[int] of float: as, array[int] of var float: xs, float: y) =
  let {
    float: margin = repair_margin(as, xs, y);
    float: k = if margin < 1.0e-6 then 1.0 else pow(0.5, 1 + ceil(log2(1.0 + sum(a in as)(abs(a))))) endif;
  } in margin > 0.0 /\ repair_at_most([k * a | a in as], xs, k * (y - margin));
predicate float_lin_lt(array[int] of float: as, array[int] of var float: xs, float: y) :: no_cse =
  let { float: margin = repair_margin(as, xs, y) } in margin > 0.0 /\ float_lin_le(as, xs, y - margin);
predicate float_lin_ne(array[int] of float: as, array[int] of var float: xs, float: y) :: no_cse =
  repair_below(as, xs, y) \/ repair_below([-a | a in as], xs, -y);
predicate float_lin_lt_imp(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b) =
  b -> repair_below(as, xs, y);
predicate float_lin_ne_imp(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b) =
  b -> repair_below(as, xs, y) \/ repair_below([-a | a in as], xs, -y);
predicate gecode_float_lt(var float: x, var float: y);
% MiniZinc may find only later that a comparison is reified.
predicate gecode_float_lt_reif(var float: x, var float: y, var bool: b) = float_lt_reif(x, y, b);
predicate float_lt(var float: x, var float: y) =
  if is_fixed(x) then gecode_float_lt(fix(x) + 1.0e-12 * abs(fix(x)), y)
  elseif is_fixed(y) then gecode_float_lt(x, fix(y) - 1.0e-12 * abs(fix(y)))
  else gecode_float_lt(x, y)
  endif;
