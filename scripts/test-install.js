// Installs the package in empty folders, from a tarball and from a git URL, and uses it there.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npmCommand, ROOT } from './shell.js';

const MODEL = `extended maybe = (1..2) ++ [NULL];
enum tree = { leaf(maybe), node(tree, tree) };
var tree(2): t;
constraint t = node(leaf(NULL), leaf(2));
`;

// The settings that npm hands to a script describe this project, not the empty folder.
const OWN_SETTINGS = /^(npm_(command|config_local_prefix|package_.*|lifecycle_.*)|INIT_CWD)$/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OWN_SETTINGS.test(name)));
const scratch = mkdtempSync(join(tmpdir(), 'spelter-install-'));

function npm(args, cwd) {
  return execFileSync(...npmCommand(args), { cwd, env, encoding: 'utf8', timeout: 900_000 });
}

async function checkServer(folder) {
  const entry = join(folder, 'node_modules/spelter/dist/cli/spelter.js');
  const server = spawn(process.execPath, [entry, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const [home] = /http:\S+/.exec(String(line));
    assert.match(await (await fetch(home)).text(), /<title>[^<]*Spelter/);
    const assets = readdirSync(join(folder, 'node_modules/spelter/dist/site/assets'));
    const solver = await fetch(`${home}assets/${assets.find((name) => name.endsWith('.wasm'))}`);
    assert.ok(await WebAssembly.compileStreaming(solver));
  } finally {
    server.kill();
  }
}

async function checkInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}\n');
  npm(['install', '--no-audit', '--no-fund', '--prefer-offline', source], folder);
  writeFileSync(join(folder, 'model.mzn'), MODEL);
  const answer = npm(['exec', '--no', '--', 'spelter', 'solve', 'model.mzn'], folder);
  assert.equal(answer, 't = node(leaf(NULL), leaf(2));\n----------\n');
  await checkServer(folder);
  console.log(`From a ${name}: \`spelter solve\` and \`spelter serve\` work.`);
}

try {
  npm(['pack', '--silent', '--pack-destination', scratch], ROOT);
  await checkInstall('tarball', join(scratch, readdirSync(scratch)[0]));
  // This installs what is committed.
  await checkInstall('repository', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
