import { defineConfig } from 'vitest/config';
import { libraryPlugin } from './tooling/library-plugin.ts';

export default defineConfig(({ mode }) => ({
  plugins: [libraryPlugin()],
  test: {
    // Most tests run the real solver, and must pass on a loaded machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: '100%',
    projects: [
      // A project does not inherit the mode, by which the audit and the mutation test choose their length.
      { extends: true, mode, test: { name: 'all', include: ['src/**/*.test.ts', 'test/**/*.test.ts'] } },
      // Tests solve the unfolded translation, as runs do. Those of the compiler solve the open one too.
      {
        extends: true,
        test: {
          name: 'open',
          include: ['test/compiler/{extended,union,translation,output}.test.ts', 'test/teaching/language.test.ts'],
          env: { SPELTER_TRANSLATION: 'open' },
        },
      },
    ],
  },
}));
