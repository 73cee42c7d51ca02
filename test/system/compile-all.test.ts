import { expect, test } from 'vitest';
import { API_DEMOS, dreamlab } from '../support/command';

// The counts are those of the code items that dexdump lists.
test.for([
  [API_DEMOS, 3554],
  ['node_modules/apidemos-3/apks/ApiDemos-debug.apk', 13311],
  ['node_modules/apidemos-5/apks/ApiDemos-debug.apk', 32124],
] as const)('every method of %s compiles', async ([apk, methods]) => {
  expect((await dreamlab('dex', '--compile-all', apk)).stdout).toBe(
    `${methods} of ${methods} methods compiled\n`,
  );
});
