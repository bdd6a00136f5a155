% A union type need not be recursive. A playing card has one of four
% forms, each with its own fields, so nobody can ask for the suit of a
% joker. Deal five cards worth 21 that fit the clues.

include "all_different.mzn";

enum Suit = { clubs, diamonds, hearts, spades };
enum Face = { jack, queen, king };
enum card = { joker, ace(Suit), pip(2..10, Suit), court(Face, Suit) };

% With no recursion, no level is needed.
array[1..5] of var card: hand;

function var int: points(var card: c) =
  case c of
    joker => 0, ace(_) => 1, pip(n, _) => n, court(_, _) => 10
  endcase;

predicate inSuit(var card: c, Suit: wanted) =
  case c of
    joker => false,
    ace(s) => s = wanted,
    pip(_, s) => s = wanted,
    court(_, s) => s = wanted
  endcase;

constraint all_different(hand);
constraint sum(c in hand)(points(c)) = 21;

% The cards rise in value, and every suit is there.
constraint forall(i in 1..4)(points(hand[i]) < points(hand[i + 1]));
constraint forall(s in Suit)(exists(c in hand)(inSuit(c, s)));

% Terms can be written down and compared.
constraint hand[1] = joker /\ hand[5] = court(queen, hearts);
constraint exists(c in hand)(c = ace(spades));

% A tuple pattern looks at two cards at once.
constraint case (hand[3], hand[4]) of
  (pip(low, clubs), pip(high, _)) => high = low + 2,
  _ => false
endcase;

solve satisfy;
