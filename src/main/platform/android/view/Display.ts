import type { Point } from '@android/graphics/Point';
import type { Rect } from '@android/graphics/Rect';
import type { DisplayMetrics } from '@android/util/DisplayMetrics';
import { api, java, JavaObject } from '@vm';
import { windowService, type WindowService } from './WindowService';

const STATE_ON = 2;
const RGBA_8888 = 1;

function describe(display: Display, metrics: DisplayMetrics, width: number, height: number): void {
  const { dpi, glassDpi } = display.windows.screen;
  metrics.widthPixels = width;
  metrics.heightPixels = height;
  metrics.densityDpi = dpi;
  metrics.xdpi = metrics.ydpi = glassDpi;
  metrics.density = metrics.scaledDensity = Math.fround(dpi / 160);
}

@java('android.view.Display$Mode', { since: 23 })
export class DisplayMode extends JavaObject {
  constructor(private readonly display: Display) {
    super();
  }

  @api('()I') getModeId(): number {
    return 1;
  }

  @api('()F') getRefreshRate(): number {
    return defaultDisplay.getRefreshRate();
  }

  @api('()I') getPhysicalWidth(): number {
    const { width, height, rotation } = this.display.windows.screen;
    return rotation % 2 ? height : width;
  }

  @api('()I') getPhysicalHeight(): number {
    const { width, height, rotation } = this.display.windows.screen;
    return rotation % 2 ? width : height;
  }
}

/** The built-in screen. */
@java('android.view.Display')
export class Display extends JavaObject {
  private readonly onlyMode = new DisplayMode(this);

  /** What stacks the windows that are shown on it. */
  get windows(): WindowService {
    return windowService();
  }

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
    return this.windows.screen.appWidth;
  }

  @api('()I') getHeight(): number {
    return this.windows.screen.appHeight;
  }

  @api('()I', { since: 8 })
  @api('getOrientation()I')
  getRotation(): number {
    return this.windows.screen.rotation;
  }

  @api('(Landroid/graphics/Point;)V', { since: 13 }) getSize(out: Point): void {
    out.x = this.getWidth();
    out.y = this.getHeight();
  }

  @api('(Landroid/graphics/Rect;)V', { since: 13 }) getRectSize(out: Rect): void {
    out.set(0, 0, this.getWidth(), this.getHeight());
  }

  @api('(Landroid/graphics/Point;)V', { since: 17 }) getRealSize(out: Point): void {
    ({ width: out.x, height: out.y } = this.windows.screen);
  }

  @api('(Landroid/util/DisplayMetrics;)V') getMetrics(out: DisplayMetrics): void {
    describe(this, out, this.getWidth(), this.getHeight());
  }

  @api('(Landroid/util/DisplayMetrics;)V', { since: 17 }) getRealMetrics(
    out: DisplayMetrics,
  ): void {
    const { width, height } = this.windows.screen;
    describe(this, out, width, height);
  }

  @api('()Landroid/view/Display$Mode;', { since: 23 }) getMode(): DisplayMode {
    return this.onlyMode;
  }

  @api('()[Landroid/view/Display$Mode;', { since: 23 }) getSupportedModes(): DisplayMode[] {
    return [this.onlyMode];
  }

  @api('()[F', { since: 21 }) getSupportedRefreshRates(): Float32Array {
    return Float32Array.of(this.getRefreshRate());
  }

  @api('()Z', { since: 26 }) @api('isWideColorGamut()Z', { since: 26 }) isHdr(): boolean {
    return false;
  }

  @api('()Landroid/view/DisplayCutout;', { since: 29 })
  @api('getRoundedCorner(I)Landroid/view/RoundedCorner;', { since: 31 })
  getCutout(): null {
    return null;
  }

  @api('(Landroid/graphics/Point;Landroid/graphics/Point;)V', { since: 16 }) getCurrentSizeRange(
    smallest: Point,
    largest: Point,
  ): void {
    const sides = [this.getWidth(), this.getHeight()];
    smallest.x = smallest.y = Math.min(...sides);
    largest.x = largest.y = Math.max(...sides);
  }
}

export const defaultDisplay = new Display();
