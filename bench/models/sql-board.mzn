% N rooks, some perhaps with a NULL owner. A view lists the players who have a rook, and whose rooks are all in line
% with a rival's. Find rows for which it lists player 1, and not player 2, who has a rook too.
% The problem is "Board" in table 2 of Caballero, Stuckey and Tenorio-Fornés (2015).
int: N;
int: side;

extended id = (1..3) ++ [NULL];
extended truth = bool ++ [UNKNOWN];

function var truth: '='(var id: p, var id: q) = if sv([p, q]) then p prdf(=) q else UNKNOWN endif;
function var truth: '!='(var id: p, var id: q) = if sv([p, q]) then p prdf(!=) q else UNKNOWN endif;

array[1..N] of var 1..side: x;
array[1..N] of var 1..side: y;
array[1..N] of var id: owner;

constraint forall(r in 1..N - 1)(side * x[r] + y[r] < side * x[r + 1] + y[r + 1]);

predicate plays(int: p) = exists(r in 1..N where owner[r] = p)(true);
predicate attacked(int: r) = exists(s in 1..N diff {r} where owner[s] != owner[r])(x[s] = x[r] \/ y[s] = y[r]);
predicate allAttacked(int: p) = forall(r in 1..N where owner[r] = p)(attacked(r));

constraint plays(1) /\ allAttacked(1) /\ plays(2) /\ not allAttacked(2);

solve satisfy;
output ["\(x[r]) \(y[r]) \(owner[r])\n" | r in 1..N];
