import { Category } from '@android/appwidget/widget-service';
import { Typeface } from '@android/graphics/Typeface';
import { Gravity } from '@android/view/Gravity';
import { KeyEvent } from '@android/view/KeyEvent';
import { LayoutParams } from '@android/view/LayoutParams';
import { MotionEvent } from '@android/view/MotionEvent';
import type { View } from '@android/view/View';
import { LinearLayout } from '@android/widget/LinearLayout';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { ScrollView } from '@android/widget/ScrollView';
import type { TextView } from '@android/widget/TextView';
import { lockScreenHasNoWidgets, widgetsHaveCategories } from '@rules/home-screen';
import { java } from '@vm';
import type { System } from '../System';
import { Click, label } from './app-views';
import { column } from './layout';
import { clockText } from './look';
import { TransportPanel } from './TransportPanel';
import { addWidgetButton, widgetGrid } from './widgets/WidgetGrid';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
/** It guards nothing, so the screen says what it is. */
const PIN = '1234';
const PIN_PROMPT = `Enter the PIN, ${PIN}`;
const KEY_ROWS = ['123', '456', '789', '0'];
const SWIPE_DP = 60;
/** The height at which a PIN pad leaves room for all the music's controls. */
const ROOMY_DP = 640;

/** The keyguard's face: a clock, and either a swipe or a PIN to get past it. */
@java('com.android.keyguard.LockScreen', { hidden: true })
export class LockScreen extends LinearLayout {
  private clockView: TextView | null = null;
  private prompt: TextView | null = null;
  private typed = '';
  private touchedAt = { x: 0, y: 0 };

  constructor(private readonly system: System) {
    super();
  }

  arrange(): void {
    const { screen, power } = this.system;
    const { secure } = power.keyguard;
    this.typed = '';
    this.removeAllViews();
    this.setOrientation(LinearLayout.VERTICAL);
    this.setGravity(Gravity.CENTER);
    this.setBackgroundColor(0x66000000);
    if (widgetsHaveCategories() && !lockScreenHasNoWidgets()) this.addWidgets();
    this.clockView = this.line(clockText(), screen.keysAtSide ? 40 : 76);
    this.prompt = this.line(secure ? PIN_PROMPT : 'Swipe to unlock', 16);
    this.prompt.setPadding(0, screen.pixels(8), 0, screen.pixels(screen.keysAtSide ? 4 : 28));
    const isCrowded = secure && screen.height < screen.pixels(ROOMY_DP);
    this.addView(new TransportPanel(isCrowded).initLinearLayout(this.getContext()));
    if (secure) for (const digits of KEY_ROWS) this.addView(this.keyRow(digits));
  }

  minuteChanged(): void {
    this.clockView?.setText(clockText());
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const { screen, power } = this.system;
    const [x, y] = [event.getX(), event.getY()];
    if (event.getAction() === MotionEvent.ACTION_DOWN) this.touchedAt = { x, y };
    const isSwipe =
      Math.hypot(x - this.touchedAt.x, y - this.touchedAt.y) > screen.pixels(SWIPE_DP);
    if (event.getAction() === MotionEvent.ACTION_UP && isSwipe && !power.keyguard.secure)
      power.keyguard.unlock();
    return true;
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    const { keyguard } = this.system.power;
    const code = event.getKeyCode();
    if (event.getAction() !== KeyEvent.ACTION_UP) return super.dispatchKeyEvent(event);
    if (code === KeyEvent.KEYCODE_BACK) keyguard.cancelRequests();
    else if (!keyguard.secure) keyguard.unlock();
    else if (code >= KeyEvent.KEYCODE_0 && code <= KeyEvent.KEYCODE_9)
      this.enter(`${code - KeyEvent.KEYCODE_0}`);
    else return super.dispatchKeyEvent(event);
    return true;
  }

  private addWidgets(): void {
    const { system } = this;
    const context = this.getContext();
    const grid = widgetGrid(system, context, Category.KEYGUARD);
    if (grid) {
      const scroller = new ScrollView().initScrollView(context);
      scroller.addView(column(context, grid));
      this.addViewWithParams(scroller, new LinearLayoutParams(MATCH_PARENT, 0, 1));
    }
    const adder =
      !system.power.keyguard.secure && addWidgetButton(system, context, Category.KEYGUARD);
    if (adder) this.addView(adder);
  }

  private enter(digit: string): void {
    this.typed += digit;
    if (this.typed === PIN) return this.system.power.keyguard.unlock();
    if (this.typed.length === PIN.length) this.typed = '';
    this.prompt?.setText('• '.repeat(this.typed.length).trim() || `Wrong PIN. It is ${PIN}`);
  }

  private text(text: string, size: number): TextView {
    const view = label(this.getContext(), text, size);
    view.setGravity(Gravity.CENTER);
    view.setTypeface(Typeface.create('sans-serif-light', Typeface.NORMAL));
    return view;
  }

  private line(text: string, size: number): TextView {
    const view = this.text(text, size);
    this.addViewWithParams(view, new LinearLayoutParams(MATCH_PARENT, WRAP_CONTENT));
    return view;
  }

  private keyRow(digits: string): View {
    const { screen } = this.system;
    const row = new LinearLayout().initLinearLayout(this.getContext());
    row.setGravity(Gravity.CENTER);
    for (const digit of digits) {
      const key = this.text(digit, 30);
      key.setFocusable(true);
      key.setOnClickListener(new Click(() => this.enter(digit)));
      const height = screen.pixels(screen.keysAtSide ? 48 : 64);
      row.addViewWithParams(key, new LinearLayoutParams(screen.pixels(84), height));
    }
    return row;
  }
}
