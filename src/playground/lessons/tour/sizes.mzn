enum river = { spring, join(river, river) };

predicate shortOnTheLeft(var river: r) =
  case r of
    spring => true,
    join(left, right) =>
      size(left) <= 1 /\ shortOnTheLeft(right)
  endcase;

var river(size: 20): r;
constraint size(r) = 20 /\ shortOnTheLeft(r);
constraint level(r) >= 19;

solve satisfy;
