% 0 stands for NULL. The condition is NULL when neither side is true and some cell is NULL.
int: N;
int: most;

array[1..N] of var 0..most: a;
array[1..N] of var 0..most: b;
array[1..N] of var 0..most: c;

constraint forall(r in 1..N)(
  (a[r] = 0 \/ b[r] = 0 \/ a[r] = b[r]) /\
  (a[r] = 0 \/ c[r] = 0 \/ a[r] = c[r]) /\
  (a[r] = 0 \/ b[r] = 0 \/ c[r] = 0));

function string: showCell(int: x) = if x = 0 then "NULL" else show(x) endif;

solve satisfy;
output [join(" ", [showCell(fix(x)) | x in [a[r], b[r], c[r]]]) ++ "\n" | r in 1..N];
