/** What libraries of transitions and widgets do to a view, past its ordinary properties. */
import { Matrix } from '@android/graphics/Matrix';
import type { Rect } from '@android/graphics/Rect';
import type { CharSequence } from '@java/lang/CharSequence';
import type { ArrayList } from '@java/util/ArrayList';
import { api, gap, javaInterface, javaPart, stringOf } from '@vm';
import type { KeyEvent } from '../KeyEvent';
import type { View } from '../View';
import { ViewHints } from './ViewHints';

const BLACK = 0xff000000 | 0;
const FIND_TEXT = 1;
const FIND_DESCRIPTION = 2;

// The hidden members were on devices, and reached by reflection, long before level 29 listed them.
@javaPart('android.view.View')
export abstract class ViewEffects extends ViewHints {
  private shadowColors: { ambient: number; spot: number } | null = null;
  private forcedOverlap: boolean | null = null;
  private unhandledKeyListeners: readonly OnUnhandledKeyEventListener[] | null = null;

  @api('()F', { since: 19, hidden: true }) getTransitionAlpha(): number {
    return this.transitionAlpha;
  }

  @api('(F)V', { since: 19, hidden: true }) setTransitionAlpha(alpha: number): void {
    this.transitionAlpha = alpha;
    this.renderNode.setAlpha(this.getAlpha() * alpha);
    this.nodeChanged();
  }

  /** Unlike `setVisibility`, this tells nobody and lays nothing out. */
  @api('(I)V', { since: 21, hidden: true }) setTransitionVisibility(visibility: number): void {
    this.viewFlags.visibility = visibility;
    this.invalidateInParent();
  }

  @api('(IIII)V', { since: 22, hidden: true }) setLeftTopRightBottom(
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    this.setFrame(left, top, right, bottom);
  }

  @api('()Landroid/graphics/Matrix;', { since: 29 }) getAnimationMatrix(): Matrix | null {
    return this.viewPicture.animationMatrix;
  }

  @api('(Landroid/graphics/Matrix;)V', { since: 21, hidden: true }) setAnimationMatrix(
    matrix: Matrix | null,
  ): void {
    this.viewPicture.animationMatrix = matrix;
    this.renderNode.setAnimationMatrix(matrix);
    this.nodeChanged();
  }

  @api('(Landroid/graphics/Matrix;)V', { since: 21, hidden: true }) transformMatrixToGlobal(
    matrix: Matrix,
  ): void {
    matrix.preConcat(this.matrixToScreen());
  }

  @api('(Landroid/graphics/Matrix;)V', { since: 21, hidden: true }) transformMatrixToLocal(
    matrix: Matrix,
  ): void {
    const inverse = new Matrix();
    if (this.matrixToScreen().invert(inverse)) matrix.postConcat(inverse);
  }

  private matrixToScreen(): Matrix {
    const matrix = new Matrix();
    for (let view: View | null = this.self; view; view = view.parentGroup) {
      matrix.postConcat(view.getMatrix());
      matrix.postTranslate(
        view.getLeft() - (view.parentGroup?.scrollOffsetX ?? 0),
        view.getTop() - (view.parentGroup?.scrollOffsetY ?? 0),
      );
    }
    matrix.postTranslate(this.viewRoot?.frame.left ?? 0, this.viewRoot?.frame.top ?? 0);
    return matrix;
  }

  @api('getClipBounds(Landroid/graphics/Rect;)Z', { since: 23 }) copyClipBounds(
    out: Rect,
  ): boolean {
    const clip = this.getClipBounds();
    if (clip) out.set(clip);
    return clip !== null;
  }

  @api('(Z)V', { since: 24 }) forceHasOverlappingRendering(overlaps: boolean): void {
    this.forcedOverlap = overlaps;
  }

  @api('()Z', { since: 24 }) getHasOverlappingRendering(): boolean {
    return this.forcedOverlap ?? this.hasOverlappingRendering();
  }

  @api('()I', { since: 28 }) getOutlineAmbientShadowColor(): number {
    return this.shadowColors?.ambient ?? BLACK;
  }

  @api('()I', { since: 28 }) getOutlineSpotShadowColor(): number {
    return this.shadowColors?.spot ?? BLACK;
  }

  @api('(I)V', { since: 28 }) setOutlineAmbientShadowColor(ambient: number): void {
    this.colorShadow(ambient, this.getOutlineSpotShadowColor());
  }

  @api('(I)V', { since: 28 }) setOutlineSpotShadowColor(spot: number): void {
    this.colorShadow(this.getOutlineAmbientShadowColor(), spot);
  }

  private colorShadow(ambient: number, spot: number): void {
    this.shadowColors = { ambient, spot };
    this.shadowStrength = Math.max(ambient >>> 24, spot >>> 24) / 255;
    this.invalidateOutline();
  }

  @api('(Landroid/graphics/RenderEffect;)V', { since: 31 }) setRenderEffect(
    effect: object | null,
  ): void {
    if (effect) gap('RenderEffect');
  }

  @api('()Z', { since: 2 }) isPaddingOffsetRequired(): boolean {
    return false;
  }

  @api('()I', { since: 2 })
  @api('getTopPaddingOffset()I', { since: 2 })
  @api('getRightPaddingOffset()I', { since: 2 })
  @api('getBottomPaddingOffset()I', { since: 2 })
  getLeftPaddingOffset(): number {
    return 0;
  }

  @api('(Ljava/util/ArrayList;Ljava/lang/CharSequence;I)V', { since: 14 }) findViewsWithText(
    found: ArrayList<View>,
    text: CharSequence,
    where: number,
  ): void {
    const wanted = stringOf(text).toLowerCase();
    const holds = (label: CharSequence | null) =>
      label !== null && wanted !== '' && stringOf(label).toLowerCase().includes(wanted);
    if (
      (where & FIND_TEXT && holds(this.inspectedText())) ||
      (where & FIND_DESCRIPTION && holds(this.getContentDescription()))
    )
      found.add(this.self);
    for (const child of this.childViews())
      if (child.getVisibility() === 0) child.findViewsWithText(found, text, where);
  }

  @api('(Landroid/view/View$OnUnhandledKeyEventListener;)V', { since: 28 })
  addOnUnhandledKeyEventListener(listener: OnUnhandledKeyEventListener): void {
    this.unhandledKeyListeners = [listener, ...(this.unhandledKeyListeners ?? [])];
  }

  @api('(Landroid/view/View$OnUnhandledKeyEventListener;)V', { since: 28 })
  removeOnUnhandledKeyEventListener(listener: OnUnhandledKeyEventListener): void {
    this.unhandledKeyListeners &&= this.unhandledKeyListeners.filter((each) => each !== listener);
  }

  /** Offers a key that no view took to the listeners, from the topmost view down. */
  offerUnhandledKey(event: KeyEvent): boolean {
    return (
      this.childViews()
        .toReversed()
        .some((child) => child.offerUnhandledKey(event)) ||
      (this.unhandledKeyListeners?.some((listener) =>
        listener.onUnhandledKeyEvent(this.self, event),
      ) ??
        false)
    );
  }
}

export interface OnUnhandledKeyEventListener {
  onUnhandledKeyEvent(view: View, event: KeyEvent): boolean;
}
export const OnUnhandledKeyEventListener = javaInterface<OnUnhandledKeyEventListener>(
  'android.view.View$OnUnhandledKeyEventListener',
  { since: 28, methods: { onUnhandledKeyEvent: '(Landroid/view/View;Landroid/view/KeyEvent;)Z' } },
);
