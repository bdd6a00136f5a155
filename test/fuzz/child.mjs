// The process that `capped.ts` starts: it compiles what it is sent.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const load = async (path, plugins) =>
  (await runnerImport(fileURLToPath(new URL(path, import.meta.url)), { logLevel: 'error', plugins })).module;

const { libraryPlugin } = await load('../../tooling/library-plugin.ts');
const { outcomeOf } = await load('./outcome.ts', [libraryPlugin()]);
process.on('message', (input) => process.send(outcomeOf(input)));
process.on('disconnect', () => process.exit());
process.send('ready');
