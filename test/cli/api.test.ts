import { expect, test } from 'vitest';
import { dreamlab } from '../support/command';

test('api lists declared members with their levels, and what is inert', async () => {
  const { classes } = JSON.parse((await dreamlab('api', '--json')).stdout);
  const named = (name: string) => classes.find((each) => each.name === name);
  const dream = named('android.service.dreams.DreamService');
  expect(dream.since).toBe(17);
  expect(dream.members).toContainEqual({
    signature: 'setInteractive(Z)V',
    since: 17,
    inert: false,
  });
  expect(dream.members).toContainEqual({ signature: 'wakeUp()V', since: 21, inert: false });
  expect(named('android.view.View').members).toContainEqual({
    signature: 'playSoundEffect(I)V',
    since: 1,
    inert: true,
  });
  expect(named('dreamlab.PlatformRunnable')).toBeUndefined();
});
