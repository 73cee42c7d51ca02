import type { Context } from '@android/content/Context';
import { doubleTapScales } from '@rules/views';
import { api, java, javaInterface, JavaObject } from '@vm';
import { GestureDetector, SimpleOnGestureListener } from './GestureDetector';
import { MotionEvent } from './MotionEvent';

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

/** A screen has one pointer, so the only scaling gesture is a double tap that goes on to drag. */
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
  private span = 0;
  private previousSpan = 0;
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
    if (!this.anchored) [this.focusX, this.focusY] = [event.getX(), event.getY()];
    this.taps.onTouchEvent(event);
    if (this.anchored && action === MotionEvent.ACTION_MOVE)
      this.drag((event.getY() - this.focusY) / this.density);
    return true;
  }

  private drag(distance: number): void {
    this.span = DOUBLING_DP * this.density * 2 ** (distance / DOUBLING_DP);
    if (this.inProgress && !this.listener.onScale(this)) return;
    this.previousSpan = this.span;
    this.previousTime = this.time;
    if (!this.inProgress && Math.abs(distance) > SLOP_DP)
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

  @api('()F') @api('getCurrentSpanY()F', { since: 11 }) getCurrentSpan(): number {
    return this.span;
  }

  @api('()F') @api('getPreviousSpanY()F', { since: 11 }) getPreviousSpan(): number {
    return this.previousSpan;
  }

  @api('()F', { since: 11 }) @api('getPreviousSpanX()F', { since: 11 }) getCurrentSpanX(): number {
    return 0;
  }

  @api('()F') getScaleFactor(): number {
    return this.previousSpan > 0 ? this.span / this.previousSpan : 1;
  }

  @api('()J') getEventTime(): bigint {
    return this.time;
  }

  @api('()J') getTimeDelta(): bigint {
    return this.time - this.previousTime;
  }
}
