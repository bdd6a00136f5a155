import { defineConfig } from 'vitest/config';
import { libraryPlugin } from './tooling/library-plugin.ts';

export default defineConfig({
  plugins: [libraryPlugin()],
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    // Most tests run the real solver, and must pass on a loaded machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
