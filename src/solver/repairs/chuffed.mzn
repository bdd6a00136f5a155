
% Chuffed crashes on a constant among the variables of a `bool_search`, but skips one in an `int_search`.
annotation bool_search(array[int] of var bool: x, ann: select, ann: choice, ann: explore) =
  int_search([bool2int(b) | b in x], select, choice, explore);

% A fixed set with holes gains the member 0 on its way to Chuffed. So membership goes range by range.
predicate set_in(var int: x, set of int: s) =
  let { array[int] of int: ends = set_to_ranges(s); int: n = length(ends) } in
  if n = 0 then false
  else x >= ends[1] /\ x <= ends[n] /\ forall(i in 1..n div 2 - 1)(x <= ends[2 * i] \/ x >= ends[2 * i + 1])
  endif;

% Its division rounds a negative quotient the wrong way, and aborts when a range holds both signs.
predicate int_div(var int: x, var int: y, var int: z) =
  if is_fixed(y) /\ lb(y) > 0 /\ lb(x) >= 0 then fix(y) * z <= x /\ x < fix(y) * (z + 1)
  else
    let {
      int: reach = if has_bounds(x) then max(abs(lb(x)), abs(ub(x))) else 500000000 endif;
      var (if lb(x) >= 0 then 0 else -reach endif)..reach: whole;
    } in
    (if is_fixed(y) then whole = fix(y) * z else int_times(y, z, whole) endif) /\
    (x >= 0 -> whole <= x) /\ (x <= 0 -> whole >= x) /\ x - whole < abs(y) /\ whole - x < abs(y)
  endif;

% MiniZinc's optimiser, on learning that a reified `v <-> C` holds, can merge a fixed `v` with `C` and drop both.
predicate bool_eq_reif(var bool: p, var bool: q, var bool: holds) =
  bool_clause([p, q, holds], []) /\ bool_clause([holds], [p, q]) /\
  bool_clause([p], [q, holds]) /\ bool_clause([q], [p, holds]);
