import { defineConfig } from 'vitest/config';

const project = (name: string, testTimeout: number, options: object) => ({
  extends: true as const,
  test: { name, testTimeout, hookTimeout: testTimeout, ...options },
});

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    globalSetup: 'test/support/build.ts',
    projects: [
      project('unit', 60_000, { include: ['test/**/*.test.ts'], exclude: ['test/system/**'] }),
      project('system', 300_000, {
        include: ['test/system/**/*.test.ts'],
        globalSetup: 'test/support/build-window.ts',
      }),
    ],
  },
});
