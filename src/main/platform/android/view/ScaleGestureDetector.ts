import type { Context } from '@android/content/Context';
import { doubleTapScales } from '@rules/views';
import { api, java, javaInterface, JavaObject } from '@vm';
import { GestureDetector, SimpleOnGestureListener } from './GestureDetector';
import { MotionEvent } from './MotionEvent';
import { spreadOf } from './pointers';

export interface OnScaleGestureListener {
  onScale(detector: ScaleGestureDetector): boolean;
  onScaleBegin(detector: ScaleGestureDetector): boolean;
  onScaleEnd(detector: ScaleGestureDetector): void;
}
export const OnScaleGestureListener = javaInterface<OnScaleGestureListener>(
  'android.view.ScaleGestureDetector$OnScaleGestureListener',
  {
    since: 8,
    methods: {
      onScale: '(Landroid/view/ScaleGestureDetector;)Z',
      onScaleBegin: '(Landroid/view/ScaleGestureDetector;)Z',
      onScaleEnd: '(Landroid/view/ScaleGestureDetector;)V',
    },
  },
);

@java('android.view.ScaleGestureDetector$SimpleOnScaleGestureListener', {
  since: 8,
  newable: true,
  implements: [OnScaleGestureListener],
})
export class SimpleOnScaleGestureListener extends JavaObject implements OnScaleGestureListener {
  @api('(Landroid/view/ScaleGestureDetector;)Z') onScale(_detector: ScaleGestureDetector): boolean {
    return false;
  }

  @api('(Landroid/view/ScaleGestureDetector;)Z') onScaleBegin(
    _detector: ScaleGestureDetector,
  ): boolean {
    return true;
  }

  @api('(Landroid/view/ScaleGestureDetector;)V') onScaleEnd(
    _detector: ScaleGestureDetector,
  ): void {}
}

const SLOP_DP = 8;
/** A drag of this length doubles the scale. */
const DOUBLING_DP = 200;

/** Follows a pinch, or a double tap that goes on to drag. */
@java('android.view.ScaleGestureDetector', { since: 8 })
export class ScaleGestureDetector extends JavaObject {
  declare private listener: OnScaleGestureListener;
  declare private taps: GestureDetector;
  private density = 1;
  private quickScale = false;
  private anchored = false;
  private inProgress = false;
  private focusX = 0;
  private focusY = 0;
  private span = { x: 0, y: 0 };
  private previousSpan = this.span;
  /** How far apart the fingers were when their number last changed. */
  private firstSpan = 0;
  private time = 0n;
  private previousTime = 0n;

  @api(
    '<init>(Landroid/content/Context;Landroid/view/ScaleGestureDetector$OnScaleGestureListener;)V',
  )
  @api(
    '<init>(Landroid/content/Context;Landroid/view/ScaleGestureDetector$OnScaleGestureListener;Landroid/os/Handler;)V',
    { since: 19 },
  )
  initScaleGestureDetector(context: Context, listener: OnScaleGestureListener): this {
    const onDoubleTap = () => (this.anchored = this.quickScale);
    this.taps = new GestureDetector().initGestureDetector(
      context,
      Object.assign(new SimpleOnGestureListener(), { onDoubleTap }),
    );
    this.listener = listener;
    this.density = context.getResources().getDisplayMetrics().density;
    this.quickScale = doubleTapScales();
    return this;
  }

  @api('(Landroid/view/MotionEvent;)Z') onTouchEvent(event: MotionEvent): boolean {
    const action = event.getActionMasked();
    this.time = event.getEventTime();
    if (action !== MotionEvent.ACTION_MOVE) {
      if (this.inProgress) this.listener.onScaleEnd(this);
      this.inProgress = this.anchored = false;
    }
    const { x, y, spanX, spanY } = spreadOf(event);
    if (!this.anchored) [this.focusX, this.focusY] = [x, y];
    this.taps.onTouchEvent(event);
    if (action !== MotionEvent.ACTION_MOVE) this.firstSpan = Math.hypot(spanX, spanY);
    else if (this.anchored) {
      const distance = (event.getY() - this.focusY) / this.density;
      this.stretch(0, DOUBLING_DP * this.density * 2 ** (distance / DOUBLING_DP), distance);
    } else if (event.getPointerCount() > 1)
      this.stretch(spanX, spanY, (Math.hypot(spanX, spanY) - this.firstSpan) / this.density / 2);
    return true;
  }

  /** @param travelled How far a finger has gone, in dp. */
  private stretch(x: number, y: number, travelled: number): void {
    this.span = { x, y };
    if (this.inProgress && !this.listener.onScale(this)) return;
    this.previousSpan = this.span;
    this.previousTime = this.time;
    if (!this.inProgress && Math.abs(travelled) > SLOP_DP)
      this.inProgress = this.listener.onScaleBegin(this);
  }

  @api('()Z', { since: 19 }) isQuickScaleEnabled(): boolean {
    return this.quickScale;
  }

  @api('(Z)V', { since: 19 }) setQuickScaleEnabled(enabled: boolean): void {
    this.quickScale = enabled;
  }

  @api('()Z') isInProgress(): boolean {
    return this.inProgress;
  }

  @api('()F') getFocusX(): number {
    return this.focusX;
  }

  @api('()F') getFocusY(): number {
    return this.focusY;
  }

  @api('()F') getCurrentSpan(): number {
    return Math.hypot(this.span.x, this.span.y);
  }

  @api('()F', { since: 11 }) getCurrentSpanX(): number {
    return this.span.x;
  }

  @api('()F', { since: 11 }) getCurrentSpanY(): number {
    return this.span.y;
  }

  @api('()F') getPreviousSpan(): number {
    return Math.hypot(this.previousSpan.x, this.previousSpan.y);
  }

  @api('()F', { since: 11 }) getPreviousSpanX(): number {
    return this.previousSpan.x;
  }

  @api('()F', { since: 11 }) getPreviousSpanY(): number {
    return this.previousSpan.y;
  }

  @api('()F') getScaleFactor(): number {
    const before = this.getPreviousSpan();
    return before > 0 ? this.getCurrentSpan() / before : 1;
  }

  @api('()J') getEventTime(): bigint {
    return this.time;
  }

  @api('()J') getTimeDelta(): bigint {
    return this.time - this.previousTime;
  }
}
