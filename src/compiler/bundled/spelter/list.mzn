% Lists of any type. A generator ranges over one, as in `sum(x in l)(x)`.

/** A list: `nil`, or an element before a list. `var list(1..9, size: 5)` has at most five digits. */
enum list($T) = { nil, cons($T: head, list($T): tail) };

/** The number of elements. */
function var int: length(var list($T): l) =
  case l of nil => 0, cons(_, rest) => 1 + length(rest) endcase;

/** The first element. Undefined for `nil`. */
function var $T: head(var list($T): l) = l.head;

/** All but the first element. Undefined for `nil`. */
function var list($T): tail(var list($T): l) = l.tail;

/** The element at place `n`, counting from 1. Undefined outside the list. */
function var $T: nth(var list($T): l, var int: n) =
  case l of cons(_, rest) where n > 1 => nth(rest, n - 1), _ => let { constraint n = 1 } in l.head endcase;

/** The elements of `front`, and then those of `back`. */
function var list($T): append(var list($T): front, var list($T): back) =
  case front of nil => back, cons(x, rest) => cons(x, append(rest, back)) endcase;

/** The elements of `front` from last to first, and then those of `back`. */
function var list($T): append_reversed(var list($T): front, var list($T): back) =
  case front of nil => back, cons(x, rest) => append_reversed(rest, cons(x, back)) endcase;

/** The elements from last to first. */
function var list($T): reverse(var list($T): l) = append_reversed(l, nil);

/** The first `n` elements, or all if there are fewer. */
function var list($T): take(var list($T): l, var int: n) =
  case l of cons(x, rest) where n > 0 => cons(x, take(rest, n - 1)), _ => nil endcase;

/** What is left without the first `n` elements. */
function var list($T): drop(var list($T): l, var int: n) =
  case l of cons(_, rest) where n > 0 => drop(rest, n - 1), _ => l endcase;

/** True when the value is among the elements, by `eq`. */
predicate member(var list($T): l, var $T: value) =
  case l of nil => false, cons(x, rest) => eq(x, value) \/ member(rest, value) endcase;

/** True when each element is `<=` the next. */
predicate sorted(var list($T): l) =
  case l of cons(x, rest @ cons(y, _)) => if x <= y then sorted(rest) else false endif, _ => true endcase;

/** The list of an array's elements. */
function var list($T): to_list(array[int] of var $T: xs) =
  if length(xs) = 0 then nil
  else cons(xs[min(index_set(xs))], to_list([xs[i] | i in index_set(xs) where i > min(index_set(xs))]))
  endif;
