/**
 * The build makes each C++ call that may throw through a JavaScript wrapper with a `try`: over a million for the
 * smallest model. These are the same wrappers in WebAssembly, which take less time and less stack.
 */

/** The build's imports that are such wrappers, each with the result and parameters of what it calls (`j` is i64). */
const GUARDED_CALLS = `
  b:iii c:ii d:vii e:iiii f:viii g:vi j:v l:iiiii n:viiiiii o:viiii p:iiiiii q:ji r:viiiii t:viiiiiiii v:jjj w:i
  x:viiiiiii y:iiiiiii z:di B:iiiiji C:iid D:iij E:dii I:vidi J:vid K:iiiiiiii L:viiiiiiiiii N:iiiiiiiii O:viid
  P:viiiiiiiii Q:viij R:jiii S:viiiiidii T:viiid U:viiiid Y:viiiiiiidi Z:iiidd _:iiiiiiiiiiiii $:viiiiiiiiiiiiiii
  aa:iiiiiiiiiiii ca:iidddii ea:vidd fa:viiiidd ga:iiiiiiiiii ha:viiiiiiiiiiii ma:viiiiidi na:viidd
  oa:viiiiiiiiiiiiiiidii pa:viiiiiiiiiiiii qa:iiji sa:diii ta:fiii ua:iiiiij va:viijii Ta:iiiiiiid Ua:iiid Va:iijjdj
  Wa:iiiiiiiiiii Xa:ijjdji Ya:viiiidii Za:vij _a:iidd $a:viiiiiiiiiii db:iiiiid`
  .trim()
  .split(/\s+/)
  .map((entry) => {
    const [name, [result, ...parameters]] = entry.split(':');
    return { name, results: result === 'v' ? [] : [result], parameters };
  });

// WebAssembly's binary format, as far as it is needed here.
const TYPES: Record<string, number> = { i: 0x7f, j: 0x7e, f: 0x7d, d: 0x7c };
const ZEROS: Record<string, number[]> = {
  i: [0x41, 0],
  j: [0x42, 0],
  f: [0x43, ...Array<number>(4).fill(0)],
  d: [0x44, ...Array<number>(8).fill(0)],
};
// Node 20 has only this older form of `try`.
const [TRY, CATCH_ALL, RETHROW, IF, END, RETURN] = [0x06, 0x19, 0x09, 0x04, 0x0b, 0x0f];
const [CALL, CALL_INDIRECT, RETURN_CALL_INDIRECT] = [0x10, 0x11, 0x13];
const [LOCAL_GET, LOCAL_SET, I32_CONST, I32_EQZ] = [0x20, 0x21, 0x41, 0x45];
const [GLOBAL_GET, GLOBAL_SET, I32_SUB, MUTABLE] = [0x23, 0x24, 0x6b, 1];
const [FUNCTION, TABLE, FUNCREF, NO_RESULT] = [0, 1, 0x70, 0x40];

/** Always two bytes, which are the same signed or unsigned, for numbers below 8,192. */
const number = (value: number): number[] => [(value & 127) | 128, value >> 7];
const sized = (bytes: number[]): number[] => [...number(bytes.length), ...bytes];
const vector = (items: number[][]): number[] => [...number(items.length), ...items.flat()];
const text = (word: string): number[] => sized([...new TextEncoder().encode(word)]);
const section = (id: number, items: number[][]): number[] => [id, ...sized(vector(items))];
const imported = (name: string, ...kind: number[]): number[] => [...text('host'), ...text(name), ...kind];
const locals = (from: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => [LOCAL_GET, from + index]).flat();
const signature = (parameters: string[], results: string[]): number[] => [
  0x60,
  ...[parameters, results].flatMap((types) => vector(types.map((type) => [TYPES[type]]))),
];

const SIGNATURES = [
  signature([], ['i']),
  signature(['i'], ['i']),
  ...GUARDED_CALLS.flatMap(({ parameters, results }) => [
    signature(['i', ...parameters], results),
    signature(parameters, results),
  ]),
];
const [SAVE, RECOVER, SURFACE] = [0, 1, 2];
const COUNTDOWN = 0;
const wrapperType = (index: number): number[] => number(2 + 2 * index);
const calleeType = (index: number): number[] => number(3 + 2 * index);

/** A module that imports a table and `functions`, and exports one function for each wrapper. */
function assemble(functions: number[][], bodies: number[][]): Uint8Array<ArrayBuffer> {
  const types = GUARDED_CALLS.map((_, index) => wrapperType(index));
  const names = GUARDED_CALLS.map(({ name }, index) => [...text(name), FUNCTION, ...number(functions.length + index)]);
  return Uint8Array.from([
    ...new TextEncoder().encode('\0asm\x01\0\0\0'),
    ...section(1, SIGNATURES),
    ...section(2, [imported('table', TABLE, FUNCREF, 0, 0), ...functions]),
    ...section(3, types),
    ...section(6, [[TYPES.i, MUTABLE, I32_CONST, 0, END]]),
    ...section(7, names),
    ...section(10, bodies.map(sized)),
  ]);
}

/** MiniZinc needs its imports before it has a table. These stand in, and jump to the wrappers that come after it. */
function forwarders(): Uint8Array<ArrayBuffer> {
  const bodies = GUARDED_CALLS.map(({ parameters }, index) =>
    [
      vector([]),
      locals(0, parameters.length + 1),
      [I32_CONST, ...number(index)],
      [RETURN_CALL_INDIRECT, ...wrapperType(index), 0, END],
    ].flat(),
  );
  return assemble([], bodies);
}

/**
 * WebKit ends a worker only when it next runs JavaScript, as the build's own wrappers would make it do. So that
 * Stop still works there, a wrapper starts with `if (countdown === 0) countdown = surface(); countdown--`.
 */
const SURFACING = [
  [GLOBAL_GET, COUNTDOWN, I32_EQZ, IF, NO_RESULT, CALL, SURFACE, GLOBAL_SET, COUNTDOWN, END],
  [GLOBAL_GET, COUNTDOWN, I32_CONST, 1, I32_SUB, GLOBAL_SET, COUNTDOWN],
].flat();

/** Each is `stack = save(); try { return table[first](...rest); } catch { if (!recover(stack)) rethrow; return 0; }`. */
function wrappers(): Uint8Array<ArrayBuffer> {
  const bodies = GUARDED_CALLS.map(({ parameters, results }, index) => {
    const stack = parameters.length + 1;
    return [
      vector([[1, TYPES.i]]),
      SURFACING,
      [CALL, SAVE, LOCAL_SET, stack],
      [TRY, NO_RESULT, ...locals(1, parameters.length), LOCAL_GET, 0, CALL_INDIRECT, ...calleeType(index), 0, RETURN],
      [CATCH_ALL, LOCAL_GET, stack, CALL, RECOVER, I32_EQZ, IF, NO_RESULT, RETHROW, 1, END, END],
      [...results.flatMap((type) => ZEROS[type]), END],
    ].flat();
  });
  // `surface` has the type of `save`.
  const types = { save: SAVE, recover: RECOVER, surface: SAVE };
  return assemble(
    Object.entries(types).map(([name, type]) => imported(name, FUNCTION, type)),
    bodies,
  );
}

export interface GuardedCalls {
  forwarders: WebAssembly.Module;
  wrappers: WebAssembly.Module;
}

/** Nothing where the engine lacks tail calls or `try`. The build's own wrappers then stay. */
export async function compileGuardedCalls(): Promise<GuardedCalls | undefined> {
  const [early, late] = [forwarders(), wrappers()];
  if (!WebAssembly.validate(early) || !WebAssembly.validate(late)) return undefined;
  return { forwarders: await WebAssembly.compile(early), wrappers: await WebAssembly.compile(late) };
}

/** Like `WebAssembly.instantiate`. Node's host sends it to its workers as text, so it refers to nothing outside. */
export async function instantiateGuarded(
  module: WebAssembly.Module,
  imports: WebAssembly.Imports,
  calls: GuardedCalls | undefined,
): Promise<WebAssembly.Instance> {
  if (!calls) return WebAssembly.instantiate(module, imports);
  // A wrapper cannot see what it caught, so the imports, which do all the throwing, note whether it is C++'s.
  let isThrowing = false;
  const noting =
    (original: (...args: unknown[]) => unknown) =>
    (...args: unknown[]): unknown => {
      try {
        return original(...args);
      } catch (error) {
        isThrowing = error instanceof Object && 'excPtr' in error;
        throw error;
      }
    };
  const own = Object.entries(imports.a).map(([name, value]) => [
    name,
    typeof value === 'function' ? noting(value as () => unknown) : value,
  ]);
  const names = WebAssembly.Module.exports(calls.forwarders).map(({ name }) => name);
  const slots = new WebAssembly.Table({ element: 'anyfunc', initial: names.length });
  const early = await WebAssembly.instantiate(calls.forwarders, { host: { table: slots } });
  const instance = await WebAssembly.instantiate(module, { a: { ...Object.fromEntries(own), ...early.exports } });

  // The build's exports have short names, so its version is pinned.
  const { nb: table, xb: save } = instance.exports;
  const restore = instance.exports.vb as (stack: number) => void;
  const setThrew = instance.exports.tb as (threw: number, value: number) => void;
  // Anything but a C++ exception ends the program: an exit, an abort or a stack overflow.
  const recover = (stack: number): number => {
    if (!isThrowing) return 0;
    isThrowing = false;
    restore(stack);
    setThrew(1, 0);
    return 1;
  };
  const callsBetweenSurfacings = 256;
  const surface = (): number => callsBetweenSurfacings;
  const late = await WebAssembly.instantiate(calls.wrappers, { host: { table, save, recover, surface } });
  for (const [index, name] of names.entries()) slots.set(index, late.exports[name]);
  return instance;
}
