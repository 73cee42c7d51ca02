import {
  ActionBar,
  type ActionBarLayoutParams,
  type OnMenuVisibilityListener,
  type OnNavigationListener,
} from '@android/app/ActionBar';
import type { Context } from '@android/content/Context';
import { systemResource } from '@android/content/res/system-resources';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { MenuModel } from '@android/view/menu/MenuModel';
import type { OptionsPanel } from '@android/view/menu/OptionsPanel';
import { View } from '@android/view/View';
import { detached, inflate, setShown, themeOf } from '@android/view/window/furniture';
import type { SpinnerAdapter } from '@android/widget/Adapter';
import type { AdapterView } from '@android/widget/AdapterView';
import { drawableFrom, textFrom } from '@android/widget/text-from';
import type { Toolbar } from '@android/widget/Toolbar';
import type { CharSequence } from '@java/lang/CharSequence';
import {
  IllegalArgumentException,
  IllegalStateException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import { java } from '@vm';
import type { ActionButtons } from './ActionButtons';

function noTabs(): never {
  throw new UnsupportedOperationException('Tabs are not supported in toolbar action bars');
}

/** The action bar of an activity that has made a `Toolbar` of its own into one. */
@java('com.android.internal.app.ToolbarActionBar', { hidden: true })
export class ToolbarActionBar extends ActionBar {
  private options =
    ActionBar.DISPLAY_SHOW_TITLE | ActionBar.DISPLAY_SHOW_HOME | ActionBar.DISPLAY_USE_LOGO;
  private title: CharSequence | null;
  private subtitle: CharSequence | null;
  private titleChosen: boolean;
  private icon: Drawable | null = null;
  private logo: Drawable | null;
  private upIndicator: Drawable | null;
  private homeDescription: CharSequence | null;
  private customView: View | null = null;
  private list: AdapterView<SpinnerAdapter> | null = null;
  private mode = ActionBar.NAVIGATION_MODE_STANDARD;
  private menuListeners: OnMenuVisibilityListener[] = [];
  private readonly context: Context;

  constructor(
    private readonly toolbar: Toolbar,
    menu: OptionsPanel,
  ) {
    super();
    this.context = toolbar.getContext();
    this.title = toolbar.getTitle();
    this.titleChosen = this.title !== null;
    this.subtitle = toolbar.getSubtitle();
    this.logo = toolbar.getLogo();
    this.upIndicator = toolbar.getNavigationIcon();
    this.homeDescription = toolbar.getNavigationContentDescription();
    if (this.upIndicator) this.options |= ActionBar.DISPLAY_HOME_AS_UP;
    toolbar.menuView.windowMenu = menu;
    toolbar.setNavigationOnClickListener({ onClick: () => menu.selectHome(this.getTitle()) });
  }

  get actions(): ActionButtons {
    return this.toolbar.menuView.actions;
  }
  get menu(): MenuModel {
    return this.toolbar.menuView.getMenu();
  }
  showMenu(menu: MenuModel | null): void {
    this.toolbar.menuView.showMenu(menu);
  }
  release(): void {
    this.toolbar.menuView.windowMenu = null;
  }
  menuVisibilityChanged(visible: boolean): void {
    for (const listener of this.menuListeners) listener.onMenuVisibilityChanged(visible);
  }
  setWindowTitle(title: CharSequence | null): void {
    if (!this.titleChosen) this.showTitle(title);
  }
  getTitle(): CharSequence | null {
    return this.toolbar.getTitle();
  }
  setTitle(title: CharSequence | null): void {
    this.titleChosen = true;
    this.showTitle(title);
  }

  setTitleResource(id: number): void {
    this.setTitle(textFrom(this.context, id));
  }
  getSubtitle(): CharSequence | null {
    return this.toolbar.getSubtitle();
  }
  setSubtitle(subtitle: CharSequence | null): void {
    this.subtitle = subtitle;
    this.refresh(ActionBar.DISPLAY_SHOW_TITLE);
  }

  setSubtitleResource(id: number): void {
    this.setSubtitle(textFrom(this.context, id));
  }
  setIcon(icon: Drawable | null): void {
    this.icon = icon;
    this.refresh(ActionBar.DISPLAY_SHOW_HOME);
  }

  setIconResource(id: number): void {
    this.setIcon(drawableFrom(this.context, id));
  }
  setLogo(logo: Drawable | null): void {
    this.logo = logo;
    this.refresh(ActionBar.DISPLAY_SHOW_HOME);
  }

  setLogoResource(id: number): void {
    this.setLogo(drawableFrom(this.context, id));
  }
  getCustomView(): View | null {
    return this.customView;
  }
  setCustomView(view: View | null): void {
    if (this.customView) detached(this.customView);
    this.customView = view;
    this.refresh(ActionBar.DISPLAY_SHOW_CUSTOM);
  }

  setCustomViewResource(layout: number): void {
    this.setCustomView(inflate(this.context, layout, this.toolbar));
  }
  setCustomViewWithParams(view: View, params: ActionBarLayoutParams): void {
    view.setLayoutParams(params);
    this.setCustomView(view);
  }

  getDisplayOptions(): number {
    return this.options;
  }
  setDisplayOptions(options: number): void {
    const changed = options ^ this.options;
    this.options = options;
    this.refresh(changed);
  }

  setDisplayOptionsMasked(options: number, mask: number): void {
    this.setDisplayOptions((options & mask) | (this.options & ~mask));
  }
  /** A toolbar's navigation button can always be pressed. */
  setHomeButtonEnabled(): void {}
  setHomeAsUpIndicator(indicator: Drawable | null): void {
    this.upIndicator = indicator;
    this.refresh(ActionBar.DISPLAY_HOME_AS_UP);
  }

  setHomeAsUpIndicatorResource(id: number): void {
    this.setHomeAsUpIndicator(drawableFrom(this.context, id));
  }
  setHomeActionContentDescription(description: CharSequence | null): void {
    this.homeDescription = description;
    this.refresh(ActionBar.DISPLAY_HOME_AS_UP);
  }

  setHomeActionContentDescriptionResource(id: number): void {
    this.setHomeActionContentDescription(textFrom(this.context, id));
  }
  setBackgroundDrawable(drawable: Drawable | null): void {
    this.toolbar.setBackground(drawable);
  }
  /** A toolbar has no second row. */
  setStackedBackgroundDrawable(): void {}
  getElevation(): number {
    return this.toolbar.getElevation();
  }
  setElevation(elevation: number): void {
    this.toolbar.setElevation(elevation);
  }
  getThemedContext(): Context {
    return this.context;
  }
  getHeight(): number {
    return this.toolbar.getHeight();
  }
  show(): void {
    setShown(this.toolbar, true);
  }
  hide(): void {
    setShown(this.toolbar, false);
  }
  isShowing(): boolean {
    return this.toolbar.getVisibility() === View.VISIBLE;
  }
  addOnMenuVisibilityListener(listener: OnMenuVisibilityListener): void {
    this.menuListeners = [...this.menuListeners, listener];
  }
  removeOnMenuVisibilityListener(listener: OnMenuVisibilityListener): void {
    this.menuListeners = this.menuListeners.filter((other) => other !== listener);
  }
  getNavigationMode(): number {
    return this.mode;
  }
  setNavigationMode(mode: number): void {
    if (mode === ActionBar.NAVIGATION_MODE_TABS)
      throw new IllegalArgumentException('Tabs not supported in this configuration');
    this.mode = mode;
    if (this.list) detached(this.list);
    if (mode === ActionBar.NAVIGATION_MODE_LIST) this.toolbar.addViewAt(this.navigationList(), 0);
  }

  getNavigationItemCount(): number {
    return this.list?.getCount() ?? 0;
  }
  getSelectedNavigationIndex(): number {
    return this.list?.getSelectedItemPosition() ?? -1;
  }
  setSelectedNavigationItem(position: number): void {
    if (this.mode !== ActionBar.NAVIGATION_MODE_LIST)
      throw new IllegalStateException(
        'setSelectedNavigationIndex not valid for current navigation mode',
      );
    this.navigationList().setSelection(position);
  }

  setListNavigationCallbacks(
    adapter: SpinnerAdapter | null,
    listener: OnNavigationListener | null,
  ): void {
    this.navigationList().setAdapter(adapter);
    this.navigationList().setOnItemSelectedListener({
      onItemSelected: (_list, _view, position, id) =>
        listener?.onNavigationItemSelected(position, id),
      onNothingSelected() {},
    });
  }

  getTabCount(): number {
    return 0;
  }
  newTab(): never {
    noTabs();
  }
  addTab(): never {
    noTabs();
  }
  addTabAt(): never {
    noTabs();
  }
  addTabSelected(): never {
    noTabs();
  }
  addTabAtSelected(): never {
    noTabs();
  }
  removeTab(): never {
    noTabs();
  }
  removeTabAt(): never {
    noTabs();
  }
  removeAllTabs(): never {
    noTabs();
  }
  selectTab(): never {
    noTabs();
  }
  getSelectedTab(): never {
    noTabs();
  }
  getTabAt(): never {
    noTabs();
  }
  private navigationList(): AdapterView<SpinnerAdapter> {
    return (this.list ??= inflate(
      this.context,
      'action_bar_list',
      this.toolbar,
    ) as AdapterView<SpinnerAdapter>);
  }

  private showTitle(title: CharSequence | null): void {
    this.title = title;
    if (this.options & ActionBar.DISPLAY_SHOW_TITLE) this.toolbar.setTitle(title);
  }

  /** Touches only what `changed` names, as the app may set the rest on the toolbar itself. */
  private refresh(changed: number): void {
    const { toolbar, context } = this;
    const has = (option: number) => (this.options & option) !== 0;
    if (changed & ActionBar.DISPLAY_SHOW_TITLE) {
      const shown = has(ActionBar.DISPLAY_SHOW_TITLE);
      toolbar.setTitle(shown ? (toolbar.getTitle() ?? this.title) : null);
      toolbar.setSubtitle(shown ? this.subtitle : null);
    }
    if (changed & ActionBar.DISPLAY_HOME_AS_UP) {
      toolbar.setNavigationIcon(
        has(ActionBar.DISPLAY_HOME_AS_UP)
          ? (this.upIndicator ?? themeOf(context).drawable('homeAsUpIndicator'))
          : null,
      );
      toolbar.setNavigationContentDescription(
        this.homeDescription ?? systemResource('string/navigate_up'),
      );
    }
    if (changed & (ActionBar.DISPLAY_SHOW_HOME | ActionBar.DISPLAY_USE_LOGO))
      toolbar.setLogo(
        has(ActionBar.DISPLAY_SHOW_HOME)
          ? (has(ActionBar.DISPLAY_USE_LOGO) && this.logo) || this.icon
          : null,
      );
    if (changed & ActionBar.DISPLAY_SHOW_CUSTOM && this.customView) {
      detached(this.customView);
      if (has(ActionBar.DISPLAY_SHOW_CUSTOM)) toolbar.addView(this.customView);
    }
  }
}
