/** Sessions that were recorded on the host's clock, where no two are alike. */
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { run } from '../support/command';
import { NOTEPAD } from '../support/lab';
import { recordsIn, replayCommand, sessionPath, tampered, textOpsOf } from '../support/replay';
import { startPort } from '../support/serial-port';
import { dropFile, openWindow } from '../support/window';

test('a live session against a pty replays identically once the port is gone', async () => {
  const { path: port, socat } = await startPort('PIPE');
  const path = sessionPath();
  const live = await run(
    ...['test/apps/serial/app.apk', '--activity', '.Echo', '--device', 'phone@19', '--grant'],
    ...['--for', '60s', '--until', 'echoed', '--attach', `serial:${port}`, '--record', path],
  );
  socat.kill();
  expect(live.runs[0].texts).toContain('echoed true;');
  expect(recordsIn(path, ['boot'])).toMatchObject([{ pace: 'real' }]);
  expect(recordsIn(path, ['traffic']).length).toBeGreaterThan(20);

  const { status, runs } = await replayCommand(path);
  expect(runs).toMatchObject([{ identical: true, outcome: 'ok', texts: live.runs[0].texts }]);
  expect(runs[0].framesChecked).toBe(recordsIn(path, ['frame']).length);
  expect(status).toBe(0);
});

test('the window replays a session, and goes to the frame that differs', async () => {
  const path = sessionPath();
  await run(NOTEPAD, '--device', 'phone@19', '--device', 'phone@23', '--record', path);
  let changedAt;
  const changed = tampered(path, (record) => {
    const op = textOpsOf(record).at(-1);
    if (!op || record.device !== 2 || changedAt !== undefined) return;
    op.text = '<b>changed</b>';
    changedAt = record.time;
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page } = await openWindow(browser);
  await dropFile(page, changed);
  await page.getByRole('button', { name: 'Replay', exact: true }).click();

  const results = page.getByRole('dialog').getByRole('listitem');
  expect(await results.first().innerText({ timeout: 60_000 })).toMatch(/phone@19\s+Identical in/);
  expect(await results.last().innerText()).toMatch(/Frame \d+ differs[^]*"<b>changed<\/b>"/);
  await expect
    .poll(() => results.locator('img').evaluateAll((all) => all.map((each) => each.naturalWidth)))
    .toEqual([720, 720]);
  await page.screenshot({ path: '/tmp/replay/window.png' });
  await page.getByRole('button', { name: 'Go there' }).click();
  expect(await page.getByRole('dialog').count()).toBe(0);
});
