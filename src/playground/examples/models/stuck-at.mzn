% A wire of this multiplexer may be stuck at false. For each wire, find
% inputs that would show the fault at the output.
%
%   out = (a /\ pick) \/ (b /\ not pick)

% One signal stands for two circuits at once, as in Roth's D-algorithm.
% D is true in the sound circuit and false in the faulty one. notD is
% the reverse.
extended signal = bool ++ [D, notD];

predicate sound(var signal: s) = s in {true, D};
predicate faulty(var signal: s) = s in {true, notD};

function var signal: both(var bool: inSound, var bool: inFaulty) =
  if inSound = inFaulty then inSound
  elseif inSound then D else notD endif;

function var signal: '/\'(var signal: x, var signal: y) =
  both(sound(x) /\ sound(y), faulty(x) /\ faulty(y));

function var signal: '\/'(var signal: x, var signal: y) =
  both(sound(x) \/ sound(y), faulty(x) \/ faulty(y));

function var signal: 'not'(var signal: x) =
  both(not sound(x), not faulty(x));

enum Wire = { a, b, pick, skip, viaA, viaB, out };

% A row for each stuck wire, and in it the signal on every wire.
array[Wire, Wire] of var signal: tests;

% The wire w carries what drives it, unless it is the one that is stuck.
predicate drives(Wire: stuck, Wire: w, var signal: source) =
  tests[stuck, w] =
    if w = stuck then both(sound(source), false) else source endif;

constraint forall(stuck in Wire)(
  forall(w in [a, b, pick])(
    drives(stuck, w, sound(tests[stuck, w]))) /\
  drives(stuck, skip, not tests[stuck, pick]) /\
  drives(stuck, viaA, tests[stuck, a] /\ tests[stuck, pick]) /\
  drives(stuck, viaB, tests[stuck, b] /\ tests[stuck, skip]) /\
  drives(stuck, out, tests[stuck, viaA] \/ tests[stuck, viaB]));

% The two circuits must disagree at the output.
constraint forall(stuck in Wire)(not sv(tests[stuck, out]));

% The rows are independent, so settle one before starting the next.
solve :: int_search(tests, input_order, indomain_min) satisfy;
