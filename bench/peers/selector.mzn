% A decision tree of at most 7 tests for a selector: bits 0 and 1 of the input say which of bits 2 to 5 is the answer.
enum chart = { off, on, probe(0..5, chart, chart) };
var chart(size: 7): t;

test bit(int: input, int: place) = input div pow(2, place) mod 2 = 1;

predicate says(var chart: s, int: input) =
  case s of
    off => false,
    on => true,
    probe(place, clear, raised) =>
      if place in {p | p in 0..5 where bit(input, p)} then says(raised, input) else says(clear, input) endif
  endcase;

constraint forall(input in 0..63)(says(t, input) = bit(input, 2 + input mod 4));
