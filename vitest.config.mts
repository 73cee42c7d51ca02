import { defineConfig } from 'vitest/config';

/** The system tests that only compute. Nothing in them waits on the host's clock, so CI runs them beside the rest. */
const SWEEPS = [
  'aapt',
  'apidemos',
  'apidemos-services',
  'appcompat',
  'check',
  'compatibility',
  'compile-all',
  'declarations',
  'random-walk',
  'replay-walks',
  'service-rules',
  'system-resources',
].map((name) => `test/system/${name}.test.ts`);

const project = (name: string, testTimeout: number, options: object) => ({
  extends: true as const,
  test: { name, testTimeout, hookTimeout: testTimeout, ...options },
});

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    globalSetup: 'test/support/build.ts',
    // Node reads these certificates at each start, which takes as long as all the rest of it.
    env: { NODE_EXTRA_CA_CERTS: '' },
    projects: [
      project('unit', 120_000, {
        include: ['test/**/*.test.ts'],
        exclude: ['test/system/**'],
        // Devices run in workers of their own, so these files can share what they import.
        isolate: false,
      }),
      project('system', 300_000, {
        include: ['test/system/**/*.test.ts'],
        exclude: SWEEPS,
        globalSetup: 'test/support/build-window.ts',
      }),
      project('sweeps', 900_000, { include: SWEEPS }),
    ],
  },
});
