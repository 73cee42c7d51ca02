import { SPEAKER_RATE } from '@shared/media/sound-protocol';
import type { TestDevice } from './device';

/** Has the `playing` fixture do one thing, and gives what it logged and what the speaker sent. */
export async function perform(device: TestDevice, action: string, file = '', millis = 1500) {
  await device.handle.send({ type: 'forceStop', package: device.package });
  const [logged, noticed] = [device.log('playing').length, device.notices.length];
  const extras = { do: action, file };
  await device.handle.send({ type: 'launch', package: device.package, extras });
  await device.advance(millis);
  const pieces = device.notices
    .slice(noticed)
    .flatMap((each) => (each.type === 'sound' ? [each.samples] : []));
  const left = pieces.flatMap((piece) => [...piece].filter((_, at) => at % 2 === 0));
  return { said: device.log('playing').slice(logged), left };
}

/** The amplitude of one pitch in a tenth of a second, a quarter of a second in. */
export function levelAt(samples: ArrayLike<number>, hertz: number, rate = SPEAKER_RATE) {
  let [real, imaginary] = [0, 0];
  for (let at = rate / 4; at < rate * 0.35; at++) {
    real += samples[at] * Math.cos((2 * Math.PI * hertz * at) / rate);
    imaginary += samples[at] * Math.sin((2 * Math.PI * hertz * at) / rate);
  }
  return (20 * Math.hypot(real, imaginary)) / rate / 32768;
}
