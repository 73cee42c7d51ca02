import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Paint } from '@android/graphics/Paint';
import type { Runnable } from '@java/lang/Runnable';
import { clock } from '@vm';
import type { View } from './View';
import { ViewConfiguration } from './ViewConfiguration';

export const HORIZONTAL_EDGES = 0x1000;
export const VERTICAL_EDGES = 0x2000;
const INSET_STYLE = 0x1000000;
const OUTSIDE_STYLE = 0x2000000;
const INDICATOR_COLOR = 0x1f808080;

export class ScrollBar {
  enabled = false;
  alwaysDrawsTrack = false;
  thumb: Drawable | null = null;
  track: Drawable | null = null;
}

/** A view's scroll bars and fading edges. Most views have neither, and so none of these. */
export class ScrollSettings {
  readonly horizontal = new ScrollBar();
  readonly vertical = new ScrollBar();
  style = 0;
  indicators = 0;
  verticalPosition = 0;
  size: number;
  fades = true;
  fadeDelay = ViewConfiguration.getScrollDefaultDelay();
  fadeDuration = ViewConfiguration.getScrollBarFadeDuration();
  fadingEdges = 0;
  fadingEdgeLength: number;
  private fadeStart = -Infinity;
  private readonly redraw: Runnable = { run: () => this.view.invalidateArea() };

  constructor(private readonly view: View) {
    const configuration = ViewConfiguration.get(view.viewContext);
    this.size = configuration.getScaledScrollBarSize();
    this.fadingEdgeLength = configuration.getScaledFadingEdgeLength();
  }

  readBars(styled: StyledAttributes): void {
    this.size = styled.pixelSize('scrollbarSize', this.size);
    this.fades = styled.boolean('fadeScrollbars', true);
    this.fadeDelay = styled.int('scrollbarDefaultDelayBeforeFade', this.fadeDelay);
    this.fadeDuration = styled.int('scrollbarFadeDuration', this.fadeDuration);
    for (const [bar, axis] of [
      [this.horizontal, 'Horizontal'],
      [this.vertical, 'Vertical'],
    ] as const) {
      if (!bar.enabled || bar.thumb) continue;
      bar.thumb = styled.drawable(`scrollbarThumb${axis}`)?.mutate() ?? null;
      bar.track = styled.drawable(`scrollbarTrack${axis}`)?.mutate() ?? null;
      bar.alwaysDrawsTrack = styled.boolean(`scrollbarAlwaysDraw${axis}Track`, false);
    }
    this.updateInsets();
  }

  thickness(bar: ScrollBar): number {
    const drawable = bar.track ?? bar.thumb;
    const own =
      bar === this.vertical ? drawable?.getIntrinsicWidth() : drawable?.getIntrinsicHeight();
    return own !== undefined && own > 0 ? own : this.size;
  }

  updateInsets(): void {
    const inset = (bar: ScrollBar) =>
      this.style & INSET_STYLE && bar.enabled ? this.thickness(bar) : 0;
    const box = this.view.viewBox;
    const [right, bottom] = [inset(this.vertical), inset(this.horizontal)];
    if (right !== box.barInsetRight || bottom !== box.barInsetBottom) this.view.requestLayout();
    box.barInsetRight = right;
    box.barInsetBottom = bottom;
    this.view.invalidateArea();
  }

  /** Shows the bars, and has them fade after `delay`. False where there is nothing to fade. */
  awaken(delay: number): boolean {
    if (!this.fades || !(this.horizontal.enabled || this.vertical.enabled)) return false;
    this.fadeStart = Math.max(this.fadeStart, clock.uptimeMillis() + delay);
    this.view.invalidateArea();
    return true;
  }

  /** Hairlines along the top and bottom, where there is more to scroll to. */
  private drawIndicators(canvas: Canvas): void {
    const { view } = this;
    const thickness = Math.round(view.getResources().getDisplayMetrics().density);
    const paint = new Paint();
    paint.setColor(INDICATOR_COLOR);
    const line = (top: number) =>
      canvas.drawRect(
        view.scrollOffsetX,
        view.scrollOffsetY + top,
        view.scrollOffsetX + view.getWidth(),
        view.scrollOffsetY + top + thickness,
        paint,
      );
    if (this.indicators & 1 && view.canScrollVertically(-1)) line(0);
    if (this.indicators & 2 && view.canScrollVertically(1)) line(view.getHeight() - thickness);
  }

  draw(canvas: Canvas): void {
    const { view } = this;
    if (this.indicators) this.drawIndicators(canvas);
    const untilFade = this.fades ? this.fadeStart - clock.uptimeMillis() : Infinity;
    const opacity = untilFade >= 0 ? 1 : 1 + untilFade / this.fadeDuration;
    if (opacity <= 0) return;
    let drawn = false;
    if (this.vertical.enabled) {
      drawn = this.drawBar(
        canvas,
        this.vertical,
        opacity,
        view.computeVerticalScrollRange(),
        view.computeVerticalScrollExtent(),
        view.computeVerticalScrollOffset(),
      );
    }
    if (this.horizontal.enabled) {
      drawn =
        this.drawBar(
          canvas,
          this.horizontal,
          opacity,
          view.computeHorizontalScrollRange(),
          view.computeHorizontalScrollExtent(),
          view.computeHorizontalScrollOffset(),
        ) || drawn;
    }
    if (!drawn || !this.fades) return;
    view.removeFrameTasks(this.redraw, null);
    view.postForFrame(this.redraw, Math.max(0, untilFade));
  }

  private drawBar(
    canvas: Canvas,
    bar: ScrollBar,
    opacity: number,
    range: number,
    extent: number,
    offset: number,
  ): boolean {
    const scrolls = extent > 0 && range > extent;
    if (!scrolls && !bar.alwaysDrawsTrack) return false;
    const { view } = this;
    const box = view.viewBox;
    const inside = this.style & OUTSIDE_STYLE ? 0 : 1;
    const [left, top] = [box.paddingLeft * inside, box.paddingTop * inside];
    const right = view.getWidth() - box.paddingRight * inside;
    const bottom = view.getHeight() - box.paddingBottom * inside;
    const thickness = this.thickness(bar);
    const isVertical = bar === this.vertical;
    const onLeft =
      this.verticalPosition === 1 || (this.verticalPosition === 0 && box.direction === 1);
    const paint = (drawable: Drawable | null, from: number, to: number) => {
      if (drawable === null) return;
      drawable.setAlpha(Math.round(opacity * 255));
      const x = onLeft ? left : right - thickness;
      if (isVertical) view.drawUnscrolled(canvas, drawable, x, top + from, x + thickness, top + to);
      else
        view.drawUnscrolled(canvas, drawable, left + from, bottom - thickness, left + to, bottom);
    };
    const length = isVertical ? bottom - top : right - left;
    paint(bar.track, 0, length);
    if (!scrolls) return true;
    const thumb = Math.max(2 * thickness, Math.round((length * extent) / range));
    const start = Math.round(
      (length - thumb) * Math.min(1, Math.max(0, offset / (range - extent))),
    );
    paint(bar.thumb, start, start + thumb);
    return true;
  }
}
