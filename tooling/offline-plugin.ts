import type { PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Above the size of the solver, the largest file by far. */
const MAX_FILE_BYTES = 64 * 1024 * 1024;

const isPage = ({ url }: { url: string }): number => Number(url === 'index.html');

/** Writes `sw.js`, which keeps the whole built site for offline use. src/playground/offline registers it. */
export function offlinePlugin(): PluginOption {
  return VitePWA({
    injectRegister: false,
    registerType: 'prompt',
    manifest: {
      name: 'Spelter',
      short_name: 'Spelter',
      description: 'A playground for MiniZinc with extended types and recursive union types',
      start_url: './',
      scope: './',
      display: 'standalone',
      theme_color: '#e4e8ec',
      background_color: '#e4e8ec',
      icons: [{ src: 'favicon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    includeManifestIcons: false,
    workbox: {
      globPatterns: ['**/*'],
      globIgnores: ['**/*.{map,gz,br,webmanifest}'],
      maximumFileSizeToCacheInBytes: MAX_FILE_BYTES,
      // Files are stored one by one, in this order. The page goes last, so that to have it is to have all that it needs.
      manifestTransforms: [(files) => ({ manifest: files.toSorted((a, b) => isPage(a) - isPage(b)) })],
      inlineWorkboxRuntime: true,
      clientsClaim: true,
      // `?embed` is the same page. Any other path is left to the server, which may host more beside this site.
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
    },
  });
}
