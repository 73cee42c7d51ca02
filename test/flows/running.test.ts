import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sessionAsFlow } from '../../src/main/lab/flows/session-flow';
import { openSession } from '../../src/main/lab/session';
import { dreamlab, run, scratchFile, scratchFolder } from '../support/command';

const APP = 'test/apps/flows/app.apk';

test('a tour of the steps passes, and so does the flow that its session exports', async () => {
  const folder = scratchFolder();
  const [out, session, exported] = ['out', 'tour.dreamlab', 'again.yaml'].map((name) =>
    join(folder, name),
  );
  const text = readFileSync('test/flows/tour.yaml', 'utf8').replaceAll('\n', '\r\n');
  const flow = scratchFile('mon flux.yaml', Buffer.from(`\ufeff${text}`, 'utf16le'));
  const device = ['--device', 'phone@28'];
  const { status, runs } = await run(
    APP,
    ...device,
    '--flow',
    flow,
    '--out',
    out,
    '--record',
    session,
  );
  expect(runs).toMatchObject([{ outcome: 'ok', error: null, flow: { name: 'Tournée' } }]);
  expect(status).toBe(0);
  expect(runs[0].flow.warnings).toEqual([
    expect.stringContaining('Close the advert: "No such thing" was not found'),
  ]);
  expect(runs[0].screenshots).toEqual([join(out, 'phone@28-Tournée-.._.._outside.png')]);
  expect(readdirSync(folder).sort()).toEqual(['out', 'tour.dreamlab']);

  const recorded = openSession(session);
  writeFileSync(exported, sessionAsFlow(recorded));
  recorded.close();
  const again = await run(APP, ...device, '--flow', exported);
  expect(again.runs).toMatchObject([{ outcome: 'ok', texts: runs[0].texts }]);
});

test('a failing step gives its line and the screen, and a crash stays a crash', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.yaml'), '- tapOn: Add\n- assertVisible: Count 2');
  writeFileSync(join(folder, 'b.yaml'), '- tapOn: { text: Crash, optional: true }\n- tapOn: Add');
  writeFileSync(join(folder, 'c.yaml'), '- back');
  writeFileSync(join(folder, 'd.yaml'), '- back');
  const junit = join(folder, 'junit.xml');
  const flows = ['a', 'c', 'b', 'd'].flatMap((name) => ['--flow', join(folder, `${name}.yaml`)]);
  const options = ['--device', 'phone@10', '--shard', '1/2', '--junit', junit];
  const { status, runs } = await run(APP, ...flows, ...options);
  expect(status).toBe(1);
  expect(runs.map(({ outcome }) => outcome)).toEqual(['failed', 'crashed']);
  expect(runs[0].error).toMatch(
    /a\.yaml, line 2: assertVisible: "Count 2" is not visible\. The screen showed .*"Count 1"/,
  );
  expect(runs[1].error).toBe('java.lang.IllegalStateException: asked to');
  expect(runs[1].flow.stoppedAt).toMatch(/b\.yaml, line 1$/);
  expect(readFileSync(junit, 'utf8')).toMatch(/failures="2"[^]*name="a \([^]*name="b \(/);
});

test('an unknown step ends the command before anything runs', async () => {
  const flow = scratchFile('flow.yaml', `appId: dev.dreamlab.flows\n---\n- launchApp\n- fly`);
  expect(await dreamlab('run', APP, '--flow', flow)).toEqual({
    status: 2,
    stdout: '',
    stderr: `dreamlab: ${flow}, line 4: unknown step "fly"\n`,
  });
});

test('a tag is held to the device', async () => {
  const flow = scratchFile('flow.yaml', '- tag: ntag213\n- assertVisible: Hello from Dreamlab');
  const reader = 'resources/samples/tag-reader/app.apk';
  const { runs } = await run(reader, '--device', 'phone@19', '--flow', flow);
  expect(runs).toMatchObject([{ outcome: 'ok', error: null }]);
});
