import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './tooling/content-security-policy.ts';
import { libraryPlugin } from './tooling/library-plugin.ts';
import { noticesPlugin } from './tooling/notices-plugin.ts';
import { offlinePlugin } from './tooling/offline-plugin.ts';
import { oldestBrowsersPlugin } from './tooling/oldest-browsers.ts';

export default defineConfig({
  // Relative addresses let the built site stand under any path.
  base: './',
  plugins: [
    react(),
    libraryPlugin(),
    oldestBrowsersPlugin(),
    contentSecurityPolicy(),
    noticesPlugin(),
    offlinePlugin(),
  ],
  worker: { format: 'es', plugins: () => [libraryPlugin()] },
  build: {
    outDir: 'dist/site',
    emptyOutDir: true,
    // The content security policy allows no `data:` fonts or scripts.
    assetsInlineLimit: 0,
    // Monaco is one large chunk, loaded after the shell has painted.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: {
      // The shell imports a few helpers from the compiler. The rest, and its library, belong in the worker alone.
      treeshake: { moduleSideEffects: [{ test: /[\\/]src[\\/]compiler[\\/]|virtual:minizinc-/, sideEffects: false }] },
    },
  },
});
