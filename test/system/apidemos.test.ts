import { expect, test } from 'vitest';
import { API_DEMOS, run } from '../support/command';

/**
 * These read `getIntent().getExtras()` without a test for null. Started with no extras, as
 * `am start` also starts them, they throw on Android too.
 */
const NEED_EXTRAS = [
  '.app.FragmentLayout$DetailsActivity',
  '.os.SmsReceivedDialog',
  '.media.MediaPlayerDemo_Audio',
  '.media.MediaPlayerDemo_Video',
];

/** It reads the answer of a speech recogniser without a test that one is installed, and none is. */
const NEEDS_RECOGNIZER = '.app.VoiceRecognition';

const API_DEMOS_5 = 'node_modules/apidemos-5/apks/ApiDemos-debug.apk';

async function runEveryActivity(apk: string, device: string) {
  const shards = await Promise.all(
    ['1/2', '2/2'].map((shard) =>
      run(apk, '--device', device, '--all-activities', '--shard', shard),
    ),
  );
  const runs = shards.flatMap((shard) => shard.runs);
  const named = (outcome: string) =>
    runs
      .filter((each) => each.outcome === outcome)
      .map(({ component }) => component.split('/')[1])
      .sort();
  expect(runs).toHaveLength(331);
  expect(named('ok').length + named('unsupported').length + named('crashed').length).toBe(331);
  expect(runs.filter(({ error }) => error?.includes('A fault in Dreamlab'))).toEqual([]);
  return { runs, named };
}

// A screen that starts to work changes a list too: look at it, then run with --update.
const expectList = (lines: string[], file: string) =>
  expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(file);

test('every activity of ApiDemos 2.1.2 has the outcome that is on record', async () => {
  const { named } = await runEveryActivity(API_DEMOS, 'phone@19');
  expect(named('crashed')).toEqual([...NEED_EXTRAS, NEEDS_RECOGNIZER].sort());
  await expectList(named('ok'), 'apidemos-passing.txt');
});

test('every activity of ApiDemos 5.0.0 has the outcome that is on record', async () => {
  const { runs, named } = await runEveryActivity(API_DEMOS_5, 'phone@34');
  // Level 34 has rules that some screens break, so each crash is on record with its cause.
  const crashes = runs
    .filter(({ outcome }) => outcome === 'crashed')
    .map(({ component, error }) => `${component.split('/')[1]} ${error}`);
  await expectList(crashes.sort(), 'apidemos-5-crashes.txt');
  await expectList(named('ok'), 'apidemos-5-passing.txt');
});
