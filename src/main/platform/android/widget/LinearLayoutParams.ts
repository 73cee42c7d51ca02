import type { Context } from '@android/content/Context';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { MarginLayoutParams, type LayoutParams } from '@android/view/LayoutParams';
import { api, field, java } from '@vm';

@java('android.widget.LinearLayout$LayoutParams')
export class LinearLayoutParams extends MarginLayoutParams {
  @field('F') weight: number;
  @field('I') gravity = -1;

  constructor(width = 0, height = 0, weight = 0) {
    super(width, height);
    this.weight = weight;
  }

  @api('<init>(II)V') @api('<init>(IIF)V') initLinearLayoutParams(
    width: number,
    height: number,
    weight = 0,
  ): this {
    this.weight = weight;
    return this.initLayoutParams(width, height);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initLinearLayoutParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    return this.readLinear(styledAttributes(context, attrs));
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/view/ViewGroup$MarginLayoutParams;)V')
  @api('<init>(Landroid/widget/LinearLayout$LayoutParams;)V', { since: 19 })
  initLinearLayoutParamsFrom(source: LayoutParams): this {
    if (source instanceof LinearLayoutParams) {
      this.weight = source.weight;
      this.gravity = source.gravity;
    }
    return this.initMarginLayoutParamsFrom(source);
  }

  protected readLinear(styled: StyledAttributes): this {
    this.weight = styled.float('layout_weight', 0);
    this.gravity = styled.int('layout_gravity', -1);
    return this.readMargins(styled);
  }
}
