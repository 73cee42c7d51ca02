import { Looper } from '@android/os/Looper';
import { AndroidRuntimeException } from '@android/util/AndroidException';
import { Choreographer } from '@android/view/Choreographer';

export interface Pulsed {
  /** `time` is the frame's, in milliseconds since boot. */
  pulse(time: number): void;
}

const pulses = new WeakMap<Looper, Pulse>();

/** Gives each frame of a thread to its animators, and asks for frames only while there are any. */
export class Pulse {
  readonly members = new Set<Pulsed>();
  private readonly choreographer = Choreographer.getInstance();
  private waiting = false;

  static ofThisThread(): Pulse {
    const looper = Looper.myLooper();
    if (!looper) throw new AndroidRuntimeException('Animators may only be run on Looper threads');
    let pulse = pulses.get(looper);
    if (!pulse) pulses.set(looper, (pulse = new Pulse()));
    return pulse;
  }

  add(member: Pulsed): void {
    this.members.add(member);
    this.awaitFrame();
  }

  doFrame(nanos: bigint): void {
    this.waiting = false;
    const time = Number(nanos / 1_000_000n);
    for (const member of [...this.members]) if (this.members.has(member)) member.pulse(time);
    if (this.members.size > 0) this.awaitFrame();
  }

  private awaitFrame(): void {
    if (!this.waiting) this.choreographer.postFrameCallback(this);
    this.waiting = true;
  }
}
