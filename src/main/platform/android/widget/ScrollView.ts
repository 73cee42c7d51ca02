import type { Context } from '@android/content/Context';
import type { Rect } from '@android/graphics/Rect';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { KeyEvent } from '@android/view/KeyEvent';
import { api, java } from '@vm';
import { VERTICAL } from './layout/Axis';
import { ScrollContainer } from './scrolling/ScrollContainer';

@java('android.widget.ScrollView')
export class ScrollView extends ScrollContainer {
  readonly scrollAxis = VERTICAL;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initScrollView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.scrollViewStyle,
    defStyleRes = 0,
  ): this {
    return this.initScrollContainer(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Z') isFillViewport(): boolean {
    return this.fillsViewport;
  }

  @api('(Z)V') setFillViewport(fills: boolean): void {
    this.fillsViewport = fills;
    this.requestLayout();
  }

  @api('()Z') isSmoothScrollingEnabled(): boolean {
    return this.scrollsSmoothly;
  }

  @api('(Z)V') setSmoothScrollingEnabled(smooth: boolean): void {
    this.scrollsSmoothly = smooth;
  }

  @api('(I)V') override fling(velocity: number): void {
    super.fling(velocity);
  }

  @api('(II)V') override smoothScrollTo(x: number, y: number): void {
    super.smoothScrollTo(x, y);
  }

  @api('(II)V') override smoothScrollBy(x: number, y: number): void {
    super.smoothScrollBy(x, y);
  }

  @api('()I') override getMaxScrollAmount(): number {
    return super.getMaxScrollAmount();
  }

  @api('(I)Z') override fullScroll(direction: number): boolean {
    return super.fullScroll(direction);
  }

  @api('(I)Z') override pageScroll(direction: number): boolean {
    return super.pageScroll(direction);
  }

  @api('(I)Z') override arrowScroll(direction: number): boolean {
    return super.arrowScroll(direction);
  }

  @api('(Landroid/view/KeyEvent;)Z') override executeKeyEvent(event: KeyEvent): boolean {
    return super.executeKeyEvent(event);
  }

  @api('(Landroid/graphics/Rect;)I') override computeScrollDeltaToGetChildRectOnScreen(
    rect: Rect,
  ): number {
    return super.computeScrollDeltaToGetChildRectOnScreen(rect);
  }
}
