import scriptUrl from 'minizinc/minizinc-worker.js?url';
import { instantiateGuarded } from './guarded-calls.ts';
import { serveInstance, type Request } from './instance.ts';
import { shortenPathCalls } from './path-calls.ts';

// `serveInstance` takes these two globals over, to keep the package's script from using them.
const post = postMessage.bind(globalThis);
const listen = addEventListener.bind(globalThis);

serveInstance({
  post: (reply) => post(reply),
  listen: (listener) => listen('message', (event) => listener((event as MessageEvent<Request>).data)),
  loadScript: () => import(/* @vite-ignore */ scriptUrl),
  instantiate: instantiateGuarded,
  shortenPathCalls,
});
