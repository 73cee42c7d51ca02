import type { Bitmap } from '@android/graphics/Bitmap';
import { decodeBitmap } from '@android/graphics/BitmapFactory';
import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import { Rect } from '@android/graphics/Rect';
import { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import type { WindowClient } from '@android/view/WindowService';
import { rotationIsAnimated } from '@rules/interface';
import { hasFlag, isMainWindow, isSystemWindow } from './window-policy';

const MILLIS = 250;
/** `WindowManager.LayoutParams.ROTATION_ANIMATION_*`. Those above it cut too. */
const ROTATE = 0;
const CROSSFADE = 1;

/** Only a full-screen window with nothing over it has a say. */
function animationAskedBy(visible: readonly WindowClient[]): number {
  const top = visible.findLast((window) => !isSystemWindow(window));
  const decides = top && isMainWindow(top) && hasFlag(top, WindowLayoutParams.FLAG_FULLSCREEN);
  return decides ? top.params.rotationAnimation : ROTATE;
}

/** One turn of the screen: the new picture swings into place, or the old one fades over it. */
export class RotationPlay {
  /** From 1 down to 0. */
  remaining = 1;
  private started: number | null = null;

  /** @param degrees How the old picture lies on the turned screen. */
  private constructor(
    private readonly degrees: number,
    private readonly old: Bitmap | null,
  ) {}

  /** Call before the screen turns. Null for a cut. */
  static of(
    quarters: number,
    visible: readonly WindowClient[],
    screenshot: () => Uint8Array,
  ): RotationPlay | null {
    const degrees = [0, -90, 180, 90][quarters & 3];
    const asked = animationAskedBy(visible);
    if (asked === CROSSFADE) return new RotationPlay(degrees, decodeBitmap(screenshot()));
    return asked === ROTATE && rotationIsAnimated() ? new RotationPlay(degrees, null) : null;
  }

  /** False once it is over. */
  advance(now: number): boolean {
    this.started ??= now;
    this.remaining = Math.max(0, 1 - (now - this.started) / MILLIS);
    return this.remaining > 0;
  }

  beforeWindows(canvas: Canvas, width: number, height: number): void {
    if (!this.old) this.turn(canvas, this.degrees * this.remaining ** 2, width, height);
  }

  afterWindows(canvas: Canvas, width: number, height: number): void {
    const { old } = this;
    if (!old) return;
    const place = new Rect(0, 0, old.getWidth(), old.getHeight());
    place.offset((width - place.right) >> 1, (height - place.bottom) >> 1);
    const paint = new Paint();
    paint.setAlpha(Math.round(this.remaining * 255));
    this.turn(canvas, this.degrees, width, height);
    canvas.drawBitmapRect(old, null, place, paint);
  }

  private turn(canvas: Canvas, degrees: number, width: number, height: number): void {
    canvas.translate(width / 2, height / 2);
    canvas.rotate(degrees);
    canvas.translate(-width / 2, -height / 2);
  }
}
