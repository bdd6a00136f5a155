/**
 * The build makes each C++ call that may throw through a JavaScript wrapper with a `try`: over a million for the
 * smallest model. These are the same wrappers in WebAssembly, which take less time and less stack.
 */

/** The build's imports that are such wrappers, each with the result and parameters of what it calls (`j` is i64). */
export const GUARDED_CALLS = `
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
const TYPES: Record<string, number> = { i: 0x7f, j: 0x7e, f: 0x7d, d: 0x7c, externref: 0x6f };
const ZEROS: Record<string, number[]> = {
  i: [0x41, 0],
  j: [0x42, 0],
  f: [0x43, ...Array<number>(4).fill(0)],
  d: [0x44, ...Array<number>(8).fill(0)],
};
const [BLOCK, TRY_TABLE, END, UNREACHABLE, RETURN] = [0x02, 0x1f, 0x0b, 0x00, 0x0f];
const [CALL, CALL_INDIRECT, RETURN_CALL_INDIRECT] = [0x10, 0x11, 0x13];
const [LOCAL_GET, LOCAL_SET, I32_CONST] = [0x20, 0x21, 0x41];
const [FUNCTION, TABLE, TAG, FUNCREF, NO_RESULT] = [0, 1, 4, 0x70, 0x40];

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
  signature(['externref', 'i'], []),
  signature(['externref'], []),
  ...GUARDED_CALLS.flatMap(({ parameters, results }) => [
    signature(['i', ...parameters], results),
    signature(parameters, results),
  ]),
];
const [SAVE, RECOVER, THROWN] = [0, 1, 2];
const wrapperType = (index: number): number[] => number(3 + 2 * index);
const calleeType = (index: number): number[] => number(4 + 2 * index);

/** A module that imports a table and `functions`, and exports one function for each wrapper. */
function assemble(functions: number[][], others: number[][], bodies: number[][]): Uint8Array<ArrayBuffer> {
  const types = GUARDED_CALLS.map((_, index) => wrapperType(index));
  const names = GUARDED_CALLS.map(({ name }, index) => [...text(name), FUNCTION, ...number(functions.length + index)]);
  return Uint8Array.from([
    ...new TextEncoder().encode('\0asm\x01\0\0\0'),
    ...section(1, SIGNATURES),
    ...section(2, [imported('table', TABLE, FUNCREF, 0, 0), ...functions, ...others]),
    ...section(3, types),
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
  return assemble([], [], bodies);
}

/** Each is `stack = save(); try { return table[first](...rest); } catch (e) { recover(e, stack); return 0; }`. */
function wrappers(): Uint8Array<ArrayBuffer> {
  const bodies = GUARDED_CALLS.map(({ parameters, results }, index) => {
    const stack = parameters.length + 1;
    return [
      vector([[1, TYPES.i]]),
      [CALL, SAVE, LOCAL_SET, stack],
      [BLOCK, TYPES.externref, TRY_TABLE, NO_RESULT, ...vector([[0, 0, 0]])],
      [...locals(1, parameters.length), LOCAL_GET, 0, CALL_INDIRECT, ...calleeType(index), 0, RETURN],
      [END, UNREACHABLE, END],
      [LOCAL_GET, stack, CALL, RECOVER],
      [...results.flatMap((type) => ZEROS[type]), END],
    ].flat();
  });
  const functions = [imported('save', FUNCTION, SAVE), imported('recover', FUNCTION, RECOVER)];
  return assemble(functions, [imported('thrown', TAG, 0, THROWN)], bodies);
}

function instantiate(bytes: Uint8Array<ArrayBuffer>, host: WebAssembly.ModuleImports): WebAssembly.Exports {
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { host }).exports;
}

/** Like `WebAssembly.instantiate`. A browser without tail calls or `try_table` keeps the build's own wrappers. */
export async function instantiateWithGuardedCalls(
  module: WebAssembly.Module,
  imports: WebAssembly.Imports,
): Promise<WebAssembly.Instance> {
  const thrown = Reflect.get(WebAssembly, 'JSTag');
  const [early, late] = [forwarders(), wrappers()];
  if (!thrown || ![early, late].every((bytes) => WebAssembly.validate(bytes))) {
    return WebAssembly.instantiate(module, imports);
  }

  const slots = new WebAssembly.Table({ element: 'anyfunc', initial: GUARDED_CALLS.length });
  const instance = await WebAssembly.instantiate(module, {
    a: { ...imports.a, ...instantiate(early, { table: slots }) },
  });
  // The build's exports have short names, so its version is pinned.
  const { nb: table, xb: save } = instance.exports;
  const restore = instance.exports.vb as (stack: number) => void;
  const setThrew = instance.exports.tb as (threw: number, value: number) => void;
  const recover = (error: unknown, stack: number): void => {
    restore(stack);
    // Anything but a C++ exception ends the program: an exit, an abort or a stack overflow.
    if (!(error instanceof Object && 'excPtr' in error)) throw error;
    setThrew(1, 0);
  };
  const exports = instantiate(late, { table, save, recover, thrown });
  for (const [index, { name }] of GUARDED_CALLS.entries()) slots.set(index, exports[name]);
  return instance;
}
