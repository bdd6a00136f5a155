% A fixed set with holes gains the member 0 on its way to Chuffed. So membership goes range by range.
% Many short ranges are quicker in Chuffed's own constraint, with 0 set right. A spare argument, which Chuffed ignores,
% keeps MiniZinc from using that one by itself.
predicate set_in_reif(var int: x, set of int: s, var bool: b, int: spare);
function var bool: repair_member_or_zero(var int: x, set of int: s) :: promise_total =
  let { var bool: b; constraint set_in_reif(x, s, b, 0) } in b;
predicate set_in(var int: x, set of int: s) =
  let { array[int] of int: ends = set_to_ranges(s); int: n = length(ends) } in
  if n = 0 then false
  elseif n > 32 /\ card(s) <= 5 * n then repair_member_or_zero(x, s) /\ (0 in s \/ x != 0)
  else x >= ends[1] /\ x <= ends[n] /\ forall(i in 1..n div 2 - 1)(x <= ends[2 * i] \/ x >= ends[2 * i + 1])
  endif;
