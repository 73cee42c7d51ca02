import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import { barRow } from '@android/view/action-bar/bar-views';
import { LayoutParams } from '@android/view/LayoutParams';
import type { OnClickListener } from '@android/view/listeners';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { dipToPixels, onClick, themeOf } from '@android/view/window/furniture';
import type { LinearLayout } from '@android/widget/LinearLayout';
import { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, javaInterface } from '@vm';
import type { Activity } from './Activity';
import { type FragmentManager, OnBackStackChangedListener } from './FragmentManager';
import type { BackStackEntry } from './FragmentTransaction';

export interface OnBreadCrumbClickListener {
  onBreadCrumbClick(entry: BackStackEntry | null, flags: number): boolean;
}
export const OnBreadCrumbClickListener = javaInterface<OnBreadCrumbClickListener>(
  'android.app.FragmentBreadCrumbs$OnBreadCrumbClickListener',
  { since: 12, methods: { onBreadCrumbClick: '(Landroid/app/FragmentManager$BackStackEntry;I)Z' } },
);

interface Crumb {
  title: CharSequence | null;
  press(view: View): void;
}

@java('android.app.FragmentBreadCrumbs', { since: 11, implements: [OnBackStackChangedListener] })
export class FragmentBreadCrumbs extends ViewGroup implements OnBackStackChangedListener {
  private row!: LinearLayout;
  private manager: FragmentManager | null = null;
  private parentCrumb: Crumb | null = null;
  private topTitle: CharSequence | null = null;
  private mostVisible = Infinity;
  private crumbListener: OnBreadCrumbClickListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  initFragmentBreadCrumbs(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initViewGroup(context, attrs, defStyleAttr, defStyleRes);
    this.row = barRow(context);
    this.addViewSized(this.row, LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
    return this;
  }

  @api('(Landroid/app/Activity;)V') setActivity(activity: Activity): void {
    this.manager = activity.getFragmentManager();
    this.manager.addOnBackStackChangedListener(this);
    this.onBackStackChanged();
  }

  @api('(I)V') setMaxVisible(count: number): void {
    if (count < 1) throw new IllegalArgumentException('visibleCrumbs must be greater than zero');
    this.mostVisible = count;
  }

  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)V') setTitle(
    title: CharSequence | null,
    _shortTitle: CharSequence | null,
  ): void {
    this.topTitle = title;
    this.onBackStackChanged();
  }

  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;Landroid/view/View$OnClickListener;)V')
  setParentTitle(
    title: CharSequence | null,
    _shortTitle: CharSequence | null,
    listener: OnClickListener | null,
  ): void {
    this.parentCrumb = title === null ? null : { title, press: (view) => listener?.onClick(view) };
    this.onBackStackChanged();
  }

  @api('(Landroid/app/FragmentBreadCrumbs$OnBreadCrumbClickListener;)V', { since: 12 })
  setOnBreadCrumbClickListener(listener: OnBreadCrumbClickListener | null): void {
    this.crumbListener = listener;
  }

  onBackStackChanged(): void {
    const context = this.getContext();
    const theme = themeOf(context);
    const gutter = dipToPixels(context, 8);
    const label = (text: CharSequence | null) => {
      const view = new TextView().initTextView(context);
      view.setOwnTextAppearance(theme.resourceId('textAppearanceMedium', 0));
      view.setText(text);
      view.setSingleLine();
      view.setPadding(gutter, gutter, gutter, gutter);
      this.row.addView(view);
      return view;
    };
    this.row.removeAllViews();
    for (const crumb of this.crumbs().slice(-this.mostVisible)) {
      if (this.row.getChildCount() > 0) label('›');
      const view = label(crumb.title);
      onClick(view, () => crumb.press(view));
    }
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this.measureChild(this.row, widthSpec, heightSpec);
    const width = this.row.getMeasuredWidth() + this.getPaddingLeft() + this.getPaddingRight();
    const height = this.row.getMeasuredHeight() + this.getPaddingTop() + this.getPaddingBottom();
    this.setMeasuredDimension(
      View.resolveSize(width, widthSpec),
      View.resolveSize(height, heightSpec),
    );
  }

  override onLayout(): void {
    const left = this.getPaddingLeft();
    this.row.layout(
      left,
      this.getPaddingTop(),
      left + this.row.getMeasuredWidth(),
      this.getHeight() - this.getPaddingBottom(),
    );
  }

  private crumbs(): Crumb[] {
    const { manager } = this;
    const crumbs = this.parentCrumb ? [this.parentCrumb] : [];
    const add = (title: CharSequence | null, entry: BackStackEntry | null) => {
      if (title === null) return;
      const press = () => {
        if (this.crumbListener?.onBreadCrumbClick(entry, 0)) return;
        manager?.popBackStack(entry?.getId() ?? null, entry ? 0 : 1);
      };
      crumbs.push({ title, press });
    };
    add(this.topTitle, null);
    for (let index = 0; manager && index < manager.getBackStackEntryCount(); index++) {
      const entry = manager.getBackStackEntryAt(index);
      add(entry.getBreadCrumbTitle(), entry);
    }
    return crumbs;
  }
}
