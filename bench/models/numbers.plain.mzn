% Position p has the children 2p and 2p + 1. An unused position has the value 1.
int: N;
set of int: Tile;
int: target;

enum Kind = { unused, tile, plus, minus, times, over };
set of int: Position = 1..pow(2, N) - 1;
set of int: Inner = 1..pow(2, N - 1) - 1;
array[Position] of var Kind: kind;
array[Position] of var 1..999: value;

constraint kind[1] != unused /\ value[1] = target;
constraint forall(p in Position)(
  (kind[p] = unused -> value[p] = 1) /\ (kind[p] = tile -> value[p] in Tile) /\
  if p in Inner then
    let { var int: a = value[2 * p]; var int: b = value[2 * p + 1] } in
    forall(child in [2 * p, 2 * p + 1])(kind[p] > tile <-> kind[child] != unused) /\
    (kind[p] = plus -> value[p] = a + b) /\ (kind[p] = minus -> value[p] = a - b) /\
    (kind[p] = times -> value[p] = a * b) /\ (kind[p] = over -> value[p] * b = a)
  else kind[p] <= tile endif);
constraint forall(t in Tile)(sum(p in Position)(kind[p] = tile /\ value[p] = t) <= 1);

function string: showExpr(array[int] of Kind: kinds, array[int] of int: values, int: p) =
  if kinds[p] = tile then "tile(\(values[p]))"
  else "calc(\(kinds[p]), " ++ showExpr(kinds, values, 2 * p) ++ ", " ++ showExpr(kinds, values, 2 * p + 1) ++ ")" endif;

solve minimize sum(p in Position)(kind[p] = tile);
output [showExpr(fix(kind), fix(value), 1)];
