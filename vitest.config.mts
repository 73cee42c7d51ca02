import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[], exclude: string[], testTimeout: number) => ({
  extends: true as const,
  test: { name, include, exclude, testTimeout, hookTimeout: testTimeout },
});

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    globalSetup: 'test/support/build.ts',
    projects: [
      project('unit', ['test/**/*.test.ts'], ['test/system/**'], 60_000),
      project('system', ['test/system/**/*.test.ts'], [], 300_000),
    ],
  },
});
