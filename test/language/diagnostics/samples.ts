/** For each code, programs that raise it and nothing else, between `«` and `»`. */

const INT_N = 'extended intN = (0..9) ++ [NULL];\n';
const INT_X = 'extended intX = int ++ [inf];\n';
const BOOL_N = 'extended boolN = bool ++ [maybe];\n';
const MAYBE = 'enum maybe($T) = { nothing, just($T) };\n';
const BOX = 'enum box = { box(1..3: width, 1..3: height) };\n';
const TREE = 'enum tree = { leaf(0..9), node(tree, tree) };\n';
const LIST = 'enum list = { nil, cons(bool, list) };\n';

/** A model's text, or files by name with the model first. */
export const SAMPLES: Record<string, (string | Record<string, string>)[]> = {
  'file-not-found': ['«include "global.mzn"»;', '«include "my-rules.mzn"»;'],
  'hidden-by-library': [{ 'model.mzn': '«include "table.mzn"»;', 'table.mzn': 'int: legs = 4;' }],
  'not-an-assignment': [{ 'model.mzn': 'int: n;', 'data.dzn': 'n = 1;\n«constraint n > 0»;' }],
  'bad-json-data': [
    { 'model.mzn': `${TREE}tree: t;`, 'data.json': '{"t": «{"kind": "leaf"}»}' },
    { 'model.mzn': 'array[1..2, 1..2] of int: a;', 'data.json': '{"a": [[1, 2], «[3]»]}' },
    { 'model.mzn': `${INT_N}intN: x;`, 'data.json': '{"x": «3.0»}' },
    { 'model.mzn': 'record(int: width): r;', 'data.json': '{"r": {«"widht"»: 1}}' },
  ],
  'loose-json': [{ 'model.mzn': 'array[int] of int: a;', 'data.json': '{"a": [1,«,»2]}' }],
  'ambiguous-include': [{ 'model.mzn': '«include "table.mzn"»;', '-I/table.mzn': 'int: legs = 4;' }],

  'too-intricate': [`${INT_N}int: «n» = ${'1 + '.repeat(50_000)}1;`],

  'unknown-name': [
    'constraint «True»;',
    `${INT_N}intN: x = «NUL»;`,
    'int: width = 1;\nint: area = «widht» * 2;',
    { 'model.mzn': 'int: count_of = 1;\nint: size;', 'data.dzn': '«sise» = 3;' },
    { 'model.mzn': `${INT_N}intN: x;`, 'data.json': '{"x": {"e": «"null"»}}' },
    'constraint «nowhere»;',
    `${INT_N}test known(intN: x) = sv(x);\nconstraint «known» \\/ sv(NULL);`,
    'var 1..3: a;\nvar 1..3: b;\nconstraint «max»[a, b] = 2;',
    'function int: twice(int: n) = 2 * n;\nint: four = «twice»[2];',
  ],
  'unknown-function': [
    `${TREE}tree: t = «laef»(1);`,
    'constraint «forll»([true]);',
    'array[1..2] of var 1..2: xs;\nconstraint «all_diferent»(xs);',
    `${INT_N}intN: x = «NULL»(1);`,
    `${INT_N}var intN: x;\nvar int: n = «prdf»(x);`,
  ],
  placeholder: ['int: n = case 1 of 0 => 1, _ => «todo» endcase;'],
  'unknown-constructor': [
    `${TREE}test p(tree: t) = case t of «nod»(_, _) => true, _ => false endcase;`,
    `${TREE}test p(tree: t) = case t of «branch»(_, _) => true, _ => false endcase;`,
  ],
  'unknown-field': [
    `${BOX}test p(box: b) = b.«heigth» > 1;`,
    `${BOX}box: b = box(1, «depth»: 2);`,
    `${TREE}var tree(2): t;\nconstraint t.«left» = t;`,
  ],
  'declared-twice': [
    `${INT_N}extended more = intN ++ [«NULL»];`,
    `${TREE}enum bush = { «leaf»(bool) };`,
    `${LIST}int: «nil» = 0;`,
    `${INT_N}test known(intN: x) = sv(x);\ntest «known»(intN: y) = true;`,
  ],
  'assigned-twice': [`${INT_N}intN: x = 1;\n«x» = NULL;`],
  'missing-value': [`${INT_N}constraint let { intN: «x» } in sv(x);`],
  'missing-index-set': [`${INT_N}array[int] of var intN: «xs»;`],

  'circular-type': ['extended a = b ++ [x];\nextended b = «a» ++ [y];'],
  'type-too-large': [
    `${INT_N}type row = tuple(${Array(100).fill('intN')});\ntype grid = «tuple(${Array(100).fill('row')})»;`,
  ],
  'extends-union': [`${TREE}extended maybe = «tree» ++ [nothing];`],
  'bad-base': [
    'type Pair = tuple(int, int);\nextended t = «Pair» ++ [nothing];',
    'var 1..3: n;\nextended t = «1..n» ++ [nothing];',
  ],
  'bad-field': [
    'enum t = { a(int: x), b(bool: «x») };',
    'enum t = { named(«string») };',
    'enum t = { one(«3») };',
    'enum t = { many(«set of int») };',
    `${TREE}enum t = { box(«tree(2)») };`,
  ],
  'constructors-apart': [{ 'model.mzn': 'enum tree;', 'data.dzn': 'tree = { «leaf(1..2)», empty };' }],
  'invalid-union': ['enum Suit = {clubs, hearts};\nenum Card = «Pip(Suit, 1..3)»;\nvar Card: c;'],
  'no-terms': ['enum «stream» = { more(bool, stream) };'],
  'optional-extension': [`${INT_N}«var opt intN»: x;`, `${INT_N}var intN: x;\nconstraint x «=» <>;`],
  'set-of-terms': [`${TREE}«set of tree»: s;`, `${TREE}any: s = «{leaf(1), leaf(2)}»;`],
  'infinite-type': [`${INT_X}any: all = [x | x in «intX»];`, `${INT_X}var set of intX: «s»;`],
  'type-as-value': [`${INT_N}type Digit = intN;\nany: all = «Digit»;`],

  'missing-level': [
    'include "spelter/list.mzn";\n«var list(1..3)»: l;',
    `${TREE}«var tree»: t;`,
    `${LIST}array[1..2] of «var list»: lists;`,
  ],
  'misplaced-level': [`${INT_N}var «intN(2)»: x;`, `${TREE}var «tree(1, 2)»: t = leaf(1);`],
  'unknown-bound': [`${TREE}var tree(«nodes»: 3): t;`],
  'level-not-integer': [
    `${TREE}var 1..3: k;\nvar tree(«k»): t;`,
    `${TREE}var tree(«2.5»): t;`,
    `${TREE}var tree(size: «2.5»): t;`,
  ],
  'size-too-small': [`${TREE}var tree(size: «0»): t;`],
  'size-too-large': [`${TREE}var tree(size: «500»): t;`, `${LIST}var list(size: «5000»): l;`],
  'level-too-small': [`${TREE}var tree(«0»): t;`],
  'level-too-large': [`${LIST}var list(«5000»): l;`],
  'too-many-cells': [
    { 'model.mzn': `${TREE}int: k;\nvar tree(«k»): t;`, 'data.dzn': 'k = 40;' },
    `${TREE}var tree(level: «30»): t;`,
  ],

  'type-mismatch': [
    `${INT_N}var intN: x;\nvar int: n = «x»;`,
    `${TREE}tree: t = node(leaf(1), «2»);`,
    `${BOOL_N}bool: b = «maybe»;`,
    `${TREE}int: n = «leaf(1)»;`,
  ],
  'needs-parameter': [
    `${INT_N}var intN: x;\nintN: y = «x»;`,
    `${INT_N}function intN: '-'(intN: a) = a;\nvar intN: x;\nconstraint «-»x = 1;`,
  ],
  'mixed-types': [
    `${INT_N}${TREE}any: both = [NULL, «leaf(1)»];`,
    'int: n = case 1 of 0 => 1, _ => «"many"» endcase;',
    'int: n = case 1 of 0 => «"none"», _ => 1 endcase;',
    'any: n = case 1 of 0 => 1, _ => «"many"» endcase;',
  ],
  'standard-only': [
    'var 0.0..1.0: x;\nsolve minimize «(x, 1)»;',
    `${INT_N}array[1..3] of int: a = [1, 2, 3];\nint: n = a[«NULL»];`,
    `${INT_N}output «[NULL]»;`,
  ],
  'wrong-dimensions': [`${INT_N}array[1..2, 1..2] of var intN: grid;\nconstraint «grid[1]» = NULL;`],
  'variable-filter': [`${INT_N}array[1..3] of var intN: xs;\nany: known = «[x | x in xs where sv(x)]»;`],
  'variable-choice': [`${LIST}function string: name(var list: l) = «case l of nil => "empty", _ => "full" endcase»;`],
  'not-evaluable': [
    `${LIST}function var list: any_list(int: n) = let { var list(n): «l» } in l;\noutput [show(any_list(2))];`,
  ],
  'unbounded-objective': [`${INT_X}var intX: x;\nsolve minimize «x»;`],

  'no-operator': [
    `${INT_N}var intN: x;\nconstraint x «*» 2 = 4;`,
    `${INT_N}var intN: x;\nconstraint «-»x = 0;`,
    `${INT_N}var intN: x;\nconstraint «abs»(x) = 1;`,
    `${INT_N}array[1..2] of var intN: xs;\nconstraint «sum»(xs) = 4;`,
    `${BOOL_N}var boolN: b;\nconstraint «not» b;`,
    `${BOOL_N}var boolN: b;\nconstraint b «->» maybe;`,
    'extended real = (0.0..1.0) ++ [nan];\nvar real: x;\nconstraint x «/» 2.0 = nan;',
    'extended grade = (1..5) ++ [a, b];\nvar grade: g;\nconstraint g «+» 1 = a;',
    `${INT_N}function var intN: '-'(var intN: a) = a;\nextended wide = intN ++ [top];\nvar wide: x;\nconstraint «-»x = 1;`,
  ],
  'no-overload': [
    `${TREE}${LIST}test empty(list: l) = l = nil;\nbool: b = «empty»(leaf(1));`,
    `${TREE}tree: t = leaf(1) «+» leaf(2);`,
    `${INT_N}bool: b = «circuit»([NULL, 1]);`,
    `${INT_N}var intN: x;\nint: low = «lb»(x);`,
    `${INT_N}var intN: x;\nconstraint x prdf(«xor») true;`,
    `${BOOL_N}int: n = «sum»([maybe, true]);`,
    `${TREE}output ["t = " «++» leaf(1)];`,
  ],
  'operator-arity': [`${INT_N}function var intN: «'*'»(var intN: a) = a;`],
  'named-argument': [
    `${TREE}tree: t = leaf(«value»: 1);`,
    `${BOX}box: b = box(1, «width»: 2);`,
    `${BOX}test p(box: b) = b is box(height: 1, «2»);`,
  ],
  'ambiguous-call': [`${INT_N}${INT_X}test f(intN: x) = true;\ntest f(intX: x) = false;\nbool: b = «f»(1);`],
  incomparable: [`${INT_N}${INT_X}bool: b = NULL «=» inf;`],
  'terms-have-no-order': [`${INT_N}enum bag = { bag(set of intN) };\nbool: b = bag({}) «<» bag({1});`],
  'type-arguments': [
    `${MAYBE}var «maybe»: m;`,
    `${TREE}var tree(«int»): t = leaf(1);`,
    `${MAYBE}test p(int: n, maybe(«1..n»): m) = true;`,
    'enum box = { box(«$T») };',
    `${MAYBE}enum «nest»($T) = { flat($T), deep(nest(maybe($T))) };`,
  ],
  'ambiguous-constant': [`${INT_N}extended flag = bool ++ [NULL];\nbool: b = sv(«NULL»);`],
  'wrong-arity': [
    `${TREE}tree: t = «node(leaf(1))»;`,
    `${TREE}test p(tree: t) = case t of «leaf(a, b)» => true, _ => false endcase;`,
    `${TREE}test p(tree: t) = case t of «leaf» => true, _ => false endcase;`,
  ],
  'outside-field': [`${TREE}var tree(1): t;\nconstraint t != leaf(«10»);`],
  'lone-equality': [`${INT_N}predicate «'='»(var intN: a, var intN: b) = sv([a, b]) /\\ eq(a, b);`],
  'endless-recursion': [`${TREE}predicate p(var tree: t) = «p(node(t, t))»;`],

  'bad-subject': ['int: n = case «"text"» of _ => 1 endcase;'],
  'pattern-mismatch': [`${TREE}${LIST}test p(tree: t) = case t of «nil» => true, _ => false endcase;`],
  'bound-twice': [`${TREE}test p(tree: t) = case t of node(x, «x») => true, _ => false endcase;`],
  'bad-pattern': [
    `${LIST}test p(list: l) = l is cons(«b», _);`,
    `${LIST}test p(list: l) = l is «nul»;`,
    `${LIST}test p(list: l) = case l of «nil» @ _ => true endcase;`,
    'int: n = 3;\ntest p(int: i) = case i of 1..«n» => true, _ => false endcase;',
  ],
  'uneven-alternatives': [
    `${LIST}test p(list: l) = case l of cons(b, _) | «nil» => b endcase;`,
    `${TREE}test p(tree: t) = case t of leaf(x) | node(«x», _) => x = 1 endcase;`,
  ],
  'misspelt-pattern': [`${LIST}test p(list: l) = case l of «nul» => true, cons(_, _) => false endcase;`],
  'unknown-members': ['enum Colour;\ntest warm(Colour: c) = case c of «red» => true, _ => false endcase;'],
  'mixed-arrows': [`${LIST}test p(list: l) = case l of nil => true, «_ --> false» endcase;`],
  'missing-patterns': [
    `${TREE}function int: f(tree: t) =\n  «case t» of\n    leaf(_) => 0,\n    node(leaf(_), _) => 1\n  endcase;`,
    `${INT_N}${LIST}function list: f(intN: n, bool: b) = «case (n, b)» of (NULL, _) => nil, (_, true) => nil endcase;`,
    `${INT_N}${TREE}function tuple(tree, intN): f(bool: b) = «case b» of true => (leaf(1), NULL) endcase;`,
    'enum Suit = {clubs, hearts};\nfunction Suit: f(1..3: n) = «case n» of 1 => hearts endcase;',
    'function float: f(int: n) = «case n» of 0 => 0.5 endcase;',
  ],
  'unconstrained-patterns': [`${LIST}predicate p(var list: l) = «case l» of cons(b, _) --> b; endcase;`],
  'overlapping-branches': [
    `${LIST}predicate p(var list: l) = case l of nil --> true; cons(b, _) --> b; «cons(_, nil)» --> false endcase;`,
  ],
  'unreachable-branch': [
    `${LIST}test p(list: l) = case l of other => true, «cons(_, _)» => false endcase;`,
    'test p(0..2: n) = case n of «5» => true, _ => false endcase;',
    'test p(int: n) = case n of 1..5 | 6..9 => true, «3..7» => false, _ => true endcase;',
  ],
};
