import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutParams } from '@android/view/LayoutParams';
import { exactly } from '@android/view/MeasureSpec';
import type { View } from '@android/view/View';
import { api, java } from '@vm';

@java('android.widget.AbsListView$LayoutParams')
export class ListLayoutParams extends LayoutParams {
  @api('<init>(II)V') @api('<init>(III)V') initListLayoutParams(
    width: number,
    height: number,
    _viewType = 0,
  ): this {
    return this.initLayoutParams(width, height);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initListLayoutParamsFromXml(
    context: Context,
    attrs: AttributeSet,
  ): this {
    return this.initLayoutParamsFromXml(context, attrs);
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V') initListLayoutParamsFrom(
    source: LayoutParams,
  ): this {
    return this.initLayoutParams(source.width, source.height);
  }
}

/** An item is as tall as it asks to be, however little room the list has. */
export function itemHeightSpec(item: View): number {
  const height = item.getLayoutParams()?.height ?? 0;
  return height > 0 ? exactly(height) : 0;
}
