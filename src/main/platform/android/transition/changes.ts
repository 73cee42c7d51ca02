/** The stock transitions for a view that stays, and changes. */
import type { Animator } from '@android/animation/Animator';
import { mix } from '@android/animation/evaluators';
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { Matrix } from '@android/graphics/Matrix';
import { Point } from '@android/graphics/Point';
import { Rect } from '@android/graphics/Rect';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { ScaleType } from '@android/widget/image-scaling';
import { ImageView } from '@android/widget/ImageView';
import { Float } from '@java/lang/Float';
import { type ArrayList, listOf } from '@java/util/ArrayList';
import { api, java } from '@vm';
import { Transition } from './Transition';
import type { TransitionValues } from './TransitionValues';
import { route, screenPosition, tween, unclip } from './tween';

const GONE = 8;
const BOUNDS = 'android:changeBounds:bounds';
const CLIP = 'android:clipBounds:clip';
const SCROLL = 'android:changeScroll:position';
const TRANSFORMS = 'android:changeTransform:transforms';
const PARENT = 'android:changeTransform:parent';
const ORIGIN = 'android:changeTransform:origin';
const IMAGE_MATRIX = 'android:changeImageTransform:matrix';
const PROPERTIES = [
  'TranslationX',
  'TranslationY',
  'TranslationZ',
  'ScaleX',
  'ScaleY',
  'Rotation',
  'RotationX',
  'RotationY',
] as const;

type Values = TransitionValues | null;

/** Null unless both sides have the value. */
function ends<Value>(key: string, start: Values, end: Values): [View, Value, Value] | null {
  const [from, to] = [start?.read<Value>(key), end?.read<Value>(key)];
  return end && from && to ? [end.view, from, to] : null;
}

function between(fraction: number, from: number, to: number): number {
  return Math.round(mix(fraction, from, to));
}

@java('android.transition.ChangeBounds', { since: 19, newable: true })
export class ChangeBounds extends Transition {
  private clips = false;
  private inWindow = false;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V', { since: 21 })
  initChangeBounds(context: Context, attrs: AttributeSet | null): this {
    return this.initFromXml(context, attrs);
  }

  override getTransitionProperties(): string[] {
    return [BOUNDS];
  }

  @api('(Landroid/transition/TransitionValues;)V') captureStartValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  @api('(Landroid/transition/TransitionValues;)V') captureEndValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  private note({ view, values }: TransitionValues): void {
    if (!view.isLaidOut() && view.getWidth() === 0 && view.getHeight() === 0) return;
    const bounds = new Rect(view.getLeft(), view.getTop(), view.getRight(), view.getBottom());
    if (this.inWindow && view.parentGroup) bounds.offset(...screenPosition(view.parentGroup));
    values.put(BOUNDS, bounds);
  }

  protected override readAttributes(styled: StyledAttributes): void {
    this.clips = styled.boolean('resizeClip', false);
  }

  @api('()Z', { since: 22 }) getResizeClip(): boolean {
    return this.clips;
  }

  @api('(Z)V') setResizeClip(clips: boolean): void {
    this.clips = clips;
  }

  @api('(Z)V') setReparent(reparent: boolean): void {
    this.inWindow = reparent;
  }

  override createAnimator(_root: ViewGroup, start: Values, end: Values): Animator | null {
    const found = ends<Rect>(BOUNDS, start, end);
    if (!found) return null;
    const [view, from, to] = found;
    if (from.equals(to) || (from.isEmpty() && to.isEmpty())) return null;
    const [shiftX, shiftY] = [view.getLeft() - to.left, view.getTop() - to.top];
    const corner = route(this, [from.left, from.top], [to.left, to.top]);
    const clip = view.getClipBounds();
    const place = (x: number, y: number, width: number, height: number) => {
      const [left, top] = [Math.round(x) + shiftX, Math.round(y) + shiftY];
      view.setFrame(left, top, left + width, top + height);
    };
    const release = this.holdLayout(view);
    return tween(
      (fraction) => {
        const width = between(fraction, from.width(), to.width());
        const height = between(fraction, from.height(), to.height());
        if (!this.clips) return place(...corner(fraction), width, height);
        place(
          ...corner(fraction),
          Math.max(from.width(), to.width()),
          Math.max(from.height(), to.height()),
        );
        view.setClipBounds(new Rect(0, 0, width, height));
      },
      () => {
        release();
        if (!this.clips) return;
        view.setClipBounds(clip);
        place(to.left, to.top, to.width(), to.height());
      },
    );
  }

  /** A layout would snatch the view to its goal. The next change needs one, to learn its own. */
  private holdLayout(view: View): () => void {
    let parent = view.parentGroup;
    parent?.suppressLayout(true);
    this.addListener({
      onTransitionPause: () => {
        parent?.suppressLayout(false);
        parent?.requestLayout();
      },
      onTransitionResume: () => parent?.suppressLayout(true),
    });
    return () => {
      parent?.suppressLayout(false);
      parent = null;
    };
  }
}

@java('android.transition.ChangeClipBounds', { since: 21, newable: true })
export class ChangeClipBounds extends Transition {
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initChangeClipBounds(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    return this.initFromXml(context, attrs);
  }

  override getTransitionProperties(): string[] {
    return [CLIP];
  }

  @api('(Landroid/transition/TransitionValues;)V') captureStartValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  @api('(Landroid/transition/TransitionValues;)V') captureEndValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  private note({ view, values }: TransitionValues): void {
    values.put(CLIP, view.getClipBounds());
  }

  override createAnimator(_root: ViewGroup, start: Values, end: Values): Animator | null {
    if (!start || !end) return null;
    const goal = end.read<Rect>(CLIP);
    if (!goal && !start.read(CLIP)) return null;
    const [from, to] = [start, end].map(
      (values) =>
        values.read<Rect>(CLIP) ?? new Rect(0, 0, values.view.getWidth(), values.view.getHeight()),
    );
    return tween(
      (fraction) => {
        const side = (name: 'left' | 'top' | 'right' | 'bottom') =>
          between(fraction, from[name], to[name]);
        end.view.setClipBounds(new Rect(side('left'), side('top'), side('right'), side('bottom')));
      },
      () => end.view.setClipBounds(goal),
    );
  }
}

@java('android.transition.ChangeScroll', { since: 23, newable: true })
export class ChangeScroll extends Transition {
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initChangeScroll(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    return this.initFromXml(context, attrs);
  }

  override getTransitionProperties(): string[] {
    return [SCROLL];
  }

  @api('(Landroid/transition/TransitionValues;)V') captureStartValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  @api('(Landroid/transition/TransitionValues;)V') captureEndValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  private note({ view, values }: TransitionValues): void {
    values.put(SCROLL, new Point(view.getScrollX(), view.getScrollY()));
  }

  override createAnimator(_root: ViewGroup, start: Values, end: Values): Animator | null {
    const found = ends<Point>(SCROLL, start, end);
    if (!found) return null;
    const [view, from, to] = found;
    return tween((fraction) =>
      view.scrollTo(between(fraction, from.x, to.x), between(fraction, from.y, to.y)),
    );
  }
}

@java('android.transition.ChangeTransform', { since: 21, newable: true })
export class ChangeTransform extends Transition {
  private reparents = true;
  private usesOverlay = true;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initChangeTransform(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    return this.initFromXml(context, attrs);
  }

  override getTransitionProperties(): string[] {
    return [TRANSFORMS, PARENT];
  }

  @api('(Landroid/transition/TransitionValues;)V') captureStartValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  @api('(Landroid/transition/TransitionValues;)V') captureEndValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  private note({ view, values }: TransitionValues): void {
    if (view.getVisibility() === GONE || !view.parentGroup) return;
    values.put(TRANSFORMS, listOf(PROPERTIES.map((name) => Float.valueOf(view[`get${name}`]()))));
    values.put(PARENT, view.parentGroup);
    values.put(ORIGIN, new Point(...screenPosition(view.parentGroup)));
  }

  protected override readAttributes(styled: StyledAttributes): void {
    this.reparents = styled.boolean('reparent', true);
    this.usesOverlay = styled.boolean('reparentWithOverlay', true);
  }

  @api('()Z') getReparent(): boolean {
    return this.reparents;
  }

  @api('(Z)V') setReparent(reparents: boolean): void {
    this.reparents = reparents;
  }

  @api('()Z') getReparentWithOverlay(): boolean {
    return this.usesOverlay;
  }

  @api('(Z)V') setReparentWithOverlay(usesOverlay: boolean): void {
    this.usesOverlay = usesOverlay;
  }

  override createAnimator(_root: ViewGroup, start: Values, end: Values): Animator | null {
    const found = ends<ArrayList<Float>>(TRANSFORMS, start, end);
    if (!found) return null;
    const [view, from, to] = found;
    const [first, last] = [from, to].map((list) =>
      PROPERTIES.map((_, index) => list.get(index).floatValue()),
    );
    const oldParent = start?.read<View>(PARENT);
    const origins = ends<Point>(ORIGIN, start, end);
    const moved =
      this.reparents &&
      oldParent &&
      oldParent !== view.parentGroup &&
      this.counterpartOf(oldParent, 'start')?.view !== view.parentGroup;
    if (moved && origins) {
      first[0] += origins[1].x - origins[2].x;
      first[1] += origins[1].y - origins[2].y;
    }
    if (first.every((value, index) => value === last[index])) return null;
    const show = (fraction: number) =>
      PROPERTIES.forEach((name, index) =>
        view[`set${name}`](mix(fraction, first[index], last[index])),
      );
    const clipAgain = moved && this.usesOverlay ? unclip(view) : null;
    return tween(show, () => {
      show(1);
      clipAgain?.();
    });
  }
}

@java('android.transition.ChangeImageTransform', { since: 21, newable: true })
export class ChangeImageTransform extends Transition {
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initChangeImageTransform(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    return this.initFromXml(context, attrs);
  }

  override getTransitionProperties(): string[] {
    return [IMAGE_MATRIX];
  }

  @api('(Landroid/transition/TransitionValues;)V') captureStartValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  @api('(Landroid/transition/TransitionValues;)V') captureEndValues(
    values: TransitionValues,
  ): void {
    this.note(values);
  }

  private note({ view, values }: TransitionValues): void {
    if (view instanceof ImageView && view.getDrawable())
      values.put(IMAGE_MATRIX, new Matrix().initMatrix(view.getImageMatrix()));
  }

  override createAnimator(_root: ViewGroup, start: Values, end: Values): Animator | null {
    const found = ends<Matrix>(IMAGE_MATRIX, start, end);
    if (!found) return null;
    const [view, from, to] = found;
    if (!(view instanceof ImageView)) return null;
    const [first, last] = [new Float32Array(9), new Float32Array(9)];
    from.getValues(first);
    to.getValues(last);
    const scaleType = view.getScaleType();
    view.setScaleType(ScaleType.MATRIX);
    const show = (fraction: number) => {
      const matrix = new Matrix();
      matrix.setValues(first.map((value, index) => mix(fraction, value, last[index])));
      view.setImageMatrix(matrix);
    };
    return tween(show, () => {
      show(1);
      view.setScaleType(scaleType);
    });
  }
}
