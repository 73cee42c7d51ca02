import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutParams } from '@android/view/LayoutParams';
import { paramsOf, ViewGroup } from '@android/view/ViewGroup';
import { api, field, java } from '@vm';
import { placeAt } from './layout/Axis';

@java('android.widget.AbsoluteLayout$LayoutParams')
export class AbsoluteLayoutParams extends LayoutParams {
  @field('I') x = 0;
  @field('I') y = 0;

  @api('<init>(IIII)V') initAbsoluteLayoutParams(
    width: number,
    height: number,
    x: number,
    y: number,
  ): this {
    this.x = x;
    this.y = y;
    return this.initLayoutParams(width, height);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initAbsoluteLayoutParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    const styled = styledAttributes(context, attrs);
    this.readSize(styled);
    this.x = styled.pixelOffset('layout_x', 0);
    this.y = styled.pixelOffset('layout_y', 0);
    return this;
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V') initAbsoluteLayoutParamsFrom(
    source: LayoutParams,
  ): this {
    return this.initLayoutParamsFrom(source);
  }
}

@java('android.widget.AbsoluteLayout')
export class AbsoluteLayout extends ViewGroup {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initAbsoluteLayout(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    return this.initViewGroup(context, attrs, defStyleAttr, defStyleRes);
  }

  override shouldDelayChildPressedState(): boolean {
    return false;
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof AbsoluteLayoutParams;
  }

  override generateDefaultLayoutParams(): LayoutParams {
    return new AbsoluteLayoutParams(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
  }

  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new AbsoluteLayoutParams().initAbsoluteLayoutParamsFromXml(this.viewContext, attrs);
  }

  override convertLayoutParams(params: LayoutParams): LayoutParams {
    return new AbsoluteLayoutParams(params.width, params.height);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this.measureChildren(widthSpec, heightSpec);
    let width = 0;
    let height = 0;
    for (const child of this.presentChildren()) {
      const { x, y } = paramsOf(child, AbsoluteLayoutParams);
      width = Math.max(width, x + child.getMeasuredWidth());
      height = Math.max(height, y + child.getMeasuredHeight());
    }
    this.setContentSize(
      width + this.paddingAcross,
      height + this.paddingDown,
      widthSpec,
      heightSpec,
    );
  }

  override onLayout(): void {
    for (const child of this.presentChildren()) {
      const { x, y } = paramsOf(child, AbsoluteLayoutParams);
      placeAt(child, this.getPaddingLeft() + x, this.getPaddingTop() + y);
    }
  }
}
