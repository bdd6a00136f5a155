// Compares random models with brute force. Without arguments, it says how.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const load = async (path, plugins) =>
  (await runnerImport(fileURLToPath(new URL(path, import.meta.url)), { logLevel: 'error', plugins })).module;

const { libraryPlugin } = await load('../../tooling/library-plugin.ts');
const { main } = await load('./main.ts', [libraryPlugin()]);
process.exitCode = await main(process.argv.slice(2));
