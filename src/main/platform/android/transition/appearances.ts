/** The stock ways for a view to come and go. */
import type { Animator } from '@android/animation/Animator';
import { mix } from '@android/animation/evaluators';
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import type { Point } from '@android/graphics/Point';
import type { AttributeSet } from '@android/util/AttributeSet';
import {
  AccelerateInterpolator,
  DecelerateInterpolator,
} from '@android/view/animation/interpolators';
import type { Position } from '@android/view/coordinates';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Float } from '@java/lang/Float';
import { api, java } from '@vm';
import { CircularPropagation, epicenterOf, SidePropagation, towards } from './propagations';
import type { TransitionValues } from './TransitionValues';
import { tween } from './tween';
import { SCREEN_LOCATION, Visibility } from './Visibility';

const ALPHA = 'android:fade:transitionAlpha';

type Values = TransitionValues | null;

function fade(view: View, from: number, to: number): Animator {
  return tween(
    (fraction) => view.setTransitionAlpha(mix(fraction, from, to)),
    () => view.setTransitionAlpha(1),
  );
}

/** Moves a view between its place and a point that far from it. */
function travel(view: View, [awayX, awayY]: Position, arrives: boolean): Animator {
  const [x, y] = [view.getTranslationX(), view.getTranslationY()];
  const show = (share: number) => {
    view.setTranslationX(x + awayX * share);
    view.setTranslationY(y + awayY * share);
  };
  const animator = tween(
    (fraction) => show(arrives ? 1 - fraction : fraction),
    () => show(0),
  );
  animator.setInterpolator(arrives ? new DecelerateInterpolator() : new AccelerateInterpolator());
  return animator;
}

@java('android.transition.Fade', { since: 19, newable: true })
export class Fade extends Visibility {
  @api('<init>(I)V') initFade(mode: number): this {
    this.setMode(mode);
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V', { since: 21 })
  initFadeFromXml(context: Context, attrs: AttributeSet | null): this {
    return this.initFromXml(context, attrs);
  }

  protected override readAttributes(styled: StyledAttributes): void {
    super.readAttributes(styled);
    this.setMode(styled.int('fadingMode', this.getMode()));
  }

  override captureStartValues(values: TransitionValues): void {
    super.captureStartValues(values);
    values.values.put(ALPHA, Float.valueOf(values.view.getTransitionAlpha()));
  }

  override onAppear(_root: ViewGroup, view: View, start: Values): Animator {
    // Less than 1 is a fade that was cut short.
    return fade(view, (start?.read<Float>(ALPHA)?.floatValue() ?? 0) % 1, 1);
  }

  override onDisappear(_root: ViewGroup, view: View, start: Values): Animator {
    return fade(view, start?.read<Float>(ALPHA)?.floatValue() ?? 1, 0);
  }
}

@java('android.transition.Slide', { since: 21, newable: true })
export class Slide extends Visibility {
  private edge: number = Gravity.BOTTOM;

  constructor() {
    super();
    this.propagateBy(new SidePropagation());
  }

  @api('<init>(I)V') initSlide(edge: number): this {
    this.setSlideEdge(edge);
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initSlideFromXml(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    return this.initFromXml(context, attrs);
  }

  protected override readAttributes(styled: StyledAttributes): void {
    super.readAttributes(styled);
    this.setSlideEdge(styled.int('slideEdge', this.edge));
  }

  @api('()I') getSlideEdge(): number {
    return this.edge;
  }

  @api('(I)V') setSlideEdge(edge: number): void {
    const { LEFT, TOP, RIGHT, BOTTOM, START, END } = Gravity;
    if (![LEFT, TOP, RIGHT, BOTTOM, START, END].some((each) => each === edge))
      throw new IllegalArgumentException('Invalid slide direction');
    this.edge = edge;
    const propagation = new SidePropagation();
    propagation.setSide(edge);
    this.propagateBy(propagation);
  }

  private wayOut(root: ViewGroup): Position {
    const [x, y] = towards(this.edge, root);
    return [x * root.getWidth(), y * root.getHeight()];
  }

  override onAppear(root: ViewGroup, view: View): Animator {
    return travel(view, this.wayOut(root), true);
  }

  override onDisappear(root: ViewGroup, view: View): Animator {
    return travel(view, this.wayOut(root), false);
  }
}

@java('android.transition.Explode', { since: 21, newable: true })
export class Explode extends Visibility {
  constructor() {
    super();
    this.propagateBy(new CircularPropagation());
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initExplodeFromXml(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    return this.initFromXml(context, attrs);
  }

  private wayOut(root: ViewGroup, view: View, values: Values): Position {
    const at = values?.read<Point>(SCREEN_LOCATION);
    const [centerX, centerY] = epicenterOf(this, root);
    const angle = Math.atan2(
      (at?.y ?? 0) + view.getHeight() / 2 - centerY,
      (at?.x ?? 0) + view.getWidth() / 2 - centerX,
    );
    const reach = Math.hypot(root.getWidth(), root.getHeight());
    return [Math.cos(angle) * reach, Math.sin(angle) * reach];
  }

  override onAppear(root: ViewGroup, view: View, _start: Values, end: Values): Animator {
    return travel(view, this.wayOut(root, view, end), true);
  }

  override onDisappear(root: ViewGroup, view: View, start: Values): Animator {
    return travel(view, this.wayOut(root, view, start), false);
  }
}
