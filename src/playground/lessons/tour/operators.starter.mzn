extended tally = (0..3) ++ [many];

function var tally: '+'(var tally: a, var tally: b) =
  if sv([a, b]) then a prdf(+) b else many endif;

var tally: sheep;
var tally: goats;
var tally: animals;

constraint animals = sheep + goats;

solve satisfy;
