import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BUILD_BYTES, downloadBuild } from './download.ts';

const read = (name) => readFileSync(createRequire(import.meta.url).resolve(`minizinc/${name}`));
const [wasm, library] = [read('minizinc.wasm'), read('minizinc.data')];

const server = createServer((request, response) => {
  if (request.url === '/wasm') response.writeHead(200, { 'Content-Type': 'application/wasm' }).end(wasm);
  else if (request.url === '/untyped') response.end(wasm);
  else if (request.url === '/library') response.end(library);
  else if (request.url === '/home') response.end('<!doctype html>');
  else if (request.url === '/cut') response.write(wasm.subarray(0, 1000), () => response.destroy());
  else response.writeHead(404).end();
});
beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => void server.close().closeAllConnections());

function download(wasmPath, libraryPath, onProgress = () => {}) {
  const origin = `http://127.0.0.1:${server.address().port}`;
  const urls = { wasm: origin + wasmPath, library: origin + libraryPath };
  return downloadBuild(urls, onProgress, new AbortController().signal);
}

test("the stated size is the package's", () => {
  expect(wasm.length + library.length).toBe(BUILD_BYTES);
});

test.each(['/wasm', '/untyped'])('%s is compiled, with rising progress', async (path) => {
  const progress = [];
  const build = await download(path, '/library', (loaded, total) => progress.push(loaded / total));
  expect(build.module).toBeInstanceOf(WebAssembly.Module);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect([progress[0], progress.at(-1) > 0.98]).toEqual([0, true]);
});

test.each([
  ['/missing', '/library', /answered 404/],
  ['/wasm', '/home', /not MiniZinc's library/],
  ['/cut', '/library', /terminated|fetch failed/],
])('%s with %s fails', async (wasmPath, libraryPath, message) => {
  await expect(download(wasmPath, libraryPath)).rejects.toThrow(message);
});
