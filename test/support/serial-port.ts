import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { eventually, temporaryFolder } from './lab';

/**
 * Makes a pseudo-terminal for the running test.
 * @param farEnd A socat address. `STDIO` is the test itself, and `PIPE` an echo.
 */
export async function startPort(farEnd: string, path = join(temporaryFolder(), 'port')) {
  const socat = spawn('socat', [`PTY,link=${path},rawer`, farEnd]);
  onTestFinished(() => void socat.kill());
  let heard = '';
  socat.stdout.on('data', (chunk) => (heard += chunk));
  await eventually(() => expect(existsSync(path)).toBe(true));
  return { path, socat, heard: () => heard };
}
