% A week's timetable for one class, in plain MiniZinc. Enums name the
% rows, the columns and the values, and the picture uses those names.

include "globals.mzn";

enum Day = { Mon, Tue, Wed, Thu, Fri };
enum Subject = { maths, english, science, history, art, sport };
set of int: Period = 1..4;

array[Subject] of int: perWeek = [5, 4, 4, 3, 2, 2];

array[Period, Day] of var Subject: lesson;

constraint global_cardinality(
  array1d(lesson), [s | s in Subject], [n | n in perWeek]);

% No subject comes twice in a day.
constraint forall(d in Day)(all_different(lesson[.., d]));

% Maths is before lunch, and sport ends the day.
constraint forall(p in Period, d in Day)(
  (lesson[p, d] = maths -> p <= 2) /\
  (lesson[p, d] = sport -> p = 4));

% The laboratory is shut on Wednesday, and art is never two days
% running.
constraint forall(p in Period)(lesson[p, Wed] != science);
constraint forall(d in Day where d < Fri)(
  count(lesson[.., d], art) +
  count(lesson[.., enum_next(Day, d)], art) <= 1);

solve satisfy;
