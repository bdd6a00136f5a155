import { defineConfig } from 'vite';
import { libraryPlugin } from './library-plugin.ts';

/** The build of the `spelter` command. Its dependencies stay outside the bundle. */
export default defineConfig({
  plugins: [libraryPlugin()],
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: 'src/cli/spelter.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'spelter.js', chunkFileNames: '[name]-[hash].js' } },
  },
});
