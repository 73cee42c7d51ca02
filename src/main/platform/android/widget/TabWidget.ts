import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutParams } from '@android/view/LayoutParams';
import { OnFocusChangeListener } from '@android/view/listeners';
import type { View } from '@android/view/View';
import { api, java } from '@vm';
import { LinearLayout } from './LinearLayout';
import { LinearLayoutParams } from './LinearLayoutParams';

@java('android.widget.TabWidget', { implements: [OnFocusChangeListener] })
export class TabWidget extends LinearLayout {
  /** The host's way to hear that the user has picked a tab. */
  onTabPicked: ((index: number) => void) | null = null;
  private currentIndex = -1;
  private showsStrips = true;
  private leftStrip: Drawable | null = null;
  private rightStrip: Drawable | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initTabWidget(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.tabWidgetStyle,
    defStyleRes = 0,
  ): this {
    this.initLinearLayout(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.showsStrips = styled.boolean('tabStripEnabled', true);
    this.leftStrip = styled.drawable('tabStripLeft');
    this.rightStrip = styled.drawable('tabStripRight') ?? this.leftStrip;
    return this;
  }

  @api('()I', { since: 4 }) getTabCount(): number {
    return this.getChildCount();
  }
  @api('(I)Landroid/view/View;', { since: 4 }) getChildTabViewAt(index: number): View | null {
    return this.getChildAt(index);
  }
  @api('()Z', { since: 8 }) isStripEnabled(): boolean {
    return this.showsStrips;
  }
  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 4 }) override setDividerDrawable(
    divider: Drawable | null,
  ): void {
    super.setDividerDrawable(divider);
  }
  @api('setDividerDrawable(I)V', { since: 4 }) setDividerResource(id: number): void {
    this.setDividerDrawable(this.viewContext.getDrawable(id));
  }

  @api('(Z)V', { since: 8 }) setStripEnabled(enabled: boolean): void {
    this.showsStrips = enabled;
    this.invalidate();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 8 })
  @api('(I)V', { since: 8 })
  setLeftStripDrawable(strip: Drawable | number | null): void {
    this.leftStrip = typeof strip === 'number' ? this.viewContext.getDrawable(strip) : strip;
    this.invalidate();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 8 })
  @api('(I)V', { since: 8 })
  setRightStripDrawable(strip: Drawable | number | null): void {
    this.rightStrip = typeof strip === 'number' ? this.viewContext.getDrawable(strip) : strip;
    this.invalidate();
  }

  @api('(I)V') setCurrentTab(index: number): void {
    if (index < 0 || index >= this.getTabCount()) return;
    this.currentIndex = index;
    this.childViews().forEach((tab, each) => tab.setSelected(each === index));
    this.invalidate();
  }

  @api('(I)V') focusCurrentTab(index: number): void {
    const moves = index !== this.currentIndex;
    this.setCurrentTab(index);
    if (moves) this.getChildTabViewAt(index)?.requestFocus();
  }

  override addView(tab: View): void {
    if (tab.getLayoutParams() === null)
      tab.setLayoutParams(new LinearLayoutParams(0, LayoutParams.MATCH_PARENT, 1));
    tab.setFocusable(true);
    tab.setOnClickListener({ onClick: () => this.onTabPicked?.(this.indexOfChild(tab)) });
    super.addView(tab);
  }

  onFocusChange(view: View, focused: boolean): void {
    if (focused && this.indexOfChild(view) >= 0) this.onTabPicked?.(this.indexOfChild(view));
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    for (const tab of this.childViews()) tab.setEnabled(enabled);
  }

  override dispatchDraw(canvas: Canvas): void {
    super.dispatchDraw(canvas);
    const current = this.getChildTabViewAt(this.currentIndex);
    if (current === null || !this.showsStrips) return;
    const draw = (strip: Drawable | null, left: number, right: number) => {
      strip?.setState(current.getDrawableState());
      strip?.setBounds(
        left,
        this.getHeight() - strip.getIntrinsicHeight(),
        right,
        this.getHeight(),
      );
      strip?.draw(canvas);
    };
    draw(this.leftStrip, 0, current.getLeft());
    draw(this.rightStrip, current.getRight(), this.getWidth());
  }
}
