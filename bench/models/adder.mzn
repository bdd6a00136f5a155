% An N-bit adder in three-valued logic shows an unknown digit in two places out of three.
% Explain that with the fewest unknown inputs.
% The three-valued adder is from Caballero, Stuckey and Tenorio-Fornés (2015).
int: N;

extended signal = bool ++ [unknown];

function var signal: '/\'(var signal: p, var signal: q) =
  if p = false \/ q = false then false elseif sv([p, q]) then true else unknown endif;
function var signal: '\/'(var signal: p, var signal: q) =
  if p = true \/ q = true then true elseif sv([p, q]) then false else unknown endif;
function var signal: 'xor'(var signal: p, var signal: q) = if sv([p, q]) then p prdf(xor) q else unknown endif;

array[1..N] of signal: display = [if i mod 3 = 0 then i mod 2 = 0 else unknown endif | i in 1..N];
array[1..N] of var signal: a;
array[1..N] of var signal: b;
array[0..N] of var signal: carry;

constraint carry[0] = false;
constraint forall(i in 1..N)(
  display[i] = (a[i] xor b[i] xor carry[i - 1]) /\
  carry[i] = ((a[i] /\ b[i]) \/ (carry[i - 1] /\ (a[i] \/ b[i]))));

solve minimize sum(s in a ++ b)(s = unknown);
output ["\(s) " | s in a ++ b];
