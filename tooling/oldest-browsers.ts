import type { Plugin } from 'vite';

/**
 * The oldest browsers that the page supports. docs/hosting.md says what sets each version, and public/browser-check.js
 * tests for those features.
 */
export const OLDEST = { chrome: '111', firefox: '121', safari: '16.4' };

export const OLDEST_IN_WORDS = `Chrome or Edge ${OLDEST.chrome}, Firefox ${OLDEST.firefox} or Safari ${OLDEST.safari}`;

/** Writes scripts and styles that those browsers can read, and has the page tell any older one. */
export function oldestBrowsersPlugin(): Plugin {
  const target = Object.entries({ ...OLDEST, edge: OLDEST.chrome, ios: OLDEST.safari }).map((entry) => entry.join(''));
  const attrs = { src: './browser-check.js', defer: true, 'data-oldest': OLDEST_IN_WORDS };
  return {
    name: 'spelter:oldest-browsers',
    config: () => ({ build: { target } }),
    transformIndexHtml: () => [{ tag: 'script', attrs, injectTo: 'body' }],
  };
}
