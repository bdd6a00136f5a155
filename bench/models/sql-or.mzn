% N rows for which (a <> b OR a <> c) IS NULL.
% The problem is "Sql Or" in table 2 of Caballero, Stuckey and Tenorio-Fornés (2015).
int: N;
int: most;

extended cell = (1..most) ++ [NULL];
extended truth = bool ++ [UNKNOWN];

function var truth: '='(var cell: x, var cell: y) = if sv([x, y]) then x prdf(=) y else UNKNOWN endif;
function var truth: '!='(var cell: x, var cell: y) = if sv([x, y]) then x prdf(!=) y else UNKNOWN endif;
function var truth: '\/'(var truth: p, var truth: q) =
  if eq(p, true) \/ eq(q, true) then true elseif sv([p, q]) then false else UNKNOWN endif;

array[1..N] of var cell: a;
array[1..N] of var cell: b;
array[1..N] of var cell: c;

constraint forall(r in 1..N)(eq(a[r] != b[r] \/ a[r] != c[r], UNKNOWN));

solve satisfy;
output ["\(a[r]) \(b[r]) \(c[r])\n" | r in 1..N];
