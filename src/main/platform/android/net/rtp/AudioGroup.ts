import { checkArgument } from '@java/util/checks';
import { api, clock, currentProcess, java, JavaObject, type Timer } from '@vm';
import type { AudioStream } from './AudioStream';
import { Handset } from './Handset';
import { FRAME_MILLIS, FRAME_SAMPLES, type Leg } from './Leg';

const Mode = { ON_HOLD: 0, MUTED: 1, NORMAL: 2, ECHO_SUPPRESSION: 3 };
const LAST_DTMF_EVENT = 15;

/** Null where all are silent. */
function mix(frames: (Int16Array | null)[]): Int16Array | null {
  const heard = frames.filter((frame) => frame !== null);
  if (heard.length < 2) return heard[0] ?? null;
  const mixed = new Int16Array(FRAME_SAMPLES);
  for (let index = 0; index < FRAME_SAMPLES; index++) {
    let sum = 0;
    for (const frame of heard) sum += frame[index];
    mixed[index] = Math.max(-0x8000, Math.min(0x7fff, sum));
  }
  return mixed;
}

/**
 * A conference in which each peer, and the device's own user, hears all the others. The microphone
 * does not pick up the speaker, so there is no echo to suppress.
 */
@java('android.net.rtp.AudioGroup', { since: 12, newable: true })
export class AudioGroup extends JavaObject {
  private readonly legs = new Map<AudioStream, Leg>();
  private readonly process = currentProcess();
  private readonly handset = new Handset();
  private mode = Mode.ON_HOLD;
  private timer: Timer | null = null;

  @api('()[Landroid/net/rtp/AudioStream;') getStreams(): AudioStream[] {
    return [...this.legs.keys()];
  }

  @api('()I') getMode(): number {
    return this.mode;
  }

  @api('(I)V') setMode(mode: number): void {
    checkArgument(Object.values(Mode).includes(mode), 'Invalid mode');
    this.mode = mode;
    this.changed();
  }

  @api('(I)V') sendDtmf(event: number): void {
    checkArgument(event >= 0 && event <= LAST_DTMF_EVENT, 'Invalid event');
    for (const leg of this.legs.values()) leg.queueEvent(event);
  }

  @api('()V') clear(): void {
    for (const stream of this.getStreams()) stream.join(null);
  }

  add(stream: AudioStream, leg: Leg): void {
    this.legs.set(stream, leg);
    this.changed();
  }

  remove(stream: AudioStream): void {
    this.legs.delete(stream);
    this.changed();
  }

  private changed(): void {
    const isActive = this.legs.size > 0;
    this.handset.use(isActive && this.mode !== Mode.ON_HOLD, isActive && this.mode >= Mode.NORMAL);
    if (isActive && !this.timer) this.schedule(clock.uptime() + FRAME_MILLIS);
    if (isActive) return;
    this.timer?.cancel();
    this.timer = null;
  }

  private schedule(at: number): void {
    this.timer = clock.schedule(at, () => {
      if (!this.process.alive) return;
      this.exchange(at);
      this.schedule(at + FRAME_MILLIS);
    });
  }

  private exchange(uptime: number): void {
    const legs = [...this.legs.values()];
    const voices = legs.map((leg) => leg.listen());
    const own = this.handset.listen(uptime);
    this.handset.speak(mix(voices));
    legs.forEach((leg, index) => leg.speak(mix(voices.with(index, own))));
  }
}
