import type { ActionBar } from '@android/app/ActionBar';
import type { Configuration } from '@android/content/res/Configuration';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Rect } from '@android/graphics/Rect';
import { isMediaKey, sendMediaKey } from '@android/media/media-buttons';
import { Bundle } from '@android/os/Bundle';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import { AndroidRuntimeException } from '@android/util/AndroidException';
import { SparseArray } from '@android/util/SparseArray';
import { ToolbarActionBar } from '@android/view/action-bar/ToolbarActionBar';
import { FrameLayout, FrameLayoutParams } from '@android/widget/FrameLayout';
import { LinearLayout, LinearLayoutParams } from '@android/widget/LinearLayout';
import type { Toolbar } from '@android/widget/Toolbar';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalStateException } from '@java/lang/exceptions';
import { lateFeaturesAreIgnored, outsideTouchClosesDialogs } from '@rules/look';
import { java } from '@vm';
import { ActionModes } from '../action-bar/ActionModes';
import { WindowActionBar } from '../action-bar/WindowActionBar';
import { Gravity } from '../Gravity';
import { KeyEvent } from '../KeyEvent';
import { LayoutInflater } from '../LayoutInflater';
import { LayoutParams } from '../LayoutParams';
import { ContextMenuPanel } from '../menu/ContextMenuPanel';
import { OptionsPanel } from '../menu/OptionsPanel';
import type { MotionEvent } from '../MotionEvent';
import { View } from '../View';
import { ViewGroup } from '../ViewGroup';
import { Window, type WindowCallback } from '../Window';
import { DecorView } from './DecorView';
import { themeOf } from './furniture';
import { OverlaidBar } from './OverlaidBar';
import { type TitleArea, TitleBar } from './TitleArea';
import { themeFlags } from './window-theme';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
const TRANSLUCENT = -3;

const VIEWS_KEY = 'android:views';
const FOCUS_KEY = 'android:focusedViewId';

/** The views of a window. They are made on first use, as until then the app may ask for features. */
interface Parts {
  decor: DecorView;
  /** The decor's child: the title area over the content. */
  frame: LinearLayout;
  content: FrameLayout;
}

/** The window that Android gives activities and dialogs. */
@java('com.android.internal.policy.PhoneWindow', { hidden: true })
export class DecoratedWindow extends Window {
  readonly optionsMenu = new OptionsPanel(this);
  readonly contextMenu = new ContextMenuPanel(this);
  readonly actionModes = new ActionModes(this);
  titleArea: TitleArea | null = null;
  overlaidBar: OverlaidBar | null = null;
  toolbarBar: ToolbarActionBar | null = null;
  private parts: Parts | null = null;
  private readonly deferred: (() => void)[] = [];
  private hasContent = false;
  private destroyed = false;
  private title: CharSequence | null = null;
  private titleColor = 0;
  private icon = 0;
  private logo = 0;
  /** Each of these is undefined where the app has left it to the theme. */
  private background?: Drawable | null;
  private elevation?: number;

  /** The callback, for as long as the window may call it. */
  get callback(): WindowCallback | null {
    return this.destroyed ? null : this.getCallback();
  }

  get frame(): LinearLayout {
    return this.installed().frame;
  }

  override requestFeature(featureId: number): boolean {
    if (this.parts) {
      if (this.hasFeature(featureId)) return true;
      if (!this.hasContent && lateFeaturesAreIgnored()) return false;
      throw new AndroidRuntimeException('requestFeature() must be called before adding content');
    }
    const titles = [Window.FEATURE_CUSTOM_TITLE, Window.FEATURE_ACTION_BAR];
    if (
      titles.includes(featureId) &&
      titles.some((id) => id !== featureId && this.hasFeature(id))
    ) {
      throw new AndroidRuntimeException(
        'You cannot combine custom titles with other title features',
      );
    }
    if (featureId === Window.FEATURE_ACTION_BAR && this.hasFeature(Window.FEATURE_NO_TITLE))
      return false;
    if (featureId === Window.FEATURE_NO_TITLE) this.features &= ~(1 << Window.FEATURE_ACTION_BAR);
    return super.requestFeature(featureId);
  }

  setContentView(view: View): void {
    this.setContentViewWithParams(view, new LayoutParams(MATCH_PARENT, MATCH_PARENT));
  }

  setContentViewResource(layout: number): void {
    const { content } = this.installed();
    content.removeAllViews();
    this.getLayoutInflater().inflate(layout, content, true);
    this.contentChanged();
  }

  setContentViewWithParams(view: View, params: LayoutParams | null): void {
    this.installed().content.removeAllViews();
    this.addContentView(view, params);
  }

  addContentView(view: View, params: LayoutParams | null): void {
    const { content } = this.installed();
    content.addViewWithParams(view, params ?? new LayoutParams(MATCH_PARENT, MATCH_PARENT));
    this.contentChanged();
  }

  getDecorView(): View {
    return this.installed().decor;
  }

  peekDecorView(): View | null {
    return this.parts?.decor ?? null;
  }

  getCurrentFocus(): View | null {
    return this.parts?.decor.findFocus() ?? null;
  }

  getLayoutInflater(): LayoutInflater {
    return LayoutInflater.from(this.getContext());
  }

  isFloating(): boolean {
    return themeOf(this.getContext()).boolean('windowIsFloating', false);
  }

  getActionBar(): ActionBar | null {
    this.installed();
    return this.menuBar();
  }

  /** The bar that shows the options menu: the theme's, or a toolbar of the app's. */
  menuBar(): WindowActionBar | ToolbarActionBar | null {
    return this.toolbarBar ?? this.peekActionBar();
  }

  useToolbar(toolbar: Toolbar | null): void {
    this.installed();
    if (this.peekActionBar()) {
      throw new IllegalStateException(
        'This Activity already has an action bar supplied by the window decor. Do not request Window.FEATURE_ACTION_BAR and set android:windowActionBar to false in your theme to use a Toolbar instead.',
      );
    }
    this.toolbarBar?.release();
    this.toolbarBar = toolbar && new ToolbarActionBar(toolbar, this.optionsMenu);
    this.toolbarBar?.setWindowTitle(this.title);
    this.optionsMenu.menu = null;
    this.optionsMenu.invalidate();
  }

  peekActionBar(): WindowActionBar | null {
    return this.titleArea instanceof WindowActionBar ? this.titleArea : null;
  }

  setTitle(title: CharSequence | null): void {
    this.title = title;
    this.titleArea?.setWindowTitle(title);
    this.toolbarBar?.setWindowTitle(title);
  }

  setTitleColor(color: number): void {
    this.titleColor = color;
    this.titleBar()?.setTitleColor(color);
  }

  setIcon(id: number): void {
    this.icon = id;
    if (id !== 0) this.peekActionBar()?.setIconResource(id);
  }

  setLogo(id: number): void {
    this.logo = id;
    if (id !== 0) this.peekActionBar()?.setLogoResource(id);
  }

  setBackgroundDrawable(drawable: Drawable | null): void {
    this.background = drawable;
    // A frame's padding goes with it, which a view would keep.
    this.parts?.decor.setPadding(0, 0, 0, 0);
    this.parts?.decor.setBackground(drawable);
  }

  setElevation(elevation: number): void {
    this.elevation = elevation;
    this.parts?.decor.setElevation(elevation);
  }

  setFeatureInt(featureId: number, value: number): void {
    if (!this.hasFeature(featureId)) return;
    this.onceInstalled(() => this.titleArea?.setFeatureInt(featureId, value));
  }

  setFeatureDrawable(featureId: number, drawable: Drawable | null): void {
    if (!this.hasFeature(featureId))
      throw new AndroidRuntimeException('The feature has not been requested');
    this.onceInstalled(() => {
      this.titleBar()?.setIcon(featureId, drawable);
      if (featureId === Window.FEATURE_LEFT_ICON) this.peekActionBar()?.setIcon(drawable);
    });
  }

  setFeatureDrawableResource(featureId: number, id: number): void {
    this.setFeatureDrawable(featureId, id === 0 ? null : this.getContext().getDrawable(id));
  }

  setFeatureDrawableAlpha(featureId: number, alpha: number): void {
    this.onceInstalled(() => this.titleBar()?.setIconAlpha(featureId, alpha));
  }

  getStatusBarColor(): number {
    return this.bars.shownStatusColor;
  }

  setStatusBarColor(color: number): void {
    this.bars.statusColor = color;
    this.parts?.decor.invalidate();
  }

  getNavigationBarColor(): number {
    return this.bars.shownNavigationColor;
  }

  setNavigationBarColor(color: number): void {
    this.bars.navigationColor = color;
    this.parts?.decor.invalidate();
  }

  takeKeyEvents(take: boolean): void {
    this.getDecorView().setFocusable(take);
  }

  superDispatchKeyEvent(event: KeyEvent): boolean {
    if (event.getKeyCode() === KeyEvent.KEYCODE_BACK) {
      const dismiss = this.actionModes.backAction() ?? this.optionsMenu.backAction();
      if (dismiss && event.getAction() === KeyEvent.ACTION_UP) dismiss();
      if (dismiss) return true;
    }
    return this.installed().decor.keyToViews(event);
  }

  /** Gives Back to the window's callbacks, where the app has those in place of the key. */
  takeBack(event: KeyEvent): boolean {
    if (event.getKeyCode() !== KeyEvent.KEYCODE_BACK) return false;
    if (this.actionModes.backAction() ?? this.optionsMenu.backAction()) return false;
    const action = this.getOnBackInvokedDispatcher().action();
    if (event.getAction() === KeyEvent.ACTION_UP && !event.isCanceled()) action?.();
    return action !== null;
  }

  superDispatchKeyShortcutEvent(event: KeyEvent): boolean {
    return this.installed().decor.shortcutToViews(event);
  }

  superDispatchTouchEvent(event: MotionEvent): boolean {
    return this.installed().decor.touchToViews(event);
  }

  superDispatchTrackballEvent(event: MotionEvent): boolean {
    return this.superDispatchGenericMotionEvent(event);
  }

  superDispatchGenericMotionEvent(event: MotionEvent): boolean {
    return this.installed().decor.motionToViews(event);
  }

  /** A key that neither the views nor the callback took. */
  onUnhandledKey(event: KeyEvent): boolean {
    if (isMediaKey(event.getKeyCode())) {
      sendMediaKey(event);
      return true;
    }
    if (event.getKeyCode() === KeyEvent.KEYCODE_SEARCH)
      return (
        event.getAction() !== KeyEvent.ACTION_UP || Boolean(this.callback?.onSearchRequested())
      );
    if (event.getKeyCode() !== KeyEvent.KEYCODE_MENU) return false;
    if (event.getAction() === KeyEvent.ACTION_UP && !this.actionModes.current)
      this.optionsMenu.toggle();
    return true;
  }

  openPanel(featureId: number): void {
    if (isOptions(featureId)) this.optionsMenu.open();
  }

  closePanel(featureId: number): void {
    if (isOptions(featureId)) this.optionsMenu.close();
    else if (featureId === Window.FEATURE_CONTEXT_MENU) this.contextMenu.close();
  }

  togglePanel(featureId: number): void {
    if (isOptions(featureId)) this.optionsMenu.toggle();
  }

  closeAllPanels(): void {
    this.optionsMenu.close();
    this.contextMenu.close();
  }

  invalidatePanelMenu(featureId: number): void {
    if (isOptions(featureId)) this.optionsMenu.invalidate();
  }

  isShortcutKey(keyCode: number, event: KeyEvent): boolean {
    return this.optionsMenu.menu?.isShortcutKey(keyCode, event) ?? false;
  }

  performPanelShortcut(
    _featureId: number,
    keyCode: number,
    event: KeyEvent,
    flags: number,
  ): boolean {
    return this.optionsMenu.prepare()?.performShortcut(keyCode, event, flags) ?? false;
  }

  performPanelIdentifierAction(_featureId: number, id: number, flags: number): boolean {
    return this.optionsMenu.prepare()?.performIdentifierAction(id, flags) ?? false;
  }

  performContextMenuIdentifierAction(id: number, flags: number): boolean {
    return this.contextMenu.menu?.performIdentifierAction(id, flags) ?? false;
  }

  saveHierarchyState(): Bundle {
    const state = new Bundle();
    if (!this.parts) return state;
    const views = new SparseArray<Parcelable>();
    this.parts.content.saveHierarchyState(views);
    state.putSparseParcelableArray(VIEWS_KEY, views);
    const focused = this.parts.content.findFocus()?.getId() ?? View.NO_ID;
    if (focused !== View.NO_ID) state.putInt(FOCUS_KEY, focused);
    return state;
  }

  restoreHierarchyState(state: Bundle): void {
    if (!this.parts) return;
    const views = state.getSparseParcelableArray(VIEWS_KEY);
    if (views) this.parts.content.restoreHierarchyState(views as SparseArray<Parcelable>);
    this.parts.content.findViewById(state.getInt(FOCUS_KEY, View.NO_ID))?.requestFocus();
  }

  onConfigurationChanged(_configuration: Configuration): void {
    this.closeAllPanels();
    this.peekActionBar()?.configurationChanged();
  }

  destroy(): void {
    this.destroyed = true;
    this.closeAllPanels();
  }

  /** Whether a title or an action bar takes room above the content. */
  hasTitleArea(): boolean {
    return this.titleArea?.view.getVisibility() === View.VISIBLE && !this.isBarOverlaid();
  }

  /** Holds the title and the content away from the system's bars. */
  keepClear({ left, top, right, bottom }: Rect): void {
    this.frame.setPadding(left, top, right, bottom);
  }

  protected override attributesChanged(): void {
    super.attributesChanged();
    this.parts?.decor.requestApplyInsets();
  }

  private isBarOverlaid(): boolean {
    return (
      this.hasFeature(Window.FEATURE_ACTION_BAR) &&
      this.hasFeature(Window.FEATURE_ACTION_BAR_OVERLAY)
    );
  }

  private titleBar(): TitleBar | null {
    return this.titleArea instanceof TitleBar ? this.titleArea : null;
  }

  private contentChanged(): void {
    this.hasContent = true;
    this.parts?.decor.requestApplyInsets();
    this.callback?.onContentChanged();
  }

  private onceInstalled(action: () => void): void {
    if (this.parts) action();
    else this.deferred.push(action);
  }

  private installed(): Parts {
    if (this.parts) return this.parts;
    this.takeThemeFeatures();
    this.takeThemeAttributes();
    const context = this.getContext();
    const theme = themeOf(context);

    const decor = new DecorView().initDecorView(this);
    decor.setDescendantFocusability(ViewGroup.FOCUS_AFTER_DESCENDANTS);
    decor.setBackground(
      this.background === undefined ? theme.drawable('windowBackground') : this.background,
    );
    decor.setForeground(theme.drawable('windowFrame'));
    decor.setElevation(this.elevation ?? theme.dimension('windowElevation', 0));
    this.bars.followTheme(decor);
    const frame = new LinearLayout().initLinearLayout(context);
    frame.setOrientation(LinearLayout.VERTICAL);
    decor.addViewWithParams(frame, new FrameLayoutParams(MATCH_PARENT, MATCH_PARENT));
    const content = new FrameLayout().initFrameLayout(context);
    content.setId(R.id.content);
    content.setForeground(this.isBarOverlaid() ? null : theme.drawable('windowContentOverlay'));
    content.setForegroundGravity(Gravity.TOP | Gravity.FILL_HORIZONTAL);
    this.parts = { decor, frame, content };

    this.titleArea = this.makeTitleArea(frame);
    this.arrange(frame, content);
    this.titleArea?.setWindowTitle(this.title);
    if (this.titleColor !== 0) this.setTitleColor(this.titleColor);
    this.peekActionBar()?.setWindowPictures(this.icon, this.logo);
    for (const action of this.deferred.splice(0)) action();
    this.optionsMenu.invalidate();
    return this.parts;
  }

  private arrange(frame: LinearLayout, content: FrameLayout): void {
    const above = this.titleArea?.view;
    const foot = this.peekActionBar()?.foot;
    const filling = new LinearLayoutParams(MATCH_PARENT, MATCH_PARENT, foot ? 1 : 0);
    if (above && this.isBarOverlaid()) {
      this.overlaidBar = new OverlaidBar(content, above, foot ?? null);
      frame.addViewWithParams(this.overlaidBar.stack, filling);
      return;
    }
    if (above) frame.addView(above);
    frame.addViewWithParams(content, filling);
    if (foot) frame.addView(foot);
  }

  private makeTitleArea(frame: LinearLayout): TitleArea | null {
    if (this.hasFeature(Window.FEATURE_NO_TITLE)) return null;
    if (this.hasFeature(Window.FEATURE_ACTION_BAR))
      return new WindowActionBar().initWindowActionBar(this);
    return new TitleBar(this.getContext(), this, frame);
  }

  private takeThemeFeatures(): void {
    const theme = themeOf(this.getContext());
    if (theme.boolean('windowNoTitle', false)) this.requestFeature(Window.FEATURE_NO_TITLE);
    else if (theme.boolean('windowActionBar', false))
      this.requestFeature(Window.FEATURE_ACTION_BAR);
    if (theme.boolean('windowActionBarOverlay', false))
      this.requestFeature(Window.FEATURE_ACTION_BAR_OVERLAY);
    if (theme.boolean('windowActionModeOverlay', false))
      this.requestFeature(Window.FEATURE_ACTION_MODE_OVERLAY);
  }

  private takeThemeAttributes(): void {
    const theme = themeOf(this.getContext());
    const attributes = this.getAttributes();
    const floating = this.isFloating();
    if (floating) attributes.width = attributes.height = WRAP_CONTENT;
    if (floating || theme.boolean('windowIsTranslucent', false)) attributes.format = TRANSLUCENT;
    attributes.flags |= themeFlags(theme, floating) & ~this.getForcedWindowFlags();
    attributes.windowAnimations ||= theme.resourceId('windowAnimationStyle', 0);
    if (!this.dimAmountChosen) attributes.dimAmount = theme.float('backgroundDimAmount', 0.5);
    attributes.softInputMode ||= theme.int('windowSoftInputMode', 0);
    this.closesOnTouchOutside ??=
      outsideTouchClosesDialogs() && theme.boolean('windowCloseOnTouchOutside', false);
  }
}

function isOptions(featureId: number): boolean {
  return featureId === Window.FEATURE_OPTIONS_PANEL || featureId === Window.FEATURE_ACTION_BAR;
}
