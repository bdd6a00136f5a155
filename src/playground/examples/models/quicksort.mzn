% A bad day for quicksort. On 24 items it makes between 70 and 276
% comparisons. Which calls would it have to make to need exactly 250?
% Their tree may be over 20 deep. That level would take millions of
% cells, and a size of 24 takes about a hundred.

int: n = 24;

% A call: its pivot, and the calls on the smaller and larger items.
enum calls = { done, split(calls, 1..n, calls) };
var calls(size: n): run;

% True when c sorts the items that come after the first few.
predicate sorts(var calls: c, var int: few) =
  case c of
    done => true,
    split(below, pivot, above) =>
      pivot = few + size(below) + 1 /\
      sorts(below, few) /\ sorts(above, pivot)
  endcase;

% A call compares its pivot with each of its other items.
function var int: comparisons(var calls: c) =
  case c of
    done => 0,
    split(below, _, above) =>
      size(c) - 1 + comparisons(below) + comparisons(above)
  endcase;

constraint size(run) = n /\ sorts(run, 0);
constraint comparisons(run) = 250;

solve satisfy;
