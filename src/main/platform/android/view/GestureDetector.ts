import type { Context } from '@android/content/Context';
import { Handler } from '@android/os/Handler';
import { NullPointerException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { api, java, javaInterface, JavaObject } from '@vm';
import { MotionEvent } from './MotionEvent';
import { spreadOf } from './pointers';
import { VelocityTracker } from './VelocityTracker';
import { ViewConfiguration } from './ViewConfiguration';

export interface OnGestureListener {
  onDown(event: MotionEvent): boolean;
  onShowPress(event: MotionEvent): void;
  onSingleTapUp(event: MotionEvent): boolean;
  onScroll(
    down: MotionEvent | null,
    event: MotionEvent,
    distanceX: number,
    distanceY: number,
  ): boolean;
  onLongPress(event: MotionEvent): void;
  onFling(
    down: MotionEvent | null,
    event: MotionEvent,
    velocityX: number,
    velocityY: number,
  ): boolean;
}
export const OnGestureListener = javaInterface<OnGestureListener>(
  'android.view.GestureDetector$OnGestureListener',
  {
    methods: {
      onDown: '(Landroid/view/MotionEvent;)Z',
      onShowPress: '(Landroid/view/MotionEvent;)V',
      onSingleTapUp: '(Landroid/view/MotionEvent;)Z',
      onScroll: '(Landroid/view/MotionEvent;Landroid/view/MotionEvent;FF)Z',
      onLongPress: '(Landroid/view/MotionEvent;)V',
      onFling: '(Landroid/view/MotionEvent;Landroid/view/MotionEvent;FF)Z',
    },
  },
);

export interface OnDoubleTapListener {
  onSingleTapConfirmed(event: MotionEvent): boolean;
  onDoubleTap(event: MotionEvent): boolean;
  onDoubleTapEvent(event: MotionEvent): boolean;
}
export const OnDoubleTapListener = javaInterface<OnDoubleTapListener>(
  'android.view.GestureDetector$OnDoubleTapListener',
  {
    since: 3,
    methods: {
      onSingleTapConfirmed: '(Landroid/view/MotionEvent;)Z',
      onDoubleTap: '(Landroid/view/MotionEvent;)Z',
      onDoubleTapEvent: '(Landroid/view/MotionEvent;)Z',
    },
  },
);

@java('android.view.GestureDetector$SimpleOnGestureListener', {
  newable: true,
  implements: [OnGestureListener, OnDoubleTapListener],
})
export class SimpleOnGestureListener
  extends JavaObject
  implements OnGestureListener, OnDoubleTapListener
{
  @api('(Landroid/view/MotionEvent;)Z') onDown(_event: MotionEvent): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)V') onShowPress(_event: MotionEvent): void {}

  @api('(Landroid/view/MotionEvent;)Z') onSingleTapUp(_event: MotionEvent): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;Landroid/view/MotionEvent;FF)Z') onScroll(
    _down: MotionEvent | null,
    _event: MotionEvent,
    _x: number,
    _y: number,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)V') onLongPress(_event: MotionEvent): void {}

  @api('(Landroid/view/MotionEvent;Landroid/view/MotionEvent;FF)Z') onFling(
    _down: MotionEvent | null,
    _event: MotionEvent,
    _x: number,
    _y: number,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 3 }) onSingleTapConfirmed(
    _event: MotionEvent,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 3 }) onDoubleTap(_event: MotionEvent): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 3 }) onDoubleTapEvent(
    _event: MotionEvent,
  ): boolean {
    return false;
  }
}

@java('android.view.GestureDetector')
export class GestureDetector extends JavaObject {
  declare private listener: OnGestureListener;
  declare private handler: Handler;
  declare private configuration: ViewConfiguration;
  private doubleTapListener: OnDoubleTapListener | null = null;
  private detectsLongPress = true;
  private phase: 'tap' | 'scroll' | 'longPress' | 'secondTap' = 'scroll';
  private down: MotionEvent | null = null;
  private lastX = 0;
  private lastY = 0;
  private pressTimers: Runnable[] = [];
  /** Pending while a tap may yet turn out to be the first of two. */
  private confirmation: Runnable | null = null;
  private readonly tracker = VelocityTracker.obtain();

  @api('<init>(Landroid/content/Context;Landroid/view/GestureDetector$OnGestureListener;)V', {
    since: 3,
  })
  @api(
    '<init>(Landroid/content/Context;Landroid/view/GestureDetector$OnGestureListener;Landroid/os/Handler;)V',
    { since: 3 },
  )
  @api(
    '<init>(Landroid/content/Context;Landroid/view/GestureDetector$OnGestureListener;Landroid/os/Handler;Z)V',
    { since: 8 },
  )
  initGestureDetector(
    context: Context | null,
    listener: OnGestureListener,
    handler: Handler | null = null,
  ): this {
    if (listener === null) throw new NullPointerException('OnGestureListener must not be null');
    this.listener = listener;
    this.handler = new Handler().initHandler(handler?.getLooper());
    this.configuration = context ? ViewConfiguration.get(context) : new ViewConfiguration();
    if (OnDoubleTapListener.is(listener)) this.doubleTapListener = listener;
    return this;
  }

  @api('<init>(Landroid/view/GestureDetector$OnGestureListener;)V')
  @api('<init>(Landroid/view/GestureDetector$OnGestureListener;Landroid/os/Handler;)V')
  initWithoutContext(listener: OnGestureListener, handler: Handler | null = null): this {
    return this.initGestureDetector(null, listener, handler);
  }

  @api('(Landroid/view/GestureDetector$OnDoubleTapListener;)V', { since: 3 })
  setOnDoubleTapListener(listener: OnDoubleTapListener | null): void {
    this.doubleTapListener = listener;
  }

  @api('()Z') isLongpressEnabled(): boolean {
    return this.detectsLongPress;
  }

  @api('(Z)V') setIsLongpressEnabled(enabled: boolean): void {
    this.detectsLongPress = enabled;
  }

  @api('(Landroid/view/MotionEvent;)Z') onTouchEvent(event: MotionEvent): boolean {
    this.tracker.addMovement(event);
    switch (event.getActionMasked()) {
      case MotionEvent.ACTION_DOWN:
        return this.press(MotionEvent.obtainCopy(event));
      case MotionEvent.ACTION_MOVE:
        return this.move(event);
      case MotionEvent.ACTION_UP:
        return this.lift(event);
      case MotionEvent.ACTION_POINTER_DOWN:
      case MotionEvent.ACTION_POINTER_UP:
        ({ x: this.lastX, y: this.lastY } = spreadOf(event));
        this.cancelPressTimers();
        this.phase = 'scroll';
        return false;
      case MotionEvent.ACTION_CANCEL:
        this.cancelPressTimers();
        this.phase = 'scroll';
    }
    return false;
  }

  private distanceFromDown(event: MotionEvent): number {
    return this.down
      ? Math.hypot(event.getX() - this.down.getX(), event.getY() - this.down.getY())
      : Infinity;
  }

  private press(event: MotionEvent): boolean {
    const first = this.down;
    const isSecond =
      this.confirmation !== null &&
      this.distanceFromDown(event) < this.configuration.getScaledDoubleTapSlop();
    if (this.confirmation) this.handler.removeCallbacks(this.confirmation);
    this.confirmation = null;
    this.phase = isSecond ? 'secondTap' : 'tap';
    this.down = event;
    this.lastX = event.getX();
    this.lastY = event.getY();
    this.cancelPressTimers();
    this.pressTimers.push(
      this.handler.schedule(
        () => this.listener.onShowPress(event),
        ViewConfiguration.getTapTimeout(),
      ),
    );
    if (this.detectsLongPress)
      this.pressTimers.push(
        this.handler.schedule(() => this.longPress(event), ViewConfiguration.getLongPressTimeout()),
      );
    const results =
      isSecond && first
        ? [
            this.doubleTapListener?.onDoubleTap(first),
            this.doubleTapListener?.onDoubleTapEvent(event),
          ]
        : [];
    return this.listener.onDown(event) || results.includes(true);
  }

  private longPress(event: MotionEvent): void {
    if (this.phase === 'tap') this.phase = 'longPress';
    this.listener.onLongPress(event);
  }

  private move(event: MotionEvent): boolean {
    if (this.phase === 'longPress') return false;
    if (this.phase === 'secondTap') return this.doubleTapListener?.onDoubleTapEvent(event) ?? false;
    if (
      this.phase === 'tap' &&
      this.distanceFromDown(event) <= this.configuration.getScaledTouchSlop()
    )
      return false;
    this.phase = 'scroll';
    this.cancelPressTimers();
    const { x, y } = spreadOf(event);
    const [distanceX, distanceY] = [this.lastX - x, this.lastY - y];
    if (Math.abs(distanceX) < 1 && Math.abs(distanceY) < 1) return false;
    this.lastX = x;
    this.lastY = y;
    return this.listener.onScroll(this.down, event, distanceX, distanceY);
  }

  private lift(event: MotionEvent): boolean {
    const { down, tracker, configuration } = this;
    this.cancelPressTimers();
    if (this.phase === 'longPress') return false;
    if (this.phase === 'secondTap') return this.doubleTapListener?.onDoubleTapEvent(event) ?? false;
    if (this.phase === 'tap' && down) {
      const wait =
        ViewConfiguration.getDoubleTapTimeout() -
        Number(event.getEventTime() - down.getEventTime());
      if (this.doubleTapListener)
        this.confirmation = this.handler.schedule(() => this.confirmTap(down), Math.max(0, wait));
      return this.listener.onSingleTapUp(event);
    }
    tracker.computeCurrentVelocity(1000, configuration.getScaledMaximumFlingVelocity());
    const [x, y] = [tracker.getXVelocity(), tracker.getYVelocity()];
    return (
      Math.max(Math.abs(x), Math.abs(y)) > configuration.getScaledMinimumFlingVelocity() &&
      this.listener.onFling(down, event, x, y)
    );
  }

  private confirmTap(down: MotionEvent): void {
    this.confirmation = null;
    this.doubleTapListener?.onSingleTapConfirmed(down);
  }

  private cancelPressTimers(): void {
    for (const timer of this.pressTimers.splice(0)) this.handler.removeCallbacks(timer);
  }
}
