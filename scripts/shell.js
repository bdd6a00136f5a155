// What the scripts share. They run before anything is installed, so they use only Node itself.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in view, and tells whether it succeeded. */
export function attempt(program, args, options) {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** The program and arguments that run npm. On Windows, `npm` alone is not a program. */
export function npmCommand(args) {
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js') ? [process.execPath, [cli, ...args]] : ['npm', args];
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs npm in view, and ends this process if it fails. */
export function npm(args, options) {
  if (!attempt(...npmCommand(args), options)) fail(`\`npm ${args.join(' ')}\` failed.`);
}
