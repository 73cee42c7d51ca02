/** The device's microphone hears silence, or a tone that the user sets. */
import { clock } from '@vm';

const LEVEL = 16384;

/** The latest first. */
const changes = [{ since: 0, hertz: 0 }];

let tone = 0;
let isMuted = false;

export function setMicrophoneTone(hertz: number): void {
  tone = hertz;
  changes.unshift({ since: clock.uptime(), hertz: isMuted ? 0 : hertz });
}

export function muteMicrophone(muted: boolean): void {
  isMuted = muted;
  setMicrophoneTone(tone);
}

/** What it heard from an uptime on, with the same value in each channel. */
export function hear(
  from: number,
  frames: number,
  sampleRate: number,
  channels: number,
): Int16Array {
  const samples = new Int16Array(frames * channels);
  for (let frame = 0; frame < frames; frame++) {
    const time = from + (frame * 1000) / sampleRate;
    let index = 0;
    while (changes[index].since > time) index++;
    const value = Math.round(LEVEL * Math.sin((2 * Math.PI * changes[index].hertz * time) / 1000));
    samples.fill(value, frame * channels, (frame + 1) * channels);
  }
  return samples;
}
