/** Makes today's browser lack what an older version lacked, going by MDN's tables. Syntax and styles stay as they are. */
import { createRequire } from 'node:module';
import type { RequestListener } from 'node:http';
import type { BrowserName, CompatData, Identifier } from '@mdn/browser-compat-data';

/** The paths of the globals and members that the browser gained after this version, such as `AbortSignal.any`. */
export function gainedAfter(browser: BrowserName, version: string): string[] {
  const { api, javascript }: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');
  function isLater({ __compat }: Identifier): boolean {
    const releases = [__compat?.support[browser] ?? []]
      .flat()
      .filter((one) => one.version_added && !one.flags && !one.prefix && !one.alternative_name)
      .map((one) => parseFloat(String(one.version_added).replace('≤', '')));
    return releases.length > 0 && releases.every((release) => release > parseFloat(version));
  }
  return [...Object.entries(api), ...Object.entries(javascript.builtins)].flatMap(([name, feature]) => {
    const members = Object.keys(feature).filter((key) => key !== '__compat' && isLater(feature[key]));
    const owner = name === 'Window' || name === 'WorkerGlobalScope' ? 'globalThis' : name;
    const paths = members.map((member) => `${owner}.${member.replace(/_static$/, '')}`);
    return isLater(feature) ? [...paths, `globalThis.${name}`] : paths;
  });
}

/** Runs in the page and in each worker, before the first of the site's scripts. */
function forget(paths: string[]): void {
  if (globalThis.aged) return;
  globalThis.aged = true;
  for (const [name, member] of paths.map((path) => path.split('.'))) {
    const owner = globalThis[name];
    for (const holder of [owner, owner?.prototype]) if (holder) Reflect.deleteProperty(holder, member);
  }
}

/** Passes on the site at `baseURL`, with those features taken away. */
export function siteWithout(paths: string[], baseURL: string): RequestListener {
  const prelude = `(${forget})(${JSON.stringify(paths)});\n`;
  return async (request, response) => {
    const answer = await fetch(new URL(request.url, baseURL));
    const body = Buffer.from(await answer.arrayBuffer());
    response.writeHead(answer.status, { 'Content-Type': answer.headers.get('Content-Type') ?? 'text/plain' });
    if (request.url.endsWith('.js')) response.write(prelude);
    response.end(body);
  };
}
