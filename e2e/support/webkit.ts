/** Works WebKitGTK, which is Safari's engine, through the WebDriver protocol. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import type { Driver } from './drivers.ts';

const ENTER = '\uE007';
const PATIENCE_MS = 120_000;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Xvfb picks a free display, and writes its number once it is ready. */
function displayOf(screen: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    screen.stdout.once('data', (number) => resolve(`:${String(number).trim()}`));
    screen.once('error', reject).once('exit', (code) => reject(new Error(`Xvfb ended with status ${code}.`)));
  });
}

async function end(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.kill()) await once(child, 'exit');
}

/** The processes in `/proc`, or the threads in a process's `task`. Any of them may end while it is read. */
function tasksIn(folder: string): { id: string; name: string; state: string; parent: string }[] {
  const attempt = <T>(read: () => T[]): T[] => {
    try {
      return read();
    } catch {
      return [];
    }
  };
  return attempt(() => readdirSync(folder).filter((id) => /^\d+$/.test(id))).flatMap((id) =>
    attempt(() => {
      const [, name, state, parent] = /\((.*)\) (\S) (\d+)/.exec(readFileSync(join(folder, id, 'stat'), 'utf8'));
      return [{ id, name, state, parent }];
    }),
  );
}

function busyWorkersUnder({ pid }: ChildProcess): number {
  const processes = tasksIn('/proc');
  const family = new Set([String(pid)]);
  for (const member of family) for (const { id, parent } of processes) if (parent === member) family.add(id);
  const threads = [...family].flatMap((id) => tasksIn(`/proc/${id}/task`));
  return threads.filter(({ name, state }) => name === 'WebCore: Worker' && state === 'R').length;
}

async function send(address: string, method: string, body?: object) {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const response = await fetch(address, { method, body: body && JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

function driverOf(session: string, close: () => Promise<void>): Driver {
  const post = (path: string, body = {}) => send(`${session}/${path}`, 'POST', body);
  return {
    goto: (url) => post('url', { url }),
    reload: () => post('refresh'),
    evaluate: (read, argument) => post('execute/sync', { script: `return (${read})(arguments[0])`, args: [argument] }),
    async click(selector) {
      const [element] = Object.values(await post('element', { using: 'css selector', value: selector }));
      await post(`element/${element}/click`);
    },
    type(text) {
      const actions = [...text.replaceAll('\n', ENTER)].flatMap((value) =>
        ['keyDown', 'keyUp'].map((type) => ({ type, value })),
      );
      return post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`, 'GET'), 'base64'),
    // Ending the screen ends a browser that no longer answers.
    close: () => send(session, 'DELETE').finally(close),
  };
}

export async function startWebKit(program: string, xvfb: string, size: { width: number; height: number }) {
  const home = await mkdtemp(join(tmpdir(), 'spelter-webkit-'));
  const screen = spawn(
    xvfb,
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${size.width}x${size.height}x24`],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const started = [screen];
  async function close(): Promise<void> {
    for (const child of started.toReversed()) await end(child);
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    const env = {
      ...process.env,
      DISPLAY: await displayOf(screen),
      GDK_BACKEND: 'x11',
      XDG_CACHE_HOME: home,
      XDG_DATA_HOME: home,
      // Without a GPU, compositing takes a whole core.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    };
    const port = await freePort();
    const server = `http://127.0.0.1:${port}`;
    const driver = spawn(program, [`--port=${port}`], { env, stdio: 'ignore' });
    started.push(driver);
    await expect(() => send(`${server}/status`, 'GET')).toPass({ timeout: 60_000 });
    const { sessionId } = await send(`${server}/session`, 'POST', { capabilities: {} });
    const session = `${server}/session/${sessionId}`;
    await send(`${session}/window/rect`, 'POST', size);
    return { ...driverOf(session, close), busyWorkers: () => busyWorkersUnder(driver) };
  } catch (error) {
    await close();
    throw error;
  }
}
