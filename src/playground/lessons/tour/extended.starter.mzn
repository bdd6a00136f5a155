extended mark = [missed] ++ (1..3);

array[1..3] of var mark: attempt;

% Each attempt is better than the one before.

solve satisfy;
