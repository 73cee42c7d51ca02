import { execFile } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/command';
import { NOTEPAD } from '../support/lab';
import { splitSet } from '../support/splits';

test('the page is made from runs and walks, and a partial run keeps the other results', async () => {
  const folder = scratchFolder();
  const [results, page] = [join(folder, 'results.json'), join(folder, 'page.md')];
  const script = (name: string, ...args: string[]) =>
    promisify(execFile)(process.execPath, [`scripts/${name}.mjs`, '--results', results, ...args]);
  copyFileSync(NOTEPAD, join(folder, 'notes|<b>.apk'));
  writeFileSync(join(folder, 'parts.xapk'), splitSet());
  const credit = { repository: 'https://example.org/parts', licence: 'MIT' };
  const index = [{ file: 'parts.xapk', device: 'phone@19', ...credit }];
  writeFileSync(join(folder, 'index.json'), JSON.stringify(index));

  const [walked] = await Promise.all([
    script('random-walks', 'apidemos-2', '--only', 'view.LinearLayout[12]$', '--jobs', '1'),
    script('compatibility', `Mine=${folder}`, '--only', 'notes', '--out', page),
  ]);
  expect(walked.stdout).toContain('0 of 2 (0.0%) screens met a gap');
  await script('compatibility', `Mine=${folder}`, '--only', 'parts', '--out', page);

  const text = readFileSync(page, 'utf8').replace(/ +/g, ' ');
  expect(text).toContain('| Mine | 2 apps | 1 | 1 |');
  expect(text).toContain('| notes\\|\\<b\\> |');
  expect(text).toMatch(/parts\), MIT .* not-installed: `INSTALL_FAILED_OLDER_SDK/);
  expect(text).toContain('| 0 of 2 (0.0%) | 0 |');
  expect(text + readFileSync(results, 'utf8')).not.toContain(folder);
  await expect(script('compatibility', join(folder, 'none'))).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is not a folder'),
  });
});
