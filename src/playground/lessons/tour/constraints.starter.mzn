% How many coins of each kind?
var 0..13: twos;
var 0..5: fives;
var 0..2: tens;

constraint 2 * twos + 5 * fives + 10 * tens = 27;
% Your constraint goes here.

solve satisfy;
