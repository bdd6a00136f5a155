% Integers with both infinities. Comparisons follow the type's order, in which `undefined` comes last.

/** An integer, an infinity, or `undefined` for what has no value, such as `posInf - posInf`. */
extended int_inf = [negInf] ++ int ++ [posInf, undefined];

/** The opposite. */
function var int_inf: '-'(var int_inf: a) =
  case a of negInf => posInf, posInf => negInf, undefined => undefined, _ => 0 prdf(-) a endcase;

/** The magnitude. */
function var int_inf: abs(var int_inf: a) = max(a, -a);

/** The sum. That of opposite infinities is `undefined`. `sum` folds it. */
function var int_inf: '+'(var int_inf: a, var int_inf: b) =
  case (a, b) of
    (undefined, _) | (_, undefined) | (posInf, negInf) | (negInf, posInf) => undefined,
    (posInf, _) | (_, posInf) => posInf,
    (negInf, _) | (_, negInf) => negInf,
    _ => a prdf(+) b
  endcase;

/** `a + -b`. */
function var int_inf: '-'(var int_inf: a, var int_inf: b) = a + -b;

/** The product. That of an infinity and 0 is `undefined`. `product` folds it. */
function var int_inf: '*'(var int_inf: a, var int_inf: b) =
  if sv([a, b]) then a prdf(*) b
  elseif a is 0 | undefined \/ b is 0 | undefined then undefined
  elseif a > 0 <-> b > 0 then posInf
  else negInf
  endif;

/** The quotient, rounded towards zero. It is `undefined` for a divisor of 0, and for two infinities. */
function var int_inf: 'div'(var int_inf: a, var int_inf: b) =
  case (a, b) of
    (undefined, _) | (_, 0 | undefined) | (negInf | posInf, negInf | posInf) => undefined,
    (_, negInf | posInf) => 0,
    (negInf | posInf, _) => if b > 0 then a else -a endif,
    _ => a prdf(div) b
  endcase;
