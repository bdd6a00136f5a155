/** The code inside a solver worker, the same in a browser and in Node. A worker runs MiniZinc once. */
import type { GuardedCalls, instantiateGuarded } from './guarded-calls.ts';
import type { FileNode, PathAccess, shortenPathCalls } from './path-calls.ts';

interface Boot {
  type: 'boot';
  module: WebAssembly.Module;
  library: ArrayBuffer;
  calls?: GuardedCalls;
  stackBytes?: number;
}

export type Request = Boot | { type: 'run'; command: Command };

/** Replaces what matches `pattern` in a file of MiniZinc's library; without a pattern, adds to its end. */
export interface LibraryEdit {
  file: string;
  pattern?: RegExp;
  text: string;
}

export interface Command {
  args: string[];
  /** Files to write, by absolute path. */
  files: Record<string, string>;
  edits: LibraryEdit[];
  /** What MiniZinc writes to this path comes back as the reply `flatzinc`. */
  flatZincPath: string;
  /** How many characters of traces to pass on. An endless loop of `trace` would otherwise flood the receiver. */
  logLimit: number;
  /** For Gecode, during whose search MiniZinc would free nothing. */
  freesAfterSolutions?: boolean;
}

export type Reply =
  | { type: 'ready' }
  | { type: 'boot-failed'; message: string }
  /** One line each, with its line ending. `atMs` counts from MiniZinc's start: a busy page may hear of it late. */
  | { type: 'stdout' | 'stderr'; text: string; atMs?: number }
  | { type: 'flatzinc'; text: string }
  /** `thrown` is the exception that cut MiniZinc short. `tail` is the end of its standard error. */
  | { type: 'exit'; code: number; thrown?: string; tail: string; memoryBytes?: number };

export interface WorkerScope {
  post(reply: Reply): void;
  listen(listener: (request: Request) => void): void;
  /** Evaluates the `minizinc` package's worker script. */
  loadScript(): Promise<unknown>;
  instantiate: typeof instantiateGuarded;
  shortenPathCalls: typeof shortenPathCalls;
}

type Write = (stream: unknown, memory: Int8Array, offset: number, length: number) => number;

/** The part of Emscripten's `Module` that we use. */
interface Emscripten {
  callMain(args: string[]): number;
  FS: {
    root: FileNode;
    init(input: () => null): void;
    getStream(descriptor: number): { stream_ops: object };
    makedev(major: number, minor: number): number;
    registerDevice(device: number, operations: { write: Write; close(): void }): void;
    mkdev(path: string, device: number): void;
    readFile(path: string, options: { encoding: 'utf8' }): string;
    writeFile(path: string, text: string): void;
    unlink(path: string): void;
  };
}

/** Node's host sends this function to its workers as text, so it must refer to nothing outside itself. */
export function serveInstance(scope: WorkerScope): void {
  let minizinc: Emscripten;
  let exports: WebAssembly.Exports;
  const paths: PathAccess = {
    root: () => minizinc.FS.root,
    memory: () => new Uint8Array((exports.kb as WebAssembly.Memory).buffer),
  };

  /**
   * The package's script downloads and compiles MiniZinc in each worker, and keeps Emscripten's `Module` to itself.
   * But it calls the hook `getPreloadedPackage` on that object, and an inherited hook gets the object as `this`.
   */
  async function boot({ module, library, calls }: Boot): Promise<void> {
    let start: (message: { data: object }) => unknown = () => {};
    Object.assign(globalThis, { addEventListener: (_: string, listener: typeof start) => (start = listener) });
    await scope.loadScript();
    await new Promise<void>((resolve, reject) => {
      const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
        scope
          .instantiate(module, scope.shortenPathCalls(imports, paths), calls)
          .then((instance) => {
            exports = instance.exports;
            receive(instance);
          })
          .catch(reject);
      function getPreloadedPackage(this: Emscripten): ArrayBuffer {
        Reflect.deleteProperty(Object.prototype, 'getPreloadedPackage');
        const preRun = [() => this.FS.init(() => null)];
        minizinc = Object.assign(this, { instantiateWasm, preRun, postRun: [() => resolve()], onAbort: reject });
        return library;
      }
      Reflect.defineProperty(Object.prototype, 'getPreloadedPackage', {
        value: getPreloadedPackage,
        configurable: true,
      });
      // The script announces itself and logs what goes wrong; we report both in our own way.
      Object.assign(globalThis, { postMessage: () => {} });
      console.error = () => {};
      start({ data: { wasmURL: 'minizinc.wasm', dataURL: 'minizinc.data' } });
    });
  }

  /**
   * C++ keeps a second stack in linear memory: 4 MB, unguarded, just above its static data. A thread whose own stack
   * can outlast that one needs a larger one. The build's exports have short names, so its version is pinned.
   */
  function moveStack(bytes: number): void {
    const malloc = exports.ob as (bytes: number) => number;
    const setStackPointer = exports.vb as (address: number) => void;
    const start = malloc(bytes);
    if (start === 0) throw new Error('out of memory');
    setStackPointer((start + bytes) & ~15);
  }

  /**
   * MiniZinc locks its garbage collector for the whole of Gecode's search, and again to print a solution, so all that
   * printing allocates would stay. Once a solution is out, neither lock guards anything. Taking a free lock collects
   * if that is due. The two functions are `GC::unlock` and `GC::lock`, at their places in the pinned build's table.
   */
  function collectGarbage(): void {
    const [unlock, lock] = [619, 617].map((index) => (exports.nb as WebAssembly.Table).get(index) as () => void);
    for (const step of [unlock, unlock, lock, lock]) step();
  }

  function decodingWriter(receive: (text: string) => void): Write {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    return (_stream, memory, offset, length) => {
      receive(decoder.decode(memory.slice(offset, offset + length), { stream: true }));
      return length;
    };
  }

  /** Returns the function that passes on an unfinished last line. */
  function captureLines(descriptor: number, receive: (line: string) => void): () => void {
    let partial = '';
    const write = decodingWriter((text) => {
      const lines = text.split('\n');
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? '';
      for (const line of lines) receive(`${line}\n`);
    });
    const stream = minizinc.FS.getStream(descriptor);
    stream.stream_ops = { ...stream.stream_ops, write };
    return () => void (partial && receive(partial));
  }

  function captureFlatZinc(path: string): void {
    const { FS } = minizinc;
    const device = FS.makedev(100, 0);
    let text = '';
    FS.registerDevice(device, {
      write: decodingWriter((chunk) => (text += chunk)),
      close: () => scope.post({ type: 'flatzinc', text }),
    });
    FS.mkdev(path, device);
  }

  function writeFiles({ files, edits }: Command): void {
    const { FS } = minizinc;
    for (const [path, text] of Object.entries(files)) FS.writeFile(path, text);
    for (const { file, pattern, text } of edits) {
      const path = `/usr/share/minizinc/${file}`;
      const original = FS.readFile(path, { encoding: 'utf8' });
      // The library's files are read-only, but can be replaced.
      FS.unlink(path);
      FS.writeFile(path, pattern ? original.replace(pattern, text) : original + text);
    }
  }

  function run(command: Command): void {
    const startedAt = performance.now();
    let [logged, tail] = [0, ''];
    const log = (type: 'stdout' | 'stderr', text: string): void => {
      if (logged > command.logLimit) return;
      logged += text.length;
      scope.post({ type, text });
      if (logged > command.logLimit) scope.post({ type: 'stderr', text: '(Further traces are left out.)\n' });
    };
    const flushes = [
      captureLines(1, (text) => {
        if (text.startsWith('{"type": "trace"')) log('stdout', text);
        else scope.post({ type: 'stdout', text, atMs: performance.now() - startedAt });
        const isSolution = text.startsWith('{"type": "solution"') && text.endsWith('\n');
        if (isSolution && command.freesAfterSolutions) collectGarbage();
      }),
      captureLines(2, (text) => {
        tail = (tail + text).slice(-2000);
        // Gecode says this of each unbounded variable; the solver layer gives one hint for all.
        if (!text.includes('Warning: Unbounded variable')) log('stderr', text);
      }),
    ];
    let outcome: { code: number; thrown?: string };
    try {
      captureFlatZinc(command.flatZincPath);
      writeFiles(command);
      outcome = { code: minizinc.callMain([...command.args]) };
    } catch (error) {
      outcome = { code: -1, thrown: error instanceof Error ? String(error) : 'an uncaught C++ exception' };
    }
    for (const flush of flushes) flush();
    scope.post({ type: 'exit', ...outcome, tail, memoryBytes: paths.memory().length });
  }

  scope.listen((request) => {
    if (request.type === 'run') return run(request.command);
    boot(request)
      .then(() => {
        if (request.stackBytes) moveStack(request.stackBytes);
        scope.post({ type: 'ready' });
      })
      .catch((error: unknown) => scope.post({ type: 'boot-failed', message: String(error) }));
  });
}
