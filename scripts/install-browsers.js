// Finds the browsers that the tests drive, and installs what is missing. It looks where e2e/support/browsers.ts does.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { runnerImport } from 'vite';
import { attempt, fail, npmCommand, ROOT } from './shell.js';

const { module: browsers } = await runnerImport(join(ROOT, 'e2e/support/browsers.ts'));

let listsAreFresh = false;

/** Only as root: a test run should not ask for a password. */
function installWithApt(name) {
  if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) return;
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  listsAreFresh ||= attempt('apt-get', ['update', '-qq'], options);
  attempt('apt-get', ['install', '-y', '-qq', '--no-install-recommends', name], options);
}

const hasChromium = () => browsers.findChromium() !== undefined || existsSync(chromium.executablePath());

// On Ubuntu, apt's `chromium` is only a pointer to a snap.
if (!hasChromium() && !existsSync('/etc/lsb-release')) installWithApt('chromium');
if (!hasChromium()) {
  const withLibraries = process.getuid?.() === 0 ? ['--with-deps'] : [];
  attempt(...npmCommand(['exec', '--', 'playwright', 'install', ...withLibraries, 'chromium']));
}
if (!hasChromium()) fail('No Chromium could be found or installed. Install one, or set SPELTER_CHROMIUM to its path.');

const OTHERS = [
  { name: 'Firefox', find: browsers.findFirefox, from: 'firefox-esr' },
  { name: 'WebKitWebDriver', find: browsers.findWebKitDriver, from: 'webkit2gtk-driver' },
  { name: 'Xvfb', find: browsers.findXvfb, from: 'xvfb' },
];
const missing = () => OTHERS.filter(({ find }) => !find());

// One at a time, since apt installs nothing when it lacks one of the names.
for (const { from } of missing()) installWithApt(from);
for (const { name, from } of missing()) console.warn(`No ${name} was found. Debian has it in the package ${from}.`);
if (missing().length > 0 && process.env.CI) fail('CI tries the page in every browser, so none may be missing.');
