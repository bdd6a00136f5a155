import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { systemError, UsageError } from '../exit.ts';

const LOOPBACK = '127.0.0.1';
/** The browser keeps saved projects by port, so the port should be the same each time. */
const DEFAULT_PORT = 7150;
const PORTS_TRIED = 20;

export async function serveCommand({ port }: { port?: number }): Promise<void> {
  // The build puts all of the command's files in one folder, beside the site's.
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
  if (!existsSync(join(site, 'index.html'))) throw new UsageError('the playground is not built: run `npm run build`');

  // `dev` looks at the disk for each request, so that a rebuilt site is served as it is.
  const files = sirv(site, { dev: true, etag: true, extensions: ['html'] });
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    }
    // No file of the site is read in parts, and sirv throws on a backward range.
    delete request.headers.range;
    files(request, response, () => void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n'));
  });

  await listen(server, port ?? DEFAULT_PORT, port === undefined ? PORTS_TRIED : 1);
  const address = server.address() as AddressInfo;
  process.stdout.write(`Spelter is at http://${LOOPBACK}:${address.port}/ (Ctrl+C stops it)\n`);
}

async function listen(server: Server, port: number, tries: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if (tries > 1 && (error as NodeJS.ErrnoException).code === 'EADDRINUSE') return listen(server, port + 1, tries - 1);
    throw systemError(`listen on port ${port}`, error);
  }
}
