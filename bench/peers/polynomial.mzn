% A formula of size 7 or less that passes through five points. The size does not count `x`, which has no fields.
enum formula = { x, number(1..3), total(formula, formula), times(formula, formula), less(formula, formula) };
var formula(size: 7): f;

function var -300..300: at(var formula: g, int: given) =
  case g of
    x => given,
    number(n) => n,
    total(a, b) => at(a, given) + at(b, given),
    times(a, b) => at(a, given) * at(b, given),
    less(a, b) => at(a, given) - at(b, given)
  endcase;

constraint at(f, -2) = -21 /\ at(f, 0) = -3 /\ at(f, 1) = 0 /\ at(f, 2) = 15 /\ at(f, 4) = 129;
