import { describe, expect, test } from 'vitest';
import { childrenOf, descendants, isKeyword, parse, quoteName } from './index.ts';

function itemsOf(text) {
  const { tree, diagnostics } = parse({ name: 'm.mzn', text });
  expect(diagnostics).toEqual([]);
  return tree.items;
}

const expressionOf = (text) => itemsOf(`x = ${text}`)[0].value;

/** The text, with brackets round every operator's application. */
function grouped(source) {
  const text = `x = ${source}`;
  const write = (node) => {
    let [out, at] = ['', node.start];
    for (const child of childrenOf(node)) [out, at] = [out + text.slice(at, child.start) + write(child), child.end];
    out += text.slice(at, node.end);
    return ['binary', 'unary', 'range', 'annotated'].includes(node.kind) ? `(${out})` : out;
  };
  return write(expressionOf(source));
}

describe('precedence', () => {
  test.each([
    ['a <-> b -> c \\/ d /\\ e = f', '(a <-> (b -> (c \\/ (d /\\ (e = f)))))'],
    ['a xor b \\/ c', '((a xor b) \\/ c)'],
    ['a -> b <- c', '((a -> b) <- c)'],
    ['a = b in c union d intersect e', '(a = (b in (c union (d intersect e))))'],
    ['1..n + 1 union s', '((1..(n + 1)) union s)'],
    ['a - b - c * d ^ e ^ f', '((a - b) - (c * ((d ^ e) ^ f)))'],
    ['-a * b', '((-a) * b)'],
    ['-a ^ b', '(-(a ^ b))'],
    ['not a = b', '((not a) = b)'],
    ['a ++ b default c `f` d', '(a ++ (b default (c `f` d)))'],
    ['a ~+ b ~* c ~= d', '((a ~+ (b ~* c)) ~= d)'],
    ['a + b :: c :: d', '(a + (b :: c :: d))'],
    ['a[.., ..<n, 2<..]', 'a[(..), (..<n), (2<..)]'],
    ['1 + let { int: k = 1 } in k + 2', '(1 + let { int: k = 1 } in (k + 2))'],
    ['¬a ∧ b ≤ c → d ∈ s ∪ t', '(((¬a) ∧ (b ≤ c)) → (d ∈ (s ∪ t)))'],
    ['a prdf(+) b prdf(*) c > 23', '((a prdf(+) (b prdf(*) c)) > 23)'],
    ['a = b prdf(/\\) c', '((a = b) prdf(/\\) c)'],
    ['a- -b->c', '((a- (-b))->c)'],
  ])('%s', (source, expected) => expect(grouped(source)).toBe(expected));
});

describe('expressions', () => {
  test.each([
    ['0x1F', 31],
    ['0o17', 15],
    ['1.5e2', 150],
    ['2E-1', 0.2],
    ['0x1.8p1', 3],
    ['∞', Infinity],
    ['"a\\n\\x41\\101\\"%"', 'a\nAA"%'],
  ])('the literal %s', (source, value) => expect(expressionOf(source)).toMatchObject({ kind: 'literal', value }));

  test('interpolations nest', () => {
    expect(expressionOf('"a\\(f("b\\((1))"))c\\(2)"').parts.map(({ kind }) => kind)).toEqual(['call', 'literal']);
  });

  test('digits after a dot are fields', () => {
    expect(expressionOf('t.1.2')).toMatchObject({ field: { text: '2' }, target: { field: { text: '1' } } });
  });

  test.each([
    ['[1: a, 2: b,]', 1, 2, 2],
    ['[| a, b | c, d |]', 2, 4, 0],
    ['[| p: q: | r: 1, 2 | s: 3, 4, | |]', 2, 4, 4],
    ['[||]', 2, 0, 0],
    ['[| |1, 2|3, 4|, |5, 6|7, 8| |]', 3, 8, 0],
    ['[| || |]', 3, 0, 0],
  ])('the array %s', (source, dimensions, elements, indices) => {
    const array = expressionOf(source);
    expect([array.dimensions, array.elements.length, array.indices.length]).toEqual([dimensions, elements, indices]);
  });

  test('brackets make groups, tuples and records', () => {
    const kinds = ['(a)', '(a,)', '(a, b)', '(a: 1)'].map((source) => expressionOf(source).kind);
    expect(kinds).toEqual(['parenthesised', 'tuple', 'tuple', 'record']);
  });

  test('a generator call has one comprehension as its argument', () => {
    expect(expressionOf('sum(i, j in s where i < j, k = i)(k)').args[0].value).toMatchObject({
      form: 'call',
      start: 7,
      generators: [
        { names: [{ text: 'i' }, { text: 'j' }], assignment: false, where: { kind: 'binary' } },
        { names: [{ text: 'k' }], assignment: true },
      ],
    });
  });

  test('callees', () => {
    const callees = ["'=='(a, b)", 'C⁻¹(a)', 'C^-1(a)', '_(1..3)', '∀(a)'].map(
      (source) => expressionOf(source).callee.text,
    );
    expect(callees).toEqual(['=', 'C⁻¹', 'C⁻¹', '_', 'forall']);
  });
});

describe('items', () => {
  test('an output section does not swallow what follows it', () => {
    const outputs = itemsOf('output :: "s" [a]; output :: f(1) [a]; output :: (s) [a]');
    expect(outputs.map(({ value }) => value.kind)).toEqual(['array', 'array', 'array']);
  });

  test("`++` after an array's element joins types", () => {
    expect(itemsOf('array[i in 1..2] of A ++ B: x')[0].type).toMatchObject({
      indices: [{ binder: { text: 'i' } }],
      element: { kind: 'concatenated-type' },
    });
  });

  test('a function may leave out its keyword', () => {
    expect(itemsOf('/** Doc. */ var int: f(int: a = 1, bool) ann: notes :: total = a')[0]).toMatchObject({
      kind: 'function',
      doc: 'Doc.',
      parameters: [{ name: { text: 'a' }, value: { value: 1 } }, { type: { name: 'bool' } }],
      capturedAnnotations: { text: 'notes' },
    });
  });

  test.each(['\n', '\r\n', '\r'])('a byte-order mark, the line ending %j and no last semicolon', (ending) => {
    expect(itemsOf(`\ufeffint: a; % one${ending}int: b${ending}% two`)).toHaveLength(2);
  });

  test('as in MiniZinc, `/**/` only opens a comment', () => {
    expect(itemsOf('/**/ int: a; /* */ int: b').map(({ name }) => name.text)).toEqual(['b']);
  });
});

describe('the extensions', () => {
  test('an extended type', () => {
    expect(itemsOf('extended t = [lo] ++ 0..n + 1 ++ [a, b]; extended u = bool')).toMatchObject([
      { left: [{ text: 'lo' }], base: { domain: { kind: 'range' } }, right: [{ text: 'a' }, { text: 'b' }] },
      { left: [], base: { name: 'bool' }, right: [] },
    ]);
  });

  test('an enum is a union only when a constructor in its braces has fields', () => {
    const items = itemsOf('enum a = { x, y(int) }; enum b = { z } ++ C(1..2); enum c');
    expect(items.map(({ kind }) => kind)).toEqual(['union', 'enum', 'enum']);
  });

  test('`list`, `div` and `mod` may be names', () => {
    const [union, variable, plain, assignment] = itemsOf(
      'enum list = { mod, div(list, int) }; var list(3): l; list of list: m; l = div(mod, 7 div 2)',
    );
    expect(union.constructors.map(({ name }) => name.text)).toEqual(['mod', 'div']);
    expect(variable.type.domain.callee.text).toBe('list');
    expect(plain.type).toMatchObject({ kind: 'array-type', element: { domain: { name: 'list' } } });
    expect(assignment.value.args.map(({ value }) => value.kind)).toEqual(['identifier', 'binary']);
  });

  test('operators may be defined without quotes', () => {
    const items = itemsOf('function var b: xor(b, b); function var b: /\\(b, b); predicate <(b, b); function b: -(b)');
    expect(items.map(({ name }) => name.text)).toEqual(['xor', '/\\', '<', '-']);
  });

  test('patterns', () => {
    const { branches } = expressionOf('case t of n(_, -1) --> a; (k, true) => b, (div) => 1.., endcase');
    expect(branches).toMatchObject([
      { arrow: '-->', pattern: { kind: 'constructor', args: [{ kind: 'wildcard' }, { value: -1 }] } },
      { arrow: '=>', pattern: { kind: 'tuple', elements: [{ kind: 'name' }, { value: true }] } },
      { pattern: { kind: 'name' }, body: { kind: 'range' } },
    ]);
  });

  test('`prdf` in front', () => {
    expect(expressionOf('prdf(max)(a, b)')).toMatchObject({ predefined: true, callee: { text: 'max' } });
    expect(expressionOf('prdf(not) a')).toMatchObject({ predefined: true, callee: { text: 'not' } });
  });

  test('their words are not reserved', () => {
    const items = itemsOf('extended: endcase = prdf(i in sv)(eq) + prdf(a); extended = 1..endcase; extended..9: y');
    expect(items.map(({ kind }) => kind)).toEqual(['declaration', 'assignment', 'declaration']);
    expect([...descendants(items)].some(({ predefined }) => predefined)).toBe(false);
  });
});

describe('size', () => {
  test('a chain of 50,000 operators', () => {
    expect([...descendants([expressionOf(`a${' ++ a'.repeat(50_000)}`)])]).toHaveLength(100_001);
  });

  test('a list of 1,000 cells', () => {
    expect(expressionOf(`${'cons(1, '.repeat(1000)}nil${')'.repeat(1000)}`).kind).toBe('call');
  });
});

test('names are quoted where MiniZinc needs it', () => {
  expect(['x_1', '_x', 'my x', 'var', '1st', 'endcase'].map(quoteName)).toEqual([
    'x_1',
    '_x',
    "'my x'",
    "'var'",
    "'1st'",
    'endcase',
  ]);
  expect(['case', 'extended'].map(isKeyword)).toEqual([true, false]);
});
