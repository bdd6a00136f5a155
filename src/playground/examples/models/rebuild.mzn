% A search tree was taken apart from the bottom up, and this is the
% order in which its keys came out. Put it together again.
% It turns out to be 20 deep. As a level that would need more cells
% than a variable may have, and as a size it needs about a hundred.

int: n = 24;
array[1..n] of 1..n: removed = [
  1, 7, 12, 13, 15, 14, 11, 16, 10, 17, 9, 18,
  8, 19, 6, 21, 20, 5, 22, 4, 23, 3, 24, 2];

enum tree = { nil, node(tree, 1..n, tree) };
var tree(size: n): rebuilt;

% True when t has the keys above `below`, in order, and when they
% came out, children first, right after `before` others.
predicate fits(var tree: t, var int: below, var int: before) =
  case t of
    nil => true,
    node(left, key, right) =>
      key = below + size(left) + 1 /\
      key = removed[before + size(t)] /\
      fits(left, below, before) /\
      fits(right, key, before + size(left))
  endcase;

constraint size(rebuilt) = n /\ fits(rebuilt, 0, 0);

solve satisfy;
