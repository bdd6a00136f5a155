% A decision tree that sorts a temperature into its band with few questions.
% Press Run to see it drawn. Then change the cuts or the readings, and run again.

% An EXTENDED type adds constants to a standard type, in the order written.
extended limit = [negInf] ++ (-20..40) ++ [posInf];

% A UNION type lists the forms that a value can take, and may be recursive.
enum tree = { band(limit, limit), below(-20..40, tree, tree) };

set of int: cuts = {0, 10, 18, 25};
array[int] of int: readings = [-4, 12, 19, 21, 22, 24, 31];

% The solver finds the tree, shape and all. The 4 is its greatest depth.
var tree(4): thermostat;

% The bands of t run from low to high, and meet at the cuts.
predicate covers(var tree: t, var limit: low, var limit: high) =
  case t of
    band(a, b) => a = low /\ b = high /\ forall(c in cuts)(c <= low \/ c >= high),
    below(c, yes, no) =>
      c in cuts /\ low < c /\ c < high /\ covers(yes, low, c) /\ covers(no, c, high)
  endcase;

function var int: questions(var tree: t, int: reading) =
  case t of
    band(_, _) => 0,
    below(c, yes, no) =>
      1 + if reading < c then questions(yes, reading) else questions(no, reading) endif
  endcase;

constraint covers(thermostat, negInf, posInf);

var int: asked = sum(r in readings)(questions(thermostat, r));
solve minimize asked;
