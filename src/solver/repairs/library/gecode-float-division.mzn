% Its division of floats loses solutions in which the dividend is 0. MiniZinc has ruled out a divisor of 0.
predicate float_div(var float: x, var float: y, var float: z) = float_times(z, y, x);
