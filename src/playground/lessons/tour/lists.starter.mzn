enum list = { nil, cons(1..6, list) };

function var int: total(var list: l) =
  case l of
    nil => 0,
    cons(first, rest) => first + total(rest)
  endcase;

predicate below(var list: l, var int: limit) =
  case l of
    nil => true,
    cons(first, rest) => true  % Change this.
  endcase;

var list(3): parts;
constraint total(parts) = 6 /\ below(parts, 7);

solve satisfy;
