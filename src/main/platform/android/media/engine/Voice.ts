import { SPEAKER_RATE } from '@shared/media/sound-protocol';
import { clock, processLocal, type Timer } from '@vm';
import { STREAM_MUSIC } from '../volumes';
import type { Sound } from './sounds';
import { catchUp, newAudioSession, setSounding } from './speaker';

const playingInProcess = processLocal((process) => {
  const playing = new Set<Voice>();
  process.endListeners.push(() => playing.forEach((voice) => voice.pause()));
  return playing;
});

/** Times are seconds of the sound. */
export interface Playback {
  length: number;
  speed: number;
  left: number;
  right: number;
  /** How many more times the loop is played, or -1 for no end. */
  repeats: number;
  loopStart: number;
  /** Null for the end of the sound. */
  loopEnd: number | null;
}

/** A sound and a place in it that moves with the device's clock. Playing costs one timer. */
export class Voice {
  stream = STREAM_MUSIC;
  session = newAudioSession();
  /** Runs between threads when the end is reached. With none, the voice waits there for more. */
  ended: (() => void) | null = null;
  readonly playback: Playback;
  private base = 0;
  /** The uptime at which the place was `base`. */
  private since = 0;
  private peers: Set<Voice> | null = null;
  private timer: Timer | null = null;

  constructor(
    public sound: Sound,
    length: number,
  ) {
    this.playback = {
      length,
      speed: 1,
      left: 1,
      right: 1,
      repeats: 0,
      loopStart: 0,
      loopEnd: null,
    };
  }

  get isPlaying(): boolean {
    return this.peers !== null;
  }

  get position(): number {
    return this.placeOf(this.travelledAt(clock.uptime()));
  }

  play(): void {
    this.changing(() => (this.peers = playingInProcess().add(this)));
  }

  pause(): void {
    this.changing(() => {
      this.peers?.delete(this);
      this.peers = null;
    });
  }

  seek(seconds: number): void {
    this.changing(() => (this.base = Math.max(0, Math.min(seconds, this.playback.length))));
  }

  change(changes: Partial<Playback>): void {
    this.changing(() => Object.assign(this.playback, changes));
  }

  addTo(samples: Float32Array, from: number, gain: number): void {
    const { sound } = this;
    const { left, right, length, speed } = this.playback;
    const start = this.travelledAt(from);
    for (let at = 0; at < samples.length; at += 2) {
      const place = this.placeOf(start + ((at / 2) * speed) / SPEAKER_RATE);
      if (place < 0 || place >= length) continue;
      samples[at] += sound.valueAt(place, 0) * left * gain;
      samples[at + 1] += sound.valueAt(place, 1) * right * gain;
    }
  }

  private get loopLength(): number {
    const { loopStart, loopEnd, length } = this.playback;
    return (loopEnd ?? length) - loopStart;
  }

  private travelledAt(uptime: number): number {
    return this.base + (this.peers ? ((uptime - this.since) * this.playback.speed) / 1000 : 0);
  }

  private passesIn(travelled: number): number {
    const { repeats, loopStart } = this.playback;
    if (repeats === 0 || this.loopLength <= 0) return 0;
    const passes = Math.max(0, Math.floor((travelled - loopStart) / this.loopLength));
    return repeats < 0 ? passes : Math.min(repeats, passes);
  }

  private placeOf(travelled: number): number {
    const passes = this.passesIn(travelled);
    return Math.min(this.playback.length, travelled - (passes && passes * this.loopLength));
  }

  private changing(change: () => unknown): void {
    catchUp();
    const { playback } = this;
    const now = clock.uptime();
    const travelled = this.travelledAt(now);
    this.base = this.placeOf(travelled);
    if (playback.repeats > 0) playback.repeats -= this.passesIn(travelled);
    this.since = now;
    change();
    setSounding(this, this.isPlaying);
    this.timer?.cancel();
    const { length, repeats, speed } = playback;
    if (!this.isPlaying || !this.ended || repeats < 0 || length === Infinity || speed <= 0) return;
    const left = length - this.base + repeats * this.loopLength;
    this.timer = clock.schedule(now + (left * 1000) / speed, () => {
      this.pause();
      this.base = length;
      this.ended?.();
    });
  }
}
