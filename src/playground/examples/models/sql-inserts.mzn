% These queries look alike. Both ask for the teams that nobody is in:
%
%   SELECT id FROM team WHERE id NOT IN (SELECT team FROM person);
%
%   SELECT id FROM team t WHERE NOT EXISTS (
%     SELECT * FROM person p WHERE p.team = t.id);
%
% Find tables on which they differ, and print them for a database.

include "spelter/sql.mzn";

set of int: Team = 1..3;
set of int: Person = 1..3;

% Each team's id is its number. A person's team may be NULL.
array[Person] of var Team union {NULL}: team;

% Like SQL's WHERE, a predicate holds only where it is true.
predicate notIn(int: id) = not IN(id, team);
predicate notExists(int: id) =
  not exists(p in Person where team[p] = id)(true);

array[Team] of var bool: first = [notIn(id) | id in Team];
array[Team] of var bool: second = [notExists(id) | id in Team];

constraint first != second;
% Make it telling: only one team is really empty.
constraint count(second) = 1;

solve satisfy;

output ["CREATE TABLE team (id INT);\n"]
  ++ ["CREATE TABLE person (id INT, team INT);\n"]
  ++ ["INSERT INTO team VALUES (\(id));\n" | id in Team]
  ++ ["INSERT INTO person VALUES (\(p), \(team[p]));\n" | p in Person]
  ++ ["-- NOT IN gives \([t | t in Team where fix(first[t])]), "]
  ++ ["and NOT EXISTS \([t | t in Team where fix(second[t])]).\n"];
