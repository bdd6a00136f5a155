// Installs the packages, unless those of the lock file are there already.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, npm, ROOT } from './shell.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) fail(`Spelter needs Node 20.19 or later; this is ${process.version}.`);

const packagesOf = (lockFile) => JSON.parse(readFileSync(join(ROOT, lockFile), 'utf8')).packages;

function isInstalled() {
  // npm keeps its own record of what it has installed.
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(join(ROOT, record))) return false;
  const installed = packagesOf(record);
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

if (!isInstalled()) npm(['ci', '--include=dev', '--no-audit', '--no-fund']);
