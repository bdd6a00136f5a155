% A storm will close one road. Which would lengthen the trip from the
% mill to the port the most? Row k of the table holds the shortest
% distances that use at most k roads, as in the Bellman-Ford algorithm.

% No "big M" that might be too small: infinity, posInf, is a value of
% its own.
extended distance = (0..60) ++ [posInf];

function var distance: '+'(var distance: a, var distance: b) =
  if sv([a, b]) /\ a prdf(+) b <= 60 then a prdf(+) b
  else posInf endif;

enum Town = { mill, ford, abbey, quarry, bridge, port, island };

array[int] of record(Town: from, Town: to, int: km): roads = [
  (from: mill,   to: ford,   km: 2),
  (from: mill,   to: abbey,  km: 9),
  (from: ford,   to: abbey,  km: 3),
  (from: ford,   to: quarry, km: 12),
  (from: abbey,  to: quarry, km: 4),
  (from: abbey,  to: bridge, km: 11),
  (from: quarry, to: bridge, km: 2),
  (from: quarry, to: port,   km: 13),
  (from: bridge, to: port,   km: 3),
  (from: island, to: port,   km: 5),
];

var index_set(roads): closed;

function var distance: km(int: r) =
  if r = closed then posInf else roads[r].km endif;

array[0..5, Town] of var distance: within;

constraint forall(t in Town)(
  within[0, t] = if t = mill then 0 else posInf endif);

% min follows the type's order, in which posInf comes last.
constraint forall(k in 1..5, t in Town)(
  within[k, t] = min([within[k - 1, t]] ++
    [within[k - 1, roads[r].from] + km(r)
     | r in index_set(roads) where roads[r].to = t]));

solve :: int_search([closed], input_order, indomain_min)
  maximize within[5, port];
