// Bundles the benchmark, so that the compiler runs as it does when built, and starts it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, runnerImport } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
// Inside node_modules, from where the bundle finds the `minizinc` package.
const outDir = join(root, 'node_modules/.cache/spelter', `bench-${process.pid}`);
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const { module: tooling } = await runnerImport(join(root, 'tooling/library-plugin.ts'), { logLevel: 'error' });
await build({
  root,
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  plugins: [tooling.libraryPlugin()],
  build: {
    ssr: true,
    outDir,
    rolldownOptions: {
      input: { main: join(root, 'bench/main.ts'), child: join(root, 'bench/child.ts') },
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
    },
  },
});

const { main } = await import(pathToFileURL(join(outDir, 'main.mjs')).href);
await main(root, join(outDir, 'child.mjs'));
