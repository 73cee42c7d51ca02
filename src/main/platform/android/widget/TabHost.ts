import type { LocalActivityManager } from '@android/app/LocalActivityManager';
import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutInflater } from '@android/view/LayoutInflater';
import { LayoutParams } from '@android/view/LayoutParams';
import { View } from '@android/view/View';
import type { CharSequence } from '@java/lang/CharSequence';
import {
  IllegalArgumentException,
  NullPointerException,
  RuntimeException,
  IllegalStateException,
} from '@java/lang/exceptions';
import { api, java, javaInterface, JavaObject, stringOf } from '@vm';
import { FrameLayout, FrameLayoutParams } from './FrameLayout';
import type { ImageView } from './ImageView';
import type { TabWidget } from './TabWidget';
import type { TextView } from './TextView';

export interface OnTabChangeListener {
  onTabChanged(tag: string | null): void;
}
export const OnTabChangeListener = javaInterface<OnTabChangeListener>(
  'android.widget.TabHost$OnTabChangeListener',
  { methods: { onTabChanged: '(Ljava/lang/String;)V' } },
);

export interface TabContentFactory {
  createTabContent(tag: string): View;
}
export const TabContentFactory = javaInterface<TabContentFactory>(
  'android.widget.TabHost$TabContentFactory',
  { methods: { createTabContent: '(Ljava/lang/String;)Landroid/view/View;' } },
);

@java('android.widget.TabHost$TabSpec')
export class TabSpec extends JavaObject {
  indicator: View | { label: CharSequence | null; icon: Drawable | null } | null = null;
  factory: TabContentFactory | null = null;
  content: View | null = null;
  intent: Intent | null = null;

  constructor(
    private readonly host: TabHost,
    private readonly tag: string,
  ) {
    super();
  }

  @api('()Ljava/lang/String;', { since: 4 }) getTag(): string {
    return this.tag;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/widget/TabHost$TabSpec;')
  @api(
    '(Ljava/lang/CharSequence;Landroid/graphics/drawable/Drawable;)Landroid/widget/TabHost$TabSpec;',
  )
  setIndicator(label: CharSequence | null, icon: Drawable | null = null): TabSpec {
    this.indicator = { label, icon };
    return this;
  }

  @api('setIndicator(Landroid/view/View;)Landroid/widget/TabHost$TabSpec;', { since: 4 })
  setIndicatorView(view: View): TabSpec {
    this.indicator = view;
    return this;
  }

  @api('(Landroid/widget/TabHost$TabContentFactory;)Landroid/widget/TabHost$TabSpec;') setContent(
    factory: TabContentFactory,
  ): TabSpec {
    this.factory = factory;
    return this;
  }

  @api('setContent(Landroid/content/Intent;)Landroid/widget/TabHost$TabSpec;') setContentIntent(
    intent: Intent,
  ): TabSpec {
    this.intent = intent;
    return this;
  }

  @api('setContent(I)Landroid/widget/TabHost$TabSpec;') setContentId(id: number): TabSpec {
    this.content = this.host.getTabContentView()?.findViewById(id) ?? null;
    if (this.content === null)
      throw new RuntimeException(
        `Could not create tab content because could not find view with id ${id}`,
      );
    this.content.setVisibility(View.GONE);
    return this;
  }
}

@java('android.widget.TabHost')
export class TabHost extends FrameLayout {
  private tabSpecs: TabSpec[] = [];
  private tabStrip: TabWidget | null = null;
  private tabFrame: FrameLayout | null = null;
  private currentIndex = -1;
  private activities: LocalActivityManager | null = null;
  private changeListener: OnTabChangeListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V', { since: 21 })
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initTabHost(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    return this.initFrameLayout(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('setup(Landroid/app/LocalActivityManager;)V') setupWithActivities(
    activities: LocalActivityManager | null,
  ): void {
    this.setup();
    this.activities = activities;
  }

  @api('()V') setup(): void {
    this.tabStrip = this.findViewById<TabWidget>(R.id.tabs);
    this.tabFrame = this.findViewById<FrameLayout>(R.id.tabcontent);
    if (this.tabStrip === null)
      throw new RuntimeException(
        "Your TabHost must have a TabWidget whose id attribute is 'android.R.id.tabs'",
      );
    if (this.tabFrame === null)
      throw new RuntimeException(
        "Your TabHost must have a FrameLayout whose id attribute is 'android.R.id.tabcontent'",
      );
    this.tabStrip.onTabPicked = (index) => this.setCurrentTab(index);
  }

  @api('(Ljava/lang/String;)Landroid/widget/TabHost$TabSpec;') newTabSpec(tag: string): TabSpec {
    return new TabSpec(this, tag);
  }
  @api('()Landroid/widget/TabWidget;') getTabWidget(): TabWidget | null {
    return this.tabStrip;
  }
  @api('()Landroid/widget/FrameLayout;') getTabContentView(): FrameLayout | null {
    return this.tabFrame;
  }
  @api('()I') getCurrentTab(): number {
    return this.currentIndex;
  }
  @api('()Ljava/lang/String;') getCurrentTabTag(): string | null {
    return this.tabSpecs[this.currentIndex]?.getTag() ?? null;
  }
  @api('()Landroid/view/View;') getCurrentTabView(): View | null {
    return this.tabStrip?.getChildTabViewAt(this.currentIndex) ?? null;
  }
  @api('()Landroid/view/View;') getCurrentView(): View | null {
    return this.tabSpecs[this.currentIndex]?.content ?? null;
  }
  @api('(Landroid/widget/TabHost$OnTabChangeListener;)V') setOnTabChangedListener(
    listener: OnTabChangeListener | null,
  ): void {
    this.changeListener = listener;
  }
  @api('(Ljava/lang/String;)V') setCurrentTabByTag(tag: string | null): void {
    this.setCurrentTab(this.tabSpecs.findIndex((spec) => spec.getTag() === tag));
  }

  @api('(Landroid/widget/TabHost$TabSpec;)V') addTab(spec: TabSpec): void {
    const { indicator } = spec;
    if (indicator === null)
      throw new IllegalArgumentException('you must specify a way to create the tab indicator.');
    if (spec.content === null && spec.factory === null && spec.intent === null)
      throw new IllegalArgumentException('you must specify a way to create the tab content');
    if (this.tabStrip === null)
      throw new NullPointerException('TabHost.setup() has not been called');
    if (indicator instanceof View) this.tabStrip.setStripEnabled(false);
    this.tabStrip.addView(
      indicator instanceof View ? indicator : this.labelledTab(indicator.label, indicator.icon),
    );
    this.tabSpecs.push(spec);
    if (this.currentIndex < 0) this.setCurrentTab(0);
  }

  /** A layout whose icon starts out gone has room for the icon or the label, but not for both. */
  private labelledTab(label: CharSequence | null, icon: Drawable | null): View {
    const layout = styledAttributes(this.viewContext, null).resourceId('tabIndicatorLayout', 0);
    const tab = LayoutInflater.from(this.viewContext).inflate(layout, this.tabStrip, false);
    tab.findViewById<TextView>(R.id.title)?.setText(label);
    const image = tab.findViewById<ImageView>(R.id.icon);
    if (
      image &&
      icon &&
      (image.getVisibility() !== View.GONE || label === null || stringOf(label) === '')
    ) {
      image.setImageDrawable(icon);
      image.setVisibility(View.VISIBLE);
    }
    return tab;
  }

  @api('(I)V') setCurrentTab(index: number): void {
    const spec = this.tabSpecs[index] as TabSpec | undefined;
    if (spec === undefined || index === this.currentIndex) return;
    this.getCurrentView()?.setVisibility(View.GONE);
    this.currentIndex = index;
    this.tabStrip?.focusCurrentTab(index);
    if (spec.intent) this.runActivity(spec, spec.intent);
    const content = (spec.content ??= spec.factory?.createTabContent(spec.getTag()) ?? null);
    content?.setVisibility(View.VISIBLE);
    if (content?.getParent() === null)
      this.tabFrame?.addViewWithParams(
        content,
        new FrameLayoutParams(LayoutParams.MATCH_PARENT, LayoutParams.MATCH_PARENT),
      );
    if (!this.tabStrip?.hasFocus()) content?.requestFocus();
    this.changeListener?.onTabChanged(spec.getTag());
  }

  private runActivity(spec: TabSpec, intent: Intent): void {
    if (this.activities === null)
      throw new IllegalStateException(
        "Did you forget to call 'public void setup(LocalActivityManager activityGroup)'?",
      );
    const decor = this.activities.startActivity(spec.getTag(), intent).getDecorView();
    if (decor !== spec.content) this.tabFrame?.removeView(spec.content);
    spec.content = decor;
  }

  @api('()V') clearAllTabs(): void {
    this.tabStrip?.removeAllViews();
    this.tabFrame?.removeAllViews();
    this.tabSpecs = [];
    this.currentIndex = -1;
  }
}
