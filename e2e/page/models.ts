/** Uses both extensions, and has one solution: `fork(tip(2), tip(unknown))`. */
export const BOTH_EXTENSIONS = `extended reading = (0..3) ++ [unknown];
enum tree = { tip(reading), fork(tree, tree) };
var tree(2): t;
predicate ends(var tree: u, var reading: r) =
case u of tip(x) => x = r, fork(_, _) => false endcase;
constraint case t of fork(a, b) => ends(a, 2) /\\ ends(b, unknown), tip(_) => false endcase;
solve satisfy;`;

export const QUICK = 'var 1..9: x;\nconstraint x * x = 49;';

/** Flattens for hours, in little memory. */
export const ENDLESS_FLATTENING = `var bool: b;
constraint forall(i, j, k in 1..100000 where i + j + k < 0)(b);`;

/** Thirty pigeons in 29 holes: no solver proves it impossible in a test's lifetime. */
export const ENDLESS_SEARCH = `array[1..30] of var 1..29: hole;
constraint forall(i, j in 1..30 where i < j)(hole[i] != hole[j]);`;

export const MILLION_SOLUTIONS = 'array[1..6] of var 0..9: digit;';
