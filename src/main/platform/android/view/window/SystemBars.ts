import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import type { Rect } from '@android/graphics/Rect';
import { edgeToEdgeAlways, edgeToEdgeByDefault, navigationBarKeepsContrast } from '@rules/insets';
import type { View } from '../View';
import type { Window } from '../Window';
import { WindowLayoutParams } from '../WindowLayoutParams';
import { themeOf } from './furniture';

const { FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS, FLAG_TRANSLUCENT_STATUS, FLAG_TRANSLUCENT_NAVIGATION } =
  WindowLayoutParams;
const LIGHT_NAVIGATION_BAR = 0x10;
const LIGHT_STATUS_BAR = 0x2000;
/** `SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN` and `_LAYOUT_HIDE_NAVIGATION`. */
const UNDER_BARS = 0x600;
const DARK_SCRIM = 0x66000000;
const LIGHT_SCRIM = 0xe6ffffff | 0;

/** How a window lies under the system's bars, and the colours that it paints behind them. */
export class SystemBars {
  /** Each of these is undefined where the app has left it to the theme. */
  statusColor?: number;
  navigationColor?: number;
  dividerColor = 0;
  keepsStatusContrast = false;
  keepsNavigationContrast = true;
  private paint: Paint | null = null;

  constructor(private readonly window: Window) {}

  private get theme(): StyledAttributes {
    return themeOf(this.window.getContext());
  }

  private get isForcedEdgeToEdge(): boolean {
    if (!edgeToEdgeByDefault()) return false;
    return edgeToEdgeAlways() || !this.theme.boolean('windowOptOutEdgeToEdgeEnforcement', false);
  }

  get shownStatusColor(): number {
    return this.isForcedEdgeToEdge
      ? 0
      : (this.statusColor ?? this.theme.color('statusBarColor', 0));
  }

  get shownNavigationColor(): number {
    return (
      this.navigationColor ??
      (this.isForcedEdgeToEdge ? 0 : this.theme.color('navigationBarColor', 0))
    );
  }

  /** Called once, as the window's views are made. */
  followTheme(decor: View): void {
    const { theme, window } = this;
    decor.setSystemUiVisibility(
      (theme.boolean('windowLightStatusBar', false) ? LIGHT_STATUS_BAR : 0) |
        (theme.boolean('windowLightNavigationBar', false) ? LIGHT_NAVIGATION_BAR : 0),
    );
    if (window.isFloating() || !this.isForcedEdgeToEdge) return;
    edgeToEdgeByDefault.noted();
    window.getAttributes().flags |= FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS;
    window.getAttributes().systemUiVisibility |= UNDER_BARS;
  }

  keepContentClear(clear: boolean): void {
    if (this.isForcedEdgeToEdge) return;
    const attributes = this.window.getAttributes();
    attributes.systemUiVisibility =
      (attributes.systemUiVisibility & ~UNDER_BARS) | (clear ? 0 : UNDER_BARS);
    this.window.setAttributes(attributes);
  }

  draw(canvas: Canvas, decor: View, { top, right, bottom }: Rect): void {
    const { flags } = this.window.getAttributes();
    if (!(flags & FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS)) return;
    const [width, height] = [decor.getWidth(), decor.getHeight()];
    const scrim = (light: number) =>
      decor.getWindowSystemUiVisibility() & light ? LIGHT_SCRIM : DARK_SCRIM;
    const status =
      this.shownStatusColor || (this.keepsStatusContrast ? scrim(LIGHT_STATUS_BAR) : 0);
    const navigation =
      this.shownNavigationColor ||
      (this.keepsNavigationContrast && navigationBarKeepsContrast()
        ? scrim(LIGHT_NAVIGATION_BAR)
        : 0);
    const paint = (this.paint ??= new Paint());
    paint.setColor(flags & FLAG_TRANSLUCENT_STATUS ? DARK_SCRIM : status);
    if (top > 0) canvas.drawRect(0, 0, width - right, top, paint);
    paint.setColor(flags & FLAG_TRANSLUCENT_NAVIGATION ? DARK_SCRIM : navigation);
    if (bottom > 0) canvas.drawRect(0, height - bottom, width, height, paint);
    if (right > 0) canvas.drawRect(width - right, 0, width, height, paint);
    paint.setColor(this.dividerColor);
    if (bottom > 0 && this.dividerColor)
      canvas.drawRect(0, height - bottom, width, height - bottom + 1, paint);
  }
}
