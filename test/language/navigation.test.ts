import { describe, expect, test } from 'vitest';
import { languageService } from '../../src/language/index.ts';
import { at, edited, inputOf, marked, PLUS, textOf, TYPES } from './support.ts';

const unmarked = (text) => text.replace(/[«»]/g, '');
const caretless = (text) => text.replace('‸', '');

/** Asks at the caret, and expects the spans that the texts mark. */
function expectSpans(texts, spansOf) {
  const files = typeof texts === 'string' ? { 'model.mzn': texts } : texts;
  const { input, ask } = at(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, unmarked(text)])));
  expect(marked(input, spansOf(ask))).toEqual(Object.values(files).map(caretless));
}

test.each([
  'constraint ‸x > 1; var 1..3: «x»;',
  'int: i = 1; constraint forall(«i» in 1..3)(i‸ > 0);',
  'enum t = { «t»(bool) }; t: v = ‸t(true);',
  'enum «t» = { t(bool) }; ‸t: v = t(true);',
  'enum E = «Row»(1..3); int: n = Ro‸w⁻¹(Row(1));',
  'test f(int: a) = true; test «f»(bool: a) = a; bool: b = ‸f(true);',
  'test f(int: «a») = true; bool: b = f(‸a: 1);',
  `${TYPES}${PLUS.replace("'+'", "«'+'»")}intN: n = NULL ‸+ 1;`,
  `${TYPES}${PLUS.replace("'+'", "«'+'»")}intN: n = su‸m([NULL]);`,
  `${TYPES}${PLUS}int: n = 1 ‸+ 1;`,
  { 'm.mzn': 'int: «n»;', 'd.dzn': '‸n = 1;' },
  { 'm.mzn': 'enum E; E: e = ‸a;', 'd.json': '{"E": [«"a"»]}' },
  { 'm.mzn': 'include "lib/ty‸pes.mzn";', 'lib/types.mzn': '«»int: n;', 'other/types.mzn': '' },
  { 'm.mzn': 'include "ty‸pes.mzn"; include "a/types.mzn";', 'types.mzn': '«»', 'a/types.mzn': '' },
])('definition in %j', (texts) => expectSpans(texts, (ask) => ask('definition')));

test.each([
  'int: «n‸» = 1; int: m = «n» + let { int: n = 2 } in n; output ["\\(«n»)"];',
  'enum t = { «nil», cons(t) }; test p(t: x) = case x of «n‸il» => true, cons(y) => y = «nil» endcase;',
  'any: a = [«i‸» + «i» | «i» in 1..3]; any: b = [i | i in 1..3];',
  { 'm.mzn': 'include "t.mzn"; t: v;', 't.mzn': 'extended t = int ++ [«to‸p»];', 'd.dzn': 'v = «top»;' },
  {
    'm.mzn': 'enum t = { nil, «‸on»(t) }; t: v;',
    'd.json': '{"v": {"args": [{"c": «"on"», "args": ["nil"]}], "c": «"on"»}}',
  },
])('references in %j', (texts) => expectSpans(texts, (ask) => ask('references').map(({ span }) => span)));

describe('rename', () => {
  function renamed(source, name) {
    const { input, ask } = at(source);
    const { edits, refusal } = ask('rename', name);
    return refusal ?? edited(input, edits).files.map(({ text }) => text);
  }

  test.each([
    ['int: ‸a = 1; int: c = a + sum(a in 1..2)(a);', 'b', 'int: b = 1; int: c = b + sum(a in 1..2)(a);'],
    ['int: ‸a = 1; int: c = a;', 'my b', "int: 'my b' = 1; int: c = 'my b';"],
    ['enum t = { ‸t(bool) }; t: v = t(true);', 'wrap', 'enum t = { wrap(bool) }; t: v = wrap(true);'],
    ['enum E = ‸R(1..2); int: n = R⁻¹(R(1));', 'Row', 'enum E = Row(1..2); int: n = Row⁻¹(Row(1));'],
    ['test ‸f(int: a, int: b) = 1 `f` 2;', 'g', 'test g(int: a, int: b) = 1 `g` 2;'],
    ['test ‸f(int: a) = true; test f(bool: a) = f(1);', 'g', 'test g(int: a) = true; test g(bool: a) = g(1);'],
    ['test f(int: ‸a) = a > 0; bool: b = f(a: 1);', 'n', 'test f(int: n) = n > 0; bool: b = f(n: 1);'],
  ])('%j to %s', (source, name, result) => {
    expect(renamed(source, name)).toEqual([result]);
  });

  test('reaches includes, JSON, and data files that are not chosen to run', () => {
    const { input } = at({
      'm.mzn': 'include "t.mzn"; t: v;‸',
      't.mzn': 'extended t = int ++ [top];',
      'a.dzn': 'v = top;',
      'b.json': '{"v": {"e": "top"}}',
    });
    const { edits } = languageService({ ...input, data: ['a.dzn'] }).rename('a.dzn', 5, 'peak');
    const texts = edited(input, edits).files.map(({ text }) => text);
    expect(texts.slice(1)).toEqual(['extended t = int ++ [peak];', 'v = peak;', '{"v": {"e": "peak"}}']);
  });

  test('changes the key of a parameter in JSON, and not a value that is spelt alike', () => {
    expect(renamed({ 'm.mzn': 'string: ‸s;', 'd.json': '{"s": "s"}' }, 't')).toEqual(['string: t;', '{"t": "s"}']);
  });

  test.each([
    ['int: ‸a = 1; int: b = 2;', 'b', /already in use/],
    ['int: a = 1; int: c = sum(‸i in 1..2)(i + a);', 'a', /would change what another name/],
    [`${TYPES}test p(intN: n) = case n of ‸v => true endcase;`, 'NULL', /would change what another name/],
    ['int: ‸a = 1;', 'where', /reserved/],
    ['int: ‸a = 1;', '', /cannot be empty/],
    ['test ‸f(int: a) = true;', 'abs', /already in use/],
    ['int: a = ‸abs(1);', 'b', /not declared in this project/],
    [`${TYPES}${PLUS}intN: n = NULL ‸+ 1;`, 'plus', /operator cannot/],
    ['record(int: ‸a): r;', 'b', /field/],
    ['int: a = ‸1;', 'b', /no name here/],
  ])('refuses %j to %j', (source, name, reason) => {
    expect(renamed(source, name)).toMatch(reason);
  });
});

test('the outline lists the items, with their constants and constructors', () => {
  const input = inputOf(`${TYPES}${PLUS}enum E = {a};\nint: n;\nvar tree(n): t;\nconstraint t != t;\nsolve satisfy;`);
  const line = ({ kind, name, children }) => [`${kind} ${name}`, ...children.map(line)].join(', ');
  expect(languageService(input).outline('model.mzn').map(line)).toEqual([
    'type intN, constant NULL',
    'type tree, constructor leaf, constructor node',
    'operator +',
    'type E, enum-member a',
    'parameter n',
    'variable t',
    'constraint constraint t != t',
    'solve solve satisfy',
  ]);
});

test('semantic tokens tell constructors, constants and redefined operators apart', () => {
  const text = `${TYPES}${PLUS}var tree(2): t; constraint case t of leaf(v) => v + abs(1 + 1) = NULL, _ => true endcase;`;
  const input = inputOf(text);
  const tokens = languageService(input).semanticTokens('model.mzn');
  const described = tokens
    .filter(({ start }) => start > text.lastIndexOf('\n'))
    .map(({ kind, declaration, library, ...span }) =>
      [textOf(input, { file: 'model.mzn', ...span }), kind, declaration && 'new', library && 'library']
        .filter(Boolean)
        .join(' '),
    );
  expect(described).toEqual([
    'tree type',
    't variable new',
    't variable',
    'leaf constructor',
    'v local new',
    'v local',
    '+ operator',
    'abs function library',
    'NULL constant',
  ]);
});

test('quick fixes are those of the diagnostics at the place', () => {
  const text = `${TYPES}var tree: t;\nconstraint t = laef(1);`;
  const fixesAt = (start) => languageService(inputOf(text)).quickFixes({ file: 'model.mzn', start, end: start });
  expect(fixesAt(text.indexOf('laef')).map(({ title }) => title)).toEqual(['Change to `leaf`', 'Declare it as `laef`']);
  expect(fixesAt(text.indexOf('tree: t')).map(({ title }) => title)).toEqual(['Add a level', 'Add a size']);
  expect(fixesAt(0)).toEqual([]);
});
