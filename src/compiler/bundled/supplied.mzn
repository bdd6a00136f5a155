% What the language defines for extended values and terms, written in the language. A definition is used only where
% neither the model nor MiniZinc has one. Here `=` is `eq`, and `<` is the type's own order.

/** true when the first term comes after the second */
predicate '>'(var $T: a, var $T: b) = b < a;

/** true unless the first term comes after the second */
predicate '<='(var $T: a, var $T: b) = not (b < a);

/** true unless the first term comes before the second */
predicate '>='(var $T: a, var $T: b) = not (a < b);

/** the first in the type's order */
function var $T: min(var $T: a, var $T: b) = if b < a then b else a endif;

/** the last in the type's order */
function var $T: max(var $T: a, var $T: b) = if a < b then b else a endif;

/** the first in the type's order */
function var $T: min(array[$X] of var $T: xs) =
  let { any: row = array1d(xs); int: half = length(xs) div 2 } in
  if half = 0 then row[1]
  else min(min([row[i] | i in 1..half]), min([row[i] | i in half + 1..length(xs)])) endif;

/** the last in the type's order */
function var $T: max(array[$X] of var $T: xs) =
  let { any: row = array1d(xs); int: half = length(xs) div 2 } in
  if half = 0 then row[1]
  else max(max([row[i] | i in 1..half]), max([row[i] | i in half + 1..length(xs)])) endif;

/** true when no value comes before the one to its left */
predicate increasing(array[$X] of var $T: xs) =
  let { any: row = array1d(xs) } in forall(i in 2..length(xs))(row[i - 1] <= row[i]);

/** true when each value comes after the one to its left */
predicate strictly_increasing(array[$X] of var $T: xs) =
  let { any: row = array1d(xs) } in forall(i in 2..length(xs))(row[i - 1] < row[i]);

/** true when no value comes after the one to its left */
predicate decreasing(array[$X] of var $T: xs) =
  let { any: row = array1d(xs) } in forall(i in 2..length(xs))(row[i] <= row[i - 1]);

/** true when each value comes before the one to its left */
predicate strictly_decreasing(array[$X] of var $T: xs) =
  let { any: row = array1d(xs) } in forall(i in 2..length(xs))(row[i] < row[i - 1]);

/** true when only the exempt values occur twice */
predicate all_different_except(array[$X] of var $T: xs, array[int] of $T: exempt) =
  let { any: row = array1d(xs) } in
  forall(j in 2..length(xs))(member(exempt, row[j]) \/ forall(i in 1..j - 1)(row[i] != row[j]));

/** true when only the exempt values occur twice */
predicate alldifferent_except(array[$X] of var $T: xs, array[int] of $T: exempt) = all_different_except(xs, exempt);

/** true when all are the same value */
predicate all_equal(array[$X] of var $T: xs) =
  let { any: row = array1d(xs) } in forall(i in 2..length(xs))(row[i - 1] = row[i]);

/** true when the values are those of some row */
predicate table(array[$X] of var $T: xs, array[$$R, $$C] of $T: rows) =
  let { any: row = array1d(xs); any: cells = array1d(rows); int: width = length(xs) } in
  assert(
    length(rows) = width * card(index_set_1of2(rows)),
    "The table needs a column for each variable",
    exists(r in 0..card(index_set_1of2(rows)) - 1)(forall(i in 1..width)(row[i] = cells[r * width + i]))
  );

/** true when the value is among the elements */
predicate member(array[$X] of var $T: xs, var $T: value) = exists(x in xs)(x = value);

/** the number of different values */
function var int: nvalue(array[$X] of var $T: xs) =
  let { any: row = array1d(xs) } in sum(j in 1..length(xs))(bool2int(forall(i in 1..j - 1)(row[i] != row[j])));

/** true when there are so many different values */
predicate nvalue(var int: n, array[$X] of var $T: xs) = n = nvalue(xs);

/** how often each of the covered values occurs */
function array[int] of var int: global_cardinality(array[$X] of var $T: xs, array[$Y] of $T: cover) =
  [count(xs, value) | value in cover];

/** true when each of the covered values occurs as often as its count says */
predicate global_cardinality(array[$X] of var $T: xs, array[$Y] of $T: cover, array[$Z] of var int: counts) =
  let { any: found = global_cardinality(xs, cover); any: wanted = array1d(counts) } in
  assert(
    length(cover) = length(counts),
    "Each covered value needs one count",
    forall(i in 1..length(cover))(found[i] = wanted[i])
  );

/** true when each of the covered values occurs as often as its bounds allow */
predicate global_cardinality(
  array[$X] of var $T: xs, array[$Y] of $T: cover, array[$Z] of int: least, array[$W] of int: most
) =
  let { any: found = global_cardinality(xs, cover); any: low = array1d(least); any: high = array1d(most) } in
  assert(
    length(cover) = length(least) /\ length(cover) = length(most),
    "Each covered value needs two bounds",
    forall(i in 1..length(cover))(low[i] <= found[i] /\ found[i] <= high[i])
  );

/** `global_cardinality`, where no other value occurs */
predicate global_cardinality_closed(array[$X] of var $T: xs, array[$Y] of $T: cover, array[$Z] of var int: counts) =
  global_cardinality(xs, cover, counts) /\ forall(x in xs)(member(cover, x));

/** true when the first array comes before the second, as words do in a dictionary */
predicate lex_less(array[$X] of var $T: xs, array[$Y] of var $T: ys) =
  let { any: a = array1d(xs); any: b = array1d(ys); int: half = min(length(xs), length(ys)) div 2 } in
  if length(xs) = 0 \/ length(ys) = 0 then length(xs) < length(ys)
  elseif half = 0 then if length(xs) < length(ys) then a[1] <= b[1] else a[1] < b[1] endif
  else
    lex_less([a[i] | i in 1..half], [b[i] | i in 1..half]) \/
    forall(i in 1..half)(a[i] = b[i]) /\
    lex_less([a[i] | i in half + 1..length(xs)], [b[i] | i in half + 1..length(ys)])
  endif;

/** true unless the first array comes after the second, as words do in a dictionary */
predicate lex_lesseq(array[$X] of var $T: xs, array[$Y] of var $T: ys) = not lex_less(ys, xs);

/** true when the first array comes after the second, as words do in a dictionary */
predicate lex_greater(array[$X] of var $T: xs, array[$Y] of var $T: ys) = lex_less(ys, xs);

/** true unless the first array comes before the second, as words do in a dictionary */
predicate lex_greatereq(array[$X] of var $T: xs, array[$Y] of var $T: ys) = not lex_less(xs, ys);

/** the values in the type's order */
function array[int] of var $T: sort(array[$X] of var $T: xs) =
  let {
    any: row = array1d(xs);
    int: n = length(xs);
    array[int] of var int: before = [
      sum(i in 1..j - 1)(bool2int(row[i] <= row[j])) + sum(i in j + 1..n)(bool2int(row[i] < row[j])) | j in 1..n
    ];
  } in [row[max(j in 1..n)(if before[j] = place then j else 1 endif)] | place in 0..n - 1];

/** true when the second array has the values of the first, in the type's order */
predicate sort(array[$X] of var $T: xs, array[$Y] of var $T: ys) =
  length(xs) = length(ys) /\ increasing(ys) /\ forall(x in xs)(count(xs, x) = count(ys, x));

/** the first index of the least value */
function var $$E: arg_min(array[$$E] of var $T: xs) =
  let { any: least = min(xs) } in min(i in index_set(xs))(if xs[i] = least then i else max(index_set(xs)) endif);

/** the first index of the greatest value */
function var $$E: arg_max(array[$$E] of var $T: xs) =
  let { any: most = max(xs) } in min(i in index_set(xs))(if xs[i] = most then i else max(index_set(xs)) endif);
