% The numbers game: reach the target with + - * and /, using each tile
% at most once. Every step must give a whole number from 1 to 999.
% The problem is from Caballero, Stuckey and Tenorio-Fornés (2015).

set of int: Tile = {3, 4, 7, 10, 25};
int: target = 531;

enum Op = { plus, minus, times, over };

% The unknown is not a number but a whole calculation.
enum expr = { tile(Tile), calc(Op, expr, expr) };
var expr(4): answer;

% A function may recurse on the parts of a term. Where a step breaks the
% rules it has no value, and that calculation is ruled out.
function var int: value(var expr: e) =
  case e of
    tile(n) => n,
    calc(op, left, right) =>
      let {
        var int: a = value(left);
        var int: b = value(right);
        var 1..999: result = case op of
          plus => a + b, minus => a - b,
          times => a * b, over => a div b
        endcase;
        constraint op = over -> a mod b = 0;
      } in result
  endcase;

function var int: uses(var expr: e, int: t) =
  case e of
    tile(n) => bool2int(n = t),
    calc(_, left, right) => uses(left, t) + uses(right, t)
  endcase;

constraint forall(t in Tile)(uses(answer, t) <= 1);
constraint value(answer) = target;

solve satisfy;
