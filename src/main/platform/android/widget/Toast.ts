import type { Context } from '@android/content/Context';
import { systemResource } from '@android/content/res/system-resources';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { R } from '@android/R';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import { inflate } from '@android/view/window/furniture';
import { WindowLayoutParams as Params } from '@android/view/WindowLayoutParams';
import type { WindowManager } from '@android/view/WindowManager';
import type { CharSequence } from '@java/lang/CharSequence';
import { RuntimeException } from '@java/lang/exceptions';
import { api, clock, java, JavaObject, type Timer } from '@vm';
import { TextView } from './TextView';
import { accessibility } from '@android/view/accessibility/channel';
import { sendToast } from '@android/view/accessibility/view-events';

const SHORT_MILLIS = 2000;
const LONG_MILLIS = 3500;
const MOST_QUEUED = 50;
const TRANSLUCENT = -3;

/** The device's toasts, of all apps. The first is on the screen until `expiry`. */
const queue: Toast[] = [];
let expiry: Timer | null = null;

@java('android.widget.Toast')
export class Toast extends JavaObject {
  static readonly LENGTH_SHORT = 0;
  static readonly LENGTH_LONG = 1;

  private context!: Context;
  private handler!: Handler;
  private view: View | null = null;
  private shownView: View | null = null;
  private duration = Toast.LENGTH_SHORT;
  private readonly params = new Params(Params.WRAP_CONTENT, Params.WRAP_CONTENT);

  @api('<init>(Landroid/content/Context;)V') initToast(context: Context): this {
    const looper = Looper.myLooper();
    if (!looper)
      throw new RuntimeException("Can't toast on a thread that has not called Looper.prepare()");
    this.context = context;
    this.handler = new Handler().initHandler(looper);
    const flags =
      Params.FLAG_NOT_FOCUSABLE | Params.FLAG_NOT_TOUCHABLE | Params.FLAG_KEEP_SCREEN_ON;
    this.params.initWindowLayoutParams(Params.TYPE_TOAST, flags, TRANSLUCENT).setTitle('Toast');
    this.params.gravity = Gravity.CENTER_HORIZONTAL | Gravity.BOTTOM;
    this.params.y = context
      .getResources()
      .getDimensionPixelSize(systemResource('dimen/toast_y_offset'));
    return this;
  }

  @api('(Landroid/content/Context;Ljava/lang/CharSequence;I)Landroid/widget/Toast;')
  @api('(Landroid/content/Context;II)Landroid/widget/Toast;')
  static makeText(context: Context, text: CharSequence | number | null, duration: number): Toast {
    const toast = new Toast().initToast(context);
    toast.setView(inflate(context, 'toast'));
    toast.setText(text);
    toast.setDuration(duration);
    return toast;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setText(
    text: CharSequence | number | null,
  ): void {
    const message = this.view?.findViewById(R.id.message);
    if (!(message instanceof TextView))
      throw new RuntimeException('This Toast was not created with Toast.makeText()');
    message.setText(typeof text === 'number' ? this.context.getText(text) : text);
  }

  @api('()Landroid/view/View;') getView(): View | null {
    return this.view;
  }

  @api('(Landroid/view/View;)V') setView(view: View | null): void {
    this.view = view;
  }

  @api('()I') getDuration(): number {
    return this.duration;
  }

  @api('(I)V') setDuration(duration: number): void {
    this.duration = duration;
  }

  @api('(III)V') setGravity(gravity: number, x: number, y: number): void {
    Object.assign(this.params, { gravity, x, y });
  }

  @api('()I') getGravity(): number {
    return this.params.gravity;
  }

  @api('()I') getXOffset(): number {
    return this.params.x;
  }

  @api('()I') getYOffset(): number {
    return this.params.y;
  }

  @api('(FF)V') setMargin(horizontalMargin: number, verticalMargin: number): void {
    Object.assign(this.params, { horizontalMargin, verticalMargin });
  }

  @api('()F') getHorizontalMargin(): number {
    return this.params.horizontalMargin;
  }

  @api('()F') getVerticalMargin(): number {
    return this.params.verticalMargin;
  }

  /** A toast that is already queued keeps its place; one on the screen starts its time again. */
  @api('()V') show(): void {
    if (!this.view) throw new RuntimeException('setView must have been called');
    if (!queue.includes(this) && queue.length < MOST_QUEUED) queue.push(this);
    if (queue[0] === this) this.appear();
  }

  @api('()V') cancel(): void {
    this.leave();
  }

  private appear(): void {
    expiry?.cancel();
    expiry = clock.schedule(
      clock.uptime() + (this.duration === Toast.LENGTH_LONG ? LONG_MILLIS : SHORT_MILLIS),
      () => this.leave(),
    );
    this.handler.schedule(() => this.display(this.view));
  }

  private leave(): void {
    const place = queue.indexOf(this);
    if (place < 0) return;
    queue.splice(place, 1);
    if (place > 0) return;
    expiry?.cancel();
    this.handler.schedule(() => this.display(null));
    queue.at(0)?.appear();
  }

  private display(view: View | null): void {
    if (view === this.shownView) return;
    // The application's manager, as a toast outlives the activity that showed it.
    const context = this.context.getApplicationContext() ?? this.context;
    const manager = context.getSystemService('window') as WindowManager;
    if (this.shownView?.getParent()) manager.removeViewImmediate(this.shownView);
    this.shownView = view;
    if (view) manager.addView(view, this.params);
    if (view && accessibility.isOn) sendToast(view);
  }
}
