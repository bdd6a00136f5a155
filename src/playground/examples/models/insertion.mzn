% Testing a program by solving. Below is insertion into a red-black
% tree, with a slip in one of its four rotations. The solver finds a
% sound tree, and a key whose insertion spoils it.

int: most = 12;
enum Colour = { red, black };
enum tree = { nil, node(Colour, tree, 1..most, tree) };

% Three keys in order, and the four subtrees between them.
function var tree: rotated(var tree: a, var int: x, var tree: b,
    var int: y, var tree: c, var int: z, var tree: d) =
  node(red, node(black, a, x, b), y, node(black, c, z, d));

% Mends a red child of a red node, under a black one.
function var tree: mended(var tree: t) =
  case t of
    node(black, node(red, node(red, a, x, b), y, c), z, d) =>
      rotated(a, x, b, y, c, z, d),
    node(black, node(red, a, x, node(red, b, y, c)), z, d) =>
      rotated(a, x, c, y, b, z, d),  % the slip
    node(black, a, x, node(red, node(red, b, y, c), z, d)) =>
      rotated(a, x, b, y, c, z, d),
    node(black, a, x, node(red, b, y, node(red, c, z, d))) =>
      rotated(a, x, b, y, c, z, d),
    _ => t
  endcase;

function var tree: grown(var tree: t, var int: new) =
  case t of
    nil => node(red, nil, new, nil),
    node(colour, left, k, right) =>
      if new = k then t
      elseif new < k then
        mended(node(colour, grown(left, new), k, right))
      else mended(node(colour, left, k, grown(right, new))) endif
  endcase;

function var tree: blackened(var tree: t) =
  case t of node(_, l, k, r) => node(black, l, k, r), _ => t endcase;

function var int: blacks(var tree: t) =
  case t of
    nil => 0,
    node(colour, left, _, _) => blacks(left) + (colour = black)
  endcase;

% Its keys are in order between the bounds, every path has as many
% black nodes, and it starts with a red one only if it may.
predicate sound(var tree: t, var int: low, var int: high,
    var bool: mayBeRed) =
  case t of
    nil => true,
    node(colour, left, k, right) =>
      low < k /\ k < high /\ (colour = red -> mayBeRed) /\
      blacks(left) = blacks(right) /\
      sound(left, low, k, colour = black) /\
      sound(right, k, high, colour = black)
  endcase;

var tree(4): before;
var 1..most: key;
var tree: after :: output = blackened(grown(before, key));

constraint sound(before, 0, most + 1, false);
constraint not sound(after, 0, most + 1, false);

solve satisfy;
