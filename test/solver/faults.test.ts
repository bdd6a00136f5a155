import { describe, expect, test } from 'vitest';
import { createEngine } from '../../src/solver/engine.ts';
import { createNodeHost } from '../../src/solver/node.ts';
import { compiled, describeDiagnostic, engine, firstSolution, inputOf, solve } from '../solve.ts';

const ENDLESS_FLATTENING = 'constraint forall(i, j, k in 1..100000)(i + j + k > 0);';
const ENDLESS_SEARCH = 'array[1..20] of var 1..19: x; constraint forall(i, j in 1..20 where i < j)(x[i] != x[j]);';
const SET_IN_RECORD = `function record(var set of int: v): boxed() = let { var set of 0..2: s } in (v: s);
  any: r = boxed(); constraint card(r.v) = 2;`;
const EASY = 'var 7..7: x;';

async function messages(source, options) {
  const { diagnostics } = await solve(source, options);
  return diagnostics.map((diagnostic) => describeDiagnostic(diagnostic, inputOf(source, options).files));
}

describe('ending a run', () => {
  test.each([
    ['flattening', ENDLESS_FLATTENING],
    ['the search', ENDLESS_SEARCH],
  ])('the time limit cuts %s short', async (_, model) => {
    expect(await solve(model, { timeLimitMs: 1500 })).toMatchObject({ ending: 'time-limit', status: 'unknown' });
  });

  test.each([
    ['loading', EASY],
    ['flattening', ENDLESS_FLATTENING],
    ['searching', ENDLESS_SEARCH],
  ])('Stop works while %s, and so does the next run', async (stage, model) => {
    const own = stage === 'loading' ? createEngine(createNodeHost()) : engine;
    const stop = new AbortController();
    const onEvent = (event) => event.stage === stage && setImmediate(() => stop.abort());
    const stopped = await own.solve(compiled(model), {}, { signal: stop.signal, onEvent });
    expect(stopped).toMatchObject({ ending: 'stopped', status: 'unknown', count: 0 });
    expect(await own.solve(compiled(EASY))).toMatchObject({ ending: 'finished', count: 1 });
  });

  test('disposing of the engine stops its jobs', async () => {
    const own = createEngine(createNodeHost());
    const onEvent = (event) => event.stage === 'flattening' && own.dispose();
    expect((await own.solve(compiled(ENDLESS_FLATTENING), {}, { onEvent })).ending).toBe('stopped');
    expect((await own.check(compiled(EASY))).ending).toBe('stopped');
  });
});

describe('failures', () => {
  test.each([
    ['stack-overflow', 'function int: f(int: n) = 1 + f(n + 1); var 1..f(1): x;', 'gecode', /recurses too deeply/],
    ['out-of-memory', 'array[1..1000000000] of var 1..4: x;', 'gecode', /ran out of memory/],
    ['unsupported', SET_IN_RECORD, 'highs', /HiGHS cannot take a set variable inside a record/],
    ['unsupported', SET_IN_RECORD, 'chuffed', /Chuffed cannot take a set variable inside a record/],
    ['unsupported', 'var 0.0..1.0: x;', 'chuffed', /Chuffed cannot take float variables/],
    ['unsupported', 'var 1..4000000000: x; constraint x > 3000000000;', 'chuffed', /beyond ±500,000,000/],
    ['unsupported', 'var 1..99999: x; var 1..99999: y; solve maximize x * y;', 'gecode', /beyond ±2,147,483,646/],
    ['unsupported', 'var 1.0..2.0: x; var float: y = sin(x);', 'gecode', /the constraint `float_sin`/],
    [
      'unsupported',
      'var 0..9: x; solve :: int_search([x], smallest, indomain_random) satisfy;',
      'chuffed',
      /search annotation/,
    ],
    ['unsupported', 'var 1.0..2.0: x; var 1.0..2.0: y; constraint x * y = 3.0;', 'highs', /of float variables/],
    ['unsupported', 'var int: x; var int: y; constraint x * y = 6;', 'highs', /product of two variables/],
    ['unsupported', 'extended e = [low] ++ int; var e: x; var e: y; constraint x > y;', 'highs', /without bounds/],
  ])('%s: %s', async (kind, model, solver, message) => {
    const { ending, failure, count } = await solve(model, { solver });
    expect([ending, failure.kind, count]).toEqual(['failed', kind, 0]);
    expect(failure.message).toMatch(message);
  });

  test('a long float is no large integer', async () => {
    const model = 'var 0.1234567891234..30000000000.0: x; solve minimize x;';
    expect((await solve(model, { solutionCount: 1 })).count).toBe(1);
  });

  test('a failed load is reported, and tried again', async () => {
    const host = createNodeHost({ keepsSpare: false });
    let online = false;
    const own = createEngine({
      ...host,
      load: (...args) => (online ? host.load(...args) : Promise.reject(new Error('offline'))),
    });
    const phases = [];
    own.onLoadState(({ phase }) => phases.push(phase));
    await own.warmUp();
    expect((await own.solve(compiled(EASY))).failure).toMatchObject({ kind: 'download', detail: 'offline' });
    online = true;
    expect((await own.solve(compiled(EASY))).count).toBe(1);
    expect(phases).toEqual(['failed', 'failed', 'ready']);
  });

  test('a worker that dies is reported as a crash, and a dead spare is replaced', async () => {
    const host = createNodeHost();
    const workers = [];
    const deaths = [];
    const own = createEngine({
      ...host,
      spawn(onReply, onError) {
        const { promise, resolve } = deferred();
        deaths.push(promise);
        workers.push(host.spawn(onReply, (message) => resolve(onError(message))));
        return workers.at(-1);
      },
    });
    const onEvent = (event) => event.stage === 'searching' && workers[0].terminate();
    expect((await own.solve(compiled(ENDLESS_SEARCH), {}, { onEvent })).failure).toMatchObject({ kind: 'crash' });
    await own.warmUp();
    workers.at(-1).keepAlive(true);
    workers.at(-1).terminate();
    await deaths.at(-1);
    expect((await own.solve(compiled(EASY))).count).toBe(1);
    own.dispose();
  });
});

function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

describe("MiniZinc's messages", () => {
  test('an error stands at its place, after text that is not ASCII, with the call that led there', async () => {
    const source =
      'array[1..2] of int: a = [1, 2];\r\n/* é😀 */ function int: f(int: i) = a[i];\r\nint: n = f(3); var 1..n: x;';
    const { diagnostics, failure } = await solve(source);
    const textOf = ({ start, end }) => source.slice(start, end);
    expect(failure.kind).toBe('model');
    expect(diagnostics.map(({ span, related }) => [textOf(span), textOf(related[0].span)])).toEqual([['a[i]', 'f(3)']]);
    expect(diagnostics[0].message).toMatch(/^Array access out of bounds, array `a`/);
  });

  test('an error in the library stands at the call, in the file that makes it', async () => {
    const files = { 'rules.mzn': 'include "table.mzn";\nconstraint table([x, x], [| 1, 2, 3 |]);' };
    const found = await messages('var 1..2: x; include "rules.mzn";', { files });
    expect(found).toEqual([expect.stringMatching(/^rules\.mzn:2:12: error: Assertion failed/)]);
  });

  test('an error inside translated code stands in the source, under its own names', async () => {
    const source = `enum tree = { leaf(0..1), node(tree, tree) };
var tree(1): t;
predicate ok(var tree: s, int: n) = case s of
  leaf(x) --> assert(n > 0, "n is \\(n)", x = 1);
  node(l, r) --> ok(l, n - 1) /\\ ok(r, n - 1);
endcase;
constraint ok(t, 0);`;
    expect(await messages(source)).toEqual(['model.mzn:4:22: error: Assertion failed: n is 0']);
  });

  const MAYBE = 'extended maybe = (0..3) ++ [NULL];';
  const TREE = 'enum tree = { leaf(0..1), node(tree, tree) };';

  test.each([
    [
      `${MAYBE} array[1..3] of maybe: a;`,
      'a = [1, NULL];',
      /^d\.dzn:1:5: error: Index set mismatch\. Declared index set of `a`/,
    ],
    [`${MAYBE} array[1..2] of maybe: a;`, 'a = [7, NULL];', /^d\.dzn:1:5: error: The value of .?a.? lies outside/],
    [`${TREE} int: k; tree: t;`, 'k = sum([2, 3]); t = leaf(k);', /^d\.dzn:1:22: error: This expression has no value/],
    [`${MAYBE} maybe: z;\nint: q = 3 prdf(div) z; var 0..q: x;`, 'z = 0;', /^model\.mzn:2:10: error: Division by zero/],
  ])('%s with %s', async (model, data, message) => {
    expect(await messages(model, { files: { 'd.dzn': data } })).toEqual([expect.stringMatching(message)]);
  });

  test('a stack overflow stands at the call that may never end', async () => {
    const source = `${TREE} var tree(1): t;
predicate unused(int: n) = unused(n + 1);
predicate ones(var tree: s) = case s of leaf(x) --> x = 1; node(l, r) --> ones(l); endcase;
predicate deep(var tree: s, int: n) = if n = 0 then true else deep(s, n + 1) endif;
constraint ones(t) /\\ deep(t, 1);`;
    const { diagnostics, failure } = await solve(source);
    const [{ span, related }] = diagnostics;
    const calls = [span, ...related.map((other) => other.span)].map(({ start, end }) => source.slice(start, end));
    expect([failure.kind, calls]).toEqual(['stack-overflow', ['deep(s, n + 1)', 'ones(l)']]);
  });

  test('a warning that a loop repeats is given once', async () => {
    const source = 'array[1..1] of int: a = [1]; var 1..2: x;\nconstraint forall(i in 2..9)(x = 1 \\/ x = a[5]);';
    expect(await messages(source)).toEqual([expect.stringMatching(/^model\.mzn:2:43: warning: Undefined result/)]);
  });
});

describe('variables without bounds', () => {
  test('one hint names them all', async () => {
    const source = 'var 1..2: fine;\nvar int: x; array[1..50] of var int: many;';
    const { events } = await solve(source);
    expect(events.filter(({ type }) => type === 'log')).toEqual([]);
    expect(await messages(source)).toEqual([
      expect.stringMatching(/^model\.mzn:2:\d+: warning: .* on `x` and `many`\.$/),
    ]);
  });

  test("it names a term's field", async () => {
    const found = await messages('enum tree = { leaf(int), node(tree, tree) }; var tree(3): t;', { solver: 'chuffed' });
    expect(found).toEqual([expect.stringMatching(/no bounds on the `int` field of `leaf` in `t`\.$/)]);
  });

  test('there is none when constraints give the bounds', async () => {
    const source = 'var int: x; constraint x >= 4 /\\ x <= 4;';
    expect([await messages(source), await firstSolution(source)]).toEqual([[], 'x = 4;']);
  });
});
