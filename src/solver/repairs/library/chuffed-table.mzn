% Chuffed's own table constraint can admit a row that is not in the table.
predicate fzn_table_int(array[int] of var int: xs, array[int, int] of int: tuples) =
  let { var index_set_1of2(tuples): row } in
  forall(column in index_set(xs))(xs[column] = array1d(index_set_1of2(tuples), col(tuples, column))[row]);
