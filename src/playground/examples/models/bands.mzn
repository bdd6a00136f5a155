% A decision tree that sorts a temperature into its band.
% Press Run. Then change the cuts or readings, and run again.

% An EXTENDED type adds constants to a standard type, in order.
extended limit = [negInf] ++ (-20..40) ++ [posInf];

% A UNION type lists the forms of a value. It may be recursive.
enum tree = { band(limit, limit), below(-20..40, tree, tree) };

set of int: cuts = {0, 10, 18, 25};
array[int] of int: readings = [-4, 12, 19, 21, 22, 24, 31];

% The solver finds the tree, shape and all, at most 4 deep.
var tree(4): thermostat;

% The bands of t run from low to high, and meet at the cuts.
predicate covers(var tree: t, var limit: low, var limit: high) =
  case t of
    band(a, b) =>
      a = low /\ b = high /\
      forall(c in cuts)(c <= low \/ c >= high),
    below(c, yes, no) =>
      c in cuts /\ low < c /\ c < high /\
      covers(yes, low, c) /\ covers(no, c, high)
  endcase;

function var int: questions(var tree: t, int: reading) =
  case t of
    band(_, _) => 0,
    below(c, yes, no) =>
      1 + if reading < c then questions(yes, reading)
          else questions(no, reading) endif
  endcase;

constraint covers(thermostat, negInf, posInf);

% Sort all the readings with as few questions as possible.
var int: asked = sum(r in readings)(questions(thermostat, r));
solve minimize asked;
