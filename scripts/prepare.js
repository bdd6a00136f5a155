// npm runs this when it packs the project, also for an install from a git URL: the package needs its `dist`.
// It runs it after `npm install` in a checkout too, where a build would only be in the way.
import { realpathSync } from 'node:fs';
import { npm, ROOT } from './shell.js';

const { npm_command: command, npm_config_local_prefix: project = ROOT } = process.env;
const inCheckout = realpathSync(project) === realpathSync(ROOT);

if (!inCheckout || command === 'pack' || command === 'publish') {
  await import('./install.js');
  // Standard output belongs to `npm pack`, which prints the tarball's name.
  npm(['run', 'build'], { stdio: ['ignore', 2, 2] });
}
