import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Rect } from '@android/graphics/Rect';
import { R } from '@android/R';
import type { Transition } from '@android/transition/Transition';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import type { OnTouchListener } from '@android/view/listeners';
import { exactly } from '@android/view/MeasureSpec';
import type { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import { BadTokenException, type WindowManager } from '@android/view/WindowManager';
import { api, java, javaInterface, JavaObject } from '@vm';
import { FrameLayoutParams } from './FrameLayout';
import { type Anchoring, placeBeside, roomBeside } from './popups/anchoring';
import { centredOn, transitionIn, transitionOut } from './popups/popup-transitions';
import { PopupFrame } from './popups/PopupFrame';

export interface OnPopupDismissListener {
  onDismiss(): void;
}
export const OnPopupDismissListener = javaInterface<OnPopupDismissListener>(
  'android.widget.PopupWindow$OnDismissListener',
  { methods: { onDismiss: '()V' } },
);

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
const TRANSLUCENT = -3;

@java('android.widget.PopupWindow')
export class PopupWindow extends JavaObject {
  touchInterceptor: OnTouchListener | null = null;
  private content: View | null = null;
  private background: Drawable | null = null;
  private width = WRAP_CONTENT;
  private height = WRAP_CONTENT;
  /** `MATCH_PARENT` or `WRAP_CONTENT` here wins over the size above. */
  private widthMode = 0;
  private heightMode = 0;
  private elevation = 0;
  private focusable = false;
  private touchable = true;
  private outsideTouchable = false;
  private touchModal = true;
  private clips = true;
  private overlaps = false;
  private splitsTouches = true;
  private inDecor = true;
  private windowType: number = WindowLayoutParams.TYPE_APPLICATION_PANEL;
  private animationStyle = -1;
  private epicenter: Rect | null = null;
  private clipsToScreen = false;
  private enterTransition: Transition | null = null;
  private exitTransition: Transition | null = null;
  /** Cuts short the exit transition of the window that was dismissed last. */
  private finishExit: (() => void) | null = null;
  private inputMethodMode = 0;
  private softInputMode = 1;
  private dismissListener: OnPopupDismissListener | null = null;
  private frame: PopupFrame | null = null;
  private params = new WindowLayoutParams();
  private anchoring: Anchoring | null = null;
  private above = false;
  private unfollowAnchor: (() => void) | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 11 })
  initPopupWindow(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.popupWindowStyle,
    defStyleRes = 0,
  ): this {
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.background = styled.drawable('popupBackground');
    this.animationStyle = styled.resourceId('popupAnimationStyle', -1);
    this.elevation = styled.dimension('popupElevation', 0);
    this.overlaps = styled.boolean('overlapAnchor', false);
    return this;
  }

  @api('<init>()V')
  @api('<init>(Landroid/view/View;)V')
  @api('<init>(Landroid/view/View;II)V')
  @api('<init>(Landroid/view/View;IIZ)V')
  initWithContent(content: View | null = null, width = 0, height = 0, focusable = false): this {
    this.content = content;
    this.focusable = focusable;
    return this.initWithSize(width, height);
  }

  @api('<init>(II)V') initWithSize(width: number, height: number): this {
    this.width = width;
    this.height = height;
    return this;
  }

  @api('()Landroid/view/View;') getContentView(): View | null {
    return this.content;
  }
  @api('(Landroid/view/View;)V') setContentView(content: View | null): void {
    if (!this.isShowing()) this.content = content;
  }
  @api('()Landroid/graphics/drawable/Drawable;') getBackground(): Drawable | null {
    return this.background;
  }
  @api('(Landroid/graphics/drawable/Drawable;)V') setBackgroundDrawable(
    background: Drawable | null,
  ): void {
    this.background = background;
  }
  @api('()F', { since: 21 }) getElevation(): number {
    return this.elevation;
  }
  @api('(F)V', { since: 21 }) setElevation(elevation: number): void {
    this.elevation = elevation;
  }
  @api('()I') getWidth(): number {
    return this.width;
  }
  @api('(I)V') setWidth(width: number): void {
    this.width = width;
  }
  @api('()I') getHeight(): number {
    return this.height;
  }
  @api('(I)V') setHeight(height: number): void {
    this.height = height;
  }
  @api('()Z') isFocusable(): boolean {
    return this.focusable;
  }
  @api('(Z)V') setFocusable(focusable: boolean): void {
    this.focusable = focusable;
  }
  @api('()Z', { since: 3 }) isTouchable(): boolean {
    return this.touchable;
  }
  @api('(Z)V', { since: 3 }) setTouchable(touchable: boolean): void {
    this.touchable = touchable;
  }
  @api('()Z', { since: 3 }) isOutsideTouchable(): boolean {
    return this.outsideTouchable;
  }
  @api('(Z)V', { since: 3 }) setOutsideTouchable(touchable: boolean): void {
    this.outsideTouchable = touchable;
  }
  @api('(Z)V', { hidden: true }) setTouchModal(modal: boolean): void {
    this.touchModal = modal;
  }
  @api('()Z', { since: 3 }) isClippingEnabled(): boolean {
    return this.clips;
  }
  @api('(Z)V', { since: 3 }) setClippingEnabled(clips: boolean): void {
    this.clips = clips;
  }
  @api('()Z', { since: 23 }) getOverlapAnchor(): boolean {
    return this.overlaps;
  }
  @api('(Z)V', { since: 23 }) setOverlapAnchor(overlaps: boolean): void {
    this.overlaps = overlaps;
  }
  @api('()I', { since: 23 }) getWindowLayoutType(): number {
    return this.windowType;
  }
  @api('(I)V', { since: 23 }) setWindowLayoutType(type: number): void {
    this.windowType = type;
  }
  @api('()Z', { since: 11 }) isSplitTouchEnabled(): boolean {
    return this.splitsTouches;
  }
  @api('(Z)V', { since: 11 }) setSplitTouchEnabled(splits: boolean): void {
    this.splitsTouches = splits;
  }
  @api('()Z', { since: 22 }) isAttachedInDecor(): boolean {
    return this.inDecor;
  }
  @api('(Z)V', { since: 22 }) setAttachedInDecor(inDecor: boolean): void {
    this.inDecor = inDecor;
  }
  @api('()Landroid/transition/Transition;', { since: 24 }) getEnterTransition(): Transition | null {
    return this.enterTransition;
  }
  @api('(Landroid/transition/Transition;)V', { since: 23 }) setEnterTransition(
    transition: Transition | null,
  ): void {
    this.enterTransition = transition;
  }

  @api('()Landroid/transition/Transition;', { since: 24 }) getExitTransition(): Transition | null {
    return this.exitTransition;
  }
  @api('(Landroid/transition/Transition;)V', { since: 23 }) setExitTransition(
    transition: Transition | null,
  ): void {
    this.exitTransition = transition;
  }

  @api('()Landroid/graphics/Rect;', { since: 29 }) getEpicenterBounds(): Rect | null {
    return this.epicenter;
  }
  @api('(Landroid/graphics/Rect;)V', { since: 24, hidden: true }) setEpicenterBounds(
    bounds: Rect | null,
  ): void {
    this.epicenter = bounds;
  }

  private centred(transition: Transition): Transition {
    return centredOn(transition, this.anchoring?.anchor, this.epicenter);
  }

  @api('()Z', { since: 29 }) isClippedToScreen(): boolean {
    return this.clipsToScreen;
  }
  /** A drop-down is kept within the screen either way, and never within its parent. */
  @api('(Z)V', { since: 29 }) setIsClippedToScreen(clips: boolean): void {
    this.clipsToScreen = clips;
  }

  @api('()I') getAnimationStyle(): number {
    return this.animationStyle;
  }
  @api('(I)V') setAnimationStyle(style: number): void {
    this.animationStyle = style;
  }
  @api('()I', { since: 3 }) getInputMethodMode(): number {
    return this.inputMethodMode;
  }
  @api('(I)V', { since: 3 }) setInputMethodMode(mode: number): void {
    this.inputMethodMode = mode;
  }
  @api('()I', { since: 4 }) getSoftInputMode(): number {
    return this.softInputMode;
  }
  @api('(I)V', { since: 4 }) setSoftInputMode(mode: number): void {
    this.softInputMode = mode;
  }
  @api('(Landroid/view/View$OnTouchListener;)V', { since: 3 }) setTouchInterceptor(
    listener: OnTouchListener | null,
  ): void {
    this.touchInterceptor = listener;
  }
  @api('(Landroid/widget/PopupWindow$OnDismissListener;)V') setOnDismissListener(
    listener: OnPopupDismissListener | null,
  ): void {
    this.dismissListener = listener;
  }
  @api('()Z') isShowing(): boolean {
    return this.frame !== null;
  }
  @api('()Z', { since: 3 }) isAboveAnchor(): boolean {
    return this.above;
  }

  @api('(II)V', { since: 3 }) setWindowLayoutMode(widthMode: number, heightMode: number): void {
    this.widthMode = widthMode;
    this.heightMode = heightMode;
  }

  /** There is no soft keyboard, so no decoration at the bottom to ignore. */
  @api('(Landroid/view/View;)I')
  @api('(Landroid/view/View;I)I', { since: 3 })
  @api('(Landroid/view/View;IZ)I', { since: 24 })
  getMaxAvailableHeight(anchor: View, offset = 0): number {
    const padding = new Rect();
    this.background?.getPadding(padding);
    return roomBeside(anchor, offset, this.overlaps) - padding.top - padding.bottom;
  }

  @api('(Landroid/view/View;III)V') showAtLocation(
    parent: View,
    gravity: number,
    x: number,
    y: number,
  ): void {
    this.show(parent, null, { gravity: gravity || Gravity.TOP | Gravity.START, x, y });
  }

  @api('(Landroid/view/View;)V')
  @api('(Landroid/view/View;II)V')
  @api('(Landroid/view/View;III)V', { since: 19 })
  showAsDropDown(anchor: View, x = 0, y = 0, gravity: number = Gravity.START): void {
    this.show(anchor, { anchor, x, y, gravity }, { gravity: Gravity.TOP | Gravity.LEFT });
  }

  private show(
    parent: View,
    anchoring: Anchoring | null,
    place: Partial<WindowLayoutParams>,
  ): void {
    const { content } = this;
    if (this.frame || content === null) return;
    const token = parent.getApplicationWindowToken();
    if (token === null)
      throw new BadTokenException(
        'Unable to add window -- token null is not valid; is your activity running?',
      );
    this.finishExit?.();
    const frame = new PopupFrame(this).initFrameLayout(content.getContext());
    frame.setBackground(this.background);
    frame.setElevation(this.elevation);
    frame.addViewWithParams(
      content,
      new FrameLayoutParams(
        MATCH_PARENT,
        content.getLayoutParams()?.height === WRAP_CONTENT ? WRAP_CONTENT : MATCH_PARENT,
      ),
    );
    this.params = Object.assign(new WindowLayoutParams(), place, {
      token,
      type: this.windowType,
      format: TRANSLUCENT,
      windowAnimations: this.enterTransition ? 0 : Math.max(0, this.animationStyle),
    });
    this.params.setTitle('PopupWindow');
    this.anchorTo(anchoring);
    this.refreshParams(frame);
    this.windowsOf(frame).addView(frame, this.params);
    this.frame = frame;
    if (this.enterTransition) transitionIn(frame, this.centred(this.enterTransition));
  }

  private windowsOf(frame: View): WindowManager {
    return frame.getContext().getSystemService('window') as WindowManager;
  }

  /** A drop-down follows its anchor when that scrolls or is laid out elsewhere. */
  private anchorTo(anchoring: Anchoring | null): void {
    this.unfollowAnchor?.();
    this.unfollowAnchor = null;
    this.anchoring = anchoring;
    if (anchoring === null) return;
    const observer = anchoring.anchor.getViewTreeObserver();
    const follow = () => anchoring.anchor.isAttachedToWindow() && this.update();
    const listener = { onScrollChanged: follow, onGlobalLayout: follow };
    observer.addOnScrollChangedListener(listener);
    observer.addOnGlobalLayoutListener(listener);
    this.unfollowAnchor = () => {
      observer.removeOnScrollChangedListener(listener);
      observer.removeOnGlobalLayoutListener(listener);
    };
  }

  private refreshParams(frame: View): void {
    const { params, anchoring } = this;
    params.width = this.widthMode < 0 ? this.widthMode : this.width;
    params.height = this.heightMode < 0 ? this.heightMode : this.height;
    params.flags =
      WindowLayoutParams.FLAG_LAYOUT_IN_SCREEN |
      (this.focusable ? 0 : WindowLayoutParams.FLAG_NOT_FOCUSABLE) |
      (this.touchable ? 0 : WindowLayoutParams.FLAG_NOT_TOUCHABLE) |
      (this.touchModal ? 0 : WindowLayoutParams.FLAG_NOT_TOUCH_MODAL) |
      (this.outsideTouchable ? WindowLayoutParams.FLAG_WATCH_OUTSIDE_TOUCH : 0) |
      (this.clips ? 0 : WindowLayoutParams.FLAG_LAYOUT_NO_LIMITS);
    if (anchoring === null) {
      params.flags &= ~WindowLayoutParams.FLAG_LAYOUT_IN_SCREEN;
      return;
    }
    const room = roomBeside(anchoring.anchor, anchoring.y, this.overlaps);
    if (params.height === MATCH_PARENT) params.height = room;
    const screenWidth = frame.getResources().getDisplayMetrics().widthPixels;
    frame.measure(
      ViewGroup.getChildMeasureSpec(exactly(screenWidth), 0, params.width),
      ViewGroup.getChildMeasureSpec(exactly(room), 0, params.height),
    );
    const { x, y, isAbove } = placeBeside(
      anchoring,
      frame.getMeasuredWidth(),
      frame.getMeasuredHeight(),
      this.overlaps,
    );
    Object.assign(params, { x, y });
    if (isAbove === this.above) return;
    this.above = isAbove;
    frame.refreshDrawableState();
  }

  @api('()V', { since: 3 }) update(): void {
    const { frame } = this;
    if (frame === null) return;
    this.refreshParams(frame);
    const changed = new WindowLayoutParams();
    if (frame.viewRoot) changed.copyFrom(frame.viewRoot.params);
    if (changed.copyFrom(this.params) !== 0)
      this.windowsOf(frame).updateViewLayout(frame, this.params);
  }

  /** -1 keeps a size as it is. */
  @api('update(II)V', { since: 4 }) resize(width: number, height: number): void {
    if (width !== -1) this.width = width;
    if (height !== -1) this.height = height;
    this.update();
  }

  @api('update(IIII)V')
  @api('update(IIIIZ)V', { since: 3 })
  moveTo(x: number, y: number, width: number, height: number): void {
    this.anchorTo(null);
    Object.assign(this.params, { x, y });
    this.resize(width, height);
  }

  @api('update(Landroid/view/View;II)V') resizeBeside(
    anchor: View,
    width: number,
    height: number,
  ): void {
    this.moveBeside(anchor, this.anchoring?.x ?? 0, this.anchoring?.y ?? 0, width, height);
  }

  @api('update(Landroid/view/View;IIII)V') moveBeside(
    anchor: View,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    if (this.frame === null) return;
    this.anchorTo({ anchor, x, y, gravity: this.anchoring?.gravity ?? Gravity.START });
    this.params.gravity = Gravity.TOP | Gravity.LEFT;
    this.resize(width, height);
  }

  @api('()V') dismiss(): void {
    const { frame } = this;
    if (frame === null) return;
    this.frameDetached(frame);
    const remove = () => {
      if (frame.getParent()) this.windowsOf(frame).removeViewImmediate(frame);
      frame.removeAllViews();
    };
    if (this.exitTransition && frame.isLaidOut())
      this.finishExit = transitionOut(frame, this.centred(this.exitTransition), remove);
    else remove();
    this.dismissListener?.onDismiss();
  }

  /** The window also goes when its parent does. */
  frameDetached(frame: PopupFrame): void {
    if (frame !== this.frame) return;
    this.frame = null;
    this.anchorTo(null);
  }
}
