import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import { View } from '@android/view/View';
import { api, java } from '@vm';

@java('android.widget.Space', { since: 14 })
export class Space extends View {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initSpace(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initView(context, attrs, defStyleAttr, defStyleRes);
    if (this.getVisibility() === View.VISIBLE) this.setVisibility(View.INVISIBLE);
    return this;
  }

  override draw(): void {}

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(
      View.resolveSize(this.getSuggestedMinimumWidth(), widthSpec),
      View.resolveSize(this.getSuggestedMinimumHeight(), heightSpec),
    );
  }
}
