/** Records sessions with the built command, and exports them. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { dreamlab } from './command';

export const EXPORT_APP = 'test/apps/export/app.apk';
export const MARKUP = `</pre></table>"'><script>document.title='ran'</script><img src=x>`;

/** Call it at the top of a test file. Its folder lasts for that file's tests. */
export function exportFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dreamlab é '));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let count = 0;
  const pathFor = (extension: string) => join(folder, `${++count}.${extension}`);

  function write(extension: string, contents: string) {
    const path = pathFor(extension);
    writeFileSync(path, contents);
    return path;
  }

  return {
    pathFor,
    write,
    flow: (app: string, ...steps: string[]) =>
      write('yaml', `appId: ${app}\n---\n${steps.map((step) => `- ${step}\n`).join('')}`),

    async record(...args: string[]) {
      const session = pathFor('dreamlab');
      const { stdout, stderr } = await dreamlab('run', ...args, '--record', session, '--json');
      if (!stdout) throw new Error(stderr);
      return { session, runs: JSON.parse(stdout).runs };
    },

    async exported(session: string, extension: string, ...args: string[]) {
      const out = pathFor(extension);
      const { status, stderr } = await dreamlab('export', session, '--out', out, ...args);
      if (status !== 0) throw new Error(stderr);
      return out;
    },
  };
}
