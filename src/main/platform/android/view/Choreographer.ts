import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { api, clock, java, javaInterface, JavaObject } from '@vm';
import { noteFrameEnd } from './frame-timing';

export interface FrameCallback {
  doFrame(frameTimeNanos: bigint): void;
}
export const FrameCallback = javaInterface<FrameCallback>(
  'android.view.Choreographer$FrameCallback',
  { since: 16, methods: { doFrame: '(J)V' } },
);

const PHASES = ['input', 'animation', 'traversal'] as const;
export type Phase = (typeof PHASES)[number];

export const FRAME_MILLIS = 1000 / 60;

interface Entry {
  task: Runnable;
  due: number;
  token: object | null;
  cancelled: boolean;
}

const instances = new WeakMap<Looper, Choreographer>();

/** Runs a looper's work for each frame. It ticks only while something has asked for a frame. */
@java('android.view.Choreographer', { since: 16 })
export class Choreographer extends JavaObject {
  /** The uptime of the frame that is running, or null between frames. */
  frameTime: number | null = null;
  private readonly queues: Record<Phase, Entry[]> = { input: [], animation: [], traversal: [] };
  private running: Entry[] = [];
  private nextTick = Infinity;
  private lastTick = 0;
  private wakeUp: Runnable | null = null;
  /** The point in the looper's queue past which messages wait for the traversal. */
  private barrier: Runnable | null = null;

  constructor(private readonly handler: Handler) {
    super();
  }

  @api('()Landroid/view/Choreographer;') static getInstance(): Choreographer {
    const looper = Looper.myLooper();
    if (looper === null) throw new IllegalStateException('The current thread must have a looper!');
    const instance = instances.get(looper) ?? new Choreographer(new Handler().initHandler(looper));
    instances.set(looper, instance);
    return instance;
  }

  @api('(Landroid/view/Choreographer$FrameCallback;)V') postFrameCallback(
    callback: FrameCallback,
  ): void {
    this.postFrameCallbackDelayed(callback, 0n);
  }

  @api('(Landroid/view/Choreographer$FrameCallback;J)V') postFrameCallbackDelayed(
    callback: FrameCallback,
    delay: bigint,
  ): void {
    if (callback === null) throw new IllegalArgumentException('callback must not be null');
    const run = () => callback.doFrame(BigInt(Math.round((this.frameTime ?? 0) * 1e6)));
    this.post('animation', { run }, Number(delay), callback);
  }

  @api('(Landroid/view/Choreographer$FrameCallback;)V') removeFrameCallback(
    callback: FrameCallback,
  ): void {
    if (callback === null) throw new IllegalArgumentException('callback must not be null');
    this.remove('animation', null, callback);
  }

  /** Runs `action` in the next frame. The result is what `remove` takes. */
  schedule(phase: Phase, action: () => void): Runnable {
    const task = { run: action };
    this.post(phase, task);
    return task;
  }

  post(phase: Phase, task: Runnable, delay = 0, token: object | null = null): void {
    const due = delay > 0 ? clock.uptime() + delay : 0;
    this.queues[phase].push({ task, due, token, cancelled: false });
    if (this.frameTime === null) this.requestTick(due);
    if (phase === 'traversal') this.barrier ??= this.handler.schedule(() => this.holdMessages());
  }

  /** A null task or token matches any. */
  remove(phase: Phase, task: Runnable | null, token: object | null = null): void {
    const matches = (entry: Entry) =>
      (!task || entry.task === task) && (!token || entry.token === token);
    for (const entry of this.running) entry.cancelled ||= matches(entry);
    if (this.queues[phase].some(matches))
      this.queues[phase] = this.queues[phase].filter((entry) => !matches(entry));
  }

  /** Ticks are numbered from boot, so that all of a device's loopers share them. */
  private requestTick(due: number): void {
    const now = clock.uptime();
    const tick = Math.max(this.lastTick + 1, Math.ceil(Math.max(due, now) / FRAME_MILLIS));
    if (tick >= this.nextTick) return;
    if (this.wakeUp) this.handler.removeCallbacks(this.wakeUp);
    this.nextTick = tick;
    this.wakeUp = this.handler.schedule(
      () => this.runFrame(),
      Math.ceil(tick * FRAME_MILLIS) - Math.floor(now),
    );
  }

  /** Makes the frame the looper's next message, so that what was posted later sees its layout. */
  private holdMessages(): void {
    if (this.wakeUp === null) return;
    this.handler.getLooper().queue.pausedUntil = Math.ceil(this.nextTick * FRAME_MILLIS);
    this.handler.removeCallbacks(this.wakeUp);
    this.handler.postAtFrontOfQueue(this.wakeUp);
  }

  private liftBarrier(): void {
    if (this.barrier) this.handler.removeCallbacks(this.barrier);
    this.barrier = null;
  }

  private runFrame(): void {
    const due = Math.ceil(this.nextTick * FRAME_MILLIS);
    this.lastTick = Math.max(this.nextTick, Math.floor(clock.uptime() / FRAME_MILLIS));
    this.nextTick = Infinity;
    this.wakeUp = null;
    const time = (this.frameTime = this.lastTick * FRAME_MILLIS);
    try {
      for (const phase of PHASES) {
        if (phase === 'traversal') this.liftBarrier();
        this.running = this.queues[phase].filter((entry) => entry.due <= time);
        this.queues[phase] = this.queues[phase].filter((entry) => entry.due > time);
        for (const entry of this.running) if (!entry.cancelled) entry.task.run();
      }
    } finally {
      this.frameTime = null;
      this.running = [];
      noteFrameEnd(due, FRAME_MILLIS);
      for (const phase of PHASES)
        for (const entry of this.queues[phase]) this.requestTick(entry.due);
    }
  }
}
