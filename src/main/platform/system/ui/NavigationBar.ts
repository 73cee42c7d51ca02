import type { Context } from '@android/content/Context';
import type { Canvas } from '@android/graphics/Canvas';
import { type Paint, PaintJoin } from '@android/graphics/Paint';
import { RectF } from '@android/graphics/RectF';
import { KeyEvent } from '@android/view/KeyEvent';
import { LayoutParams } from '@android/view/LayoutParams';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { LinearLayout } from '@android/widget/LinearLayout';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { java } from '@vm';
import type { System } from '../System';
import { BLACK, currentLook, densityOf, fill, type Look, polyline, stroke } from './look';

type KeyName = 'Back' | 'Home' | 'Recent apps' | 'Menu';

export const KEY_CODES: Record<KeyName, number> = {
  Back: KeyEvent.KEYCODE_BACK,
  Home: KeyEvent.KEYCODE_HOME,
  'Recent apps': KeyEvent.KEYCODE_APP_SWITCH,
  Menu: KeyEvent.KEYCODE_MENU,
};

/** Draws in dp, around the origin. */
type Glyph = (canvas: Canvas, pen: Paint) => void;

const lines =
  (...paths: number[][]): Glyph =>
  (canvas, pen) => {
    for (const points of paths) canvas.drawPath(polyline(points), pen);
  };
const outline =
  (points: number[]): Glyph =>
  (canvas, pen) =>
    canvas.drawPath(polyline(points, true), pen);

const returnArrow: Glyph = (canvas, pen) => {
  const path = polyline([-11, -3, 6, -3]);
  path.arcTo(new RectF(1, -3, 11, 7), -90, 180);
  path.lineTo(-4, 7);
  canvas.drawPath(path, pen);
  lines([-6, -8, -11, -3, -6, 2])(canvas, pen);
};
const cards = lines([-11, 7, -11, -3, 6, -3, 6, 7, -12, 7], [-6, -7, 11, -7, 11, 3]);
const dots: Glyph = (canvas, pen) => {
  for (const y of [-6, 0, 6]) canvas.drawCircle(0, y, 1.8, fill(pen.getColor()));
};

const GLYPHS: Record<Look, Record<KeyName, Glyph>> = {
  classic: {
    Back: returnArrow,
    Home: lines([-11, 1, 0, -9, 11, 1], [-7, -2, -7, 8, -2, 8, -2, 2, 2, 2, 2, 8, 7, 8, 7, -2]),
    'Recent apps': cards,
    Menu: lines([-9, -7, 9, -7], [-9, -2, 9, -2], [-9, 3, 9, 3], [-9, 8, 9, 8]),
  },
  holo: {
    Back: returnArrow,
    Home: outline([-12, 7, -12, -1, 0, -8, 12, -1, 12, 7]),
    'Recent apps': cards,
    Menu: dots,
  },
  material: {
    Back: outline([-7, 0, 6, -7.5, 6, 7.5]),
    Home: (canvas, pen) => canvas.drawCircle(0, 0, 7.5, pen),
    'Recent apps': (canvas, pen) => canvas.drawRoundRect(-6.5, -6.5, 6.5, 6.5, 1, 1, pen),
    Menu: dots,
  },
};

@java('com.android.systemui.NavigationKey', { hidden: true })
class NavigationKey extends View {
  private held = false;

  constructor(
    private readonly system: System,
    private readonly keyName: KeyName,
  ) {
    super();
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const action = event.getAction();
    if (action === MotionEvent.ACTION_MOVE) return true;
    this.held = action === MotionEvent.ACTION_DOWN;
    this.invalidate();
    const inside =
      event.getX() >= 0 &&
      event.getX() < this.getWidth() &&
      event.getY() >= 0 &&
      event.getY() < this.getHeight();
    if (action === MotionEvent.ACTION_UP && inside) {
      const keyCode = KEY_CODES[this.keyName];
      this.system.input.key({ type: 'key', action: 'down', keyCode });
      this.system.input.key({ type: 'key', action: 'up', keyCode });
    }
    return true;
  }

  override onDraw(canvas: Canvas): void {
    const look = currentLook();
    const density = densityOf(this);
    canvas.translate(this.getWidth() / 2, this.getHeight() / 2);
    canvas.scale(density, density);
    if (this.held) canvas.drawRoundRect(-32, -20, 32, 20, 20, 20, fill(0x33ffffff));
    if (this.system.windows.bars.lightsOut) return canvas.drawCircle(0, 0, 2.5, fill(0x55ffffff));
    const light = look === 'material' ? 0xffffffff : 0xffc8c8c8;
    const pen = stroke(this.system.windows.bars.darkKeys ? 0x99000000 : light, 2);
    if (look !== 'holo') pen.setStrokeJoin(PaintJoin.ROUND);
    GLYPHS[look][this.keyName](canvas, pen);
  }
}

/** The keys beneath the screen. The classic look stands in for a phone's own buttons. */
@java('com.android.systemui.NavigationBar', { hidden: true })
export class NavigationBar extends LinearLayout {
  constructor(private readonly system: System) {
    super();
  }

  /** @param withMenu The app in front is from the time when every phone had a menu key. */
  arrange(withMenu: boolean): void {
    const { screen, windows } = this.system;
    const classic = currentLook() === 'classic';
    const edge = screen.profile.form === 'phone' ? 0.5 : 2.5;
    const slots: [KeyName | null, number][] = classic
      ? [
          ['Back', 1],
          ['Menu', 1],
          ['Home', 1],
          ['Recent apps', 1],
        ]
      : [
          [null, edge],
          ['Back', 1],
          ['Home', 1],
          ['Recent apps', 1],
          [null, edge - 0.5],
          [withMenu ? 'Menu' : null, 0.5],
        ];
    const upright = screen.keysAtSide;
    this.removeAllViews();
    this.setOrientation(upright ? LinearLayout.VERTICAL : LinearLayout.HORIZONTAL);
    this.setBackgroundColor(windows.bars.navigationClear ? 0 : BLACK);
    for (const [name, weight] of upright ? slots.toReversed() : slots) {
      const params = upright
        ? new LinearLayoutParams(LayoutParams.MATCH_PARENT, 0, weight)
        : new LinearLayoutParams(0, LayoutParams.MATCH_PARENT, weight);
      this.addViewWithParams(this.slot(name, this.getContext()), params);
    }
  }

  private slot(name: KeyName | null, context: Context): View {
    if (name === null) return new View().initView(context);
    const key = new NavigationKey(this.system, name).initView(context);
    key.setContentDescription(name);
    return key;
  }
}
