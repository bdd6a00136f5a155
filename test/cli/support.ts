/** Builds the command once for a test file, and runs it in scratch folders. */
import { execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll } from 'vitest';

export const scratch = mkdtempSync(join(tmpdir(), 'spelter-cli-'));
const entry = join(scratch, 'cli', 'spelter.js');
const env = { ...process.env, FORCE_COLOR: '0' };

beforeAll(() => promisify(execFile)(process.execPath, ['scripts/build-cli.js', '--out-dir', dirname(entry)]));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export function folderWith(files, folder = mkdtempSync(join(scratch, 'case-'))) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    if (contents.linkTo) symlinkSync(contents.linkTo, join(folder, name));
    else writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** `args` is a list, or a text to split at its spaces. Resolves to the exit code, both streams and the folder. */
export function spelter(args, files = {}) {
  const cwd = folderWith(files);
  const list = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
  return new Promise((resolve) => {
    execFile(process.execPath, [entry, ...list], { cwd, env }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr, cwd }),
    );
  });
}

export function start(args, files = {}, options = {}) {
  return spawn(process.execPath, [entry, ...args.split(' ')], { cwd: folderWith(files), env, ...options });
}
