import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { Rect } from '@android/graphics/Rect';
import type { AttributeSet } from '@android/util/AttributeSet';
import { exactly, isUnbounded, MeasureSpec } from '@android/view/MeasureSpec';
import { MotionEvent } from '@android/view/MotionEvent';
import { VelocityTracker } from '@android/view/VelocityTracker';
import type { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { dipToPixels, onClick, setShown } from '@android/view/window/furniture';
import { IllegalArgumentException, RuntimeException } from '@java/lang/exceptions';
import { api, java, javaInterface } from '@vm';
import { Scroller } from './Scroller';

export interface OnDrawerOpenListener {
  onDrawerOpened(): void;
}
export const OnDrawerOpenListener = javaInterface<OnDrawerOpenListener>(
  'android.widget.SlidingDrawer$OnDrawerOpenListener',
  { since: 3, methods: { onDrawerOpened: '()V' } },
);

export interface OnDrawerCloseListener {
  onDrawerClosed(): void;
}
export const OnDrawerCloseListener = javaInterface<OnDrawerCloseListener>(
  'android.widget.SlidingDrawer$OnDrawerCloseListener',
  { since: 3, methods: { onDrawerClosed: '()V' } },
);

export interface OnDrawerScrollListener {
  onScrollStarted(): void;
  onScrollEnded(): void;
}
export const OnDrawerScrollListener = javaInterface<OnDrawerScrollListener>(
  'android.widget.SlidingDrawer$OnDrawerScrollListener',
  { since: 3, methods: { onScrollStarted: '()V', onScrollEnded: '()V' } },
);

const SLIDE_MILLIS = 300;
const FLING_SECONDS = 0.3;

@java('android.widget.SlidingDrawer', { since: 3 })
export class SlidingDrawer extends ViewGroup {
  private handleView!: View;
  private contentView!: View;
  private options = {
    handle: 0,
    content: 0,
    vertical: true,
    topOffset: 0,
    bottomOffset: 0,
    singleTap: true,
    animates: true,
  };
  private opened = false;
  private locked = false;
  /** Where the handle is while it is dragged or sliding, along the drawer's axis. */
  private moving: number | null = null;
  private grip: { start: number; within: number; dragged: boolean } | null = null;
  private slider!: Scroller;
  private readonly tracker = VelocityTracker.obtain();
  private openListener: OnDrawerOpenListener | null = null;
  private closeListener: OnDrawerCloseListener | null = null;
  private slideListener: OnDrawerScrollListener | null = null;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initSlidingDrawer(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    const [handle, content] = ['handle', 'content'].map((name) => {
      const id = styled.resourceId(name, 0);
      if (id !== 0) return id;
      throw new IllegalArgumentException(
        `The ${name} attribute is required and must refer to a valid child.`,
      );
    });
    if (handle === content)
      throw new IllegalArgumentException(
        'The content and handle attributes must refer to different children.',
      );
    this.options = {
      handle,
      content,
      vertical: styled.int('orientation', 1) === 1,
      topOffset: styled.pixelOffset('topOffset', 0),
      bottomOffset: styled.pixelOffset('bottomOffset', 0),
      singleTap: styled.boolean('allowSingleTap', true),
      animates: styled.boolean('animateOnClick', true),
    };
    this.slider = new Scroller().initScroller(context);
    return this.initViewGroup(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Landroid/view/View;') getHandle(): View {
    return this.handleView;
  }

  @api('()Landroid/view/View;') getContent(): View {
    return this.contentView;
  }

  @api('()Z') isOpened(): boolean {
    return this.opened;
  }

  @api('()Z') isMoving(): boolean {
    return this.moving !== null;
  }

  @api('()V') lock(): void {
    this.locked = true;
  }

  @api('()V') unlock(): void {
    this.locked = false;
  }

  @api('()V') open(): void {
    this.rest(true);
  }

  @api('()V') close(): void {
    this.rest(false);
  }

  @api('()V') toggle(): void {
    this.rest(!this.opened);
  }

  @api('()V') animateOpen(): void {
    this.slide(true);
  }

  @api('()V') animateClose(): void {
    this.slide(false);
  }

  @api('()V') animateToggle(): void {
    this.slide(!this.opened);
  }

  @api('(Landroid/widget/SlidingDrawer$OnDrawerOpenListener;)V') setOnDrawerOpenListener(
    listener: OnDrawerOpenListener | null,
  ): void {
    this.openListener = listener;
  }

  @api('(Landroid/widget/SlidingDrawer$OnDrawerCloseListener;)V') setOnDrawerCloseListener(
    listener: OnDrawerCloseListener | null,
  ): void {
    this.closeListener = listener;
  }

  @api('(Landroid/widget/SlidingDrawer$OnDrawerScrollListener;)V') setOnDrawerScrollListener(
    listener: OnDrawerScrollListener | null,
  ): void {
    this.slideListener = listener;
  }

  override onFinishInflate(): void {
    [this.handleView, this.contentView] = (['handle', 'content'] as const).map((name) => {
      const view = this.findViewById(this.options[name]);
      if (view) return view;
      throw new IllegalArgumentException(
        `The ${name} attribute is must refer to an existing child.`,
      );
    });
    onClick(this.handleView, () => this.tap());
    setShown(this.contentView, false);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    if (isUnbounded(widthSpec) || isUnbounded(heightSpec))
      throw new RuntimeException('SlidingDrawer cannot have UNSPECIFIED dimensions');
    const [width, height] = [MeasureSpec.getSize(widthSpec), MeasureSpec.getSize(heightSpec)];
    const { vertical, topOffset } = this.options;
    this.measureChild(this.handleView, widthSpec, heightSpec);
    const taken = this.handleLength + topOffset;
    this.contentView.measure(
      exactly(width - (vertical ? 0 : taken)),
      exactly(height - (vertical ? taken : 0)),
    );
    this.setMeasuredDimension(width, height);
  }

  override onLayout(): void {
    const at = this.position;
    const place = (view: View, along: number) => {
      const [width, height] = [view.getMeasuredWidth(), view.getMeasuredHeight()];
      const [left, top] = this.options.vertical
        ? [(this.getWidth() - width) >> 1, along]
        : [along, (this.getHeight() - height) >> 1];
      view.layout(left, top, left + width, top + height);
    };
    place(this.handleView, at);
    place(this.contentView, at + this.handleLength);
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    if (this.locked || event.getActionMasked() !== MotionEvent.ACTION_DOWN) return false;
    const bounds = new Rect();
    this.handleView.getHitRect(bounds);
    if (!bounds.contains(Math.floor(event.getX()), Math.floor(event.getY()))) return false;
    const start = this.along(event);
    this.grip = { start, within: start - this.position, dragged: false };
    this.slider.abortAnimation();
    this.tracker.clear();
    this.handleView.setPressed(true);
    this.slideListener?.onScrollStarted();
    return true;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const { grip } = this;
    if (!grip) return this.locked || super.onTouchEvent(event);
    this.tracker.addMovement(event);
    const action = event.getActionMasked();
    grip.dragged ||= Math.abs(this.along(event) - grip.start) > dipToPixels(this.getContext(), 6);
    if (grip.dragged)
      this.moveHandle(
        Math.min(
          this.restingAt(false),
          Math.max(this.restingAt(true), this.along(event) - grip.within),
        ),
      );
    if (action !== MotionEvent.ACTION_UP && action !== MotionEvent.ACTION_CANCEL) return true;
    this.grip = null;
    this.handleView.setPressed(false);
    this.slideListener?.onScrollEnded();
    this.tracker.computeCurrentVelocity(1000);
    const velocity = this.options.vertical
      ? this.tracker.getYVelocity()
      : this.tracker.getXVelocity();
    if (!grip.dragged && this.moving === null) {
      if (this.options.singleTap && action === MotionEvent.ACTION_UP) this.tap();
    } else
      this.slide(
        this.position + velocity * FLING_SECONDS <
          (this.restingAt(true) + this.restingAt(false)) / 2,
      );
    return true;
  }

  private get handleLength(): number {
    return this.options.vertical
      ? this.handleView.getMeasuredHeight()
      : this.handleView.getMeasuredWidth();
  }

  private get position(): number {
    return this.moving ?? this.restingAt(this.opened);
  }

  private along(event: MotionEvent): number {
    return Math.round(this.options.vertical ? event.getY() : event.getX());
  }

  private restingAt(open: boolean): number {
    const { vertical, topOffset, bottomOffset } = this.options;
    return open
      ? topOffset
      : (vertical ? this.getHeight() : this.getWidth()) - this.handleLength + bottomOffset;
  }

  private tap(): void {
    if (this.locked) return;
    if (this.options.animates) this.animateToggle();
    else this.toggle();
  }

  private moveHandle(to: number): void {
    this.moving = to;
    setShown(this.contentView, true);
    this.requestLayout();
  }

  private slide(open: boolean): void {
    this.slider.abortAnimation();
    const slider = (this.slider = new Scroller().initScroller(this.getContext()));
    slider.startScroll(0, this.position, 0, this.restingAt(open) - this.position, SLIDE_MILLIS);
    const frame = {
      run: () => {
        if (slider.isFinished()) return;
        slider.computeScrollOffset();
        if (slider.isFinished()) return this.rest(open);
        this.moveHandle(slider.getCurrY());
        this.postOnAnimation(frame);
      },
    };
    frame.run();
  }

  private rest(open: boolean): void {
    const changed = open !== this.opened;
    this.slider.abortAnimation();
    this.moving = null;
    this.opened = open;
    setShown(this.contentView, open);
    this.requestLayout();
    if (changed && open) this.openListener?.onDrawerOpened();
    else if (changed) this.closeListener?.onDrawerClosed();
  }
}
