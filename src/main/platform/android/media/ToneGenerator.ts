import { RuntimeException } from '@java/lang/exceptions';
import { api, gap, java, JavaObject } from '@vm';
import { SILENCE, type Sound } from './engine/sounds';
import { clampGain, streamFor } from './engine/streams';
import { Voice } from './engine/Voice';

/** A stretch of a tone: its milliseconds, then the pitches that sound together. */
type Segment = [millis: number, ...hertz: number[]];
interface Tone {
  segments: Segment[];
  times: number;
}

const tone = (times: number, ...segments: Segment[]): Tone => ({ segments, times });
const steady = (...hertz: number[]) => tone(Infinity, [1000, ...hertz]);

/** The keys in the order of `TONE_DTMF_*`, and as they lie on the pad. */
const KEYS = '0123456789*#ABCD';
const PAD = '123A456B789C*0#D';
const [ROWS, COLUMNS] = [
  [697, 770, 852, 941],
  [1209, 1336, 1477, 1633],
];

/** By `TONE_*`. The supervisory tones are the CEPT ones. */
const TONES: Record<number, Tone | undefined> = {
  ...[...KEYS].map((key) => steady(ROWS[PAD.indexOf(key) >> 2], COLUMNS[PAD.indexOf(key) & 3])),
  16: steady(425),
  17: tone(Infinity, [500, 425], [500]),
  18: tone(Infinity, [200, 425], [200]),
  19: tone(1, [200, 425]),
  20: tone(3, [200, 425], [200]),
  21: tone(Infinity, [330, 950, 1400, 1800], [1000]),
  22: tone(Infinity, [200, 425], [600], [200, 425], [3000]),
  23: tone(Infinity, [1000, 425], [4000]),
  24: tone(1, [35, 400, 1200]),
  25: tone(2, [100, 1200], [100]),
  26: tone(1, [400, 300, 400, 500]),
  27: tone(1, [200, 400, 1200]),
  28: tone(1, [35, 400, 1200], [200], [35, 400, 1200]),
  29: tone(Infinity, [250, 440], [250, 620]),
  30: tone(8, [250, 440], [250, 620]),
  31: tone(8, [250, 480, 620], [250]),
  32: tone(3, [100, 350, 440], [100]),
  33: tone(4, [100, 480], [100]),
  34: steady(425),
  35: tone(Infinity, [2000, 440, 480], [4000]),
  40: tone(Infinity, [500, 480, 620], [500]),
  41: tone(3, [100, 350, 440], [100]),
  42: tone(1, [100, 660, 1000]),
  43: tone(1, [300, 440]),
  44: tone(4, [100, 480], [100]),
  92: tone(3, [125, 941], [10]),
  93: tone(3, [125, 1319], [125]),
  98: tone(1, [0]),
};
const LAST_TONE = 98;

function soundOf({ segments }: Tone, cycle: number): Sound {
  return {
    valueAt(seconds) {
      let millis = (seconds * 1000) % cycle;
      const segment = segments.find(([length]) => (millis -= length) < 0) ?? [0];
      let sum = 0;
      for (let index = 1; index < segment.length; index++)
        sum += Math.sin(2 * Math.PI * segment[index] * seconds) / (segment.length - 1);
      return sum * 0.8;
    },
  };
}

@java('android.media.ToneGenerator')
export class ToneGenerator extends JavaObject {
  private readonly voice = new Voice(SILENCE, 0);
  private isReleased = false;

  @api('<init>(II)V') initToneGenerator(stream: number, percent: number): this {
    const gain = clampGain(percent / 100);
    this.voice.stream = streamFor(stream);
    this.voice.ended = () => {};
    this.voice.change({ left: gain, right: gain });
    return this;
  }

  @api('(I)Z') @api('(II)Z', { since: 5 }) startTone(type: number, millis = -1): boolean {
    this.stopTone();
    if (type < 0 || type > LAST_TONE) return false;
    const chosen = TONES[type] ?? gap(`ToneGenerator's CDMA tone ${type}`);
    const cycle = chosen.segments.reduce((sum, [length]) => sum + length, 0);
    this.voice.sound = soundOf(chosen, cycle);
    this.voice.change({
      length: Math.min(cycle * chosen.times, millis < 0 ? Infinity : millis) / 1000,
    });
    this.voice.seek(0);
    this.voice.play();
    return true;
  }

  @api('()V') stopTone(): void {
    if (this.isReleased) throw new RuntimeException('Method called after release()');
    this.voice.pause();
  }

  @api('()V') release(): void {
    this.voice.pause();
    this.isReleased = true;
  }

  @api('()I', { since: 16 }) getAudioSessionId(): number {
    return this.voice.session;
  }
}
