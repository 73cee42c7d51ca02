import {
  ActionBar,
  type ActionBarLayoutParams,
  type OnMenuVisibilityListener,
  type OnNavigationListener,
  type Tab,
} from '@android/app/ActionBar';
import type { Activity } from '@android/app/Activity';
import type { Context } from '@android/content/Context';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import { detached } from '@android/view/window/furniture';
import type { SpinnerAdapter } from '@android/widget/Adapter';
import type { AdapterView } from '@android/widget/AdapterView';
import { LinearLayout, LinearLayoutParams } from '@android/widget/LinearLayout';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalStateException } from '@java/lang/exceptions';
import { homeButtonIsOptIn } from '@rules/look';
import { java } from '@vm';
import { LayoutParams } from '../LayoutParams';
import type { MenuModel } from '../menu/MenuModel';
import { View } from '../View';
import type { DecoratedWindow } from '../window/DecoratedWindow';
import {
  dipToPixels,
  inflate,
  lookOf,
  setShown,
  systemId,
  themed,
  themeOf,
} from '../window/furniture';
import type { TitleArea } from '../window/TitleArea';
import { WindowProgress } from '../window/WindowProgress';
import { ActionButtons } from './ActionButtons';
import { barRow } from './bar-views';
import { BarLayout, type BarState } from './BarLayout';
import { StripTab, TabStrip } from './TabStrip';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
const TAB_HEIGHT = 48;
/** From this many dips a bar has room for its tabs and all its actions in one row. */
const WIDE = 480;
const SPLIT_WHEN_NARROW = 1;

/** The action bar that a window's theme gives it. */
@java('com.android.internal.app.WindowDecorActionBar', { hidden: true })
export class WindowActionBar extends ActionBar implements TitleArea {
  view!: LinearLayout;
  actions!: ActionButtons;
  /** Holds the actions at the foot of the window, where the bar is split. */
  foot: LinearLayout | null = null;
  private window!: DecoratedWindow;
  private context!: Context;
  private themedContext!: Context;
  private layout!: BarLayout;
  private progress!: WindowProgress;
  private state!: BarState;
  private strip: TabStrip | null = null;
  private stackedBackground: Drawable | null = null;
  private list: AdapterView<SpinnerAdapter> | null = null;
  private mode = ActionBar.NAVIGATION_MODE_STANDARD;
  private titleChosen = false;
  private menuListeners: OnMenuVisibilityListener[] = [];

  initWindowActionBar(window: DecoratedWindow): this {
    this.window = window;
    const context = (this.context = window.getContext());
    const theme = themeOf(context);
    const barContext = themed(context, theme.resourceId('actionBarTheme', 0));
    const widgetTheme = theme.resourceId('actionBarWidgetTheme', 0);
    this.themedContext = themed(barContext, widgetTheme);
    const style = this.style();
    const popupTheme = lookOf(context) === 'material' ? style.resourceId('popupTheme', 0) : 0;
    this.actions = new ActionButtons(barContext, themed(this.themedContext, popupTheme), () =>
      window.optionsMenu.open(),
    );
    this.layout = new BarLayout(barContext, style, this.actions.view, () => this.homePressed());
    this.progress = new WindowProgress(window, this.layout.progress, 'action_bar_progress_wheel');

    this.view = new LinearLayout().initLinearLayout(context);
    this.view.setId(systemId('action_bar_container'));
    this.view.setOrientation(LinearLayout.VERTICAL);
    this.view.setBackground(style.drawable('background'));
    this.view.setElevation(style.dimension('elevation', 0));
    this.view.addViewWithParams(
      this.layout.view,
      new LinearLayoutParams(MATCH_PARENT, this.rowHeight()),
    );

    if (this.splits()) this.makeFoot(style);

    const custom = style.resourceId('customNavigationLayout', 0);
    this.state = {
      options: style.int('displayOptions', 0) | (custom === 0 ? 0 : ActionBar.DISPLAY_SHOW_CUSTOM),
      title: style.text('title'),
      subtitle: style.text('subtitle'),
      icon: style.drawable('icon'),
      logo: style.drawable('logo'),
      upIndicator: null,
      homeEnabled: !homeButtonIsOptIn(),
      homeDescription: null,
      customView: custom === 0 ? null : inflate(this.themedContext, custom, this.layout.slot),
      expandedView: null,
    };
    this.titleChosen = this.state.title !== null;
    this.change({});
    return this;
  }

  /** The manifest's pictures, which yield to the style's. Material shows none of them. */
  setWindowPictures(icon: number, logo: number): void {
    if (lookOf(this.context) === 'material') return;
    const style = this.style();
    if (!style.has('icon')) this.setIconResource(icon || R.drawable.sym_def_app_icon);
    if (!style.has('logo')) this.setLogoResource(logo);
  }

  setWindowTitle(title: CharSequence | null): void {
    if (!this.titleChosen) this.change({ title });
  }

  setFeatureInt(featureId: number, value: number): void {
    this.progress.set(featureId, value);
  }

  showMenu(menu: MenuModel | null): void {
    this.actions.show(menu);
    this.showFoot();
    const expandedView = menu?.expanded?.getActionView() ?? null;
    if (expandedView !== this.state.expandedView) this.change({ expandedView });
  }

  menuVisibilityChanged(visible: boolean): void {
    for (const listener of this.menuListeners) listener.onMenuVisibilityChanged(visible);
  }

  configurationChanged(): void {
    this.layout.view.setLayoutParams(new LinearLayoutParams(MATCH_PARENT, this.rowHeight()));
    this.placeTabs();
    this.window.optionsMenu.menuChanged();
  }

  getTitle(): CharSequence | null {
    return this.state.title;
  }

  setTitle(title: CharSequence | null): void {
    this.titleChosen = true;
    this.change({ title });
  }

  setTitleResource(id: number): void {
    this.setTitle(this.context.getString(id));
  }

  getSubtitle(): CharSequence | null {
    return this.state.subtitle;
  }

  setSubtitle(subtitle: CharSequence | null): void {
    this.change({ subtitle });
  }

  setSubtitleResource(id: number): void {
    this.setSubtitle(this.context.getString(id));
  }

  setIcon(icon: Drawable | null): void {
    this.change({ icon });
  }

  setIconResource(id: number): void {
    this.setIcon(this.drawable(id));
  }

  setLogo(logo: Drawable | null): void {
    this.change({ logo });
  }

  setLogoResource(id: number): void {
    this.setLogo(this.drawable(id));
  }

  getCustomView(): View | null {
    return this.state.customView;
  }

  setCustomView(customView: View | null): void {
    this.change({ customView });
  }

  setCustomViewResource(layout: number): void {
    this.setCustomView(inflate(this.themedContext, layout, this.layout.slot));
  }

  setCustomViewWithParams(view: View, params: ActionBarLayoutParams): void {
    view.setLayoutParams(params);
    this.setCustomView(view);
  }

  getDisplayOptions(): number {
    return this.state.options;
  }

  setDisplayOptions(options: number): void {
    this.change({ options });
  }

  setDisplayOptionsMasked(options: number, mask: number): void {
    this.setDisplayOptions((options & mask) | (this.state.options & ~mask));
  }

  setHomeButtonEnabled(homeEnabled: boolean): void {
    this.change({ homeEnabled });
  }

  setHomeAsUpIndicator(upIndicator: Drawable | null): void {
    this.change({ upIndicator });
  }

  setHomeAsUpIndicatorResource(id: number): void {
    this.setHomeAsUpIndicator(this.drawable(id));
  }

  setHomeActionContentDescription(homeDescription: CharSequence | null): void {
    this.change({ homeDescription });
  }

  setHomeActionContentDescriptionResource(id: number): void {
    this.setHomeActionContentDescription(id === 0 ? null : this.context.getText(id));
  }

  setBackgroundDrawable(drawable: Drawable | null): void {
    this.view.setBackground(drawable);
  }

  setStackedBackgroundDrawable(drawable: Drawable | null): void {
    this.tabStrip();
    this.stackedBackground = drawable;
    this.placeTabs();
  }

  override setSplitBackgroundDrawable(drawable: Drawable | null): void {
    this.foot?.setBackground(drawable);
  }

  getElevation(): number {
    return this.view.getElevation();
  }

  setElevation(elevation: number): void {
    this.view.setElevation(elevation);
  }

  getThemedContext(): Context {
    return this.themedContext;
  }

  getHeight(): number {
    return this.view.getHeight();
  }

  show(): void {
    this.setVisible(true);
  }

  hide(): void {
    this.setVisible(false);
  }

  isShowing(): boolean {
    return this.view.getVisibility() === View.VISIBLE;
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
    this.mode = mode;
    if (this.list) setShown(this.list, this.hasList());
    const strip = this.tabStrip();
    this.placeTabs();
    strip.setActive(this.hasTabs());
  }

  getNavigationItemCount(): number {
    if (this.hasList()) return this.list?.getCount() ?? 0;
    return this.hasTabs() ? this.getTabCount() : 0;
  }

  getSelectedNavigationIndex(): number {
    return (
      (this.hasList()
        ? this.list?.getSelectedItemPosition()
        : this.getSelectedTab()?.getPosition()) ?? -1
    );
  }

  setListNavigationCallbacks(
    adapter: SpinnerAdapter | null,
    listener: OnNavigationListener | null,
  ): void {
    const { navigation } = this.layout;
    if (!this.list) {
      this.list = inflate(
        this.themedContext,
        'action_bar_list',
        navigation,
      ) as AdapterView<SpinnerAdapter>;
      navigation.addView(this.list);
      setShown(this.list, this.hasList());
    }
    this.list.setAdapter(adapter);
    this.list.setOnItemSelectedListener({
      onItemSelected: (_list, _view, position, id) =>
        listener?.onNavigationItemSelected(position, id),
      onNothingSelected() {},
    });
  }

  setSelectedNavigationItem(position: number): void {
    if (this.hasList()) return this.list?.setSelection(position);
    if (!this.hasTabs())
      throw new IllegalStateException(
        'setSelectedNavigationIndex not valid for current navigation mode',
      );
    this.selectTab(this.getTabAt(position));
  }

  newTab(): Tab {
    return new StripTab().initStripTab(this.tabStrip());
  }

  addTab(tab: Tab): void {
    this.addTabAt(tab, this.getTabCount());
  }

  addTabAt(tab: Tab, position: number): void {
    this.addTabAtSelected(tab, position, this.getTabCount() === 0);
  }

  addTabSelected(tab: Tab, selected: boolean): void {
    this.addTabAtSelected(tab, this.getTabCount(), selected);
  }

  addTabAtSelected(tab: Tab, position: number, selected: boolean): void {
    this.tabStrip().add(tab as StripTab, position, selected);
  }

  removeTab(tab: Tab): void {
    this.removeTabAt(tab.getPosition());
  }

  removeTabAt(position: number): void {
    this.strip?.remove(position);
  }

  removeAllTabs(): void {
    this.strip?.clear();
  }

  selectTab(tab: Tab | null): void {
    this.tabStrip().select(tab as StripTab | null);
  }

  getSelectedTab(): Tab | null {
    return this.strip?.selected ?? null;
  }

  getTabAt(position: number): Tab {
    return this.tabStrip().at(position);
  }

  getTabCount(): number {
    return this.strip?.tabs.length ?? 0;
  }

  private hasList(): boolean {
    return this.mode === ActionBar.NAVIGATION_MODE_LIST;
  }

  private hasTabs(): boolean {
    return this.mode === ActionBar.NAVIGATION_MODE_TABS;
  }

  private tabStrip(): TabStrip {
    if (this.strip) return this.strip;
    this.strip = new TabStrip(this.layout.view.getContext(), this.context);
    this.stackedBackground = this.style().drawable('backgroundStacked');
    this.placeTabs();
    return this.strip;
  }

  private placeTabs(): void {
    if (!this.strip) return;
    const view = detached(this.strip.view);
    const embedded = this.isWide();
    view.setBackground(embedded ? null : this.stackedBackground);
    setShown(view, this.hasTabs());
    if (embedded) this.layout.navigation.addViewSized(view, WRAP_CONTENT, this.rowHeight());
    else this.view.addViewSized(view, MATCH_PARENT, dipToPixels(this.context, TAB_HEIGHT));
  }

  private isWide(): boolean {
    const { widthPixels, density } = this.context.getResources().getDisplayMetrics();
    return widthPixels / density >= WIDE;
  }

  /** Material's bar never splits. */
  private splits(): boolean {
    const options = (this.context as Partial<Activity>).system?.info.uiOptions ?? 0;
    return (options & SPLIT_WHEN_NARROW) !== 0 && lookOf(this.context) === 'holo' && !this.isWide();
  }

  private makeFoot(style: StyledAttributes): void {
    this.foot = barRow(this.context);
    this.foot.setBackground(
      style.drawable('backgroundSplit') ?? style.drawable('backgroundStacked'),
    );
    this.foot.addViewSized(detached(this.actions.view), MATCH_PARENT, this.rowHeight());
    this.actions.fillsRow = true;
    setShown(this.foot, false);
  }

  private homePressed(): void {
    const { optionsMenu } = this.window;
    const collapse = optionsMenu.backAction();
    if (collapse) collapse();
    else optionsMenu.selectHome(this.state.title);
  }

  private setVisible(visible: boolean): void {
    setShown(this.view, visible);
    this.showFoot();
    this.view.requestApplyInsets();
  }

  private showFoot(): void {
    if (this.foot) setShown(this.foot, this.isShowing() && this.actions.view.getChildCount() > 0);
  }

  private change(changes: Partial<BarState>): void {
    this.layout.update(Object.assign(this.state, changes));
  }

  private style(): StyledAttributes {
    return styledAttributes(this.context, null, R.attr.actionBarStyle);
  }

  private rowHeight(): number {
    return this.style().pixelSize('height', themeOf(this.context).pixelSize('actionBarSize', 0));
  }

  private drawable(id: number): Drawable | null {
    return id === 0 ? null : this.context.getDrawable(id);
  }
}
