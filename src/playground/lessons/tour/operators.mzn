extended tally = (0..3) ++ [many];

function var tally: '+'(var tally: a, var tally: b) =
  if sv([a, b]) /\ a prdf(+) b <= 3 then a prdf(+) b else many endif;

var tally: sheep;
var tally: goats;
var tally: animals;

constraint animals = sheep + goats;

solve satisfy;
