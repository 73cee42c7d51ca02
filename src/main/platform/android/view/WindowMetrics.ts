import { Rect } from '@android/graphics/Rect';
import { api, java, JavaObject } from '@vm';
import { WindowInsets } from './WindowInsets';
import { windowService } from './WindowService';

@java('android.view.WindowMetrics', { since: 30 })
export class WindowMetrics extends JavaObject {
  private bounds = new Rect();
  private insets = WindowInsets.CONSUMED;
  private density = 1;

  /** An app has the whole screen. */
  static ofScreen(): WindowMetrics {
    const { width, height, appWidth, appHeight, statusBar, dpi } = windowService().screen;
    const bounds = new Rect(0, 0, width, height);
    const content = { left: 0, top: statusBar.bottom, right: appWidth, bottom: appHeight };
    return new WindowMetrics().initWindowMetrics(
      bounds,
      WindowInsets.of(bounds, { bounds, content, stable: content }),
      dpi / 160,
    );
  }

  @api('<init>(Landroid/graphics/Rect;Landroid/view/WindowInsets;)V')
  @api('<init>(Landroid/graphics/Rect;Landroid/view/WindowInsets;F)V', { since: 34 })
  initWindowMetrics(bounds: Rect, insets: WindowInsets, density = 1): this {
    return Object.assign(this, { bounds, insets, density });
  }

  @api('()Landroid/graphics/Rect;') getBounds(): Rect {
    return this.bounds;
  }

  @api('()Landroid/view/WindowInsets;') getWindowInsets(): WindowInsets {
    return this.insets;
  }

  @api('()F', { since: 34 }) getDensity(): number {
    return this.density;
  }
}
