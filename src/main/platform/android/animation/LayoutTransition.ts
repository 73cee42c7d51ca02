import { api, java, javaInterface, JavaObject } from '@vm';
import { listOf, type ArrayList } from '@java/util/ArrayList';
import {
  AccelerateDecelerateInterpolator,
  DecelerateInterpolator,
} from '@android/view/animation/interpolators';
import type { OnLayoutChangeListener } from '@android/view/listeners';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { listening, without, type Animator } from './Animator';
import { ObjectAnimator } from './ObjectAnimator';
import { PropertyValuesHolder } from './PropertyValuesHolder';
import type { TimeInterpolator } from './TimeInterpolator';
import { ValueAnimator } from './ValueAnimator';

export interface TransitionListener {
  startTransition(transition: LayoutTransition, parent: ViewGroup, view: View, type: number): void;
  endTransition(transition: LayoutTransition, parent: ViewGroup, view: View, type: number): void;
}
export const TransitionListener = javaInterface<TransitionListener>(
  'android.animation.LayoutTransition$TransitionListener',
  {
    since: 11,
    methods: {
      startTransition:
        '(Landroid/animation/LayoutTransition;Landroid/view/ViewGroup;Landroid/view/View;I)V',
      endTransition:
        '(Landroid/animation/LayoutTransition;Landroid/view/ViewGroup;Landroid/view/View;I)V',
    },
  },
);

export enum TransitionType {
  ChangeAppearing,
  ChangeDisappearing,
  Appearing,
  Disappearing,
  Changing,
}

const DURATION = 300n;
const INVISIBLE = 4;
const GONE = 8;

function moving(): Animator {
  return ObjectAnimator.ofHoldersOn(
    null,
    ['left', 'top', 'right', 'bottom'].map((edge) => PropertyValuesHolder.ofInt(edge, [0, 1])),
  );
}

function plan(
  animator: Animator | null,
  delay: bigint,
  interpolator: TimeInterpolator | null,
  enabled = true,
) {
  return { animator, delay, interpolator, enabled, duration: DURATION, stagger: 0n };
}

/** A view and the views above it. */
function lineage(view: View): View[] {
  const parent = view.getParent();
  return parent && 'getChildAt' in parent ? [view, ...lineage(parent as ViewGroup)] : [view];
}

/** Fades children in and out of a group, and slides the others to their new places. */
@java('android.animation.LayoutTransition', { since: 11, newable: true })
export class LayoutTransition extends JavaObject {
  /** By type. A gap opens before a child appears in it, and closes after one has gone. */
  private readonly plans = [
    plan(moving(), 0n, new DecelerateInterpolator()),
    plan(moving(), DURATION, new DecelerateInterpolator()),
    plan(
      ObjectAnimator.ofFloatOn(null, 'alpha', [0, 1]),
      DURATION,
      new AccelerateDecelerateInterpolator(),
    ),
    plan(
      ObjectAnimator.ofFloatOn(null, 'alpha', [1, 0]),
      0n,
      new AccelerateDecelerateInterpolator(),
    ),
    plan(moving(), 0n, new DecelerateInterpolator(), false),
  ];
  private readonly fades = new Map<View, Animator>();
  private readonly moves = new Map<View, Animator>();
  /** The views whose next layout is to be animated. */
  private readonly watched = new Map<View, OnLayoutChangeListener>();
  private listeners: readonly TransitionListener[] = [];
  private movesAncestors = true;

  @api('setDuration(J)V') setAllDurations(duration: bigint): void {
    for (const each of this.plans) each.duration = duration;
  }
  @api('(IJ)V') setDuration(type: number, duration: bigint): void {
    this.plans[type].duration = duration;
  }
  @api('(I)J') getDuration(type: number): bigint {
    return this.plans[type].duration;
  }
  @api('(IJ)V') setStartDelay(type: number, delay: bigint): void {
    this.plans[type].delay = delay;
  }
  @api('(I)J') getStartDelay(type: number): bigint {
    return this.plans[type].delay;
  }
  @api('(IJ)V') setStagger(type: number, stagger: bigint): void {
    this.plans[type].stagger = stagger;
  }
  @api('(I)J') getStagger(type: number): bigint {
    return this.plans[type].stagger;
  }
  @api('(ILandroid/animation/TimeInterpolator;)V') setInterpolator(
    type: number,
    interpolator: TimeInterpolator | null,
  ): void {
    this.plans[type].interpolator = interpolator;
  }
  @api('(I)Landroid/animation/TimeInterpolator;') getInterpolator(
    type: number,
  ): TimeInterpolator | null {
    return this.plans[type].interpolator;
  }
  @api('(ILandroid/animation/Animator;)V') setAnimator(
    type: number,
    animator: Animator | null,
  ): void {
    this.plans[type].animator = animator;
  }
  @api('(I)Landroid/animation/Animator;') getAnimator(type: number): Animator | null {
    return this.plans[type].animator;
  }
  @api('(I)V', { since: 16 }) enableTransitionType(type: number): void {
    this.plans[type].enabled = true;
  }
  @api('(I)V', { since: 16 }) disableTransitionType(type: number): void {
    this.plans[type].enabled = false;
  }
  @api('(I)Z', { since: 16 }) isTransitionTypeEnabled(type: number): boolean {
    return this.plans[type].enabled;
  }
  @api('(Z)V', { since: 14 }) setAnimateParentHierarchy(animates: boolean): void {
    this.movesAncestors = animates;
  }
  @api('()Z') isChangingLayout(): boolean {
    return this.moves.size > 0;
  }
  @api('()Z') isRunning(): boolean {
    return this.moves.size + this.fades.size > 0;
  }
  @api('(Landroid/animation/LayoutTransition$TransitionListener;)V') addTransitionListener(
    listener: TransitionListener,
  ): void {
    this.listeners = [...this.listeners, listener];
  }
  @api('(Landroid/animation/LayoutTransition$TransitionListener;)V') removeTransitionListener(
    listener: TransitionListener,
  ): void {
    this.listeners = without(this.listeners, listener);
  }
  @api('()Ljava/util/List;') getTransitionListeners(): ArrayList<TransitionListener> {
    return listOf(this.listeners.filter((listener) => listener instanceof JavaObject));
  }

  @api('(Landroid/view/ViewGroup;Landroid/view/View;)V') addChild(
    parent: ViewGroup,
    child: View,
  ): void {
    this.showChild(parent, child);
  }
  @api('(Landroid/view/ViewGroup;Landroid/view/View;)V') removeChild(
    parent: ViewGroup,
    child: View,
  ): void {
    this.hideChild(parent, child);
  }

  @api('(Landroid/view/ViewGroup;Landroid/view/View;)V')
  @api('(Landroid/view/ViewGroup;Landroid/view/View;I)V', { since: 16 })
  showChild(parent: ViewGroup, child: View, oldVisibility = GONE): void {
    if (oldVisibility !== INVISIBLE)
      this.watchLayout(parent, child, TransitionType.ChangeAppearing);
    this.fade(parent, child, TransitionType.Appearing);
  }

  @api('(Landroid/view/ViewGroup;Landroid/view/View;)V')
  @api('(Landroid/view/ViewGroup;Landroid/view/View;I)V', { since: 16 })
  hideChild(parent: ViewGroup, child: View, newVisibility = GONE): void {
    if (newVisibility !== INVISIBLE)
      this.watchLayout(parent, child, TransitionType.ChangeDisappearing);
    this.fade(parent, child, TransitionType.Disappearing);
  }

  /** The group is about to be laid out. */
  layoutChange(parent: ViewGroup): void {
    if (!this.isRunning()) this.watchLayout(parent, null, TransitionType.Changing);
  }

  /** A copy of a type's animator for one view. Null while the group is not yet on the screen. */
  private animatorFor(parent: ViewGroup, view: View, type: TransitionType): Animator | null {
    const { animator, enabled, delay, duration, interpolator } = this.plans[type];
    if (!animator || !enabled || !parent.isShown() || parent.getWidth() === 0) return null;
    const copy = animator.clone();
    copy.setTarget(view);
    copy.setStartDelay(delay);
    copy.setDuration(duration);
    if (interpolator) copy.setInterpolator(interpolator);
    return copy;
  }

  private fade(parent: ViewGroup, child: View, type: TransitionType): void {
    this.fades.get(child)?.end();
    const animator = this.animatorFor(parent, child, type);
    if (!animator) return;
    const alpha = child.getAlpha();
    if (type === TransitionType.Disappearing)
      animator.addListener(listening({ onAnimationEnd: () => child.setAlpha(alpha) }));
    this.play(animator, this.fades, parent, child, type);
  }

  private watchLayout(parent: ViewGroup, cause: View | null, type: TransitionType): void {
    if (!this.plans[type].enabled) return;
    const children = Array.from(
      { length: parent.getChildCount() },
      (_, at) => parent.getChildAt(at) as View,
    );
    let staggered = 0n;
    for (const view of [...children, ...(this.movesAncestors ? lineage(parent) : [])]) {
      const animator =
        view === cause || view.getWidth() === 0 ? null : this.animatorFor(parent, view, type);
      if (!animator) continue;
      this.moves.get(view)?.cancel();
      this.unwatch(view);
      animator.setupStartValues();
      const listener: OnLayoutChangeListener = {
        onLayoutChange: (_view, ...edges) => {
          this.unwatch(view);
          if (edges.slice(0, 4).join() === edges.slice(4).join()) return;
          animator.setupEndValues();
          animator.setStartDelay(animator.getStartDelay() + staggered);
          staggered += this.plans[type].stagger;
          this.play(animator, this.moves, parent, view, type);
        },
      };
      this.watched.set(view, listener);
      view.addOnLayoutChangeListener(listener);
    }
    this.unwatchAfterLayout(parent);
  }

  private unwatchAfterLayout(parent: ViewGroup): void {
    if (this.watched.size === 0) return;
    const listener = {
      onPreDraw: () => {
        parent.getViewTreeObserver().removeOnPreDrawListener(listener);
        for (const view of [...this.watched.keys()]) this.unwatch(view);
        return true;
      },
    };
    parent.getViewTreeObserver().addOnPreDrawListener(listener);
  }

  private unwatch(view: View): void {
    const listener = this.watched.get(view);
    if (listener) view.removeOnLayoutChangeListener(listener);
    this.watched.delete(view);
  }

  private play(
    animator: Animator,
    playing: Map<View, Animator>,
    parent: ViewGroup,
    view: View,
    type: TransitionType,
  ): void {
    playing.set(view, animator);
    for (const listener of this.listeners) listener.startTransition(this, parent, view, type);
    animator.addListener(
      listening({
        onAnimationEnd: () => {
          playing.delete(view);
          for (const listener of this.listeners) listener.endTransition(this, parent, view, type);
        },
      }),
    );
    // The view waits out the delay as it is at the start.
    if (animator instanceof ValueAnimator) animator.showStart();
    animator.start();
  }
}
