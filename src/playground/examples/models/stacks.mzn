% Seven plates come out of the wash, one by one. Each goes on one of two
% stacks, never on a smaller plate. The left stack must end up the
% lower. Find every way.
% Stacks of unequal height are a problem from Caballero, Stuckey and
% Tenorio-Fornés (2015).

set of int: Size = 1..7;
array[int] of Size: washed = [6, 7, 4, 5, 3, 1, 2];
array[Size] of int: turn =
  [arg_max([w = size | w in washed]) | size in Size];

% A stack is empty, or a plate on a stack. Its level is its greatest
% height.
enum stack = { empty, plate(Size, stack) };
var stack(7): left;
var stack(7): right;

function var int: height(var stack: s) =
  case s of empty => 0, plate(_, rest) => 1 + height(rest) endcase;

predicate holds(var stack: s, int: size) =
  case s of
    empty => false,
    plate(p, rest) => p = size \/ holds(rest, size)
  endcase;

% Patterns nest, so this one sees the top two plates. The first match
% counts.
predicate steady(var stack: s) =
  case s of
    plate(upper, plate(lower, _)) =>
      upper < lower /\ turn[upper] > turn[lower],
    _ => true
  endcase /\
  case s of plate(_, rest) => steady(rest), empty => true endcase;

constraint steady(left) /\ steady(right);
constraint forall(size in Size)(
  holds(left, size) xor holds(right, size));
constraint height(left) < height(right);

solve satisfy;
