import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'vitest';
import { dreamlab } from './support/command';

// Each folder is a Java program with what OpenJDK printed for it; `npm run apks` writes both files.
test.concurrent.for(readdirSync('test/programs'))(
  '%s prints what Java does',
  async (name, { expect }) => {
    const code = readdirSync(`test/programs/${name}`).find((file) => file.startsWith('classes.'));
    const { status, stdout, stderr } = await dreamlab(
      'dex',
      `test/programs/${name}/${code}`,
      'Main',
    );
    expect(status, stderr).toBe(0);
    expect(stdout).toBe(readFileSync(`test/programs/${name}/expected.txt`, 'utf8'));
  },
);
