import { api, java, javaDefaults, javaInterface, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { listOf, type ArrayList } from '@java/util/ArrayList';
import type { TimeInterpolator } from './TimeInterpolator';

export interface AnimatorListener {
  onAnimationStart(animator: Animator): void;
  onAnimationEnd(animator: Animator): void;
  onAnimationCancel(animator: Animator): void;
  onAnimationRepeat(animator: Animator): void;
}
export const AnimatorListener = javaInterface<AnimatorListener>(
  'android.animation.Animator$AnimatorListener',
  {
    since: 11,
    methods: {
      onAnimationStart: '(Landroid/animation/Animator;)V',
      onAnimationEnd: '(Landroid/animation/Animator;)V',
      onAnimationCancel: '(Landroid/animation/Animator;)V',
      onAnimationRepeat: '(Landroid/animation/Animator;)V',
    },
  },
);

/** From API 26, listeners are told the direction through these, which an app may override. */
@javaDefaults(AnimatorListener)
export class DirectedListener {
  @api('onAnimationStart(Landroid/animation/Animator;Z)V', { since: 26 }) onDirectedStart(
    this: AnimatorListener,
    animator: Animator,
    _reversed: boolean,
  ): void {
    this.onAnimationStart(animator);
  }
  @api('onAnimationEnd(Landroid/animation/Animator;Z)V', { since: 26 }) onDirectedEnd(
    this: AnimatorListener,
    animator: Animator,
    _reversed: boolean,
  ): void {
    this.onAnimationEnd(animator);
  }
}

export interface AnimatorPauseListener {
  onAnimationPause(animator: Animator): void;
  onAnimationResume(animator: Animator): void;
}
export const AnimatorPauseListener = javaInterface<AnimatorPauseListener>(
  'android.animation.Animator$AnimatorPauseListener',
  {
    since: 19,
    methods: {
      onAnimationPause: '(Landroid/animation/Animator;)V',
      onAnimationResume: '(Landroid/animation/Animator;)V',
    },
  },
);

export const DURATION_INFINITE = -1n;

/** Lists of listeners are replaced, never changed, so that a listener may remove itself. */
export function without<T>(list: readonly T[], item: T): readonly T[] {
  const index = list.indexOf(item);
  return list.filter((_, at) => at !== index);
}

@java('android.animation.Animator', {
  since: 11,
  newable: true,
  implements: [Cloneable],
  abstract: {
    getStartDelay: '()J',
    setStartDelay: '(J)V',
    getDuration: '()J',
    setDuration: '(J)Landroid/animation/Animator;',
    setInterpolator: '(Landroid/animation/TimeInterpolator;)V',
    isRunning: '()Z',
  },
})
export abstract class Animator extends JavaObject {
  protected paused = false;
  private listeners: readonly (AnimatorListener & Partial<DirectedListener>)[] = [];
  private pauseListeners: readonly AnimatorPauseListener[] = [];

  abstract getStartDelay(): bigint;
  abstract setStartDelay(delay: bigint): void;
  abstract getDuration(): bigint;
  abstract setDuration(duration: bigint): Animator;
  abstract setInterpolator(interpolator: TimeInterpolator | null): void;
  abstract isRunning(): boolean;

  @api('()V') start(): void {}
  @api('()V') cancel(): void {}
  @api('()V') end(): void {}
  @api('()V') setupStartValues(): void {}
  @api('()V') setupEndValues(): void {}
  @api('(Ljava/lang/Object;)V') setTarget(_target: unknown): void {}
  @api('()Landroid/animation/TimeInterpolator;', { since: 18 })
  getInterpolator(): TimeInterpolator | null {
    return null;
  }
  @api('()Z', { since: 14 }) isStarted(): boolean {
    return this.isRunning();
  }
  @api('()Z', { since: 19 }) isPaused(): boolean {
    return this.paused;
  }

  @api('()J', { since: 24 }) getTotalDuration(): bigint {
    const duration = this.getDuration();
    return duration === DURATION_INFINITE ? duration : this.getStartDelay() + duration;
  }

  @api('()V', { since: 19 }) pause(): void {
    if (!this.isStarted() || this.paused) return;
    this.paused = true;
    for (const listener of this.pauseListeners) listener.onAnimationPause(this);
  }

  @api('()V', { since: 19 }) resume(): void {
    if (!this.paused) return;
    this.paused = false;
    for (const listener of this.pauseListeners) listener.onAnimationResume(this);
  }

  @api('(Landroid/animation/Animator$AnimatorListener;)V') addListener(
    listener: AnimatorListener,
  ): void {
    this.listeners = [...this.listeners, listener];
  }
  @api('(Landroid/animation/Animator$AnimatorListener;)V') removeListener(
    listener: AnimatorListener,
  ): void {
    this.listeners = without(this.listeners, listener);
  }
  @api('(Landroid/animation/Animator$AnimatorPauseListener;)V', { since: 19 }) addPauseListener(
    listener: AnimatorPauseListener,
  ): void {
    this.pauseListeners = [...this.pauseListeners, listener];
  }
  @api('(Landroid/animation/Animator$AnimatorPauseListener;)V', { since: 19 }) removePauseListener(
    listener: AnimatorPauseListener,
  ): void {
    this.pauseListeners = without(this.pauseListeners, listener);
  }
  @api('()V') removeAllListeners(): void {
    this.listeners = [];
    this.pauseListeners = [];
  }

  @api('()Ljava/util/ArrayList;') getListeners(): ArrayList<AnimatorListener> | null {
    const shown = this.listeners.filter((listener) => listener instanceof JavaObject);
    return shown.length > 0 ? listOf(shown) : null;
  }

  @api('()Landroid/animation/Animator;') override clone(): Animator {
    return super.clone() as Animator;
  }

  protected announceStart(reversed = false): void {
    for (const listener of this.listeners) {
      if (listener.onDirectedStart) listener.onDirectedStart(this, reversed);
      else listener.onAnimationStart(this);
    }
  }

  protected announceEnd(reversed = false): void {
    for (const listener of this.listeners) {
      if (listener.onDirectedEnd) listener.onDirectedEnd(this, reversed);
      else listener.onAnimationEnd(this);
    }
  }

  protected announceCancel(): void {
    for (const listener of this.listeners) listener.onAnimationCancel(this);
  }
  protected announceRepeat(): void {
    for (const listener of this.listeners) listener.onAnimationRepeat(this);
  }
}

/** For the platform's own use: a listener with only the callbacks that are given. */
export function listening(callbacks: Partial<AnimatorListener>): AnimatorListener {
  const ignore = () => {};
  return {
    onAnimationStart: ignore,
    onAnimationEnd: ignore,
    onAnimationCancel: ignore,
    onAnimationRepeat: ignore,
    ...callbacks,
  };
}
