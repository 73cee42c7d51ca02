import { callerHolds } from '@android/content/permission-checks';
import { isMicrophoneMuted } from '@android/media/AudioManager';
import { hear } from '@android/media/engine/microphone';
import { Voice } from '@android/media/engine/Voice';
import { Log } from '@android/util/Log';
import { FRAME_MILLIS, FRAME_SAMPLES, SAMPLE_RATE } from './Leg';

const STREAM_VOICE_CALL = 0;
/** Two seconds, in whole frames. The speaker mixes a little after the time of playing. */
const RING_SIZE = 2 * SAMPLE_RATE;
const SILENT_FRAME = new Int16Array(FRAME_SAMPLES);

/** The device's own speaker and microphone, as one party to a group. */
export class Handset {
  private voice: Voice | null = null;
  private readonly ring = new Int16Array(RING_SIZE);
  private written = 0;
  private hasMicrophone = false;

  /** Runs on a thread of the app's, whose permission it asks for. */
  use(speaker: boolean, microphone: boolean): void {
    this.hasMicrophone = microphone && callerHolds('android.permission.RECORD_AUDIO');
    if (microphone && !this.hasMicrophone)
      Log.e('AudioGroup', 'The microphone is off: the app does not hold RECORD_AUDIO');
    if (speaker === (this.voice !== null)) return;
    this.voice?.pause();
    this.voice = speaker ? this.startVoice() : null;
  }

  /** The frame that ends at an uptime. */
  listen(end: number): Int16Array | null {
    if (!this.hasMicrophone) return null;
    const from = end - FRAME_MILLIS;
    return isMicrophoneMuted() ? SILENT_FRAME : hear(from, FRAME_SAMPLES, SAMPLE_RATE, 1);
  }

  speak(frame: Int16Array | null): void {
    if (!this.voice) return;
    this.ring.set(frame ?? SILENT_FRAME, this.written % RING_SIZE);
    this.written += FRAME_SAMPLES;
  }

  private startVoice(): Voice {
    const { ring } = this;
    const valueAt = (seconds: number) => {
      const place = seconds * SAMPLE_RATE;
      const index = Math.floor(place);
      if (index + 1 >= this.written) return 0;
      const [value, next] = [ring[index % RING_SIZE], ring[(index + 1) % RING_SIZE]];
      return (value + (next - value) * (place - index)) / 0x8000;
    };
    ring.fill(0);
    // The writing keeps this far ahead of the playing.
    this.written = 2 * FRAME_SAMPLES;
    const voice = new Voice({ valueAt }, Infinity);
    voice.stream = STREAM_VOICE_CALL;
    voice.play();
    return voice;
  }
}
