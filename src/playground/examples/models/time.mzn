% A print shop opens at 8 with six jobs. Each is printed, then bound,
% then packed. How early can four of them be out of the door? Saturating
% time is a problem from Caballero, Stuckey and Tenorio-Fornés (2015).

% Past 23 o'clock we stop counting. tomorrow is later than any hour.
extended hour = (0..23) ++ [tomorrow];

function var hour: '+'(var hour: a, var hour: b) =
  if sv([a, b]) /\ a prdf(+) b <= 23 then a prdf(+) b
  else tomorrow endif;

enum Job = { atlas, diary, flyer, menu, novel, thesis };
enum Stage = { printed, bound, packed };

array[Job, Stage] of int: hours =
  [| 5, 4, 2
   | 2, 4, 1
   | 3, 1, 1
   | 1, 3, 3
   | 6, 3, 2
   | 4, 5, 3 |];

include "all_different.mzn";
array[1..6] of var Job: queue;
constraint all_different(queue);

% A stage starts when the job has left the stage before, and the job
% ahead has left this one. max follows the type's order, and needs no
% definition.
array[1..6, Stage] of var hour: done;
constraint forall(p in 1..6, s in Stage)(
  let {
    var hour: arrived =
      if s = printed then 8 else done[p, enum_prev(Stage, s)] endif;
    var hour: vacated =
      if p = 1 then 8 else done[p - 1, s] endif;
  } in done[p, s] = max(arrived, vacated) + hours[queue[p], s]);

% An extended value can be the objective.
solve :: int_search(queue, input_order, indomain_min)
  minimize done[4, packed];
