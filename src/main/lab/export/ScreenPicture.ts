import { backend } from '@android/graphics/engine/skia';
import type { Surface } from '@shared/display/backend';
import { Painter } from '@shared/display/Painter';
import { Scene } from '@shared/display/Scene';

/** A recorded screen, painted as a screenshot is. */
export class ScreenPicture {
  readonly scene = new Scene(backend);
  private readonly painter = new Painter(backend);
  private surface: Surface | null = null;

  /** The surface is used again by the next call. */
  paint(scale: number): Surface {
    const [width, height] = [this.scene.width, this.scene.height].map((side) =>
      Math.max(1, Math.round(side * scale)),
    );
    if (this.surface?.width !== width || this.surface.height !== height)
      this.surface = backend.createSurface(width, height);
    this.painter.paint(this.surface, this.scene);
    return this.surface;
  }
}
