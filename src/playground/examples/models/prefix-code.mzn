% The shortest prefix code for a message. A letter's code is its path
% from the root: 0 for left, 1 for right. Huffman's algorithm finds such
% a tree, but here we can add rules of our own, such as a longest code.

enum Letter = { A, B, C, D, R };

% How often each stands in ABRACADABRA.
array[Letter] of int: frequency = [5, 2, 1, 1, 2];
int: longest = 3;

enum code = { letter(Letter), split(code, code) };
var code(longest + 1): tree;

function var int: copies(var code: c, Letter: x) =
  case c of
    letter(y) => bool2int(x = y),
    split(zero, one) => copies(zero, x) + copies(one, x)
  endcase;

% The bits that the letters in c cost, when c hangs at this depth.
function var int: cost(var code: c, int: depth) =
  case c of
    letter(x) => depth * frequency[x],
    split(zero, one) => cost(zero, depth + 1) + cost(one, depth + 1)
  endcase;

constraint forall(x in Letter)(copies(tree, x) = 1);

var int: bits = cost(tree, 0);
solve minimize bits;
