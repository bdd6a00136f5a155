/** Each block has types, operators and functions of its own, and a constraint that ties it to the block before. */
function block(k: number): string {
  return String.raw`% Block ${k}
extended load${k} = [idle${k}] ++ (0..9) ++ [full${k}];
enum tree${k} = { tip${k}(load${k}), fork${k}(0..9, tree${k}, tree${k}) };
function var load${k}: '+'(var load${k}: a, var load${k}: b) =
  if a = idle${k} then b elseif b = idle${k} then a
  elseif sv([a, b]) /\ a prdf(+) b <= 9 then a prdf(+) b
  else full${k} endif;
function var load${k}: carried${k}(var tree${k}: t) =
  case t of
    tip${k}(weight) => weight,
    fork${k}(_, left, right) => carried${k}(left) + carried${k}(right)
  endcase;
predicate under${k}(var tree${k}: t, var int: cap) =
  case t of
    tip${k}(_) --> true;
    fork${k}(key, left, right) --> key < cap /\ under${k}(left, key) /\ under${k}(right, key);
  endcase;
var tree${k}(2): t${k};
var 0..9: cap${k};
constraint under${k}(t${k}, cap${k}) /\ carried${k}(t${k}) < full${k} /\ cap${k} >= cap${Math.max(1, k - 1)};`;
}

/** A valid model of about this many lines, dense with both extensions. */
export function longSource(lines: number): string {
  const blocks = Math.round(lines / block(1).split('\n').length);
  return `${Array.from({ length: blocks }, (_, index) => block(index + 1)).join('\n')} solve satisfy;`;
}
