enum river = { spring, join(river, river) };

predicate shortOnTheLeft(var river: r) =
  case r of
    spring => true,
    join(left, right) =>
      size(left) <= 1 /\ shortOnTheLeft(right)
  endcase;

var river(5): r;
constraint size(r) = 20 /\ shortOnTheLeft(r);

solve satisfy;
