% With a variable exponent, Gecode has no power, and Chuffed aborts on a negative base. A table serves both.
predicate int_pow(var int: x, var int: y, var int: z) =
  if is_fixed(y) then int_pow_fixed(x, fix(y), z)
  else assert(
    has_bounds(x) /\ has_bounds(y) /\ card(dom(x)) * card(dom(y)) <= 100000,
    "a power with a variable exponent needs small ranges: 100,000 pairs of base and exponent at most",
    let {
      array[int] of tuple(int, int): pairs = [(a, b) | a in dom(x), b in dom(y) where a != 0 \/ b >= 0];
      var index_set(pairs): row;
    } in
    x = [pair.1 | pair in pairs][row] /\ y = [pair.2 | pair in pairs][row] /\
    z = [pow(pair.1, pair.2) | pair in pairs][row])
  endif;
