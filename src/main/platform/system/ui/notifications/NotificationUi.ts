import type { Context } from '@android/content/Context';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { ContextThemeWrapper } from '@android/view/ContextThemeWrapper';
import { Gravity } from '@android/view/Gravity';
import { MotionEvent } from '@android/view/MotionEvent';
import type { View } from '@android/view/View';
import { WindowLayoutParams as Params } from '@android/view/WindowLayoutParams';
import type { WindowManagerImpl } from '@android/view/WindowManagerImpl';
import { urgentNotificationsPeek } from '@rules/notifications';
import { stringOf } from '@vm';
import { Importance, type Posted } from '../../notifications/Notifications';
import type { System } from '../../System';
import { TYPE_SHADE } from '../../windows/window-policy';
import { column, MATCH_PARENT, padded, pixels, WRAP_CONTENT } from '../layout';
import { fill, WHITE } from '../look';
import { loadFor, smallIconOf } from './app-content';
import { Card } from './Card';
import { CardContent } from './CardContent';
import { palette } from './palette';
import { Shade, WIDEST_DP } from './Shade';

const TRANSLUCENT = -3;
const TICKER_MILLIS = 3000;
const PEEK_MILLIS = 5000;
/** In dp. */
const ICON = { size: 18, step: 22, top: 3, left: 6 };
const TAP_DP = 8;
const OPENING_PULL_DP = 64;

/** Notifications as the user meets them: in the status bar, the shade and a card that peeks. */
export class NotificationUi {
  private shade: Shade | null = null;
  private peeking: { posted: Posted; view: View } | null = null;
  private ticking: Posted | null = null;
  private icons = { color: 0, loaded: new WeakMap<Posted, Drawable | null>() };
  private pullStart = 0;
  private themed: Context | null = null;

  constructor(
    private readonly system: System,
    private readonly host: Context,
    private readonly manager: WindowManagerImpl,
  ) {}

  /** The text that passes through the status bar in place of the icons. */
  get ticker(): string | null {
    const text = this.ticking?.notification.tickerText ?? null;
    return text === null ? null : stringOf(text);
  }

  get isOpen(): boolean {
    return this.shade !== null;
  }

  changed(): void {
    const { shown } = this.system.notifications;
    if (this.peeking && !shown.includes(this.peeking.posted)) this.endPeek();
    if (this.ticking && !shown.includes(this.ticking)) this.ticking = null;
    this.shade?.arrange();
  }

  /** Draws the user's eye to a notification that is new or has changed. */
  announce(posted: Posted, alerts: boolean): void {
    const { system, context } = this;
    if (!system.notifications.shown.includes(posted)) return;
    // It is laid out at once, so that an app learns of a bad notification as it does on Android.
    const content = loadFor(system, posted, () =>
      new CardContent(system, context, posted, true, null).build(),
    );
    if (!content || !alerts || this.shade || this.isLockedOut || !system.screen.hasBars) return;
    if (urgentNotificationsPeek()) {
      if (posted.importance >= Importance.HIGH) this.peek(posted, content);
    } else if (posted.notification.tickerText !== null) {
      this.ticking = posted;
      system.ui.withContext(() => this.endTicker(posted), TICKER_MILLIS);
    }
  }

  /** Draws the icons at the left of the status bar. The canvas and `right` are in dp. */
  drawIcons(canvas: Canvas, color: number, right: number): void {
    const { ticker, ticking } = this;
    const listed = this.system.notifications.shown.filter(
      ({ importance }) => importance > Importance.MIN,
    );
    const shown = ticking ? [ticking] : listed;
    const room = Math.floor((right - ICON.left) / ICON.step);
    const fitting = shown.length > room ? shown.slice(0, room - 1) : shown;
    const density = this.system.screen.dpi / 160;
    for (const [index, posted] of fitting.entries()) {
      const icon = this.iconOf(posted, color);
      const size = Math.round(ICON.size * density);
      canvas.save();
      canvas.translate(ICON.left + index * ICON.step, ICON.top);
      canvas.scale(1 / density, 1 / density);
      icon?.setBounds(0, 0, size, size);
      icon?.draw(canvas);
      canvas.restore();
    }
    const after = ICON.left + fitting.length * ICON.step;
    if (fitting !== shown) canvas.drawCircle(after + 6, 12, 2, fill(color));
    if (ticker === null) return;
    const paint = fill(WHITE);
    paint.setTextSize(14);
    canvas.save();
    canvas.clipRect(after, 0, right, 25);
    canvas.drawText(ticker, after + 2, 17, paint);
    canvas.restore();
  }

  /** A touch on the status bar. A tap opens the shade too, which suits a mouse. */
  pull(event: MotionEvent): void {
    const { screen } = this.system;
    if (this.isLockedOut) return;
    const action = event.getActionMasked();
    if (action === MotionEvent.ACTION_DOWN) this.pullStart = event.getY();
    const pulled = event.getY() - this.pullStart;
    const isTap = Math.abs(pulled) < screen.pixels(TAP_DP);
    if (action === MotionEvent.ACTION_MOVE && (this.shade || !isTap))
      this.addShade().pullTo(pulled);
    if (action === MotionEvent.ACTION_CANCEL) this.close();
    if (action !== MotionEvent.ACTION_UP) return;
    if (isTap ? !this.shade : pulled > screen.pixels(OPENING_PULL_DP)) this.open();
    else this.close();
  }

  open(): void {
    if (!this.isLockedOut) this.addShade().slideOpen();
  }

  close(): void {
    this.endPeek();
    if (this.shade) this.manager.removeView(this.shade);
    this.shade = null;
  }

  private get isLockedOut(): boolean {
    const { locked, secure } = this.system.power.keyguard;
    return locked && secure;
  }

  private get context(): Context {
    return (this.themed ??= new ContextThemeWrapper().initContextThemeWrapper(
      this.host,
      palette().theme,
    ));
  }

  private iconOf(posted: Posted, color: number): Drawable | null {
    if (this.icons.color !== color) this.icons = { color, loaded: new WeakMap() };
    const { loaded } = this.icons;
    if (!loaded.has(posted))
      loaded.set(
        posted,
        loadFor(this.system, posted, () => smallIconOf(this.context, posted, color)),
      );
    return loaded.get(posted) ?? null;
  }

  private addShade(): Shade {
    if (this.shade) return this.shade;
    if (this.ticking) this.endTicker(this.ticking);
    this.endPeek();
    this.shade = new Shade(this.system).initFrameLayout(this.context).build();
    this.addWindow(this.shade, 'Notifications', MATCH_PARENT, MATCH_PARENT, Params.FLAG_DIM_BEHIND);
    return this.shade;
  }

  private peek(posted: Posted, content: View): void {
    const { system, context } = this;
    this.endPeek();
    const card = new Card(system, posted).initFrameLayout(context).holding(content);
    card.setElevation(pixels(card, 6));
    const view = padded(column(context, card), 8, 4, 8, 12);
    view.setClipToPadding(false);
    const width = Math.min(system.screen.appWidth, pixels(view, WIDEST_DP));
    this.addWindow(view, 'Urgent notification', width, WRAP_CONTENT, Params.FLAG_NOT_FOCUSABLE);
    this.peeking = { posted, view };
    system.ui.withContext(() => this.peeking?.view === view && this.endPeek(), PEEK_MILLIS);
  }

  private endPeek(): void {
    if (this.peeking) this.manager.removeView(this.peeking.view);
    this.peeking = null;
  }

  private endTicker(posted: Posted): void {
    if (this.ticking !== posted) return;
    this.ticking = null;
    this.system.ui.barsChanged();
  }

  private addWindow(view: View, title: string, width: number, height: number, flags: number): void {
    const params = new Params().initWindowLayoutParamsSized(
      width,
      height,
      TYPE_SHADE,
      flags,
      TRANSLUCENT,
    );
    params.setTitle(title);
    params.gravity = Gravity.TOP | Gravity.CENTER_HORIZONTAL;
    params.dimAmount = 0.55;
    this.manager.addView(view, params);
  }
}
