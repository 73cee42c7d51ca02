import { api, java, javaInterface } from '@vm';
import type { Context } from '../content/Context';
import { styledAttributes } from '../content/res/StyledAttributes';
import type { Canvas } from '../graphics/Canvas';
import { Paint } from '../graphics/Paint';
import { PaintCap } from '../graphics/PaintSettings';
import type { AttributeSet } from '../util/AttributeSet';
import { MotionEvent } from '../view/MotionEvent';
import { FrameLayout } from '../widget/FrameLayout';
import { Gesture, lengthOf, type Point } from './Gesture';

export interface OnGesturePerformedListener {
  onGesturePerformed(overlay: GestureOverlayView, gesture: Gesture): void;
}

export const OnGesturePerformedListener = javaInterface<OnGesturePerformedListener>(
  'android.gesture.GestureOverlayView$OnGesturePerformedListener',
  {
    since: 4,
    methods: {
      onGesturePerformed: '(Landroid/gesture/GestureOverlayView;Landroid/gesture/Gesture;)V',
    },
  },
);

const ANTI_ALIAS = 1;
const VERTICAL = 1;

/** Each stroke is a gesture of its own. One that runs straight along the scrolling axis is left to the children. */
@java('android.gesture.GestureOverlayView', { since: 4 })
export class GestureOverlayView extends FrameLayout {
  private readonly performers = new Set<OnGesturePerformedListener>();
  private readonly ink = new Paint().initPaint(ANTI_ALIAS);
  private stroke: Point[] = [];
  private gesturing = false;
  private intercepts = true;
  private showsInk = true;
  private scrollAxis = VERTICAL;
  private leastLength = 50;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initGestureOverlayView(context: Context, attrs: AttributeSet | null = null): this {
    this.initFrameLayout(context, attrs);
    const styled = styledAttributes(context, attrs);
    this.intercepts = styled.boolean('eventsInterceptionEnabled', true);
    this.scrollAxis = styled.int('orientation', VERTICAL);
    this.leastLength = styled.float('gestureStrokeLengthThreshold', this.leastLength);
    this.ink.setColor(styled.color('gestureColor', 0xffffff00 | 0));
    this.ink.setStrokeWidth(styled.float('gestureStrokeWidth', 12));
    this.ink.setStrokeCap(PaintCap.ROUND);
    return this;
  }

  @api('(Landroid/gesture/GestureOverlayView$OnGesturePerformedListener;)V')
  addOnGesturePerformedListener(listener: OnGesturePerformedListener): void {
    this.performers.add(listener);
  }

  @api('(Landroid/gesture/GestureOverlayView$OnGesturePerformedListener;)V')
  removeOnGesturePerformedListener(listener: OnGesturePerformedListener): void {
    this.performers.delete(listener);
  }

  @api('()V') removeAllOnGesturePerformedListeners(): void {
    this.performers.clear();
  }

  @api('(Z)V') setEventsInterceptionEnabled(enabled: boolean): void {
    this.intercepts = enabled;
  }

  @api('(Z)V') setGestureVisible(visible: boolean): void {
    this.showsInk = visible;
  }

  @api('(I)V') setGestureColor(color: number): void {
    this.ink.setColor(color);
  }

  @api('()Z') isGesturing(): boolean {
    return this.gesturing;
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    if (!this.isEnabled()) return super.dispatchTouchEvent(event);
    const action = event.getActionMasked();
    if (action === MotionEvent.ACTION_DOWN) this.stroke = [];
    this.stroke.push([event.getX(), event.getY()]);
    this.gesturing ||= this.performers.size > 0 && this.looksDrawn();
    const passed = MotionEvent.obtainCopy(event);
    if (this.gesturing && this.intercepts) passed.setAction(MotionEvent.ACTION_CANCEL);
    super.dispatchTouchEvent(passed);
    if (!this.gesturing) return true;
    this.invalidate();
    if (action === MotionEvent.ACTION_UP || action === MotionEvent.ACTION_CANCEL)
      this.gesturing = false;
    if (action === MotionEvent.ACTION_UP)
      for (const listener of [...this.performers])
        listener.onGesturePerformed(this, new Gesture([this.stroke]));
    return true;
  }

  override dispatchDraw(canvas: Canvas): void {
    super.dispatchDraw(canvas);
    if (!this.gesturing || !this.showsInk) return;
    this.stroke
      .slice(1)
      .forEach(([x, y], index) => canvas.drawLine(...this.stroke[index], x, y, this.ink));
  }

  private looksDrawn(): boolean {
    const extent = (axis: number) => {
      const values = this.stroke.map((point) => point[axis]);
      return Math.max(...values) - Math.min(...values);
    };
    return (
      lengthOf(this.stroke) > this.leastLength &&
      extent(1 - this.scrollAxis) > extent(this.scrollAxis) / 2
    );
  }
}
