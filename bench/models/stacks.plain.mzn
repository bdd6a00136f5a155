% A stack is a height and an array. The cells past its height are pinned, so that no stack comes twice.
int: N;
set of int: Key;

var 1..N: lowHeight;
var 1..N: highHeight;
array[1..N] of var Key: low;
array[1..N] of var Key: high;

constraint lowHeight < highHeight;
constraint forall(i in 1..N)((i > lowHeight -> low[i] = min(Key)) /\ (i > highHeight -> high[i] = min(Key)));

function string: showStack(array[int] of int: keys, int: height) =
  concat(["on(\(keys[i]), " | i in 1..height]) ++ "bottom" ++ concat([")" | i in 1..height]);

solve satisfy;
output [showStack(fix(low), fix(lowHeight)), " ", showStack(fix(high), fix(highHeight))];
