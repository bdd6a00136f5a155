% Place n queens so that none attacks another.
% This is plain MiniZinc: any MiniZinc model runs here as it is.

include "all_different.mzn";

int: n = 6;

% One queen stands in each row. Which column is she in?
array[1..n] of var 1..n: column;

constraint all_different(column);
constraint all_different([column[row] + row | row in 1..n]);
constraint all_different([column[row] - row | row in 1..n]);

% Every variable is drawn, so a variable can be there just for the
% picture.
array[1..n, 1..n] of var bool: board =
  array2d(1..n, 1..n, [column[row] = c | row, c in 1..n]);

solve satisfy;
