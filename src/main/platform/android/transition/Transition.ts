import { type Animator, listening, without } from '@android/animation/Animator';
import type { TimeInterpolator } from '@android/animation/TimeInterpolator';
import type { Context } from '@android/content/Context';
import { type StyledAttributes, styledAttributes } from '@android/content/res/StyledAttributes';
import type { Rect } from '@android/graphics/Rect';
import type { AttributeSet } from '@android/util/AttributeSet';
import { interpolatorFrom } from '@android/view/animation/interpolators';
import { InflateException } from '@android/view/InflateException';
import { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { type ArrayList, listOf } from '@java/util/ArrayList';
import { api, equals, java, JavaObject } from '@vm';
import { type PathMotion, StraightMotion } from './path-motions';
import type { TransitionPropagation } from './propagations';
import { Match, type Pairing, type Snapshot } from './Snapshot';
import { type Target, Targets } from './Targets';
import type { EpicenterCallback, TransitionListener } from './TransitionListener';
import type { TransitionValues } from './TransitionValues';

const MATCH_NAMES = new Map([
  ['instance', Match.INSTANCE],
  ['name', Match.NAME],
  ['id', Match.ID],
  ['itemid', Match.ITEM_ID],
]);

/** One change of a scene, which every transition of a set plays its part of. */
export interface SceneChange {
  root: ViewGroup;
  before: Snapshot;
  after: Snapshot;
  /** What earlier changes under the same root are still playing. */
  playing: Move[];
}

/** One animator, and the state that it takes its view to. */
export interface Move {
  transition: Transition;
  animator: Animator;
  view: View;
  goal: TransitionValues | null;
}

/** An app's transition is a recipe: what plays is a clone of it. */
@java('android.transition.Transition', {
  since: 19,
  newable: true,
  implements: [Cloneable],
  abstract: {
    captureStartValues: '(Landroid/transition/TransitionValues;)V',
    captureEndValues: '(Landroid/transition/TransitionValues;)V',
  },
})
export abstract class Transition extends JavaObject {
  targets = new Targets();
  protected change: SceneChange | null = null;
  private duration = -1n;
  private startDelay = -1n;
  private interpolator: TimeInterpolator | null = null;
  private listeners: readonly Partial<TransitionListener>[] = [];
  private matchOrder: readonly number[] = [Match.NAME, Match.INSTANCE, Match.ID, Match.ITEM_ID];
  private pathMotion: PathMotion | null = null;
  private propagation: TransitionPropagation | null = null;
  private epicenter: EpicenterCallback | null = null;
  private pairs: readonly Pairing[] = [];
  private ownMoves: readonly Move[] = [];

  abstract captureStartValues(values: TransitionValues): void;
  abstract captureEndValues(values: TransitionValues): void;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V', { since: 21 }) initFromXml(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    const [duration, delay] = [styled.int('duration', -1), styled.int('startDelay', -1)];
    if (duration >= 0) this.setDuration(BigInt(duration));
    if (delay > 0) this.setStartDelay(BigInt(delay));
    const interpolator = interpolatorFrom(context, styled);
    if (interpolator) this.setInterpolator(interpolator);
    const order = styled.string('matchOrder')?.split(',');
    this.matchOrder =
      order?.map((name) => {
        const kind = MATCH_NAMES.get(name.trim().toLowerCase());
        if (kind) return kind;
        throw new InflateException(`Unknown match type in matchOrder: '${name.trim()}'`);
      }) ?? this.matchOrder;
    this.readAttributes(styled);
    return this;
  }

  protected readAttributes(_styled: StyledAttributes): void {}

  @api(
    '(Landroid/view/ViewGroup;Landroid/transition/TransitionValues;Landroid/transition/TransitionValues;)Landroid/animation/Animator;',
  )
  createAnimator(
    _root: ViewGroup,
    _start: TransitionValues | null,
    _end: TransitionValues | null,
  ): Animator | null {
    return null;
  }

  @api('()[Ljava/lang/String;') getTransitionProperties(): string[] | null {
    return null;
  }

  @api('(Landroid/transition/TransitionValues;Landroid/transition/TransitionValues;)Z', {
    since: 23,
  })
  isTransitionRequired(start: TransitionValues | null, end: TransitionValues | null): boolean {
    if (!start || !end) return false;
    const keys = this.getTransitionProperties() ?? (start.values.keySet().toArray() as string[]);
    return keys.some((key) => {
      if (start.values.containsKey(key) !== end.values.containsKey(key)) return false;
      const [from, to] = [start.values.get(key), end.values.get(key)];
      return from !== to && (from === null || !equals(from, to));
    });
  }

  @api('(Landroid/view/View;Z)Landroid/transition/TransitionValues;') getTransitionValues(
    view: View,
    start: boolean,
  ): TransitionValues | null {
    return this.change?.[start ? 'before' : 'after'].byView.get(view) ?? null;
  }

  @api('()Z', { since: 21 }) canRemoveViews(): boolean {
    return false;
  }

  @api('()Ljava/lang/String;') getName(): string {
    return this.$class.name;
  }

  @api('()J') getDuration(): bigint {
    return this.duration;
  }

  @api('(J)Landroid/transition/Transition;') setDuration(duration: bigint): this {
    this.duration = duration;
    return this;
  }

  @api('()J') getStartDelay(): bigint {
    return this.startDelay;
  }

  @api('(J)Landroid/transition/Transition;') setStartDelay(delay: bigint): this {
    this.startDelay = delay;
    return this;
  }

  @api('()Landroid/animation/TimeInterpolator;') getInterpolator(): TimeInterpolator | null {
    return this.interpolator;
  }

  @api('(Landroid/animation/TimeInterpolator;)Landroid/transition/Transition;') setInterpolator(
    interpolator: TimeInterpolator | null,
  ): this {
    this.interpolator = interpolator;
    return this;
  }

  @api('()Landroid/transition/PathMotion;', { since: 21 }) getPathMotion(): PathMotion {
    return this.pathMotion ?? new StraightMotion();
  }

  @api('(Landroid/transition/PathMotion;)V', { since: 21 }) setPathMotion(
    motion: PathMotion | null,
  ): void {
    this.pathMotion = motion;
  }

  @api('()Landroid/transition/TransitionPropagation;', { since: 21 })
  getPropagation(): TransitionPropagation | null {
    return this.propagation;
  }

  @api('(Landroid/transition/TransitionPropagation;)V', { since: 21 }) setPropagation(
    propagation: TransitionPropagation | null,
  ): void {
    this.propagation = propagation;
  }

  /** For a constructor, where an app's override must not be called yet. */
  protected propagateBy(propagation: TransitionPropagation): void {
    this.propagation = propagation;
  }

  @api('()Landroid/transition/Transition$EpicenterCallback;', { since: 21 })
  getEpicenterCallback(): EpicenterCallback | null {
    return this.epicenter;
  }

  @api('(Landroid/transition/Transition$EpicenterCallback;)V', { since: 21 }) setEpicenterCallback(
    callback: EpicenterCallback | null,
  ): void {
    this.epicenter = callback;
  }

  @api('()Landroid/graphics/Rect;', { since: 21 }) getEpicenter(): Rect | null {
    return this.epicenter?.onGetEpicenter(this) ?? null;
  }

  @api('([I)V', { since: 21 }) setMatchOrder(order: Int32Array | null): void {
    const kinds = order?.length ? [...order] : [2, 1, 3, 4];
    if (kinds.some((kind) => kind < Match.INSTANCE || kind > Match.ITEM_ID))
      throw new IllegalArgumentException('matches contains invalid value');
    if (new Set(kinds).size < kinds.length)
      throw new IllegalArgumentException('matches contains a duplicate value');
    this.matchOrder = kinds;
  }

  @api('(Landroid/transition/Transition$TransitionListener;)Landroid/transition/Transition;')
  addListener(listener: Partial<TransitionListener>): this {
    this.listeners = [...this.listeners, listener];
    return this;
  }

  @api('(Landroid/transition/Transition$TransitionListener;)Landroid/transition/Transition;')
  removeListener(listener: Partial<TransitionListener>): this {
    this.listeners = without(this.listeners, listener);
    return this;
  }

  @api('(I)Landroid/transition/Transition;')
  @api('(Ljava/lang/String;)Landroid/transition/Transition;', { since: 21 })
  @api('(Ljava/lang/Class;)Landroid/transition/Transition;', { since: 21 })
  @api('(Landroid/view/View;)Landroid/transition/Transition;')
  addTarget(target: Target | null): this {
    this.targets = this.targets.changed('included', target, true);
    return this;
  }

  @api('(I)Landroid/transition/Transition;')
  @api('(Ljava/lang/String;)Landroid/transition/Transition;', { since: 21 })
  @api('(Ljava/lang/Class;)Landroid/transition/Transition;', { since: 21 })
  @api('(Landroid/view/View;)Landroid/transition/Transition;')
  removeTarget(target: Target | null): this {
    this.targets = this.targets.changed('included', target, false);
    return this;
  }

  @api('(IZ)Landroid/transition/Transition;')
  @api('(Ljava/lang/String;Z)Landroid/transition/Transition;', { since: 21 })
  @api('(Ljava/lang/Class;Z)Landroid/transition/Transition;')
  @api('(Landroid/view/View;Z)Landroid/transition/Transition;')
  excludeTarget(target: Target | null, exclude: boolean): this {
    this.targets = this.targets.changed('excluded', target, exclude);
    return this;
  }

  @api('(IZ)Landroid/transition/Transition;')
  @api('(Ljava/lang/Class;Z)Landroid/transition/Transition;')
  @api('(Landroid/view/View;Z)Landroid/transition/Transition;')
  excludeChildren(target: Target | null, exclude: boolean): this {
    this.targets = this.targets.changed('closed', target, exclude);
    return this;
  }

  @api('()Ljava/util/List;') getTargets(): ArrayList<Target> {
    return listOf(this.targets.included.filter((target) => target instanceof View));
  }

  @api('()Ljava/util/List;') getTargetIds(): ArrayList<unknown> {
    const ids = this.targets.included.filter((target) => typeof target === 'number');
    return listOf(ids.map((id) => Integer.valueOf(id)));
  }

  @api('()Ljava/util/List;', { since: 21 }) getTargetNames(): ArrayList<string> | null {
    const names = this.targets.included.filter((target) => typeof target === 'string');
    return names.length > 0 ? listOf(names) : null;
  }

  @api('()Ljava/util/List;', { since: 21 }) getTargetTypes(): ArrayList<Target> | null {
    const types = this.targets.included.filter(
      (target) => typeof target === 'object' && !(target instanceof View),
    );
    return types.length > 0 ? listOf(types) : null;
  }

  @api('()Landroid/transition/Transition;') override clone(): Transition {
    return Object.assign(super.clone() as Transition, { change: null, pairs: [], ownMoves: [] });
  }

  capture(values: TransitionValues, isStart: boolean): void {
    values.takers.add(this);
    if (isStart) this.captureStartValues(values);
    else this.captureEndValues(values);
    this.propagation?.captureValues(values);
  }

  /** The values of the view on the other side of the change that this one was matched with. */
  protected counterpartOf(view: View, side: keyof Pairing): TransitionValues | null {
    const pair = this.pairs.find((each) => each[side]?.view === view);
    return pair?.[side === 'start' ? 'end' : 'start'] ?? null;
  }

  /** The animators that have not ended. */
  get moves(): readonly Move[] {
    return this.ownMoves;
  }

  /** Makes the animators, which puts the views into their starting state. */
  prepare(change: SceneChange): void {
    this.change = change;
    this.pairs = change.before.pairWith(change.after, this, this.matchOrder);
    const delays = new Map<Animator, bigint>();
    for (const { start, end } of this.pairs) {
      const view = (end ?? start)?.view;
      if (!view || (start && end && !this.isTransitionRequired(start, end))) continue;
      if (change.playing.some((move) => move.view === view && this.isSameKind(move.transition)))
        continue;
      const animator = this.createAnimator(change.root, start, end);
      if (!animator) continue;
      delays.set(animator, this.propagation?.getStartDelay(change.root, this, start, end) ?? 0n);
      this.ownMoves = [...this.ownMoves, { transition: this, animator, view, goal: end }];
    }
    const least = [...delays.values()].reduce((a, b) => (a < b ? a : b), 1n << 62n);
    const own = this.startDelay > 0n ? this.startDelay : 0n;
    for (const [animator, delay] of delays) {
      if (this.duration >= 0n) animator.setDuration(this.duration);
      if (this.interpolator) animator.setInterpolator(this.interpolator);
      animator.setStartDelay(animator.getStartDelay() + own + delay - least);
    }
  }

  private isSameKind(other: Transition): boolean {
    return other.$class === this.$class && other.getTransitionProperties() !== null;
  }

  play(done: () => void): void {
    this.tell('onTransitionStart');
    const finish = () => {
      this.tell('onTransitionEnd');
      done();
    };
    if (this.ownMoves.length === 0) return finish();
    for (const move of this.ownMoves) {
      const onAnimationEnd = () => {
        if (this.ownMoves.includes(move) && this.forget(move)) finish();
      };
      move.animator.addListener(listening({ onAnimationEnd }));
    }
    for (const { animator } of this.ownMoves) animator.start();
  }

  /** True if it was the last. */
  private forget(move: Move): boolean {
    this.ownMoves = without(this.ownMoves, move);
    return this.ownMoves.length === 0;
  }

  /** Stops a move whose view has been given another goal. One that has yet to start is skipped. */
  abandon(move: Move): void {
    if (move.animator.isStarted()) return move.animator.cancel();
    this.forget(move);
    move.animator.start();
    move.animator.cancel();
  }

  setPaused(paused: boolean): void {
    for (const { animator } of this.ownMoves) {
      if (paused) animator.pause();
      else animator.resume();
    }
    this.tell(paused ? 'onTransitionPause' : 'onTransitionResume');
  }

  protected tell(event: keyof TransitionListener): void {
    for (const listener of this.listeners) listener[event]?.(this);
  }
}
