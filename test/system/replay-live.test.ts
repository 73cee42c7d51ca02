/** Sessions that were recorded on the host's clock, where no two are alike. */
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { run } from '../support/command';
import { eventually, NOTEPAD, openLab } from '../support/lab';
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

test('a recording of the bench that began late replays, through input and a restart', async () => {
  const { client } = await openLab();
  await client.dreaming();
  const name = await client.ask({ type: 'startRecording' });
  await client.ask({ type: 'watchScreens', watching: true });
  await client.install(NOTEPAD);
  const { id: device } = client.device('phone@23');
  await eventually(() => expect(client.device('phone@23').status.foreground).toMatch(/Notepad/));
  for (const action of ['down', 'up'])
    await client.ask({ type: 'input', device, input: { type: 'touch', action, x: 300, y: 200 } });
  await client.ask({ type: 'input', device, input: { type: 'text', text: 'é😀' } });
  await client.ask({ type: 'rotate', device, rotation: 1 });
  await client.ask({ type: 'restartDevice', device: client.device('phone@18').id });
  await client.ask({ type: 'stopRecording' });
  await client.ask({ type: 'openRecording', name });

  const cancelled = client.ask({ type: 'replaySession' });
  await client.ask({ type: 'cancelReplay' });
  expect(await cancelled).toBeNull();
  const results = await client.ask({ type: 'replaySession' });
  expect(results).toMatchObject(client.names.map((each) => ({ name: each, difference: null })));
  for (const { framesChecked } of results) expect(framesChecked).toBeGreaterThan(1);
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
    .poll(() =>
      results
        .getByRole('img', { name: /frame$/ })
        .evaluateAll((all) => all.map((each) => each.width)),
    )
    .toEqual([720, 720]);
  await page.getByRole('button', { name: 'Go there' }).click();
  expect(await page.getByRole('dialog').count()).toBe(0);
});
