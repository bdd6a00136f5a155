% Where do the brackets go? A grammar is a predicate, and the solver
% finds the parse tree. Here it also has to reach a target.
% The tree may be as deep as the text is long, but its size is
% known, so that is its bound.

enum Sign = { plus, minus };
enum sum = { number(1..9), apply(sum, Sign, sum) };

% 9 - 2 - 7 + 1 - 8 - 3 + 6 - 4 - 5 - 9 + 2 - 6 - 1 - 7 - 3
array[int] of 1..9: digit =
  [9, 2, 7, 1, 8, 3, 6, 4, 5, 9, 2, 6, 1, 7, 3];
array[int] of Sign: sign = [
  minus, minus, plus, minus, minus, plus, minus,
  minus, minus, plus, minus, minus, minus, minus];
int: n = 15;

var sum(size: 2 * n - 1): parsed;

function var int: numbers(var sum: s) =
  case s of
    number(_) => 1,
    apply(a, _, b) => numbers(a) + numbers(b)
  endcase;

% True when s spells the text from this digit on.
predicate spells(var sum: s, var 1..n: from) =
  case s of
    number(d) => d = digit[from],
    apply(a, op, b) =>
      spells(a, from) /\ op = sign[from + numbers(a) - 1] /\
      spells(b, from + numbers(a))
  endcase;

function var int: value(var sum: s) =
  case s of
    number(d) => d,
    apply(a, plus, b) => value(a) + value(b),
    apply(a, minus, b) => value(a) - value(b)
  endcase;

constraint numbers(parsed) = n /\ spells(parsed, 1);
constraint value(parsed) = 1;

solve satisfy;
