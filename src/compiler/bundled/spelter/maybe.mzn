% A value that may be missing.

/** `nothing`, or `just` a value. `m.value default d` is the value, or else `d`. */
enum maybe($T) = { nothing, just($T: value) };
