import type { Build } from './host.ts';

/** The unpacked size of the build's two files. A server that compresses them states another size, or none. */
export const BUILD_BYTES = 17_884_758 + 526_737;
const LIBRARY_BYTES = 526_737;
const STALL_MS = 45_000;
const PROGRESS_STEP_BYTES = 200_000;

/** Fetches the build, and compiles it as it arrives. */
export async function downloadBuild(
  urls: { wasm: string; library: string },
  onProgress: (loaded: number, total: number) => void,
  signal: AbortSignal,
): Promise<Build> {
  const attempt = new AbortController();
  let [loaded, reported] = [0, 0];
  let stall: ReturnType<typeof setTimeout> | undefined;

  function advance(bytes: number): void {
    if (attempt.signal.aborted) return;
    clearTimeout(stall);
    stall = setTimeout(() => attempt.abort(new Error('The download stalled.')), STALL_MS);
    loaded += bytes;
    if (loaded - reported < PROGRESS_STEP_BYTES) return;
    reported = loaded;
    onProgress(Math.min(loaded, BUILD_BYTES), BUILD_BYTES);
  }

  async function follow(response: Response): Promise<void> {
    const reader = response.body?.getReader();
    for (let chunk; (chunk = await reader?.read()) && !chunk.done;) advance(chunk.value.length);
  }

  /** The response itself goes to `read`, since a browser caches compiled code only for a response that it fetched. */
  async function get<T>(url: string, read: (response: Response) => Promise<T>): Promise<T> {
    const response = await fetch(url, { signal: AbortSignal.any([signal, attempt.signal]) });
    if (!response.ok) throw new Error(`The server answered ${response.status} for ${url}.`);
    const [, result] = await Promise.all([follow(response.clone()), read(response)]);
    return result;
  }

  onProgress(0, BUILD_BYTES);
  advance(0);
  try {
    const [module, library] = await Promise.all([get(urls.wasm, compile), get(urls.library, readLibrary)]);
    return { module, library };
  } finally {
    attempt.abort();
    clearTimeout(stall);
  }
}

async function compile(response: Response): Promise<WebAssembly.Module> {
  // Streaming needs this exact type, which not every static host sends.
  const streams = response.headers.get('Content-Type') === 'application/wasm';
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

async function readLibrary(response: Response): Promise<ArrayBuffer> {
  const library = await response.arrayBuffer();
  // A host may answer for a missing file with its home page.
  if (library.byteLength !== LIBRARY_BYTES) throw new Error(`${response.url} is not MiniZinc's library.`);
  return library;
}
