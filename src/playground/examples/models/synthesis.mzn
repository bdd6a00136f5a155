% Find the smallest formula that has a given truth table.
% Change the last column, and run again.

enum Input = { p, q, r };

array[int, int] of 0..1: table =
  % p  q  r  result
  [| 0, 0, 0,  0
   | 0, 0, 1,  1
   | 0, 1, 0,  0
   | 0, 1, 1,  0
   | 1, 0, 0,  0
   | 1, 0, 1,  1
   | 1, 1, 0,  1
   | 1, 1, 1,  1 |];

enum formula = {
  is(Input), no(formula), and(formula, formula), or(formula, formula)
};
var formula(4): found;

% An interpreter for formulas. The solver runs it backwards.
predicate holds(var formula: f, int: row) =
  case f of
    is(x) => table[row, enum2int(x)] = 1,
    no(g) => not holds(g, row),
    and(g, h) => holds(g, row) /\ holds(h, row),
    or(g, h) => holds(g, row) \/ holds(h, row)
  endcase;

function var int: size(var formula: f) =
  case f of
    is(_) => 1,
    no(g) => 1 + size(g),
    and(g, h) => 1 + size(g) + size(h),
    or(g, h) => 1 + size(g) + size(h)
  endcase;

constraint forall(row in index_set_1of2(table))(
  holds(found, row) <-> table[row, 4] = 1);

var int: symbols = size(found);
solve minimize symbols;
