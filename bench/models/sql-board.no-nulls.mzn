% The board query in a database without NULL. Only its size is measured.
int: N;
int: side;

array[1..N] of var 1..side: x;
array[1..N] of var 1..side: y;
array[1..N] of var 1..3: owner;

constraint forall(r in 1..N - 1)(side * x[r] + y[r] < side * x[r + 1] + y[r + 1]);

predicate inLine(int: r, int: s) = x[min(r, s)] = x[max(r, s)] \/ y[min(r, s)] = y[max(r, s)];
predicate attacked(int: r, int: p) = exists(s in 1..N diff {r})(owner[s] != p /\ inLine(r, s));

constraint exists(r in 1..N)(owner[r] = 1) /\ forall(r in 1..N)(owner[r] = 1 -> attacked(r, 1));
constraint exists(r in 1..N)(owner[r] = 2 /\ not attacked(r, 2));

solve satisfy;
