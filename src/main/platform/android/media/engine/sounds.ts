import type { Pcm, Track } from '@shared/media/tracks';
import { unlessBad } from './codec-thread';
import { Decoder } from './Decoder';
import { keyBefore } from './demux';

/** A signal between -1 and 1. A sound of one channel is the same on both. */
export interface Sound {
  valueAt(seconds: number, channel: number): number;
  close?(): void;
}

export const SILENCE: Sound = { valueAt: () => 0 };

export function pcmValue(
  { samples, sampleRate, channels }: Pcm,
  seconds: number,
  channel: number,
): number {
  const place = seconds * sampleRate;
  const frame = Math.floor(place);
  const at = frame * channels + Math.min(channel, channels - 1);
  if (at < 0 || at >= samples.length) return 0;
  const next = at + channels < samples.length ? samples[at + channels] : samples[at];
  return (samples[at] + (next - samples[at]) * (place - frame)) / 32768;
}

const PACKETS_PER_STRETCH = 256;

interface Stretch {
  start: number;
  end: number;
  pcm: Pcm | null;
}

/** Decodes a track around the times that are asked for. What is damaged is silent. */
export class TrackSound implements Sound {
  private readonly decoder: Decoder;
  private stretch: Stretch = { start: 0, end: 0, pcm: null };
  private earlier = this.stretch;
  private next = 0;

  constructor(private readonly track: Track) {
    this.decoder = new Decoder(track);
  }

  valueAt(seconds: number, channel: number): number {
    let { stretch } = this;
    if (seconds < stretch.start || seconds >= stretch.end) {
      const { earlier } = this;
      stretch = seconds >= earlier.start && seconds < earlier.end ? earlier : this.reach(seconds);
    }
    return stretch.pcm ? pcmValue(stretch.pcm, seconds - stretch.start, channel) : 0;
  }

  close(): void {
    this.decoder.close();
  }

  private reach(seconds: number): Stretch {
    const { samples } = this.track;
    let start = this.stretch.end;
    if (seconds < start || seconds > start + 1) {
      this.decoder.close();
      // A packet may lean on those before it.
      this.next = Math.max(0, keyBefore(samples, seconds * 1e6) - 4);
      start = this.next === 0 ? 0 : samples[this.next].timeUs / 1e6;
    }
    do {
      const packets = samples.slice(this.next, (this.next += PACKETS_PER_STRETCH));
      const pcm =
        packets.length > 0
          ? unlessBad(() => this.decoder.sound(packets.map(({ data }) => data)))
          : null;
      const length = pcm ? pcm.samples.length / pcm.channels / pcm.sampleRate : 0;
      const isLast = this.next >= samples.length;
      const end = isLast ? Infinity : pcm ? start + length : samples[this.next].timeUs / 1e6;
      this.earlier = this.stretch;
      this.stretch = { start, end, pcm };
      if (isLast) this.decoder.close();
      start = end;
    } while (start <= seconds);
    return this.stretch;
  }
}
