% Chuffed crashes on a constant among the variables of a `bool_search`, but skips one in an `int_search`.
annotation bool_search(array[int] of var bool: x, ann: select, ann: choice, ann: explore) =
  int_search([bool2int(b) | b in x], select, choice, explore);
