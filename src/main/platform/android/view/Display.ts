import type { Point } from '@android/graphics/Point';
import type { Rect } from '@android/graphics/Rect';
import type { DisplayMetrics } from '@android/util/DisplayMetrics';
import { api, java, JavaObject } from '@vm';
import { windowService } from './WindowService';

const STATE_ON = 2;
const RGBA_8888 = 1;

function describe(metrics: DisplayMetrics, width: number, height: number): void {
  const { dpi, glassDpi } = windowService().screen;
  metrics.widthPixels = width;
  metrics.heightPixels = height;
  metrics.densityDpi = dpi;
  metrics.xdpi = metrics.ydpi = glassDpi;
  metrics.density = metrics.scaledDensity = Math.fround(dpi / 160);
}

/** The built-in screen, which is a device's only display. */
@java('android.view.Display')
export class Display extends JavaObject {
  @api('()I') getDisplayId(): number {
    return 0;
  }

  @api('()Ljava/lang/String;', { since: 17 }) getName(): string {
    return 'Built-in Screen';
  }

  @api('()Z', { since: 17 }) isValid(): boolean {
    return true;
  }

  @api('()I', { since: 20 }) getState(): number {
    return STATE_ON;
  }

  @api('()I', { since: 17 }) getFlags(): number {
    return 0;
  }

  @api('()I') getPixelFormat(): number {
    return RGBA_8888;
  }

  @api('()F') getRefreshRate(): number {
    return 60;
  }

  @api('()I') getWidth(): number {
    return windowService().screen.appWidth;
  }

  @api('()I') getHeight(): number {
    return windowService().screen.appHeight;
  }

  @api('()I', { since: 8 })
  @api('getOrientation()I')
  getRotation(): number {
    return windowService().screen.rotation;
  }

  @api('(Landroid/graphics/Point;)V', { since: 13 }) getSize(out: Point): void {
    out.x = this.getWidth();
    out.y = this.getHeight();
  }

  @api('(Landroid/graphics/Rect;)V', { since: 13 }) getRectSize(out: Rect): void {
    out.set(0, 0, this.getWidth(), this.getHeight());
  }

  @api('(Landroid/graphics/Point;)V', { since: 17 }) getRealSize(out: Point): void {
    ({ width: out.x, height: out.y } = windowService().screen);
  }

  @api('(Landroid/util/DisplayMetrics;)V') getMetrics(out: DisplayMetrics): void {
    describe(out, this.getWidth(), this.getHeight());
  }

  @api('(Landroid/util/DisplayMetrics;)V', { since: 17 }) getRealMetrics(
    out: DisplayMetrics,
  ): void {
    const { width, height } = windowService().screen;
    describe(out, width, height);
  }
}

export const defaultDisplay = new Display();
