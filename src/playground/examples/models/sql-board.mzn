% Rooks stand on a board. This view lists the players who have a rook,
% and whose rooks are all in line with a rival's:
%
%   SELECT DISTINCT owner FROM rook r
%   WHERE owner IS NOT NULL AND NOT EXISTS (
%     SELECT * FROM rook mine
%     WHERE mine.owner = r.owner AND NOT EXISTS (
%       SELECT * FROM rook other WHERE other.owner <> mine.owner
%         AND (other.x = mine.x OR other.y = mine.y)))
%
% Find data that shows its bug: a player is left out only because the
% rook that faces theirs has a NULL owner.
% The query is after one in Caballero, Stuckey and Tenorio-Fornés
% (2015).

set of int: Player = 1..3;
set of int: Line = 1..4;

extended id = Player ++ [NULL];
extended truth = bool ++ [UNKNOWN];

function var truth: '='(var id: a, var id: b) =
  if sv([a, b]) then a prdf(=) b else UNKNOWN endif;

function var truth: '!='(var id: a, var id: b) =
  if sv([a, b]) then a prdf(!=) b else UNKNOWN endif;

set of int: Row = 1..5;
array[Row] of var record(Line: x, Line: y, id: owner): rook;

% The primary key is (x, y). Sorting by it also keeps the rows distinct.
constraint forall(r in 1..4)(
  4 * rook[r].x + rook[r].y < 4 * rook[r + 1].x + rook[r + 1].y);

predicate inLine(int: a, int: b) =
  rook[a].x = rook[b].x \/ rook[a].y = rook[b].y;

% Like SQL's WHERE, a where keeps what is true, and drops false and
% UNKNOWN alike.
predicate listed(int: p) =
  exists(r in Row where rook[r].owner = p)(true) /\
  forall(mine in Row where rook[mine].owner = p)(
    exists(other in Row where rook[other].owner != rook[mine].owner)(
      inLine(mine, other)));

% What its author meant, with IS DISTINCT FROM for <>.
predicate meant(int: p) =
  exists(r in Row)(eq(rook[r].owner, p)) /\
  forall(mine in Row where eq(rook[mine].owner, p))(
    exists(other in Row)(
      not eq(rook[other].owner, p) /\ inLine(mine, other)));

array[Player] of var bool: inView = [listed(p) | p in Player];
constraint forall(p in Player)(meant(p));
constraint inView[1] /\ inView[2] /\ not inView[3];

solve satisfy;
