import type { Context } from '@android/content/Context';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import type { AttributeSet } from '@android/util/AttributeSet';
import { align, horizontalAlignment, verticalAlignment, Gravity } from '@android/view/Gravity';
import { LayoutParams, MarginLayoutParams } from '@android/view/LayoutParams';
import { exactly, isExact } from '@android/view/MeasureSpec';
import { paramsOf, ViewGroup } from '@android/view/ViewGroup';
import { frameMarginsNeedNoGravity, marginsSurviveConversion } from '@rules/views';
import { api, field, java } from '@vm';

const { MATCH_PARENT } = LayoutParams;

@java('android.widget.FrameLayout$LayoutParams')
export class FrameLayoutParams extends MarginLayoutParams {
  @field('I') gravity: number;

  constructor(width = 0, height = 0, gravity = -1) {
    super(width, height);
    this.gravity = gravity;
  }

  @api('<init>(II)V') @api('<init>(III)V') initFrameLayoutParams(
    width: number,
    height: number,
    gravity = -1,
  ): this {
    this.gravity = gravity;
    return this.initLayoutParams(width, height);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initFrameLayoutParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    const styled = styledAttributes(context, attrs);
    this.gravity = styled.int('layout_gravity', -1);
    return this.readMargins(styled);
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/view/ViewGroup$MarginLayoutParams;)V')
  @api('<init>(Landroid/widget/FrameLayout$LayoutParams;)V', { since: 19 })
  initFrameLayoutParamsFrom(source: LayoutParams): this {
    if (source instanceof FrameLayoutParams) this.gravity = source.gravity;
    return this.initMarginLayoutParamsFrom(source);
  }
}

@java('android.widget.FrameLayout')
export class FrameLayout extends ViewGroup {
  private measuresGoneChildren = false;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initFrameLayout(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initViewGroup(context, attrs, defStyleAttr, defStyleRes);
    this.measuresGoneChildren = styledAttributes(context, attrs, defStyleAttr, defStyleRes).boolean(
      'measureAllChildren',
      false,
    );
    return this;
  }

  @api('()Z', { since: 14 })
  @api('getConsiderGoneChildrenWhenMeasuring()Z')
  getMeasureAllChildren(): boolean {
    return this.measuresGoneChildren;
  }

  @api('(Z)V') setMeasureAllChildren(all: boolean): void {
    this.measuresGoneChildren = all;
  }

  // FrameLayout had a foreground long before View did.
  @api('()Landroid/graphics/drawable/Drawable;') override getForeground(): Drawable | null {
    return super.getForeground();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') override setForeground(
    foreground: Drawable | null,
  ): void {
    super.setForeground(foreground);
  }

  @api('(I)V') override setForegroundGravity(gravity: number): void {
    super.setForegroundGravity(gravity);
  }

  @api('()I', { since: 16 }) override getForegroundGravity(): number {
    return super.getForegroundGravity();
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  override getForegroundTintList(): ColorStateList | null {
    return super.getForegroundTintList();
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) override setForegroundTintList(
    tint: ColorStateList | null,
  ): void {
    super.setForegroundTintList(tint);
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) override setForegroundTintMode(
    mode: PorterDuffMode | null,
  ): void {
    super.setForegroundTintMode(mode);
  }

  override shouldDelayChildPressedState(): boolean {
    return false;
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof FrameLayoutParams;
  }

  @api('()Landroid/widget/FrameLayout$LayoutParams;')
  override generateDefaultLayoutParams(): LayoutParams {
    return new FrameLayoutParams(MATCH_PARENT, MATCH_PARENT);
  }

  @api('(Landroid/util/AttributeSet;)Landroid/widget/FrameLayout$LayoutParams;')
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new FrameLayoutParams().initFrameLayoutParamsFromXml(this.viewContext, attrs);
  }

  override convertLayoutParams(params: LayoutParams): LayoutParams {
    const converted = new FrameLayoutParams(params.width, params.height);
    return marginsSurviveConversion() ? converted.initFrameLayoutParamsFrom(params) : converted;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const children = this.measuresGoneChildren ? this.childViews() : this.presentChildren();
    let width = 0;
    let height = 0;
    for (const child of children) {
      this.measureChildWithMargins(child, widthSpec, 0, heightSpec, 0);
      const params = paramsOf(child, FrameLayoutParams);
      width = Math.max(width, child.getMeasuredWidth() + params.leftMargin + params.rightMargin);
      height = Math.max(height, child.getMeasuredHeight() + params.topMargin + params.bottomMargin);
    }
    const foreground = this.getForeground();
    this.setContentSize(
      Math.max(width + this.paddingAcross, foreground?.getMinimumWidth() ?? 0),
      Math.max(height + this.paddingDown, foreground?.getMinimumHeight() ?? 0),
      widthSpec,
      heightSpec,
    );
    if (isExact(widthSpec) && isExact(heightSpec)) return;

    // As on Android, children that match the frame are fitted to it only when there are several.
    const matching = children.filter(
      ({ viewBox: { params } }) =>
        params?.width === MATCH_PARENT || params?.height === MATCH_PARENT,
    );
    if (matching.length < 2) return;
    for (const child of matching) {
      const params = paramsOf(child, FrameLayoutParams);
      child.measure(
        ViewGroup.getChildMeasureSpec(
          params.width === MATCH_PARENT ? exactly(this.getMeasuredWidth()) : widthSpec,
          this.paddingAcross + params.leftMargin + params.rightMargin,
          params.width,
        ),
        ViewGroup.getChildMeasureSpec(
          params.height === MATCH_PARENT ? exactly(this.getMeasuredHeight()) : heightSpec,
          this.paddingDown + params.topMargin + params.bottomMargin,
          params.height,
        ),
      );
    }
  }

  override onLayout(
    _changed: boolean,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    for (const child of this.presentChildren()) {
      const params = paramsOf(child, FrameLayoutParams);
      const gravity = params.gravity === -1 ? Gravity.TOP | Gravity.START : params.gravity;
      const margins =
        params.gravity !== -1 || frameMarginsNeedNoGravity() ? params : new MarginLayoutParams();
      const [width, height] = [child.getMeasuredWidth(), child.getMeasuredHeight()];
      const x = align(
        horizontalAlignment(gravity, this.getLayoutDirection()),
        this.getPaddingLeft(),
        right - left - this.getPaddingRight(),
        width,
        margins.leftMargin,
        margins.rightMargin,
      );
      const y = align(
        verticalAlignment(gravity),
        this.getPaddingTop(),
        bottom - top - this.getPaddingBottom(),
        height,
        margins.topMargin,
        margins.bottomMargin,
      );
      child.layout(x, y, x + width, y + height);
    }
  }
}
