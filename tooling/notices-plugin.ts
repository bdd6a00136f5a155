import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Each notice's name in the site, and its path in the project. */
const NOTICES = {
  'spelter.txt': 'LICENSE',
  'THIRD-PARTY-NOTICES.md': 'THIRD-PARTY-NOTICES.md',
  // These reach the site as assets or inside another package, where the bundler's own list does not see them.
  'minizinc.txt': 'node_modules/minizinc/LICENSE',
  'monaco-editor-components.txt': 'node_modules/monaco-editor/ThirdPartyNotices.txt',
  'atkinson-hyperlegible-next.txt': 'node_modules/@fontsource-variable/atkinson-hyperlegible-next/LICENSE',
  'jetbrains-mono.txt': 'node_modules/@fontsource-variable/jetbrains-mono/LICENSE',
  'workbox.txt': 'node_modules/workbox-core/LICENSE',
};

/** Puts the licences of all that the site holds in its folder `licences`, so that they travel with any copy. */
export function noticesPlugin(): Plugin {
  return {
    name: 'spelter:notices',
    apply: 'build',
    config: () => ({ build: { license: { fileName: 'licences/packages.md' } } }),
    generateBundle() {
      for (const [name, path] of Object.entries(NOTICES)) {
        const source = readFileSync(new URL(`../${path}`, import.meta.url));
        this.emitFile({ type: 'asset', fileName: `licences/${name}`, source });
      }
    },
  };
}
