// Compares random models with brute force. Without arguments, it says how.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, runnerImport } from 'vite';

const locate = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Bundled, the code runs much faster than in Vite's module runner. The bundle stands where it finds the packages. */
async function load(entry) {
  const { libraryPlugin } = (await runnerImport(locate('../../tooling/library-plugin.ts'), { logLevel: 'error' }))
    .module;
  const cache = locate('../../node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const outDir = mkdtempSync(join(cache, 'reference-'));
  try {
    const output = { entryFileNames: 'main.mjs', codeSplitting: false };
    const options = { ssr: entry, outDir, copyPublicDir: false, rolldownOptions: { output } };
    await build({ configFile: false, logLevel: 'error', plugins: [libraryPlugin()], build: options });
    return await import(pathToFileURL(join(outDir, 'main.mjs')).href);
  } finally {
    rmSync(outDir, { recursive: true });
  }
}

const { main } = await load(locate('./main.ts'));
process.exitCode = await main(process.argv.slice(2));
