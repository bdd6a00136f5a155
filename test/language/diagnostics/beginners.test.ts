/** A beginner's mistakes: each gets its place, plain words, and a fix that works. */
import { describe, expect, test } from 'vitest';
import { compile, hasErrors } from '../../../src/compiler/index.ts';
import { languageService } from '../../../src/language/index.ts';
import { allSolutions, engine, solve } from '../../solve.ts';
import { edited, inputOf, marked, textOf } from '../support.ts';

const TREE = 'enum tree = { leaf(0..1), node(tree, tree) };\n';

/** What `spelter check` says of a model in which `«` and `»` mark the place of the first error. */
async function firstError(source: string) {
  const input = inputOf(source.replace(/[«»]/g, ''));
  const { diagnostics, output } = compile(input);
  const [first, ...others] = output ? (await engine.check(output)).diagnostics : diagnostics;
  expect(marked(input, [first.span])).toEqual([source]);
  const fixed = first.fixes?.map(({ edits }) => edited(input, edits).files[0].text.replace(/ +/g, ' '));
  return { ...first, fixed, others, input };
}

test.each([
  ['var 1..3: x;\n«constrant» x > 1;', 'constraint'],
  ['var 1..3: x;\n«Constraint» x > 1;', 'constraint'],
  ['«emun» Suit = {clubs};', 'enum'],
  ['«fucntion» int: one() = 1;', 'function'],
  ['«solv» satisfy;', 'solve'],
  ['«ouput» ["done"];', 'output'],
  ['«print» ["done"];', 'output'],
  ['int: n = case 1 of _ => 1 «endcas»;', 'endcase'],
  ['int: n = case 1 of 0 => 0; _ => 1;\n«endase»;', 'endcase'],
  ['int: n = if true «than» 1 else 2 endif;', 'then'],
  ['int: n = if true then 1 else 2 «end»;', 'endif'],
  ['«arary»[1..2] of var bool: b;', 'array'],
  ['int: n = sum(i in 1..3 «were» i > 1)(i);', 'where'],
])('the keyword in %j', async (source, keyword) => {
  const { code, fixed, others } = await firstError(source);
  expect([code, fixed, others]).toEqual(['misspelt-keyword', [source.replace(/«.*»/, keyword)], []]);
});

test('a misspelt keyword keeps its fix beside other errors', async () => {
  const { fixed } = await firstError('«constrant» one > two /\\ three;');
  expect(fixed).toEqual(['constraint one > two /\\ three;']);
});

test.each([
  ['constraint forall(«i» 1..3)(\n  i > 0);', 'constraint forall(i in 1..3)(\n i > 0);'],
  ['int: n = «true» then 1 else 2 endif;', 'int: n = if true then 1 else 2 endif;'],
  ['var 1..9: x;\nconstraint x «%» 2 = 0;\nsolve satisfy;', 'var 1..9: x;\nconstraint x mod 2 = 0;\nsolve satisfy;'],
  ['int: half = 7 «//» 2;', 'int: half = 7 div 2;'],
  ['var 1..9: x;\nconstraint x «=>» 2;', 'var 1..9: x;\nconstraint x >= 2;'],
  ['type B = bool; var B: p;\nconstraint p «B:»xor true;', 'type B = bool; var B: p;\nconstraint p xor true;'],
  ['int: «widht» = 2;\nint: area = width * width;', 'int: width = 2;\nint: area = width * width;'],
  [
    `${TREE}«var int»: t;\nconstraint t != leaf(0);\nconstraint t != leaf(1);`,
    `${TREE}var tree(3): t;\nconstraint t != leaf(0);\nconstraint t != leaf(1);`,
  ],
])('the slip in %j', async (source, mended) => {
  expect((await firstError(source)).fixed).toEqual([mended]);
});

test('a missing operator is not guessed at', async () => {
  const { message, fixed } = await firstError('var 1..3: x;\nconstraint x > «1\n  x» < 3;');
  expect([message, fixed]).toEqual(['An operator is missing between these two.', undefined]);
});

describe("MiniZinc's type errors", () => {
  test.each([
    ['int: n = «"5"»;', /^This is a string, but an integer is needed here\.$/, ['int: n = 5;']],
    ['var 1..3: x; constraint x = «"two"»;', /^This is a string, which cannot be compared with an integer\.$/],
    ['int: h = «3/2 + 1»;', /^This is a float, but an integer/, ['int: h = 3 div 2 + 1;']],
    ['var 1..3: x; output [«x»];', /but a string is needed/, ['var 1..3: x; output [show(x)];']],
    ['var 1..3: x; int: n = «x + 1»;', /^This depends on variables/],
    ['array[1..2] of int: a = [«"one"», 2];', /^This is a string, but an integer/],
    ['constraint forall(i in «3»)(i > 0);', /but a set or an array is needed/],
    ['function int: f(int: n) = n; int: m = f(«2.5»);', /^This is a float, but an integer/],
    [
      'record(int: size): r = (size: 1); int: n = r.«sise»;',
      /no field `sise`/,
      ['record(int: size): r = (size: 1); int: n = r.size;'],
    ],
    [`${TREE}var tree(1): t; constraint «1 + 1»;`, /^This is an integer, but a Boolean/],
    [
      '% Note.\narray[1..2] of var 1..2: xs; constraint «all_different»(xs);',
      /does not include/,
      ['all_different', 'globals'].map(
        (name) => `% Note.\ninclude "${name}.mzn";\narray[1..2] of var 1..2: xs; constraint all_different(xs);`,
      ),
    ],
  ])('%j', async (source, words, mended = undefined) => {
    const { code, message, fixed, span, input } = await firstError(source);
    expect([code, message, fixed]).toEqual(['minizinc-type', expect.stringMatching(words), mended]);
    expect(languageService(input).quickFixes(span)).toHaveLength(mended?.length ?? 0);
    // Only MiniZinc refuses plain MiniZinc.
    expect(hasErrors(compile(input).diagnostics)).toBe(false);
  });

  test('one that the checker has not foreseen marks a whole string, in plain words', async () => {
    const { message } = await firstError('function int: f(int: n) = n; int: m = «f(n: "a")»;');
    expect(message).toMatch(/^`f` cannot take/);
    await firstError('var 1..3: x; var set(«"two"») of 1..3: s;');
  });
});

describe('the definition that is offered for an operator', () => {
  const withOffer = (model: string): string => {
    const input = inputOf(model);
    return edited(input, compile(input).diagnostics[0].fixes[0].edits).files[0].text;
  };
  const RANKS = { false: 0, U: 1, true: 2 };
  const VALUES = Object.keys(RANKS);

  test.each([
    ['/\\', (a, b) => Math.min(a, b)],
    ['\\/', (a, b) => Math.max(a, b)],
    ['->', (a, b) => Math.max(2 - a, b)],
    ['<-', (a, b) => Math.max(a, 2 - b)],
    ['xor', (a, b) => Math.min(Math.max(a, b), 2 - Math.min(a, b))],
  ])("is Kleene's for %s", async (operator, meaning) => {
    const model = `extended k = bool ++ [U]; var k: p; var k: q; var k: r = (p ${operator} q); output ["\\(p) \\(q) \\(r)"];`;
    const table = VALUES.flatMap((p) => VALUES.map((q) => `${p} ${q} ${VALUES[meaning(RANKS[p], RANKS[q])]}`));
    expect(await allSolutions(withOffer(model))).toEqual(table.toSorted());
  });

  test.each([
    'extended wide = [negInf] ++ int ++ [posInf]; var wide: x; constraint x + 1 = 2;',
    'extended far = (0..9) ++ [posInf]; var far: x; constraint 5 - x = 2;',
    'extended cell = (0..9) ++ [NULL]; var cell: x; constraint int2float(x) = 2.0;',
  ])('leaves to the modeller what it cannot know: %s', (model) => {
    expect(compile(inputOf(withOffer(model))).diagnostics.map(({ code }) => code)).toEqual(['placeholder']);
  });
});

test('the placeholders of missing branches are marked until the last is filled, and avoid a name in use', () => {
  const input = inputOf('enum E = {a, b, c}; int: todo = 0; function int: f(E: e) = case e of a => 1 endcase;');
  let [{ text }] = edited(input, compile(input).diagnostics[0].fixes[0].edits).files;
  for (const expected of ['todo_, c => todo_', 'todo_']) {
    expect(compile(inputOf(text)).diagnostics.map(({ span }) => textOf(inputOf(text), span))).toEqual([expected]);
    text = text.replace('todo_', '2');
  }
  expect(compile(inputOf(text)).diagnostics).toEqual([]);
});

describe('a run that goes wrong', () => {
  test.each([
    ['enum P = {amy, bob}; array[P] of var 1..2: at; constraint forall(p, q in P)(at[p] < at[q]);', 'p = amy, q = amy'],
    ['function int: f(int: n) = sum(j in 1..n)([1, 2][j]); var 1..sum(i in 1..3)(f(i)): x;', 'i = 3, j = 3'],
    [
      `${TREE}extended e = (1..2) ++ [NULL]; var e: x;
      constraint forall(v in e, t in [node(leaf(0), leaf(1))])(assert(sv(v), "No", x != v));`,
      'v = NULL, t = node(leaf(0), leaf(1))',
    ],
  ])('inside a loop gives its values: %s', async (model, values) => {
    const { diagnostics } = await solve(model);
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(`(with ${values})`)]);
  });

  test.each([
    ['var 1..2: n;\nvar 0.0..1.0: «share»;', 'chuffed', /float/],
    ['var 1.0..2.0: x;\nvar float: y = «sin»(x);', 'gecode', /float_sin/],
    ['int: n = 2;\nvar 1..«4000000000»: x; constraint x > n;', 'chuffed', /beyond/],
    ['var 1..99999: x; var 1..99999: y;\n«solve maximize x * y»;', 'gecode', /beyond/],
    [
      'enum pile = { none, put(int, pile) };\nvar pile(1): «p»; constraint p != none /\\ p != put(3, none);',
      'coin-bc',
      /`int` field of `put` in `p`/,
    ],
  ])('in the solver has a place: %j', async (source, solver, words) => {
    const text = source.replace(/[«»]/g, '');
    const { failure } = await solve(text, { solver });
    expect(marked(inputOf(text), [failure.span])).toEqual([source]);
    expect(`${failure.message} ${failure.help}`).toMatch(words);
  });

  test('in a recursion under a condition on variables says that this cannot end it', async () => {
    const model =
      'function var int: gap(var int: a, var int: b) = if a < b then gap(b, a) else a - b endif; var 1..3: x; constraint gap(x, 2) = 1;';
    const [{ message, help, span }] = (await solve(model)).diagnostics;
    expect([message, textOf(inputOf(model), span)]).toEqual([
      'A condition on variables cannot end a recursion.',
      'gap(b, a)',
    ]);
    expect(help).not.toMatch(/level|native/);
  });

  test.each([
    ['var float: y; constraint y < 1.5;', 'y', /such a float within about ±1\.8e308/, /integer/],
    ['var 1..2: x; constraint let { var int: slack } in slack < x;', 'slack', /such an integer/, /float/],
  ])('for want of bounds says what is true of the type: %s', async (model, name, said, unsaid) => {
    const [{ help, span }] = (await solve(model)).diagnostics;
    expect([textOf(inputOf(model), span), help]).toEqual([name, expect.stringMatching(said)]);
    expect(help).not.toMatch(unsaid);
  });
});
