import { type Animator, listening } from '@android/animation/Animator';
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { Point } from '@android/graphics/Point';
import type { AttributeSet } from '@android/util/AttributeSet';
import { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { api, java } from '@vm';
import { likenessOf } from './likeness';
import { Transition } from './Transition';
import type { TransitionValues } from './TransitionValues';
import { screenPosition } from './tween';

export const Mode = { IN: 1, OUT: 2 };
export const SCREEN_LOCATION = 'android:visibility:screenLocation';
const VISIBILITY = 'android:visibility:visibility';
const PARENT = 'android:visibility:parent';

type Values = TransitionValues | null;

const visibilityIn = (values: Values) => values?.read<Integer>(VISIBILITY)?.intValue() ?? -1;

@java('android.transition.Visibility', { since: 19, newable: true })
export abstract class Visibility extends Transition {
  private mode = Mode.IN | Mode.OUT;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V', { since: 21 })
  initVisibilityFromXml(context: Context, attrs: AttributeSet | null): this {
    return this.initFromXml(context, attrs);
  }

  protected override readAttributes(styled: StyledAttributes): void {
    this.setMode(styled.int('transitionVisibilityMode', 0) || this.mode);
  }

  @api('()I', { since: 21 }) getMode(): number {
    return this.mode;
  }

  @api('(I)V', { since: 21 }) setMode(mode: number): void {
    if (mode & ~(Mode.IN | Mode.OUT))
      throw new IllegalArgumentException('Only MODE_IN and MODE_OUT flags are allowed');
    this.mode = mode;
  }

  override getTransitionProperties(): string[] {
    return [VISIBILITY, PARENT];
  }

  @api('(Landroid/transition/TransitionValues;)V') captureStartValues(
    values: TransitionValues,
  ): void {
    this.captureVisibility(values);
  }

  @api('(Landroid/transition/TransitionValues;)V') captureEndValues(
    values: TransitionValues,
  ): void {
    this.captureVisibility(values);
  }

  private captureVisibility({ view, values }: TransitionValues): void {
    values.put(VISIBILITY, Integer.valueOf(view.getVisibility()));
    values.put(PARENT, view.parentGroup);
    values.put(SCREEN_LOCATION, new Point(...screenPosition(view)));
  }

  @api('(Landroid/transition/TransitionValues;)Z') isVisible(values: Values): boolean {
    return visibilityIn(values) === View.VISIBLE && values?.read(PARENT) !== null;
  }

  override isTransitionRequired(start: Values, end: Values): boolean {
    if (start && end && start.values.containsKey(VISIBILITY) !== end.values.containsKey(VISIBILITY))
      return false;
    return this.isVisible(start) !== this.isVisible(end);
  }

  override createAnimator(root: ViewGroup, start: Values, end: Values): Animator | null {
    if (this.isVisible(start) === this.isVisible(end)) return null;
    const [from, to] = [visibilityIn(start), visibilityIn(end)];
    return this.isVisible(end)
      ? this.onAppearValues(root, start, from, end, to)
      : this.onDisappearValues(root, start, from, end, to);
  }

  /** Whether the view comes or goes with its parent, which is animated in its stead. */
  private followsParent(values: TransitionValues, side: 'start' | 'end'): boolean {
    const parent = values.read<View>(PARENT);
    const own = parent && this.getTransitionValues(parent, side === 'start');
    if (!parent || !own?.takers.has(this)) return false;
    return this.isVisible(own) !== this.isVisible(this.counterpartOf(parent, side));
  }

  @api(
    'onAppear(Landroid/view/ViewGroup;Landroid/transition/TransitionValues;ILandroid/transition/TransitionValues;I)Landroid/animation/Animator;',
  )
  onAppearValues(
    root: ViewGroup,
    start: Values,
    _from: number,
    end: Values,
    _to: number,
  ): Animator | null {
    if (!(this.mode & Mode.IN) || !end || (!start && this.followsParent(end, 'end'))) return null;
    return this.onAppear(root, end.view, start, end);
  }

  @api(
    'onDisappear(Landroid/view/ViewGroup;Landroid/transition/TransitionValues;ILandroid/transition/TransitionValues;I)Landroid/animation/Animator;',
  )
  onDisappearValues(
    root: ViewGroup,
    start: Values,
    _from: number,
    end: Values,
    to: number,
  ): Animator | null {
    if (!(this.mode & Mode.OUT) || !start) return null;
    if (end?.view === start.view) {
      const { view } = end;
      view.setTransitionVisibility(View.VISIBLE);
      return this.leave(root, view, start, end, () => view.setTransitionVisibility(to));
    }
    if (!end && this.followsParent(start, 'start')) return null;
    const view = start.view.parentGroup ? likenessOf(start.view) : start.view;
    const location = start.read<Point>(SCREEN_LOCATION) ?? new Point();
    const [rootX, rootY] = screenPosition(root);
    view.offsetLeftAndRight(location.x - rootX - view.getLeft() - (view.getTranslationX() | 0));
    view.offsetTopAndBottom(location.y - rootY - view.getTop() - (view.getTranslationY() | 0));
    root.getOverlay().addView(view);
    return this.leave(root, view, start, end, () => root.getOverlay().removeView(view));
  }

  private leave(
    root: ViewGroup,
    view: View,
    start: Values,
    end: Values,
    hide: () => void,
  ): Animator | null {
    const animator = this.onDisappear(root, view, start, end);
    if (!animator) {
      hide();
      return null;
    }
    // Until the next change has been captured, the view must be as the app left it.
    const kept = view === end?.view;
    let isOver = false;
    let wanted = visibilityIn(end);
    let paused = false;
    const onAnimationEnd = () => {
      if (!isOver && !paused) {
        if (kept) view.setTransitionVisibility(wanted);
        else hide();
      } else if (!kept) hide();
      isOver = true;
    };
    animator.addListener(listening({ onAnimationEnd }));
    this.addListener({
      onTransitionPause: () => {
        paused = true;
        if (kept && !isOver) view.setTransitionVisibility(wanted);
      },
      onTransitionResume: () => {
        paused = false;
        if (!kept || isOver) return;
        wanted = view.getVisibility();
        view.setTransitionVisibility(View.VISIBLE);
      },
    });
    return animator;
  }

  @api(
    '(Landroid/view/ViewGroup;Landroid/view/View;Landroid/transition/TransitionValues;Landroid/transition/TransitionValues;)Landroid/animation/Animator;',
    { since: 21 },
  )
  onAppear(_root: ViewGroup, _view: View, _start: Values, _end: Values): Animator | null {
    return null;
  }

  @api(
    '(Landroid/view/ViewGroup;Landroid/view/View;Landroid/transition/TransitionValues;Landroid/transition/TransitionValues;)Landroid/animation/Animator;',
    { since: 21 },
  )
  onDisappear(_root: ViewGroup, _view: View, _start: Values, _end: Values): Animator | null {
    return null;
  }
}
