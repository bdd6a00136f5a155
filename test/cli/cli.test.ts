import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { allSolutions } from '../solve.ts';
import { folderWith, scratch, spelter, start } from './support.ts';

const RISING = 'var 1..3: x; solve :: int_search([x], input_order, indomain_min) maximize x;';
const TREES = `extended maybe = (1..2) ++ [NULL];
enum tree = { leaf(maybe), node(tree, tree) };
int: depth;
var tree(depth): t;
constraint t = node(leaf(NULL), leaf(2));`;

describe('solve', () => {
  test.each([
    ['', 'var 1..2: x;', 'x = 1;\n----------\n'],
    ['-a', 'var 1..2: x;', 'x = 1;\n----------\nx = 2;\n----------\n==========\n'],
    ['-n 2', 'var 1..9: x;', 'x = 1;\n----------\nx = 2;\n----------\n'],
    ['-a', 'var 1..2: x; output ["same"];', 'same\n----------\n==========\n'],
    ['', 'var 1..2: x; constraint x * x = 3;', '=====UNSATISFIABLE=====\n'],
    ['--solver org.chuffed.chuffed -f -r 3', RISING, 'x = 3;\n----------\n==========\n'],
    ['-i', RISING, 'x = 1;\n----------\nx = 2;\n----------\nx = 3;\n----------\n==========\n'],
    ['--time-limit 500', 'constraint forall(i, j, k in 1..100000)(i + j + k > 0);', '=====UNKNOWN=====\n'],
  ])('%s on %s', async (flags, model, stdout) => {
    expect(await spelter(`solve m.mzn ${flags}`, { 'm.mzn': model })).toMatchObject({ code: 0, stdout });
  });

  test('terms and constants print as data, or as JSON', async () => {
    const files = { 'm.mzn': TREES, 'd.json': '{"depth": 2}' };
    expect((await spelter('solve m.mzn -D depth=2', files)).stdout).toBe(
      't = node(leaf(NULL), leaf(2));\n----------\n',
    );
    const [json] = (await spelter('solve m.mzn d.json --output-mode json', files)).stdout.split('----------');
    const leaf = (value) => ({ c: 'leaf', args: [value] });
    expect(JSON.parse(json)).toEqual({ t: { c: 'node', args: [leaf({ e: 'NULL' }), leaf(2)] } });
  });

  test("statistics and a checker's report are comments", async () => {
    const files = { 'm.mzn': 'var 1..2: x;', 'm.mzc.mzn': 'int: x; output ["saw \\(x)"];' };
    const { stdout } = await spelter('solve m.mzn m.mzc.mzn -s', files);
    expect(stdout).toContain('% Solution checker report:\n% saw 1\nx = 1;\n----------\n');
    expect(stdout).toContain('%%%mzn-stat: method="satisfy"\n');
    expect(stdout).toMatch(/%%%mzn-stat: nSolutions=1\n%%%mzn-stat-end\n$/);
  });

  test('includes are found beside the file that includes them, and in search folders', async () => {
    const { stdout } = await spelter('solve models/m.mzn -I shelf', {
      'models/m.mzn': 'include "../lib/a.mzn"; include "c.mzn"; include "globals.mzn"; var lo..hi: x;',
      'lib/a.mzn': 'include "b.mzn";',
      'lib/b.mzn': 'int: lo = 4;',
      'shelf/c.mzn': 'int: hi = 4;',
    });
    expect(stdout).toBe('x = 4;\n----------\n');
  });

  test('files as people save them give the same answer', async () => {
    const { stdout, stderr } = await spelter(['solve', 'Mon modèle.MZN', 'données 1.DZN', 'MORE.JSON'], {
      'Mon modèle.MZN': Buffer.from('\uFEFF% é\rstring: s;\tint: n;\rvar n..n: x;\routput ["\\(x) " ++ s]', 'utf16le'),
      'données 1.DZN': Buffer.from('% \x80\r\ns = "caf\xe9"', 'latin1'),
      'MORE.JSON': '\uFEFF{"n": 3}',
    });
    expect([stdout, stderr]).toEqual(['3 café\n----------\n', '']);
  });

  test('an include is found as Windows and macOS would find it', async () => {
    const { stdout, stderr } = await spelter('solve m.mzn', {
      'm.mzn': 'include "low.mzn"; include "co\u00fbt.mzn"; var lo..hi: x;',
      'Low.MZN': 'int: lo = 4;',
      'cou\u0302t.mzn': 'int: hi = 4;',
    });
    expect([stdout, stderr]).toEqual(['x = 4;\n----------\n', '']);
  });

  test('it ends quietly when its reader does', async () => {
    const child = start('solve m.mzn -a', { 'm.mzn': 'array[1..20] of var 0..9: x;' });
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect([code, stderr]).toEqual([0, '']);
  });
});

describe('faults', () => {
  test('an error gives its place in characters, and marks its span', async () => {
    const { code, stdout, stderr } = await spelter('check m.mzn', {
      'm.mzn': 'int: n = 1;\n\t/* é😀 */ var 1..nope: x;',
    });
    const [title, source, underline] = stderr.split('\n');
    expect([code, stdout]).toEqual([1, '']);
    expect(title).toMatch(/^m\.mzn:2:18: error: .*nope/);
    expect(source).toBe(' 2 │     /* é😀 */ var 1..nope: x;');
    expect(underline).toMatch(/^ {3}│ {22}\^{4}( |$)/);
  });

  test.each([
    ['solve m.mzn', 'int: n; var 1..n: x;', /^m\.mzn:1:\d+: error: `n` has no value/],
    ['solve m.mzn -D n=', 'int: n; var 1..n: x;', /^-D#1:1:\d+: error/],
    ['solve m.mzn', 'var 1..2: x;\nconstraint assert(false, "no");', /^m\.mzn:2:12: error: Assertion failed: no/],
    ['solve m.mzn --solver chuffed', 'var 0.0..1.0: x;', /^m\.mzn:1:15: error: Chuffed cannot take float/],
    ['compile m.mzn', 'var 1..: ;', /^m\.mzn:1:\d+: error/],
    ['check m.mzn', 'include "absent.mzn";', /^m\.mzn:1:\d+: error: .*absent\.mzn/],
  ])('%s on %s exits with 1', async (args, model, message) => {
    expect(await spelter(args, { 'm.mzn': model })).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  });

  test.each([
    ['', /Usage: spelter/],
    ['solve', /no model is given/],
    ['solve m.mzn --fast', /unknown option/],
    ['solve m.mzn --solver cplex', /The solvers are gecode/],
    ['solve m.mzn -n many', /whole number/],
    ['solve other.mzn', /cannot read other\.mzn: there is no such file/],
    ['solve m.mzn notes.txt', /cannot tell what notes\.txt is/],
    ['solve d.dzn', /no model is given/],
    ['compile m.mzn -o ./m.mzn', /one of the model's own files/],
  ])('"spelter %s" exits with 2', async (args, message) => {
    const result = await spelter(args, { 'm.mzn': 'var 1..2: x;' });
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});

describe('compile', () => {
  test('a plain model compiles to itself', async () => {
    const model = '% é\r\nvar 1..2: x;  ';
    expect(await spelter('compile m.mzn', { 'm.mzn': model })).toMatchObject({ code: 0, stdout: model, stderr: '' });
  });

  test('the output stands alone, and names no folder', async () => {
    const files = { 'm.mzn': 'include "trees.mzn";', 'trees.mzn': TREES, 'd.dzn': 'depth = 2;' };
    const { cwd } = await spelter('compile m.mzn d.dzn -o out.mzn', files);
    const output = readFileSync(join(cwd, 'out.mzn'), 'utf8');
    expect(output).not.toContain('spelter-cli-');
    expect(await allSolutions(output)).toEqual(['t = node(leaf(NULL), leaf(2));']);
  });
});

describe('check', () => {
  test('a sound model passes in silence, even without its data', async () => {
    expect(await spelter('check m.mzn', { 'm.mzn': TREES })).toMatchObject({ code: 0, stdout: '', stderr: '' });
  });

  test('--operators prints each table, and flags the cells that are not total', async () => {
    const model = `extended tri = bool ++ [X];
function var tri: xor(var tri: a, var tri: b) = let {
  var tri: r;
  constraint if sv([a, b]) then eq(r, a prdf(xor) b) elseif sv(a) then eq(r, X) elseif sv(b) then false else true endif;
} in r;`;
    const { code, stdout, stderr } = await spelter('check m.mzn --operators', { 'm.mzn': model });
    const rows = stdout.split('\n').map((line) => line.trim().replace(/ +/g, ' '));
    expect(code).toBe(0);
    expect(rows).toEqual(expect.arrayContaining(['xor │ false true X', 'true │ true false X']));
    expect(stdout).toMatch(/X +│ !none +!none +!\{/);
    expect(stderr).toMatch(/^m\.mzn:2:19: warning: `xor` has no result for \(X, false\), \(X, true\)\./m);
    expect(stderr).toMatch(/warning: `xor` has several results for \(X, X\)\./);
  });
});

test("the manual's sessions are true", async () => {
  const manual = readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');
  const sessions = [...manual.matchAll(/```console\n\$ cat (\S+)\n(.*?)\$ spelter (.*?)\n(.*?)```/gs)];
  expect(sessions).toHaveLength(2);
  for (const [, name, model, command, shown] of sessions) {
    const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    const { stdout, stderr } = await spelter(args, { [name]: model });
    expect((stdout + stderr).trimEnd()).toBe(shown.trimEnd());
  }
});

describe('serve', () => {
  let server;
  let port;
  beforeAll(async () => {
    folderWith({ 'site/index.html': 'home', 'site/a.wasm': '', 'site-b/secret.txt': 'x', 'secret.txt': 'x' }, scratch);
    server = start('serve --port 0');
    const [line] = await once(server.stdout, 'data');
    port = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(line))[1];
  });
  afterAll(() => void server.kill());

  // Unlike `fetch`, this sends the path as it is written.
  const ask = async (path, headers) => (await once(get({ host: '127.0.0.1', port, path, headers }), 'response'))[0];

  test('it serves the site, with the type that streaming compilation needs', async () => {
    expect(await text(await ask('/?embed', { range: 'bytes=3-1' }))).toBe('home');
    expect((await ask('/a.wasm')).resume().headers['content-type']).toBe('application/wasm');
  });

  test.each([
    '/../secret.txt',
    '/%2e%2e/secret.txt',
    '/..%2fsecret.txt',
    '/..%5csecret.txt',
    '/../site-b/secret.txt',
    '/../cli/spelter.js',
    '/%00',
    '/%',
  ])('%s is not found', async (path) => {
    expect((await ask(path)).resume().statusCode).toBe(404);
  });

  test('a port in use is refused', async () => {
    expect(await spelter(`serve --port ${port}`)).toMatchObject({ code: 2, stderr: expect.stringMatching(/in use/) });
  });
});
