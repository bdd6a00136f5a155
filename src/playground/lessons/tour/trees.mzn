enum mobile = { bead(1..4), bar(mobile, mobile) };

function var int: weight(var mobile: m) =
  case m of
    bead(grams) => grams,
    bar(left, right) => weight(left) + weight(right)
  endcase;

predicate balanced(var mobile: m) =
  case m of
    bead(_) => true,
    bar(left, right) =>
      weight(left) = weight(right) /\ balanced(left) /\ balanced(right)
  endcase;

var mobile(3): hanging;
constraint weight(hanging) = 8 /\ balanced(hanging);

solve satisfy;
