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
