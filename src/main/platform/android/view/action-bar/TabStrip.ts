import { Tab, type TabListener } from '@android/app/ActionBar';
import type { Activity } from '@android/app/Activity';
import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import { HorizontalScrollView } from '@android/widget/HorizontalScrollView';
import { ImageView } from '@android/widget/ImageView';
import { LinearLayoutParams, type LinearLayout } from '@android/widget/LinearLayout';
import { FrameLayoutParams } from '@android/widget/FrameLayout';
import { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalStateException, IndexOutOfBoundsException } from '@java/lang/exceptions';
import { java } from '@vm';
import { LayoutParams } from '../LayoutParams';
import type { View } from '../View';
import { detached, inflate, onClick } from '../window/furniture';
import { barRow } from './bar-views';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

@java('com.android.internal.app.ActionBarTab', { hidden: true })
export class StripTab extends Tab {
  listener: TabListener | null = null;
  view!: LinearLayout;
  private strip!: TabStrip;
  private text: CharSequence | null = null;
  private icon: Drawable | null = null;
  private customView: View | null = null;
  private tag: unknown = null;

  initStripTab(strip: TabStrip): this {
    this.strip = strip;
    this.view = barRow(strip.context, R.attr.actionBarTabStyle);
    this.view.setFocusable(true);
    onClick(this.view, () => this.select());
    return this;
  }

  getPosition(): number {
    return this.strip.tabs.indexOf(this);
  }

  getText(): CharSequence | null {
    return this.text;
  }

  setText(text: CharSequence | null): this {
    this.text = text;
    return this.refill();
  }

  setTextResource(id: number): this {
    return this.setText(this.strip.context.getText(id));
  }

  getIcon(): Drawable | null {
    return this.icon;
  }

  setIcon(icon: Drawable | null): this {
    this.icon = icon;
    return this.refill();
  }

  setIconResource(id: number): this {
    return this.setIcon(this.strip.context.getDrawable(id));
  }

  getCustomView(): View | null {
    return this.customView;
  }

  setCustomView(view: View | null): this {
    this.customView = view;
    return this.refill();
  }

  setCustomViewResource(layout: number): this {
    return this.setCustomView(inflate(this.strip.context, layout));
  }

  getContentDescription(): CharSequence | null {
    return this.view.getContentDescription();
  }

  setContentDescription(description: CharSequence | null): this {
    this.view.setContentDescription(description);
    return this;
  }

  setContentDescriptionResource(id: number): this {
    return this.setContentDescription(this.strip.context.getText(id));
  }

  getTag(): unknown {
    return this.tag;
  }

  setTag(tag: unknown): this {
    this.tag = tag;
    return this;
  }

  setTabListener(listener: TabListener | null): this {
    this.listener = listener;
    return this;
  }

  select(): void {
    this.strip.select(this);
  }

  private refill(): this {
    const { view, icon, text, customView } = this;
    view.removeAllViews();
    if (customView) {
      view.addView(detached(customView));
      return this;
    }
    if (icon) {
      const image = new ImageView().initImageView(this.strip.context);
      image.setImageDrawable(icon);
      view.addView(image);
    }
    if (text !== null) {
      const label = new TextView().initTextView(
        this.strip.context,
        null,
        R.attr.actionBarTabTextStyle,
      );
      label.setText(text);
      view.addView(label);
    }
    return this;
  }
}

/** The action bar's tabs. Their listeners hear nothing while the bar is in another mode. */
export class TabStrip {
  readonly view: HorizontalScrollView;
  readonly tabs: StripTab[] = [];
  selected: StripTab | null = null;
  private readonly row: LinearLayout;
  private active = false;
  private selectedWhenActive: StripTab | null = null;

  constructor(
    readonly context: Context,
    private readonly host: Context,
  ) {
    this.row = barRow(context, R.attr.actionBarTabBarStyle);
    this.row.setMeasureWithLargestChildEnabled(true);
    this.view = new HorizontalScrollView().initHorizontalScrollView(context);
    this.view.setFillViewport(true);
    this.view.setHorizontalScrollBarEnabled(false);
    this.view.addViewWithParams(this.row, new FrameLayoutParams(WRAP_CONTENT, MATCH_PARENT));
  }

  setActive(active: boolean): void {
    if (active === this.active) return;
    const { selected } = this;
    if (!active) this.select(null);
    this.active = active;
    this.select(active ? this.selectedWhenActive : selected);
  }

  at(position: number): StripTab {
    if (position >= 0 && position < this.tabs.length) return this.tabs[position];
    throw new IndexOutOfBoundsException(`Index: ${position}, Size: ${this.tabs.length}`);
  }

  add(tab: StripTab, position: number, selected: boolean): void {
    if (!tab.listener) throw new IllegalStateException('Action Bar Tab must have a Callback');
    this.tabs.splice(position, 0, tab);
    this.row.addViewAtWithParams(
      tab.view,
      position,
      new LinearLayoutParams(WRAP_CONTENT, MATCH_PARENT, 1),
    );
    if (selected) this.select(tab);
  }

  remove(position: number): void {
    const tab = this.at(position);
    this.tabs.splice(position, 1);
    this.row.removeView(tab.view);
    if (tab === this.selected || tab === this.selectedWhenActive)
      this.select(this.tabs.at(Math.max(0, position - 1)) ?? null);
  }

  clear(): void {
    this.select(null);
    this.tabs.length = 0;
    this.row.removeAllViews();
  }

  select(tab: StripTab | null): void {
    this.selectedWhenActive = tab;
    const previous = this.selected;
    if (!this.active || (!tab && !previous)) return;
    const manager = (this.host as Partial<Activity>).getFragmentManager?.();
    const transaction = manager?.beginTransaction().disallowAddToBackStack() ?? null;
    if (tab === previous) {
      tab?.listener?.onTabReselected(tab, transaction);
    } else {
      previous?.view.setSelected(false);
      previous?.listener?.onTabUnselected(previous, transaction);
      this.selected = tab;
      tab?.view.setSelected(true);
      tab?.listener?.onTabSelected(tab, transaction);
    }
    if (transaction && !transaction.isEmpty()) transaction.commit();
  }
}
