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

test('every ApiDemos activity has the outcome that is on record', async () => {
  const shards = await Promise.all(
    ['1/2', '2/2'].map((shard) =>
      run(API_DEMOS, '--device', 'phone@19', '--all-activities', '--shard', shard),
    ),
  );
  const runs = shards.flatMap((shard) => shard.runs);
  const named = (outcome: string) =>
    runs
      .filter((each) => each.outcome === outcome)
      .map(({ component }) => component.split('/')[1])
      .sort();
  expect(runs).toHaveLength(331);
  expect(named('crashed')).toEqual([...NEED_EXTRAS].sort());
  expect(named('ok').length + named('unsupported').length + NEED_EXTRAS.length).toBe(331);
  expect(runs.filter(({ error }) => error?.includes('A fault in Dreamlab'))).toEqual([]);
  // A screen that starts to work changes this list too: look at it, then run with --update.
  await expect(`${named('ok').join('\n')}\n`).toMatchFileSnapshot('apidemos-passing.txt');
});
