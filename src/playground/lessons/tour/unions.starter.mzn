enum shape = {
  dot, square(1..4), rectangle(1..4, 1..4), triangle(1..4, 1..4)
};

function var int: area(var shape: s) =
  case s of
    dot => 0,
    square(side) => side * side,
    _ => 0
  endcase;

var shape: found;
constraint area(found) = 4;

solve satisfy;
