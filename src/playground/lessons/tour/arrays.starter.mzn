include "all_different.mzn";

array[1..3, 1..3] of var 1..3: square;

constraint forall(r in 1..3)(
  all_different([square[r, c] | c in 1..3]));

% Now the columns.

solve satisfy;
