import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams, MarginLayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import type { SpinnerAdapter } from '@android/widget/Adapter';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, field, java, javaInterface, JavaObject, gap } from '@vm';
import type { FragmentTransaction } from './FragmentTransaction';

export interface OnMenuVisibilityListener {
  onMenuVisibilityChanged(visible: boolean): void;
}
export const OnMenuVisibilityListener = javaInterface<OnMenuVisibilityListener>(
  'android.app.ActionBar$OnMenuVisibilityListener',
  { since: 11, methods: { onMenuVisibilityChanged: '(Z)V' } },
);

export interface OnNavigationListener {
  onNavigationItemSelected(position: number, id: bigint): boolean;
}
export const OnNavigationListener = javaInterface<OnNavigationListener>(
  'android.app.ActionBar$OnNavigationListener',
  { since: 11, methods: { onNavigationItemSelected: '(IJ)Z' } },
);

/** The transaction is null in a window that is no activity's. */
export interface TabListener {
  onTabSelected(tab: Tab, transaction: FragmentTransaction | null): void;
  onTabUnselected(tab: Tab, transaction: FragmentTransaction | null): void;
  onTabReselected(tab: Tab, transaction: FragmentTransaction | null): void;
}
export const TabListener = javaInterface<TabListener>('android.app.ActionBar$TabListener', {
  since: 11,
  methods: {
    onTabSelected: '(Landroid/app/ActionBar$Tab;Landroid/app/FragmentTransaction;)V',
    onTabUnselected: '(Landroid/app/ActionBar$Tab;Landroid/app/FragmentTransaction;)V',
    onTabReselected: '(Landroid/app/ActionBar$Tab;Landroid/app/FragmentTransaction;)V',
  },
});

@java('android.app.ActionBar$Tab', {
  since: 11,
  newable: true,
  abstract: {
    getPosition: '()I',
    getText: '()Ljava/lang/CharSequence;',
    setText: '(Ljava/lang/CharSequence;)Landroid/app/ActionBar$Tab;',
    setTextResource: 'setText(I)Landroid/app/ActionBar$Tab;',
    getIcon: '()Landroid/graphics/drawable/Drawable;',
    setIcon: '(Landroid/graphics/drawable/Drawable;)Landroid/app/ActionBar$Tab;',
    setIconResource: 'setIcon(I)Landroid/app/ActionBar$Tab;',
    getCustomView: '()Landroid/view/View;',
    setCustomView: '(Landroid/view/View;)Landroid/app/ActionBar$Tab;',
    setCustomViewResource: 'setCustomView(I)Landroid/app/ActionBar$Tab;',
    getContentDescription: ['()Ljava/lang/CharSequence;', { since: 14 }],
    setContentDescription: ['(Ljava/lang/CharSequence;)Landroid/app/ActionBar$Tab;', { since: 14 }],
    setContentDescriptionResource: [
      'setContentDescription(I)Landroid/app/ActionBar$Tab;',
      { since: 14 },
    ],
    getTag: '()Ljava/lang/Object;',
    setTag: '(Ljava/lang/Object;)Landroid/app/ActionBar$Tab;',
    setTabListener: '(Landroid/app/ActionBar$TabListener;)Landroid/app/ActionBar$Tab;',
    select: '()V',
  },
})
export abstract class Tab extends JavaObject {
  abstract getPosition(): number;
  abstract getText(): CharSequence | null;
  abstract setText(text: CharSequence | null): Tab;
  abstract setTextResource(id: number): Tab;
  abstract getIcon(): Drawable | null;
  abstract setIcon(icon: Drawable | null): Tab;
  abstract setIconResource(id: number): Tab;
  abstract getCustomView(): View | null;
  abstract setCustomView(view: View | null): Tab;
  abstract setCustomViewResource(layout: number): Tab;
  abstract getContentDescription(): CharSequence | null;
  abstract setContentDescription(description: CharSequence | null): Tab;
  abstract setContentDescriptionResource(id: number): Tab;
  abstract getTag(): unknown;
  abstract setTag(tag: unknown): Tab;
  abstract setTabListener(listener: TabListener | null): Tab;
  abstract select(): void;
}

@java('android.app.ActionBar$LayoutParams', { since: 11 })
export class ActionBarLayoutParams extends MarginLayoutParams {
  @field('I') gravity = Gravity.CENTER_VERTICAL | Gravity.START;

  @api('<init>(II)V')
  @api('<init>(III)V')
  initActionBarLayoutParams(width: number, height: number, gravity = this.gravity): this {
    this.gravity = gravity;
    return this.initMarginLayoutParams(width, height);
  }

  @api('<init>(I)V') initActionBarLayoutParamsAt(gravity: number): this {
    return this.initActionBarLayoutParams(
      LayoutParams.WRAP_CONTENT,
      LayoutParams.MATCH_PARENT,
      gravity,
    );
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initActionBarLayoutParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    this.gravity = styledAttributes(context, attrs).int('layout_gravity', this.gravity);
    return this.initMarginLayoutParamsFromXml(context, attrs);
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/app/ActionBar$LayoutParams;)V')
  initActionBarLayoutParamsFrom(source: LayoutParams): this {
    if (source instanceof ActionBarLayoutParams) this.gravity = source.gravity;
    return this.initMarginLayoutParamsFrom(source);
  }
}

@java('android.app.ActionBar', {
  since: 11,
  newable: true,
  abstract: {
    getTitle: '()Ljava/lang/CharSequence;',
    setTitle: '(Ljava/lang/CharSequence;)V',
    setTitleResource: 'setTitle(I)V',
    getSubtitle: '()Ljava/lang/CharSequence;',
    setSubtitle: '(Ljava/lang/CharSequence;)V',
    setSubtitleResource: 'setSubtitle(I)V',
    setIcon: ['(Landroid/graphics/drawable/Drawable;)V', { since: 14 }],
    setIconResource: ['setIcon(I)V', { since: 14 }],
    setLogo: ['(Landroid/graphics/drawable/Drawable;)V', { since: 14 }],
    setLogoResource: ['setLogo(I)V', { since: 14 }],
    getCustomView: '()Landroid/view/View;',
    setCustomView: '(Landroid/view/View;)V',
    setCustomViewResource: 'setCustomView(I)V',
    setCustomViewWithParams:
      'setCustomView(Landroid/view/View;Landroid/app/ActionBar$LayoutParams;)V',
    getDisplayOptions: '()I',
    setDisplayOptions: '(I)V',
    setDisplayOptionsMasked: 'setDisplayOptions(II)V',
    setHomeButtonEnabled: ['(Z)V', { since: 14 }],
    setHomeAsUpIndicator: ['(Landroid/graphics/drawable/Drawable;)V', { since: 18 }],
    setHomeAsUpIndicatorResource: ['setHomeAsUpIndicator(I)V', { since: 18 }],
    setHomeActionContentDescription: ['(Ljava/lang/CharSequence;)V', { since: 18 }],
    setHomeActionContentDescriptionResource: ['setHomeActionContentDescription(I)V', { since: 18 }],
    setBackgroundDrawable: '(Landroid/graphics/drawable/Drawable;)V',
    setStackedBackgroundDrawable: ['(Landroid/graphics/drawable/Drawable;)V', { since: 14 }],
    getElevation: ['()F', { since: 21 }],
    setElevation: ['(F)V', { since: 21 }],
    getThemedContext: ['()Landroid/content/Context;', { since: 14 }],
    getHeight: '()I',
    show: '()V',
    hide: '()V',
    isShowing: '()Z',
    addOnMenuVisibilityListener: '(Landroid/app/ActionBar$OnMenuVisibilityListener;)V',
    removeOnMenuVisibilityListener: '(Landroid/app/ActionBar$OnMenuVisibilityListener;)V',
    getNavigationMode: '()I',
    setNavigationMode: '(I)V',
    getNavigationItemCount: '()I',
    getSelectedNavigationIndex: '()I',
    setSelectedNavigationItem: '(I)V',
    setListNavigationCallbacks:
      '(Landroid/widget/SpinnerAdapter;Landroid/app/ActionBar$OnNavigationListener;)V',
    newTab: '()Landroid/app/ActionBar$Tab;',
    addTab: '(Landroid/app/ActionBar$Tab;)V',
    addTabAt: 'addTab(Landroid/app/ActionBar$Tab;I)V',
    addTabSelected: 'addTab(Landroid/app/ActionBar$Tab;Z)V',
    addTabAtSelected: 'addTab(Landroid/app/ActionBar$Tab;IZ)V',
    removeTab: '(Landroid/app/ActionBar$Tab;)V',
    removeTabAt: '(I)V',
    removeAllTabs: '()V',
    selectTab: '(Landroid/app/ActionBar$Tab;)V',
    getSelectedTab: '()Landroid/app/ActionBar$Tab;',
    getTabAt: '(I)Landroid/app/ActionBar$Tab;',
    getTabCount: '()I',
  },
})
export abstract class ActionBar extends JavaObject {
  static readonly DISPLAY_USE_LOGO = 1;
  static readonly DISPLAY_SHOW_HOME = 2;
  static readonly DISPLAY_HOME_AS_UP = 4;
  static readonly DISPLAY_SHOW_TITLE = 8;
  static readonly DISPLAY_SHOW_CUSTOM = 16;
  static readonly NAVIGATION_MODE_STANDARD = 0;
  static readonly NAVIGATION_MODE_LIST = 1;
  static readonly NAVIGATION_MODE_TABS = 2;

  abstract getTitle(): CharSequence | null;
  abstract setTitle(title: CharSequence | null): void;
  abstract setTitleResource(id: number): void;
  abstract getSubtitle(): CharSequence | null;
  abstract setSubtitle(subtitle: CharSequence | null): void;
  abstract setSubtitleResource(id: number): void;
  abstract setIcon(icon: Drawable | null): void;
  abstract setIconResource(id: number): void;
  abstract setLogo(logo: Drawable | null): void;
  abstract setLogoResource(id: number): void;
  abstract getCustomView(): View | null;
  abstract setCustomView(view: View | null): void;
  abstract setCustomViewResource(layout: number): void;
  abstract setCustomViewWithParams(view: View, params: ActionBarLayoutParams): void;
  abstract getDisplayOptions(): number;
  abstract setDisplayOptions(options: number): void;
  abstract setDisplayOptionsMasked(options: number, mask: number): void;
  abstract setHomeButtonEnabled(enabled: boolean): void;
  abstract setHomeAsUpIndicator(indicator: Drawable | null): void;
  abstract setHomeAsUpIndicatorResource(id: number): void;
  abstract setHomeActionContentDescription(description: CharSequence | null): void;
  abstract setHomeActionContentDescriptionResource(id: number): void;
  abstract setBackgroundDrawable(drawable: Drawable | null): void;
  abstract setStackedBackgroundDrawable(drawable: Drawable | null): void;
  abstract getElevation(): number;
  abstract setElevation(elevation: number): void;
  abstract getThemedContext(): Context;
  abstract getHeight(): number;
  abstract show(): void;
  abstract hide(): void;
  abstract isShowing(): boolean;
  abstract addOnMenuVisibilityListener(listener: OnMenuVisibilityListener): void;
  abstract removeOnMenuVisibilityListener(listener: OnMenuVisibilityListener): void;
  abstract getNavigationMode(): number;
  abstract setNavigationMode(mode: number): void;
  abstract getNavigationItemCount(): number;
  abstract getSelectedNavigationIndex(): number;
  abstract setSelectedNavigationItem(position: number): void;
  abstract setListNavigationCallbacks(
    adapter: SpinnerAdapter | null,
    listener: OnNavigationListener | null,
  ): void;
  abstract newTab(): Tab;
  abstract addTab(tab: Tab): void;
  abstract addTabAt(tab: Tab, position: number): void;
  abstract addTabSelected(tab: Tab, selected: boolean): void;
  abstract addTabAtSelected(tab: Tab, position: number, selected: boolean): void;
  abstract removeTab(tab: Tab): void;
  abstract removeTabAt(position: number): void;
  abstract removeAllTabs(): void;
  abstract selectTab(tab: Tab | null): void;
  abstract getSelectedTab(): Tab | null;
  abstract getTabAt(position: number): Tab;
  abstract getTabCount(): number;

  @api('(Z)V') setDisplayUseLogoEnabled(enabled: boolean): void {
    this.setDisplayOptionsMasked(enabled ? ~0 : 0, ActionBar.DISPLAY_USE_LOGO);
  }

  @api('(Z)V') setDisplayShowHomeEnabled(enabled: boolean): void {
    this.setDisplayOptionsMasked(enabled ? ~0 : 0, ActionBar.DISPLAY_SHOW_HOME);
  }

  @api('(Z)V') setDisplayHomeAsUpEnabled(enabled: boolean): void {
    this.setDisplayOptionsMasked(enabled ? ~0 : 0, ActionBar.DISPLAY_HOME_AS_UP);
  }

  @api('(Z)V') setDisplayShowTitleEnabled(enabled: boolean): void {
    this.setDisplayOptionsMasked(enabled ? ~0 : 0, ActionBar.DISPLAY_SHOW_TITLE);
  }

  @api('(Z)V') setDisplayShowCustomEnabled(enabled: boolean): void {
    this.setDisplayOptionsMasked(enabled ? ~0 : 0, ActionBar.DISPLAY_SHOW_CUSTOM);
  }

  /** Only a split bar has anything to do. */
  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 14 }) setSplitBackgroundDrawable(
    _drawable: Drawable | null,
  ): void {}

  @api('()Z', { since: 21 }) isHideOnContentScrollEnabled(): boolean {
    return false;
  }

  @api('(Z)V', { since: 21 }) setHideOnContentScrollEnabled(enabled: boolean): void {
    if (enabled) gap('An action bar that hides as its content scrolls');
  }

  @api('()I', { since: 21 }) getHideOffset(): number {
    return 0;
  }
}
