% Reach the target with the fewest tiles, each used at most once, in a calculation at most N levels deep.
% The numbers game is from Caballero, Stuckey and Tenorio-Fornés (2015).
int: N;
set of int: Tile;
int: target;

enum Op = { plus, minus, times, over };
enum expr = { tile(Tile), calc(Op, expr, expr) };
var expr(N): answer;

function var int: value(var expr: e) =
  case e of
    tile(n) => n,
    calc(op, left, right) =>
      let {
        var int: a = value(left);
        var int: b = value(right);
        var 1..999: result = case op of plus => a + b, minus => a - b, times => a * b, over => a div b endcase;
        constraint op = over -> a mod b = 0;
      } in result
  endcase;

function var int: uses(var expr: e, int: t) =
  case e of tile(n) => bool2int(n = t), calc(_, left, right) => uses(left, t) + uses(right, t) endcase;

constraint forall(t in Tile)(uses(answer, t) <= 1);
constraint value(answer) = target;

solve minimize sum(t in Tile)(uses(answer, t));
output [show(answer)];
