import { api, clock, gap, java, JavaObject } from '@vm';
import {
  IllegalArgumentException,
  IllegalStateException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import { listOf, type ArrayList } from '@java/util/ArrayList';
import type { Collection } from '@java/util/Collection';
import { Animator, DURATION_INFINITE, listening, type AnimatorListener } from './Animator';
import type { TimeInterpolator } from './TimeInterpolator';
import { ValueAnimator } from './ValueAnimator';

/** `second` starts with `first`, or when it ends. */
interface Link {
  first: Animator;
  second: Animator;
  together: boolean;
}

/** One playing of a set. */
interface Run {
  /** Each animator that has yet to start, and those whose ends it waits for. */
  waiting: Map<Animator, Set<Animator>>;
  playing: Map<Animator, AnimatorListener>;
  /** Plays the set's own start delay. */
  delay: Animator | null;
  /** The rest are to jump to their ends, one after another. */
  ending: boolean;
}

function pauseOf(duration: bigint): Animator {
  return ValueAnimator.ofFloat([0, 1]).setDuration(duration);
}

/** Shows a child at a time that counts its start delay. When it is started, it goes on from there. */
function seek(child: Animator, time: number): void {
  if (!(child instanceof ValueAnimator || child instanceof AnimatorSet))
    gap("Seeking in an app's own kind of Animator");
  child.setCurrentPlayTime(BigInt(Math.max(0, time - Number(child.getStartDelay()))));
}

function arrayOf(items: Animator[] | Collection<Animator> | null): Animator[] {
  return Array.isArray(items) ? items : ((items?.toArray() ?? []) as Animator[]);
}

@java('android.animation.AnimatorSet', { since: 11, newable: true, final: true })
export class AnimatorSet extends Animator {
  private children: Animator[] = [];
  private links: Link[] = [];
  private duration = -1n;
  private startDelay = 0n;
  private interpolator: TimeInterpolator | null = null;
  private run: Run | null = null;
  /** Where a set that is not playing has been put, after its start delay. */
  private sought: number | null = null;
  private startedAt = 0;

  @api('(Landroid/animation/Animator;)Landroid/animation/AnimatorSet$Builder;') play(
    animator: Animator | null,
  ): AnimatorSetBuilder | null {
    if (animator) this.include(animator);
    return animator && new AnimatorSetBuilder(this, animator);
  }

  @api('([Landroid/animation/Animator;)V') @api('(Ljava/util/Collection;)V') playTogether(
    items: Animator[] | Collection<Animator> | null,
  ): void {
    const all = arrayOf(items);
    for (const animator of all) this.link(all[0], animator, true);
  }

  @api('([Landroid/animation/Animator;)V') @api('(Ljava/util/List;)V') playSequentially(
    items: Animator[] | Collection<Animator> | null,
  ): void {
    const all = arrayOf(items);
    for (const [at, animator] of all.entries()) {
      if (at === 0) this.include(animator);
      else this.link(all[at - 1], animator, false);
    }
  }

  link(first: Animator, second: Animator, together: boolean): void {
    this.include(first);
    this.include(second);
    if (first !== second) this.links.push({ first, second, together });
  }

  @api('()Ljava/util/ArrayList;') getChildAnimations(): ArrayList<Animator> {
    return listOf(this.children);
  }
  override setTarget(target: unknown): void {
    for (const child of this.children) child.setTarget(target);
  }
  override setupStartValues(): void {
    for (const child of this.children) child.setupStartValues();
  }
  override setupEndValues(): void {
    for (const child of this.children) child.setupEndValues();
  }
  setInterpolator(interpolator: TimeInterpolator | null): void {
    this.interpolator = interpolator;
  }
  override getInterpolator(): TimeInterpolator | null {
    return this.interpolator;
  }
  getStartDelay(): bigint {
    return this.startDelay;
  }
  setStartDelay(delay: bigint): void {
    this.startDelay = delay < 0n ? 0n : delay;
  }
  getDuration(): bigint {
    return this.duration;
  }
  override isStarted(): boolean {
    return this.run !== null;
  }
  isRunning(): boolean {
    return this.run !== null && !this.run.delay?.isStarted();
  }

  @api('(J)Landroid/animation/AnimatorSet;') setDuration(duration: bigint): this {
    if (duration < 0n)
      throw new IllegalArgumentException('duration must be a value of zero or greater');
    this.duration = duration;
    return this;
  }

  override getTotalDuration(): bigint {
    const total = Math.max(0, ...this.timeline().map(({ end }) => end));
    return total === Infinity ? DURATION_INFINITE : BigInt(total) + this.startDelay;
  }

  @api('()J', { since: 26 }) getCurrentPlayTime(): bigint {
    if (this.run && this.paused) gap('The play time of a paused AnimatorSet');
    return BigInt(
      Math.round(
        this.run ? Math.max(0, clock.uptimeMillis() - this.startedAt) : (this.sought ?? 0),
      ),
    );
  }

  @api('(J)V', { since: 26 }) setCurrentPlayTime(playTime: bigint): void {
    const total = this.getTotalDuration();
    if (playTime < 0n || (total !== DURATION_INFINITE && playTime > total - this.startDelay))
      throw new UnsupportedOperationException(
        'Error: Play time should always be in between 0 and duration.',
      );
    if (this.run) gap('Seeking in an AnimatorSet that has started');
    const time = Number(playTime);
    const timeline = this.timeline();
    // Of several children with one target, the one nearest to the time must be the last to set it.
    for (const { child, start } of timeline.toReversed())
      if (start > time && start <= (this.sought ?? -1)) seek(child, 0);
    for (const { child, start, end } of timeline)
      if (start <= time) seek(child, Math.min(time, end) - start);
    this.sought = time;
  }

  /** When each child starts and ends, earliest start first. */
  private timeline() {
    this.passDownSettings();
    const before = this.prerequisites();
    const ends = new Map<Animator, number>();
    const startOf = (child: Animator) => Math.max(0, ...[...(before.get(child) ?? [])].map(endOf));
    const endOf = (child: Animator): number => {
      const own = child.getTotalDuration();
      const end = ends.get(child) ?? startOf(child) + (own < 0n ? Infinity : Number(own));
      ends.set(child, end);
      return end;
    };
    return this.children
      .map((child) => ({ child, start: startOf(child), end: endOf(child) }))
      .sort((first, second) => first.start - second.start || 0);
  }

  override start(): void {
    const { sought } = this;
    const run = this.begin();
    this.sought = null;
    this.startedAt = clock.uptimeMillis() + (sought === null ? Number(this.startDelay) : -sought);
    if (sought === null && this.startDelay > 0n) {
      run.delay = pauseOf(this.startDelay);
      for (const before of run.waiting.values()) before.add(run.delay);
      run.waiting.set(run.delay, new Set());
    }
    for (const { child, end } of sought ? this.timeline() : []) {
      if (end > (sought ?? 0)) continue;
      run.waiting.delete(child);
      for (const before of run.waiting.values()) before.delete(child);
      child.end();
    }
    this.announceStart();
    this.startReady(run);
  }

  override cancel(): void {
    const playing = this.abandon();
    if (!playing) return;
    this.announceCancel();
    for (const child of playing) child.cancel();
    this.announceEnd();
  }

  override end(): void {
    const { run } = this;
    if (!run || run.ending) return;
    run.ending = true;
    for (const child of [...run.playing.keys()]) child.end();
  }

  override pause(): void {
    for (const child of this.run?.playing.keys() ?? []) child.pause();
    super.pause();
  }

  override resume(): void {
    for (const child of this.run?.playing.keys() ?? []) child.resume();
    super.resume();
  }

  @api('()Landroid/animation/AnimatorSet;') override clone(): AnimatorSet {
    const copy = super.clone() as AnimatorSet;
    copy.run = null;
    copy.paused = false;
    copy.children = this.children.map((child) => {
      const twin = child.clone();
      const listener = this.run?.playing.get(child);
      if (listener) twin.removeListener(listener);
      return twin;
    });
    const twinOf = (child: Animator) => copy.children[this.children.indexOf(child)];
    copy.links = this.links.map((link) => ({
      ...link,
      first: twinOf(link.first),
      second: twinOf(link.second),
    }));
    return copy;
  }

  private include(animator: Animator): void {
    if (!this.children.includes(animator)) this.children.push(animator);
  }

  private passDownSettings(): void {
    for (const child of this.children) {
      if (this.duration >= 0n) child.setDuration(this.duration);
      if (this.interpolator) child.setInterpolator(this.interpolator);
    }
  }

  /** All that each child waits for, at first hand or through others. Those that play together share it. */
  private prerequisites(): Map<Animator, Set<Animator>> {
    const before = new Map(this.children.map((child) => [child, new Set<Animator>()]));
    const of = (child: Animator) => before.get(child) as Set<Animator>;
    for (let grown = true; grown;) {
      grown = false;
      for (const { first, second, together } of this.links) {
        const size = of(first).size + of(second).size;
        for (const each of of(first)) of(second).add(each);
        if (together) for (const each of of(second)) of(first).add(each);
        else of(second).add(first);
        grown ||= of(first).size + of(second).size > size;
      }
    }
    if (this.children.some((child) => of(child).has(child)))
      throw new IllegalStateException('Circular dependencies cannot exist in AnimatorSet');
    return before;
  }

  private begin(): Run {
    for (const child of this.abandon() ?? []) child.cancel();
    this.passDownSettings();
    return (this.run = {
      waiting: this.prerequisites(),
      playing: new Map(),
      delay: null,
      ending: false,
    });
  }

  /** Stops following the children, and gives those that were playing. */
  private abandon(): Animator[] | null {
    const { run } = this;
    this.run = null;
    this.paused = false;
    for (const [child, listener] of run?.playing ?? []) child.removeListener(listener);
    return run && [...run.playing.keys()];
  }

  private startReady(run: Run): void {
    for (const [child, before] of run.waiting) {
      if (before.size > 0 || this.run !== run) continue;
      run.waiting.delete(child);
      const listener = listening({ onAnimationEnd: () => this.childEnded(run, child, listener) });
      run.playing.set(child, listener);
      child.addListener(listener);
      child.start();
      if (run.ending && run.playing.has(child)) child.end();
    }
    if (this.run !== run || run.waiting.size + run.playing.size > 0) return;
    this.abandon();
    this.announceEnd();
  }

  private childEnded(run: Run, child: Animator, listener: AnimatorListener): void {
    child.removeListener(listener);
    run.playing.delete(child);
    for (const before of run.waiting.values()) before.delete(child);
    this.startReady(run);
  }
}

@java('android.animation.AnimatorSet$Builder', { since: 11 })
export class AnimatorSetBuilder extends JavaObject {
  constructor(
    private readonly set: AnimatorSet,
    private readonly subject: Animator,
  ) {
    super();
  }

  @api('(Landroid/animation/Animator;)Landroid/animation/AnimatorSet$Builder;') with(
    other: Animator,
  ): this {
    this.set.link(this.subject, other, true);
    return this;
  }
  @api('(Landroid/animation/Animator;)Landroid/animation/AnimatorSet$Builder;') before(
    other: Animator,
  ): this {
    this.set.link(this.subject, other, false);
    return this;
  }
  @api('(Landroid/animation/Animator;)Landroid/animation/AnimatorSet$Builder;') after(
    other: Animator,
  ): this {
    this.set.link(other, this.subject, false);
    return this;
  }
  @api('after(J)Landroid/animation/AnimatorSet$Builder;') afterDelay(delay: bigint): this {
    return this.after(pauseOf(delay));
  }
}
