// Builds the `spelter` command: `npm run build:cli [-- --out-dir FOLDER]`.
import { chmodSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { ROOT } from './shell.js';

const { values } = parseArgs({ options: { 'out-dir': { type: 'string', default: join(ROOT, 'dist/cli') } } });
const outDir = resolve(values['out-dir']);
await build({ root: ROOT, configFile: join(ROOT, 'tooling/cli.config.ts'), build: { outDir } });
chmodSync(join(outDir, 'spelter.js'), 0o755);

// Outside the project, the command must still find its dependencies and be read as a module.
if (relative(ROOT, outDir).startsWith('..')) {
  writeFileSync(join(outDir, 'package.json'), '{ "type": "module", "bin": { "spelter": "spelter.js" } }\n');
  const modules = join(outDir, 'node_modules');
  if (!existsSync(modules)) symlinkSync(join(ROOT, 'node_modules'), modules, 'junction');
}
