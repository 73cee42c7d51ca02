import type { Canvas } from '@android/graphics/Canvas';
import { Drawable } from '@android/graphics/drawable/Drawable';
import { RecordingCanvas } from '@android/graphics/RecordingCanvas';
import type { SurfaceView } from './SurfaceView';
import type { View } from './View';

const TRANSLUCENT = -3;

/** Draws a surface that lies over its window, from the overlay of the window's root. */
export class TopmostSurface extends Drawable {
  private readonly place = new Int32Array(2);
  private host: View | null = null;
  private drawn = '';

  constructor(private readonly view: SurfaceView) {
    super();
  }

  follow(shown: boolean): void {
    const { view, place } = this;
    const host = shown ? view.getRootView() : null;
    view.getLocationInWindow(place);
    const state = `${shown} ${place.join()} ${view.getWidth()} ${view.getHeight()} ${view.getHolder().getSurfaceFrame().box.join()}`;
    if (state === this.drawn) return;
    this.drawn = state;
    this.host?.getOverlay().remove(this);
    (this.host = host)?.getOverlay().add(this);
  }

  /** Only the overlay holds it, and that changes none of these. */
  setAlpha(): void {}
  setColorFilter(): void {}

  getOpacity(): number {
    return TRANSLUCENT;
  }

  override draw(canvas: Canvas): void {
    const saved = canvas.save();
    canvas.translate(this.place[0], this.place[1]);
    if (canvas instanceof RecordingCanvas) this.view.drawSurface(canvas);
    canvas.restoreToCount(saved);
  }
}
