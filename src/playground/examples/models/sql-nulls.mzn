% Test data for this query, with a row for each way its two comparisons
% can go:
%
%   SELECT * FROM orders WHERE ordered <> packed OR ordered <> shipped
%
% In SQL a comparison with NULL is neither true nor false, so there are
% nine.
% The problem is from Caballero, Stuckey and Tenorio-Fornés (2015).

extended amount = (1..9) ++ [NULL];
extended truth = bool ++ [UNKNOWN];

% Once = and != follow SQL, eq(a, b) is the way to ask "the same
% value?".
function var truth: '='(var amount: a, var amount: b) =
  if sv([a, b]) then a prdf(=) b else UNKNOWN endif;

function var truth: '!='(var amount: a, var amount: b) =
  if sv([a, b]) then a prdf(!=) b else UNKNOWN endif;

function var truth: '\/'(var truth: a, var truth: b) =
  if eq(a, true) \/ eq(b, true) then true
  elseif sv([a, b]) then false
  else UNKNOWN endif;

array[1..9] of var record(
  amount: ordered, amount: packed, amount: shipped, truth: selected
): orders;

array[1..3] of truth: outcome = [true, false, UNKNOWN];

constraint forall(i, j in 1..3)(
  let { any: row = orders[3 * (i - 1) + j] } in
    eq(row.ordered != row.packed, outcome[i]) /\
    eq(row.ordered != row.shipped, outcome[j]) /\
    eq(row.selected,
       row.ordered != row.packed \/ row.ordered != row.shipped));

% Let no two rows order the same amount.
include "all_different.mzn";
constraint all_different([row.ordered | row in orders]);

solve satisfy;
