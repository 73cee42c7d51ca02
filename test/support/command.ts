import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const API_DEMOS = 'node_modules/android-apidemos/bin/ApiDemos-debug.apk';

/** Runs the built `dreamlab` command. */
export function dreamlab(...args: string[]) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) => {
    execFile(
      process.execPath,
      ['bin/dreamlab.js', ...args],
      { maxBuffer: 1 << 28 },
      (error, stdout, stderr) => resolve({ status: Number(error?.code ?? 0), stdout, stderr }),
    );
  });
}

/** Runs `dreamlab run --json`, and gives its runs with the exit status. */
export async function run(...args: string[]) {
  const { status, stdout, stderr } = await dreamlab('run', ...args, '--json');
  if (!stdout) throw new Error(stderr);
  return { status, runs: JSON.parse(stdout).runs };
}

/** A folder for the running test, with a space and an accent in its name. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dreamlab é '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(name: string, contents: string | Uint8Array) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}
