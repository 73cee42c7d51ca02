import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutParams } from '@android/view/LayoutParams';
import { View } from '@android/view/View';
import { IllegalStateException } from '@java/lang/exceptions';
import { api, java, javaInterface } from '@vm';
import { FrameLayoutParams } from './FrameLayout';
import { ViewAnimator } from './ViewAnimator';

export interface ViewFactory {
  makeView(): View;
}
export const ViewFactory = javaInterface<ViewFactory>('android.widget.ViewSwitcher$ViewFactory', {
  methods: { makeView: '()Landroid/view/View;' },
});

@java('android.widget.ViewSwitcher')
export class ViewSwitcher extends ViewAnimator {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initViewSwitcher(context: Context, attrs: AttributeSet | null = null): this {
    return this.initViewAnimator(context, attrs);
  }

  override addViewAtWithParams(child: View, index: number, params: LayoutParams | null): void {
    if (this.getChildCount() >= 2)
      throw new IllegalStateException("Can't add more than 2 views to a ViewSwitcher");
    super.addViewAtWithParams(child, index, params);
  }

  @api('()Landroid/view/View;') getNextView(): View | null {
    return this.getChildAt(this.shownIndex === 0 ? 1 : 0);
  }

  @api('(Landroid/widget/ViewSwitcher$ViewFactory;)V') setFactory(factory: ViewFactory): void {
    for (let made = 0; made < 2; made++) {
      const view = factory.makeView();
      this.addViewWithParams(
        view,
        view.getLayoutParams() ??
          new FrameLayoutParams(LayoutParams.MATCH_PARENT, LayoutParams.WRAP_CONTENT),
      );
    }
  }

  @api('()V') reset(): void {
    this.fresh = true;
    for (const child of this.childViews()) child.setVisibility(View.GONE);
  }
}
