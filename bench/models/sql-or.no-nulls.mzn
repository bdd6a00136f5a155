% N rows for which a <> b OR a <> c, in a database without NULL. Only its size is measured.
int: N;
int: most;

array[1..N] of var 1..most: a;
array[1..N] of var 1..most: b;
array[1..N] of var 1..most: c;

constraint forall(r in 1..N)(a[r] != b[r] \/ a[r] != c[r]);

solve satisfy;
