import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Gravity, withDefaultAxes } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { marginsSurviveConversion } from '@rules/views';
import { api, java } from '@vm';
import { solveRelativeLayout, type RelativeSolution } from './layout/RelativeSolver';
import { RelativeLayoutParams } from './RelativeLayoutParams';

export { RelativeLayoutParams };

@java('android.widget.RelativeLayout')
export class RelativeLayout extends ViewGroup {
  static readonly ABOVE = 2;
  static readonly ALIGN_BASELINE = 4;
  static readonly ALIGN_LEFT = 5;
  static readonly ALIGN_TOP = 6;
  static readonly ALIGN_RIGHT = 7;
  static readonly ALIGN_BOTTOM = 8;
  static readonly ALIGN_PARENT_LEFT = 9;
  static readonly ALIGN_PARENT_TOP = 10;
  static readonly ALIGN_PARENT_RIGHT = 11;
  static readonly ALIGN_PARENT_BOTTOM = 12;
  static readonly ALIGN_START = 18;
  static readonly ALIGN_END = 19;
  static readonly ALIGN_PARENT_START = 20;
  static readonly ALIGN_PARENT_END = 21;
  static readonly BELOW = 3;
  static readonly CENTER_IN_PARENT = 13;
  static readonly CENTER_HORIZONTAL = 14;
  static readonly CENTER_VERTICAL = 15;
  static readonly END_OF = 17;
  static readonly LEFT_OF = 0;
  static readonly RIGHT_OF = 1;
  static readonly START_OF = 16;
  static readonly TRUE = -1;

  ignoredByGravity: number = View.NO_ID;
  private contentGravity = Gravity.START | Gravity.TOP;
  private solution: RelativeSolution | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initRelativeLayout(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initViewGroup(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.contentGravity = withDefaultAxes(styled.int('gravity', 0));
    this.ignoredByGravity = styled.resourceId('ignoreGravity', View.NO_ID);
    return this;
  }

  @api('()I', { since: 16 }) getGravity(): number {
    return this.contentGravity;
  }

  @api('(I)V') setIgnoreGravity(id: number): void {
    this.ignoredByGravity = id;
  }

  @api('(I)V') setHorizontalGravity(gravity: number): void {
    this.setGravity(
      (this.contentGravity & Gravity.VERTICAL_GRAVITY_MASK) |
        (gravity & ~Gravity.VERTICAL_GRAVITY_MASK),
    );
  }

  @api('(I)V') setVerticalGravity(gravity: number): void {
    this.setGravity(
      (this.contentGravity & ~Gravity.VERTICAL_GRAVITY_MASK) |
        (gravity & Gravity.VERTICAL_GRAVITY_MASK),
    );
  }

  @api('(I)V') setGravity(gravity: number): void {
    this.contentGravity = withDefaultAxes(gravity);
    this.requestLayout();
  }

  override shouldDelayChildPressedState(): boolean {
    return false;
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof RelativeLayoutParams;
  }

  override generateDefaultLayoutParams(): LayoutParams {
    return new RelativeLayoutParams(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
  }

  @api('(Landroid/util/AttributeSet;)Landroid/widget/RelativeLayout$LayoutParams;')
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new RelativeLayoutParams().initRelativeLayoutParamsFromXml(this.viewContext, attrs);
  }

  override convertLayoutParams(params: LayoutParams): LayoutParams {
    const converted = new RelativeLayoutParams(params.width, params.height);
    return marginsSurviveConversion() ? converted.initRelativeLayoutParamsFrom(params) : converted;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this.solution = solveRelativeLayout(this, widthSpec, heightSpec);
    this.setMeasuredDimension(this.solution.width, this.solution.height);
  }

  override onLayout(): void {
    for (const child of this.presentChildren()) {
      const column = this.solution?.columns.get(child);
      const row = this.solution?.rows.get(child);
      if (column && row) child.layout(column.start, row.start, column.end, row.end);
    }
  }

  /** That of the topmost child. */
  override getBaseline(): number {
    const rows = [...(this.solution?.rows ?? [])].sort(
      ([, first], [, second]) => first.start - second.start,
    );
    return rows[0]?.[0].getBaseline() ?? -1;
  }
}
