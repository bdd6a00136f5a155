% SQL's integers and truth values. A constraint or a condition holds only where it is `true`, as in `WHERE`.
% Since `=` gives `NULL` for `NULL`, write `eq` for SQL's `IS`.

/** An integer or `NULL`, which sorts first. A column takes its own range, as in `var 0..9 union {NULL}`. */
extended sql_int = [NULL] ++ int;

/** A truth value or `NULL`. */
extended sql_bool = [NULL] ++ bool;

/** The opposite. That of `NULL` is `NULL`. */
function var sql_bool: 'not'(var sql_bool: a) =
  case a of true => false, false => true, NULL => NULL endcase;

/** `false` if either is, and otherwise `NULL` if either is. `forall` folds it. */
function var sql_bool: '/\'(var sql_bool: a, var sql_bool: b) =
  case (a, b) of (false, _) | (_, false) => false, (true, true) => true, _ => NULL endcase;

/** `true` if either is, and otherwise `NULL` if either is. `exists` folds it. */
function var sql_bool: '\/'(var sql_bool: a, var sql_bool: b) =
  case (a, b) of (true, _) | (_, true) => true, (false, false) => false, _ => NULL endcase;

/** `NULL` if either is. */
function var sql_bool: '='(var sql_int: a, var sql_int: b) = if sv([a, b]) then a prdf(=) b else NULL endif;

/** `NULL` if either is. */
function var sql_bool: '!='(var sql_int: a, var sql_int: b) = if sv([a, b]) then a prdf(!=) b else NULL endif;

/** `NULL` if either is. */
function var sql_bool: '<'(var sql_int: a, var sql_int: b) = if sv([a, b]) then a prdf(<) b else NULL endif;

/** `NULL` if either is. */
function var sql_bool: '<='(var sql_int: a, var sql_int: b) = if sv([a, b]) then a prdf(<=) b else NULL endif;

/** `NULL` if either is. */
function var sql_bool: '>'(var sql_int: a, var sql_int: b) = if sv([a, b]) then a prdf(>) b else NULL endif;

/** `NULL` if either is. */
function var sql_bool: '>='(var sql_int: a, var sql_int: b) = if sv([a, b]) then a prdf(>=) b else NULL endif;

/** `NULL` if either is. */
function var sql_int: '+'(var sql_int: a, var sql_int: b) = if sv([a, b]) then a prdf(+) b else NULL endif;

/** `NULL` if either is. */
function var sql_int: '-'(var sql_int: a, var sql_int: b) = if sv([a, b]) then a prdf(-) b else NULL endif;

/** `NULL` if either is. */
function var sql_int: '*'(var sql_int: a, var sql_int: b) = if sv([a, b]) then a prdf(*) b else NULL endif;

/** The quotient, rounded towards zero. `NULL` if either is, or if `b` is 0. */
function var sql_int: 'div'(var sql_int: a, var sql_int: b) =
  if sv([a, b]) /\ not eq(b, 0) then a prdf(div) b else NULL endif;

/** The remainder, with the sign of `a`. `NULL` if either is, or if `b` is 0. */
function var sql_int: 'mod'(var sql_int: a, var sql_int: b) =
  if sv([a, b]) /\ not eq(b, 0) then a prdf(mod) b else NULL endif;

/** `NULL` for `NULL`. */
function var sql_int: '-'(var sql_int: a) = 0 - a;

/** SQL's `IS NULL`. */
predicate IS_NULL(var sql_int: a) = not sv(a);

/** SQL's `IS NULL`. */
predicate IS_NULL(var sql_bool: a) = not sv(a);

/** `true` if `a` equals one of the values, and otherwise `NULL` if some comparison is. */
function var sql_bool: IN(var sql_int: a, array[int] of var sql_int: values) = exists(b in values)(a = b);

/** `a`, unless that is `NULL`. */
function var sql_int: COALESCE(var sql_int: a, var sql_int: b) = if sv(a) then a else b endif;

/** `NULL` if they are equal, and otherwise `a`. */
function var sql_int: NULLIF(var sql_int: a, var sql_int: b) = if a = b then NULL else a endif;

/** How many are not `NULL`. Aggregates skip `NULL`, so filter with `if … then x else NULL endif`. */
function var int: COUNT(array[int] of var sql_int: values) = sum(a in values)(bool2int(sv(a)));

/** The sum of those that are not `NULL`, or `NULL` if there is none. */
function var sql_int: SUM(array[int] of var sql_int: values) =
  if exists(a in values)(sv(a)) then sum(a in values)(if sv(a) then a prdf(+) 0 else 0 endif) else NULL endif;

/** The greatest of those that are not `NULL`, or `NULL` if there is none. */
function var sql_int: MAX(array[int] of var sql_int: values) = if length(values) = 0 then NULL else max(values) endif;

/** The least of those that are not `NULL`, or `NULL` if there is none. */
function var sql_int: MIN(array[int] of var sql_int: values) = -MAX([-a | a in values]);
