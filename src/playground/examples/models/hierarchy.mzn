% A multiplication table for numbers of which we know only the kind.
% Each type extends the one before, and each * hands the old cases down
% with prdf.
% Type hierarchies are from Caballero, Stuckey and Tenorio-Fornés
% (2015).

% ratio is any other rational number: 1/2, or 100.
extended rational = (-9..9) ++ [ratio];
% nonzero may be rational or not: think of √2 * √2 and √2 * √3.
extended real = rational ++ [irrational, nonzero];
% undefined is what 1/0 gives.
extended number = real ++ [undefined];

% Here, sv means "an integer from -9 to 9".
function var rational: '*'(var rational: a, var rational: b) =
  if a = 0 \/ b = 0 then 0
  elseif sv([a, b]) /\ abs(a prdf(*) b) <= 9 then a prdf(*) b
  else ratio endif;

% Here it means "rational", and prdf(*) is the function above.
function var real: '*'(var real: a, var real: b) =
  if sv([a, b]) then a prdf(*) b
  elseif a = 0 \/ b = 0 then 0
  elseif sv(a) /\ b = irrational then irrational
  elseif a = irrational /\ sv(b) then irrational
  else nonzero endif;

% And here it means "real".
function var number: '*'(var number: a, var number: b) =
  if sv([a, b]) then a prdf(*) b else undefined endif;

array[1..6] of var number: factor;
array[1..6, 1..6] of var number: table;
constraint forall(i, j in 1..6)(table[i, j] = factor[i] * factor[j]);

% The factors are lost. Recover them from a few entries of the table.
constraint table[1, 3] = -3 /\ table[3, 3] = 9 /\ table[2, 5] = 0;
constraint table[1, 4] = ratio /\ table[1, 5] = irrational;
constraint table[2, 6] = undefined /\ table[1, 1] = factor[1];

solve satisfy;
