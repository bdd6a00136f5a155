/** Serves a folder under a sub-path and nothing else, as a plain static host would: `static-host.js FOLDER URL`. */
import { createServer } from 'node:http';
import sirv from 'sirv';

const [folder, address] = process.argv.slice(2);
const { hostname, port, pathname: base } = new URL(address);
const files = sirv(folder, { dev: true, etag: true });

createServer((request, response) => {
  const notFound = () => response.writeHead(404).end();
  if (!request.url.startsWith(base)) return notFound();
  request.url = request.url.slice(base.length - 1);
  files(request, response, notFound);
}).listen(Number(port), hostname);
