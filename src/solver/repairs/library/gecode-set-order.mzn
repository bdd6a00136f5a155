% It orders sets in another way than MiniZinc, which compares them as sorted lists.
% Both functions are chains from the last candidate down, so their size grows no faster than the sets.

% Element `k` says whether `s` has the `k`th candidate or a later one.
function array[int] of var bool: repair_set_goes_on(var set of int: s, array[int] of int: candidates) :: promise_total =
  let {
    int: n = length(candidates);
    array[1..n + 1] of var bool: more;
    constraint not more[n + 1];
    constraint forall(k in 1..n)(bool_or(candidates[k] in s, more[k + 1], more[k]));
  } in more;

% `before[k]` compares what the sets have from the `k`th candidate on.
function var bool: repair_set_before(var set of int: s, var set of int: t) :: promise_total =
  let {
    array[int] of int: candidates = set2array(ub(s) union ub(t));
    int: n = length(candidates);
    array[int] of var bool: s_goes_on = repair_set_goes_on(s, candidates);
    array[int] of var bool: t_goes_on = repair_set_goes_on(t, candidates);
    array[1..n + 1] of var bool: before;
    constraint not before[n + 1];
    constraint forall(k in 1..n)(
      let { var bool: p = candidates[k] in s; var bool: q = candidates[k] in t } in
      bool_clause([p, q, before[k]], [before[k + 1]]) /\ bool_clause([p, q, before[k + 1]], [before[k]]) /\
      bool_clause([before[k]], [p, q, before[k + 1]]) /\ bool_clause([before[k + 1]], [p, q, before[k]]) /\
      bool_clause([q, before[k]], [p, t_goes_on[k + 1]]) /\ bool_clause([q, t_goes_on[k + 1]], [p, before[k]]) /\
      bool_clause([p, before[k], s_goes_on[k + 1]], [q]) /\ bool_clause([p], [q, before[k], s_goes_on[k + 1]]));
  } in before[1];
predicate set_lt(var set of int: s, var set of int: t) :: no_cse = repair_set_before(s, t);
predicate set_le(var set of int: s, var set of int: t) :: no_cse = not repair_set_before(t, s);
predicate set_lt_reif(var set of int: s, var set of int: t, var bool: b) = (b <-> repair_set_before(s, t));
predicate set_le_reif(var set of int: s, var set of int: t, var bool: b) = (b xor repair_set_before(t, s));
