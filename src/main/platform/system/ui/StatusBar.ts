import type { Canvas } from '@android/graphics/Canvas';
import { PaintAlign } from '@android/graphics/Paint';
import { Typeface } from '@android/graphics/Typeface';
import type { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { java } from '@vm';
import type { BarState } from '../windows/window-policy';
import { BLACK, clockText, currentLook, densityOf, fill, WHITE } from './look';
import type { Battery } from '../power/Battery';
import { drawBattery } from './battery-icon';
import type { NotificationUi } from './notifications/NotificationUi';

const COLORS = {
  classic: { clock: 0xffc8c8c8, battery: 0xff7ec422 },
  holo: { clock: 0xff33b5e5, battery: 0xff33b5e5 },
  material: { clock: WHITE, battery: WHITE },
};
const DARK_ICONS = { clock: 0x99000000, battery: 0x99000000 };

@java('com.android.systemui.StatusBar', { hidden: true })
export class StatusBar extends View {
  constructor(
    private readonly state: () => BarState,
    private readonly notifications: NotificationUi,
    private readonly battery: Battery,
  ) {
    super();
  }

  override onDraw(canvas: Canvas): void {
    const { statusClear, darkIcons, lightsOut } = this.state();
    const look = currentLook();
    const whiteIcons = statusClear ? COLORS.material : COLORS[look];
    const colors = darkIcons ? DARK_ICONS : whiteIcons;
    const density = densityOf(this);
    if (!statusClear) canvas.drawColor(BLACK);
    canvas.scale(density, density);

    const right = this.getWidth() / density - 8;
    const text = fill(colors.clock);
    text.setTextSize(look === 'holo' ? 16 : 14);
    text.setTextAlign(PaintAlign.RIGHT);
    if (look === 'classic') text.setTypeface(Typeface.DEFAULT_BOLD);
    if (lightsOut) text.setAlpha(0x70);
    const time = clockText();
    canvas.drawText(time, right, look === 'holo' ? 17.7 : 17, text);

    const battery = fill(colors.battery);
    if (lightsOut) battery.setAlpha(0x70);
    const left = Math.round(right - text.measureText(time) - 16);
    drawBattery(canvas, left, battery, this.battery);
    if (!lightsOut)
      this.notifications.drawIcons(canvas, darkIcons ? colors.clock : WHITE, left - 8);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    this.notifications.pull(event);
    return true;
  }

  override inspectedText(): string {
    return this.notifications.ticker ?? clockText();
  }
}
