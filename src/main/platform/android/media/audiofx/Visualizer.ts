import { callerHolds } from '@android/content/permission-checks';
import { IllegalStateException, RuntimeException } from '@java/lang/exceptions';
import { SPEAKER_RATE } from '@shared/media/sound-protocol';
import { api, clock, java, javaInterface, JavaObject } from '@vm';
import { RECORD_AUDIO } from '../AudioRecord';
import { callbackHandler } from '../engine/callbacks';
import { mixSession } from '../engine/speaker';

export interface OnDataCaptureListener {
  onWaveFormDataCapture(visualizer: Visualizer, waveform: Int8Array, rate: number): void;
  onFftDataCapture(visualizer: Visualizer, spectrum: Int8Array, rate: number): void;
}
export const OnDataCaptureListener = javaInterface<OnDataCaptureListener>(
  'android.media.audiofx.Visualizer$OnDataCaptureListener',
  {
    since: 9,
    methods: {
      onWaveFormDataCapture: '(Landroid/media/audiofx/Visualizer;[BI)V',
      onFftDataCapture: '(Landroid/media/audiofx/Visualizer;[BI)V',
    },
  },
);

const [SMALLEST, LARGEST] = [128, 1024];
/** Rates are millihertz. */
const FASTEST = 20_000;
const BAD_VALUE = -4;
const AS_PLAYED = 1;

const toByte = (value: number) => Math.max(-128, Math.min(127, Math.round(value * 128)));

/** The real parts at 0 and at half the rate, then the real and imaginary part of each bin between. */
function spectrumOf(wave: Float32Array): Int8Array {
  const size = wave.length;
  const cosines = wave.map((_, index) => Math.cos((2 * Math.PI * index) / size));
  const part = (bin: number, phase: number) => {
    let sum = 0;
    for (let at = 0; at < size; at++) sum += wave[at] * cosines[(bin * at + phase) & (size - 1)];
    return toByte((2 * sum) / size);
  };
  return new Int8Array(size).map((_, at) =>
    at === 1 ? part(size / 2, 0) : part(at >> 1, (at & 1) * (size / 4)),
  );
}

@java('android.media.audiofx.Visualizer', { since: 9 })
export class Visualizer extends JavaObject {
  private session = 0;
  private size = LARGEST;
  private scaling = 0;
  private isEnabled = false;
  private readonly handler = callbackHandler();
  private capture: { millis: number; tell(): void } | null = null;

  @api('<init>(I)V') initVisualizer(session: number): this {
    if (!callerHolds(RECORD_AUDIO))
      throw new RuntimeException('Cannot initialize Visualizer engine, error: -3');
    this.session = session;
    return this;
  }

  @api('()[I') static getCaptureSizeRange(): Int32Array {
    return Int32Array.of(SMALLEST, LARGEST);
  }

  @api('()I') static getMaxCaptureRate(): number {
    return FASTEST;
  }

  @api('()I') getSamplingRate(): number {
    return SPEAKER_RATE * 1000;
  }

  @api('()I') getCaptureSize(): number {
    return this.size;
  }

  @api('(I)I') setCaptureSize(size: number): number {
    if (this.isEnabled)
      throw new IllegalStateException('setCaptureSize() called in wrong state: 2');
    if (size < SMALLEST || size > LARGEST || size & (size - 1)) return BAD_VALUE;
    this.size = size;
    return 0;
  }

  @api('()I', { since: 16 }) getScalingMode(): number {
    return this.scaling;
  }

  @api('(I)I', { since: 16 }) setScalingMode(mode: number): number {
    this.scaling = mode;
    return 0;
  }

  @api('()Z') getEnabled(): boolean {
    return this.isEnabled;
  }

  @api('(Z)I') setEnabled(enabled: boolean): number {
    this.isEnabled = enabled;
    this.plan();
    return 0;
  }

  @api('()V') release(): void {
    this.setEnabled(false);
  }

  @api('([B)I') getWaveForm(target: Int8Array): number {
    const wave = this.wave('getWaveForm');
    for (let at = 0; at < Math.min(wave.length, target.length); at++)
      target[at] = toByte(wave[at]) + 128;
    return 0;
  }

  @api('([B)I') getFft(target: Int8Array): number {
    target.set(spectrumOf(this.wave('getFft')).subarray(0, target.length));
    return 0;
  }

  @api('(Landroid/media/audiofx/Visualizer$OnDataCaptureListener;IZZ)I') setDataCaptureListener(
    listener: OnDataCaptureListener | null,
    rate: number,
    wantsWave: boolean,
    wantsSpectrum: boolean,
  ): number {
    if (listener && (rate <= 0 || rate > FASTEST)) return BAD_VALUE;
    this.capture = listener && {
      millis: 1e6 / rate,
      tell: () => {
        const [wave, spectrum] = [new Int8Array(this.size), new Int8Array(this.size)];
        if (wantsWave) this.getWaveForm(wave);
        if (wantsSpectrum) this.getFft(spectrum);
        if (wantsWave) listener.onWaveFormDataCapture(this, wave, this.getSamplingRate());
        if (wantsSpectrum) listener.onFftDataCapture(this, spectrum, this.getSamplingRate());
      },
    };
    this.plan();
    return 0;
  }

  private plan(): void {
    const { capture, handler } = this;
    handler.removeCallbacksAndMessages(null);
    if (!capture || !this.isEnabled) return;
    handler.schedule(() => {
      this.plan();
      capture.tell();
    }, capture.millis);
  }

  private wave(method: string): Float32Array {
    if (!this.isEnabled) throw new IllegalStateException(`${method}() called in wrong state: 1`);
    const { size } = this;
    const stereo = new Float32Array(size * 2);
    mixSession(
      this.session,
      stereo,
      clock.uptime() - (size * 1000) / SPEAKER_RATE,
      this.scaling === AS_PLAYED,
    );
    return new Float32Array(size).map((_, at) => (stereo[at * 2] + stereo[at * 2 + 1]) / 2);
  }
}
