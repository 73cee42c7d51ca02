/** Drives the fixture in test/apps/containers. */
import { SPEAKER_RATE } from '@shared/media/sound-protocol';
import type { TestDevice } from './device';
import { launchWith, untilLogged } from './network';

export const GroupMode = { ON_HOLD: 0, MUTED: 1, NORMAL: 2 };

/** What an activity's checks gave, by their names. */
export async function runChecks(device: TestDevice, name: string, only?: string) {
  await device.handle.send({
    type: 'launch',
    package: device.package,
    activity: `${device.package}.${name}`,
    extras: only ? { only } : {},
  });
  await untilLogged(device, 'Done', 1, new RegExp(name));
  return Object.fromEntries(device.log(name).map((line) => line.split(/: (.*)/, 2)));
}

/** Opens an RTP stream with the network on, and gives its port. */
export async function openPhone(device: TestDevice) {
  await device.handle.setNetwork(true);
  await device.handle.send({ type: 'listen', listening: true });
  await launchWith(device, '.Phone', {});
  await untilLogged(device, 'Port');
  return Number(device.log('Port')[0]);
}

/** The frequency of a tone from its rising edges, with any silence around it left out. */
export function pitchOf(samples: ArrayLike<number>, rate: number) {
  const edges: number[] = [];
  for (let at = 0, isLow = false; at < samples.length; at++) {
    if (isLow && samples[at] > 300) edges.push(at);
    if (Math.abs(samples[at]) > 300) isLow = samples[at] < 0;
  }
  // A late packet leaves a hole, which is no period of the tone.
  const periods = edges.slice(1).map((edge, index) => edge - edges[index]);
  const median = periods.toSorted((one, other) => one - other)[periods.length >> 1];
  const whole = periods.filter((period) => Math.abs(period - median) <= 2);
  return whole.length < 20 ? 0 : (rate * whole.length) / whole.reduce((sum, each) => sum + each);
}

/** The tone of the speaker since this was last asked, or 0. */
export function speakerPitch(device: TestDevice) {
  const left: number[] = [];
  for (const notice of device.notices) {
    if (notice.type !== 'sound') continue;
    for (let at = 0; at < notice.samples.length; at += 2) left.push(notice.samples[at]);
    notice.samples = new Int16Array(0);
  }
  return pitchOf(left, SPEAKER_RATE);
}
