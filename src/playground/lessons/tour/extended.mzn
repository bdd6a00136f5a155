extended mark = [missed] ++ (1..3) ++ [perfect];

array[1..3] of var mark: attempt;

constraint forall(i in 1..2)(attempt[i] < attempt[i + 1]);

solve satisfy;
