% A signal is 0 (false), 1 (unknown) or 2 (true). In that order the carry is the median of the three inputs,
% and each full adder is one table.
include "table.mzn";
int: N;

array[1..N] of int: display = [if i mod 3 = 0 then 2 * bool2int(i mod 2 = 0) else 1 endif | i in 1..N];
array[1..N] of var 0..2: a;
array[1..N] of var 0..2: b;
array[0..N] of var 0..2: carry;

array[int, int] of int: fullAdder = array2d(1..27, 1..5, [
  [p, q, r, if 1 in {p, q, r} then 1 else (p + q + r) mod 4 endif, sort([p, q, r])[2]][column]
  | p, q, r in 0..2, column in 1..5]);

constraint carry[0] = 0;
constraint forall(i in 1..N)(table([a[i], b[i], carry[i - 1], display[i], carry[i]], fullAdder));

solve minimize sum(s in a ++ b)(s = 1);
output [["false ", "unknown ", "true "][fix(s) + 1] | s in a ++ b];
