import { checkArgument } from '@java/util/checks';
import { SPEAKER_RATE } from '@shared/media/sound-protocol';
import { api, java } from '@vm';
import { AudioEffect } from './AudioEffect';

/** In hertz. */
const BANDS = [
  { low: 30, center: 60, high: 120 },
  { low: 120, center: 230, high: 460 },
  { low: 460, center: 910, high: 1800 },
  { low: 1800, center: 3600, high: 7000 },
  { low: 7000, center: 14000, high: 20000 },
];
/** Levels are millibels. */
const WIDEST_LEVEL = 1500;
const PRESETS = [
  { name: 'Flat', levels: [0, 0, 0, 0, 0] },
  { name: 'Bass', levels: [600, 300, 0, 0, 0] },
  { name: 'Voice', levels: [-400, 0, 400, 300, -200] },
  { name: 'Treble', levels: [0, 0, 0, 300, 600] },
];
const QUALITY = 0.7;

/** Five peaking filters in a row. */
@java('android.media.audiofx.Equalizer', { since: 9 })
export class Equalizer extends AudioEffect {
  private levels = [...PRESETS[0].levels];
  /** Two values for each channel of each band. */
  private readonly memory = new Float64Array(BANDS.length * 4);

  @api('<init>(II)V') initEqualizer(_priority: number, session: number): this {
    this.session = session;
    return this;
  }

  override apply(samples: Float32Array): void {
    const { memory } = this;
    for (const [band, level] of this.levels.entries()) {
      if (level === 0) continue;
      const gain = 10 ** (level / 4000);
      const angle = (2 * Math.PI * BANDS[band].center) / SPEAKER_RATE;
      const width = Math.sin(angle) / (2 * QUALITY);
      const scale = 1 + width / gain;
      const [now, before] = [(1 + width * gain) / scale, (1 - width * gain) / scale];
      const [middle, feedback] = [(-2 * Math.cos(angle)) / scale, (1 - width / gain) / scale];
      for (let at = 0; at < samples.length; at++) {
        const cell = band * 4 + (at & 1) * 2;
        const input = samples[at];
        const output = (samples[at] = now * input + memory[cell]);
        memory[cell] = middle * (input - output) + memory[cell + 1];
        memory[cell + 1] = before * input - feedback * output;
      }
    }
  }

  @api('()S') getNumberOfBands(): number {
    return BANDS.length;
  }

  @api('()[S') getBandLevelRange(): Int16Array {
    return Int16Array.of(-WIDEST_LEVEL, WIDEST_LEVEL);
  }

  @api('(S)I') getCenterFreq(band: number): number {
    return BANDS[checked(band)].center * 1000;
  }

  @api('(S)[I') getBandFreqRange(band: number): Int32Array {
    const { low, high } = BANDS[checked(band)];
    return Int32Array.of(low * 1000, high * 1000);
  }

  @api('(I)S') getBand(millihertz: number): number {
    const band = BANDS.findIndex(({ high }) => millihertz <= high * 1000);
    return band < 0 ? BANDS.length - 1 : band;
  }

  @api('(S)S') getBandLevel(band: number): number {
    return this.levels[checked(band)];
  }

  @api('(SS)V') setBandLevel(band: number, level: number): void {
    this.levels[checked(band)] = Math.max(-WIDEST_LEVEL, Math.min(WIDEST_LEVEL, level));
  }

  @api('()S') getNumberOfPresets(): number {
    return PRESETS.length;
  }

  @api('(S)Ljava/lang/String;') getPresetName(preset: number): string {
    return PRESETS[preset]?.name ?? '';
  }

  @api('()S') getCurrentPreset(): number {
    return PRESETS.findIndex(({ levels }) => levels.join() === this.levels.join());
  }

  @api('(S)V') usePreset(preset: number): void {
    checkArgument(preset in PRESETS, 'AudioEffect: bad parameter value');
    this.levels = [...PRESETS[preset].levels];
  }
}

function checked(band: number): number {
  checkArgument(band in BANDS, 'AudioEffect: bad parameter value');
  return band;
}
