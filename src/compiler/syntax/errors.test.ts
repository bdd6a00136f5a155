import fc from 'fast-check';
import { expect, test } from 'vitest';
import { childrenOf, descendants, parse } from './index.ts';
import { MAX_ERRORS, MAX_SOURCE_LENGTH } from './limits.ts';

const parsed = (text) => parse({ name: 'm.mzn', text });
const codesOf = (text) => parsed(text).diagnostics.map(({ code }) => code);

function fixed(text) {
  const edits = parsed(text).diagnostics.flatMap(({ fixes }) => fixes[0].edits);
  return edits.reduceRight((out, edit) => out.slice(0, edit.span.start) + edit.text + out.slice(edit.span.end), text);
}

test.each([
  ['missing-semicolon', 'int: a = 1\nint: b', 'int: a = 1;\nint: b'],
  ['missing-semicolon', 'var 1..3: a constraint a > 1', 'var 1..3: a; constraint a > 1'],
  ['missing-semicolon', 'a = let { int: b = 1\n int: c = 2 } in b', 'a = let { int: b = 1;\n int: c = 2 } in b'],
  ['missing-semicolon', 'a = case b of 1 => 2\n _ => 3 endcase', 'a = case b of 1 => 2;\n _ => 3 endcase'],
  ['missing-token', 'var int x', 'var int: x'],
  ['missing-token', 'a = [1 2]', 'a = [1, 2]'],
  ['missing-keyword', 'a + b > 3;', 'constraint a + b > 3;'],
  ['missing-keyword', 'minimize a;', 'solve minimize a;'],
  ['unclosed-bracket', 'a = f(1, 2;\nint: b', 'a = f(1, 2);\nint: b'],
  ['unclosed-bracket', 'a = if b then 1 else 2;', 'a = if b then 1 else 2 endif;'],
  ['unclosed-bracket', 'a = case b of _ => 1;\nvar int: c', 'a = case b of _ => 1 endcase;\nvar int: c'],
  ['unopened-bracket', 'a = f(1));', 'a = f(1);'],
  ['unopened-bracket', 'a = 1;; b = 2', 'a = 1; b = 2'],
  ['body-needs-brackets', 'constraint forall(i in s) x[i] > 0;', 'constraint forall(i in s) (x[i] > 0);'],
  ['foreign-spelling', 'a = b && c', 'a = b /\\ c'],
  ['foreign-spelling', 'a = (b || c)', 'a = (b \\/ c)'],
  ['foreign-spelling', 'a = b and c', 'a = b /\\ c'],
  ['foreign-spelling', 'constraint a <> b', 'constraint a != b'],
  ['foreign-spelling', 'a = !b', 'a = not b'],
  ['foreign-spelling', "// it's a note\na = 1", "% it's a note\na = 1"],
  ['foreign-spelling', 'solve maximise a', 'solve maximize a'],
  ['pasted-character', '\u00a0\u00a0a = 1', '  a = 1'],
  ['pasted-character', 'a = b\u22121', 'a = b-1'],
  ['pasted-character', 'a\u200b = 1', 'a = 1'],
  ['pasted-character', 'var 1…3: a', 'var 1..3: a'],
  ['pasted-character', 'include “globals.mzn”;', 'include "globals.mzn";'],
  ['pasted-character', 'include "globals.mzn”;', 'include "globals.mzn";'],
  ['pasted-character', 'function t: ‘+’(t: a)', "function t: '+'(t: a)"],
  ['name-needs-quotes', 'int: größe', "int: 'größe'"],
  ['unknown-escape', 'a = "c:\\data"', 'a = "c:\\\\data"'],
  ['wrong-arrow', 'a = case b of _ -> c endcase', 'a = case b of _ --> c endcase'],
  ['empty-fields', 'enum t = { a(), b(int) }', 'enum t = { a, b(int) }'],
  ['named-field', 'enum t = { b(value: int) }', 'enum t = { b(int: value) }'],
])('%s in %j has a fix', (code, faulty, right) => {
  expect(codesOf(faulty)).toEqual([code]);
  expect(fixed(faulty)).toBe(right);
  expect(codesOf(right)).toEqual([]);
});

test.each([
  ['chained-operators', 'constraint 1 < a <= 3', '<='],
  ['reserved-word', 'var int: output;', 'output'],
  ['unexpected-token', 'constraint a > ;', ';'],
  ['unexpected-token', 'constraint a >\nsolve satisfy', '>'],
  ['unexpected-token', 'a = case b of 1 + 3 => c endcase', '+'],
  ['unclosed-string', 'a = "b;\nint: c', '"b;'],
  ['unclosed-comment', 'a = 1; /* b', '/*'],
  ['unclosed-name', "int: 'a;", "'"],
  ['unknown-character', 'a = 1 😀 2;', '😀'],
  ['number-too-large', 'a = 9223372036854775808', '9223372036854775808'],
  ['number-too-large', 'a = 1e999', '1e999'],
  ['invalid-generator', 'a = sum(i > 1)(i)', 'i > 1'],
  ['misplaced-where', 'a = f(b where c)', 'c'],
  ['qualified-array', 'var array[1..2] of int: a', 'var'],
  ['invalid-union', 'enum t = { a(int) } ++ { b }', '++'],
  ['invalid-base', 'extended t = set of int ++ [a]', 'set of int'],
])('%s in %j', (code, text, marked) => {
  expect(parsed(text).diagnostics.map(({ code: found, span }) => [found, text.slice(span.start, span.end)])).toEqual([
    [code, marked],
  ]);
});

test('a pasted character is named', () => {
  expect(parsed('a =\u00a01').diagnostics[0].message).toContain('no-break space (U+00A0)');
});

test('one fix mends every pasted character, even more than are listed', () => {
  const [{ fixes }] = parsed('a\u00a0= “b”;\n'.repeat(300)).diagnostics;
  expect(fixes[1].edits).toHaveLength(900);
});

test('each faulty item gets one error, and the others stay whole', () => {
  const { tree, diagnostics } = parsed(`
int: a = 1 + * 2;
predicate p(int: b) = let {
  int: c = (b;
  int: d = ;
} in c > d;
int: fine = 3;
constraint case t of
  leaf(x) => x x;
  node(l) => true;
endcase;
solve satisfy;`);
  expect(diagnostics).toHaveLength(3);
  expect(tree.items.map(({ kind }) => kind)).toEqual(['declaration', 'function', 'declaration', 'constraint', 'solve']);
});

test.each(['(', '[', '{', 'f(', '-', 'if a then ', 'let { int: a = ', '"\\(', 'case a of _ => '])(
  'endless nesting of %s is refused, and the next item is read',
  (opener) => {
    const { tree, diagnostics } = parsed(`a = ${opener.repeat(20_000)}1;\nsolve satisfy;`);
    expect(diagnostics.map(({ code }) => code)).toContain('nesting-too-deep');
    expect(tree.items.at(-1).kind).toBe('solve');
  },
);

test('a huge file is refused, and so is a flood of errors', () => {
  expect(codesOf(' '.repeat(MAX_SOURCE_LENGTH + 1))).toEqual(['source-too-large']);
  for (const fault of ['?', 'a = ;']) {
    const codes = codesOf(fault.repeat(5000));
    expect([codes.length, codes.at(-1)]).toEqual([MAX_ERRORS + 1, 'too-many-errors']);
  }
});

test('any run of tokens gives a tree whose children lie in order inside their parents', () => {
  const words =
    `( ) [ ] [| |] { } | , ; : :: = + - .. ++ < . _ 1 2.5 a b "s" "\\( )" \n if then else endif let in case of
    => --> endcase var set array list record tuple int enum extended function predicate constraint solve output where
    prdf forall not div type any ? ^-1`.split(/ +/);
  const soup = fc.array(fc.constantFrom(...words), { maxLength: 30, size: 'max' }).map((parts) => parts.join(' '));
  fc.assert(
    fc.property(soup, (text) =>
      [...descendants(parsed(text).tree.items)].every((node) => {
        const edges = [
          node.start,
          ...childrenOf(node).flatMap(({ start, end }) => [start, end]),
          node.end,
          text.length,
        ];
        return edges.every((edge, index) => index === 0 || edges[index - 1] <= edge);
      }),
    ),
    { numRuns: 20_000, seed: 1 },
  );
});
