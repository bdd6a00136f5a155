% Two stacks of at most N keys. Neither is empty, and the first is the lower.
% The problem is figure 11 of Caballero, Stuckey and Tenorio-Fornés (2015).
int: N;
set of int: Key;

enum stack = { bottom, on(Key, stack) };
var stack(N): low;
var stack(N): high;

function var int: height(var stack: s) = case s of bottom => 0, on(_, rest) => 1 + height(rest) endcase;

constraint low != bottom /\ height(low) < height(high);

solve satisfy;
output ["\(low) \(high)"];
