% Kleene's logic of three values. A constraint or a condition holds only where it is `true`.

/** A truth value that may be `unknown`. */
extended kleene = bool ++ [unknown];

/** The opposite. That of `unknown` is `unknown`. */
function var kleene: 'not'(var kleene: a) =
  case a of true => false, false => true, unknown => unknown endcase;

/** `false` if either is, and otherwise `unknown` if either is. `forall` folds it. */
function var kleene: '/\'(var kleene: a, var kleene: b) =
  case (a, b) of (false, _) | (_, false) => false, (true, true) => true, _ => unknown endcase;

/** `true` if either is, and otherwise `unknown` if either is. `exists` folds it. */
function var kleene: '\/'(var kleene: a, var kleene: b) =
  case (a, b) of (true, _) | (_, true) => true, (false, false) => false, _ => unknown endcase;

/** `not a \/ b`. */
function var kleene: '->'(var kleene: a, var kleene: b) = (not a) \/ b;

/** `b -> a`. */
function var kleene: '<-'(var kleene: a, var kleene: b) = b -> a;

/** Whether both are the same, and `unknown` if either is. */
function var kleene: '<->'(var kleene: a, var kleene: b) = if sv([a, b]) then eq(a, b) else unknown endif;

/** Whether they differ, and `unknown` if either is. */
function var kleene: 'xor'(var kleene: a, var kleene: b) = not (a <-> b);
