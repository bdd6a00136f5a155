% An 8-bit adder shows a sum in which five digits flicker. How few loose
% input wires would explain that?
% The three-valued adder is a problem from Caballero, Stuckey and
% Tenorio-Fornés (2015).

% A loose wire is neither true nor false.
extended signal = bool ++ [unknown];

% Each gate gives a sure answer when the unknown input cannot change it.
function var signal: '/\'(var signal: a, var signal: b) =
  if a = false \/ b = false then false
  elseif a = true /\ b = true then true
  else unknown endif;

function var signal: '\/'(var signal: a, var signal: b) =
  if a = true \/ b = true then true
  elseif a = false /\ b = false then false
  else unknown endif;

% sv asks "are these standard values?", and prdf is the standard
% operator.
function var signal: 'xor'(var signal: a, var signal: b) =
  if sv([a, b]) then a prdf(xor) b else unknown endif;

% Laid out as on paper: the lowest bit is on the right.
enum Row = { Carry, A, B, Sum };
set of int: Column = 1..8;
array[Row, Column] of var signal: wire;

array[Column] of signal: display =
  [true, unknown, unknown, unknown, false, true, unknown, unknown];

constraint wire[Carry, 8] = false;
constraint forall(c in Column)(
  wire[Sum, c] = (wire[A, c] xor wire[B, c] xor wire[Carry, c]));
constraint forall(c in 2..8)(
  wire[Carry, c - 1] =
    ((wire[A, c] /\ wire[B, c]) \/
     (wire[Carry, c] /\ (wire[A, c] \/ wire[B, c]))));

constraint forall(c in Column)(wire[Sum, c] = display[c]);

var 0..16: loose =
  sum(r in [A, B], c in Column)(wire[r, c] = unknown);
solve minimize loose;
