import type { ActionBar } from '@android/app/ActionBar';
import type { Context } from '@android/content/Context';
import type { Configuration } from '@android/content/res/Configuration';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Bundle } from '@android/os/Bundle';
import type { IBinder } from '@android/os/IBinder';
import type { Toolbar } from '@android/widget/Toolbar';
import { BackDispatcher } from '@android/window/BackDispatcher';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, javaInterface } from '@vm';
import type { AccessibilityEvent } from './accessibility/AccessibilityEvent';
import type { ActionMode, ActionModeCallback } from './ActionMode';
import type { InsetsController } from './insets/InsetsController';
import type { KeyEvent } from './KeyEvent';
import type { LayoutInflater } from './LayoutInflater';
import type { LayoutParams } from './LayoutParams';
import type { Menu } from './Menu';
import type { MenuItem } from './MenuItem';
import { MotionEvent } from './MotionEvent';
import type { SurfaceCallback2 } from './SurfaceHolder';
import { SurfaceView } from './SurfaceView';
import type { View } from './View';
import { SystemBars } from './window/SystemBars';
import { WindowScenes } from './window/WindowScenes';
import { WindowLayoutParams } from './WindowLayoutParams';
import type { WindowManager } from './WindowManager';

export interface WindowCallback {
  dispatchKeyEvent(event: KeyEvent): boolean;
  dispatchKeyShortcutEvent(event: KeyEvent): boolean;
  dispatchTouchEvent(event: MotionEvent): boolean;
  dispatchTrackballEvent(event: MotionEvent): boolean;
  dispatchGenericMotionEvent(event: MotionEvent): boolean;
  onCreatePanelView(featureId: number): View | null;
  onCreatePanelMenu(featureId: number, menu: Menu): boolean;
  onPreparePanel(featureId: number, view: View | null, menu: Menu): boolean;
  onMenuOpened(featureId: number, menu: Menu): boolean;
  onMenuItemSelected(featureId: number, item: MenuItem): boolean;
  onPanelClosed(featureId: number, menu: Menu): void;
  onWindowAttributesChanged(attributes: WindowLayoutParams): void;
  onContentChanged(): void;
  onWindowFocusChanged(hasFocus: boolean): void;
  onAttachedToWindow(): void;
  onDetachedFromWindow(): void;
  onSearchRequested(): boolean;
  onWindowStartingActionMode(callback: ActionModeCallback): ActionMode | null;
  onActionModeStarted(mode: ActionMode): void;
  onActionModeFinished(mode: ActionMode): void;
  onWindowStartingActionModeOfType?(callback: ActionModeCallback, type: number): ActionMode | null;
  dispatchPopulateAccessibilityEvent?(event: AccessibilityEvent): boolean;
  onPointerCaptureChanged?(captured: boolean): void;
}
export const WindowCallback = javaInterface<WindowCallback>('android.view.Window$Callback', {
  methods: {
    dispatchKeyEvent: '(Landroid/view/KeyEvent;)Z',
    dispatchKeyShortcutEvent: ['(Landroid/view/KeyEvent;)Z', { since: 11 }],
    dispatchTouchEvent: '(Landroid/view/MotionEvent;)Z',
    dispatchTrackballEvent: '(Landroid/view/MotionEvent;)Z',
    dispatchGenericMotionEvent: ['(Landroid/view/MotionEvent;)Z', { since: 12 }],
    onCreatePanelView: '(I)Landroid/view/View;',
    onCreatePanelMenu: '(ILandroid/view/Menu;)Z',
    onPreparePanel: '(ILandroid/view/View;Landroid/view/Menu;)Z',
    onMenuOpened: '(ILandroid/view/Menu;)Z',
    onMenuItemSelected: '(ILandroid/view/MenuItem;)Z',
    onPanelClosed: '(ILandroid/view/Menu;)V',
    onWindowAttributesChanged: '(Landroid/view/WindowManager$LayoutParams;)V',
    onContentChanged: '()V',
    onWindowFocusChanged: '(Z)V',
    onAttachedToWindow: ['()V', { since: 5 }],
    onDetachedFromWindow: ['()V', { since: 5 }],
    onSearchRequested: '()Z',
    onWindowStartingActionMode: [
      '(Landroid/view/ActionMode$Callback;)Landroid/view/ActionMode;',
      { since: 11 },
    ],
    onWindowStartingActionModeOfType: [
      'onWindowStartingActionMode(Landroid/view/ActionMode$Callback;I)Landroid/view/ActionMode;',
      { since: 23 },
    ],
    dispatchPopulateAccessibilityEvent: [
      '(Landroid/view/accessibility/AccessibilityEvent;)Z',
      { since: 4 },
    ],
    onPointerCaptureChanged: ['(Z)V', { since: 26 }],
    onActionModeStarted: ['(Landroid/view/ActionMode;)V', { since: 11 }],
    onActionModeFinished: ['(Landroid/view/ActionMode;)V', { since: 11 }],
  },
});

@java('android.view.Window', {
  abstract: {
    setContentView: '(Landroid/view/View;)V',
    setContentViewResource: 'setContentView(I)V',
    setContentViewWithParams:
      'setContentView(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V',
    addContentView: '(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V',
    getDecorView: '()Landroid/view/View;',
    peekDecorView: '()Landroid/view/View;',
    getCurrentFocus: '()Landroid/view/View;',
    getLayoutInflater: '()Landroid/view/LayoutInflater;',
    isFloating: '()Z',
    setTitle: '(Ljava/lang/CharSequence;)V',
    setTitleColor: '(I)V',
    setBackgroundDrawable: '(Landroid/graphics/drawable/Drawable;)V',
    setElevation: ['(F)V', { since: 22 }],
    setIcon: ['(I)V', { since: 19 }],
    setLogo: ['(I)V', { since: 19 }],
    setFeatureInt: '(II)V',
    setFeatureDrawable: '(ILandroid/graphics/drawable/Drawable;)V',
    setFeatureDrawableResource: '(II)V',
    setFeatureDrawableAlpha: '(II)V',
    getStatusBarColor: ['()I', { since: 21 }],
    setStatusBarColor: ['(I)V', { since: 21 }],
    getNavigationBarColor: ['()I', { since: 21 }],
    setNavigationBarColor: ['(I)V', { since: 21 }],
    takeKeyEvents: '(Z)V',
    superDispatchKeyEvent: '(Landroid/view/KeyEvent;)Z',
    superDispatchKeyShortcutEvent: ['(Landroid/view/KeyEvent;)Z', { since: 11 }],
    superDispatchTouchEvent: '(Landroid/view/MotionEvent;)Z',
    superDispatchTrackballEvent: '(Landroid/view/MotionEvent;)Z',
    superDispatchGenericMotionEvent: ['(Landroid/view/MotionEvent;)Z', { since: 12 }],
    openPanel: '(ILandroid/view/KeyEvent;)V',
    closePanel: '(I)V',
    togglePanel: '(ILandroid/view/KeyEvent;)V',
    closeAllPanels: '()V',
    invalidatePanelMenu: ['(I)V', { since: 11 }],
    isShortcutKey: '(ILandroid/view/KeyEvent;)Z',
    performPanelShortcut: '(IILandroid/view/KeyEvent;I)Z',
    performPanelIdentifierAction: '(III)Z',
    performContextMenuIdentifierAction: '(II)Z',
    saveHierarchyState: '()Landroid/os/Bundle;',
    restoreHierarchyState: '(Landroid/os/Bundle;)V',
    onConfigurationChanged: '(Landroid/content/res/Configuration;)V',
  },
})
export abstract class Window extends WindowScenes {
  static readonly FEATURE_OPTIONS_PANEL = 0;
  static readonly FEATURE_NO_TITLE = 1;
  static readonly FEATURE_PROGRESS = 2;
  static readonly FEATURE_LEFT_ICON = 3;
  static readonly FEATURE_RIGHT_ICON = 4;
  static readonly FEATURE_INDETERMINATE_PROGRESS = 5;
  static readonly FEATURE_CONTEXT_MENU = 6;
  static readonly FEATURE_CUSTOM_TITLE = 7;
  static readonly FEATURE_ACTION_BAR = 8;
  static readonly FEATURE_ACTION_BAR_OVERLAY = 9;
  static readonly FEATURE_ACTION_MODE_OVERLAY = 10;
  static readonly PROGRESS_VISIBILITY_ON = -1;
  static readonly PROGRESS_VISIBILITY_OFF = -2;
  static readonly PROGRESS_INDETERMINATE_ON = -3;
  static readonly PROGRESS_INDETERMINATE_OFF = -4;
  static readonly PROGRESS_START = 0;
  static readonly PROGRESS_END = 10000;
  static readonly PROGRESS_SECONDARY_START = 20000;
  static readonly PROGRESS_SECONDARY_END = 30000;

  /** Whether the callback should close the window on a touch outside it. Null leaves it to the theme. */
  closesOnTouchOutside: boolean | null = null;
  protected features = (1 << Window.FEATURE_OPTIONS_PANEL) | (1 << Window.FEATURE_CONTEXT_MENU);
  protected dimAmountChosen = false;
  readonly bars = new SystemBars(this);
  private readonly backDispatcher = new BackDispatcher();
  private colorMode = 0;
  private context!: Context;
  private receiver: WindowCallback | null = null;
  private manager: WindowManager | null = null;
  private readonly attributes = new WindowLayoutParams();
  private forcedFlags = 0;
  private softInputModeChosen = false;
  private volumeStream = -0x80000000;

  @api('<init>(Landroid/content/Context;)V') initWindow(context: Context): this {
    this.context = context;
    return this;
  }

  /** The app draws the window's content itself, as on a `SurfaceView` that fills it. */
  @api('(Landroid/view/SurfaceHolder$Callback2;)V', { since: 9 }) takeSurface(
    callback: SurfaceCallback2 | null,
  ): void {
    if (!callback) return;
    const view = new SurfaceView().initSurfaceView(this.context);
    view.getHolder().addCallback(callback);
    this.setContentView(view);
  }

  abstract setContentView(view: View): void;
  abstract setContentViewResource(layout: number): void;
  abstract setContentViewWithParams(view: View, params: LayoutParams | null): void;
  abstract addContentView(view: View, params: LayoutParams | null): void;
  abstract getDecorView(): View;
  abstract peekDecorView(): View | null;
  abstract getCurrentFocus(): View | null;
  abstract getLayoutInflater(): LayoutInflater;
  abstract isFloating(): boolean;
  abstract setTitle(title: CharSequence | null): void;
  abstract setTitleColor(color: number): void;
  abstract setBackgroundDrawable(drawable: Drawable | null): void;
  abstract setElevation(elevation: number): void;
  abstract setIcon(id: number): void;
  abstract setLogo(id: number): void;
  abstract setFeatureInt(featureId: number, value: number): void;
  abstract setFeatureDrawable(featureId: number, drawable: Drawable | null): void;
  abstract setFeatureDrawableResource(featureId: number, id: number): void;
  abstract setFeatureDrawableAlpha(featureId: number, alpha: number): void;
  abstract getStatusBarColor(): number;
  abstract setStatusBarColor(color: number): void;
  abstract getNavigationBarColor(): number;
  abstract setNavigationBarColor(color: number): void;
  abstract takeKeyEvents(take: boolean): void;
  abstract superDispatchKeyEvent(event: KeyEvent): boolean;
  abstract superDispatchKeyShortcutEvent(event: KeyEvent): boolean;
  abstract superDispatchTouchEvent(event: MotionEvent): boolean;
  abstract superDispatchTrackballEvent(event: MotionEvent): boolean;
  abstract superDispatchGenericMotionEvent(event: MotionEvent): boolean;
  abstract openPanel(featureId: number, event: KeyEvent | null): void;
  abstract closePanel(featureId: number): void;
  abstract togglePanel(featureId: number, event: KeyEvent | null): void;
  abstract closeAllPanels(): void;
  abstract invalidatePanelMenu(featureId: number): void;
  abstract isShortcutKey(keyCode: number, event: KeyEvent): boolean;
  abstract performPanelShortcut(
    featureId: number,
    keyCode: number,
    event: KeyEvent,
    flags: number,
  ): boolean;
  abstract performPanelIdentifierAction(featureId: number, id: number, flags: number): boolean;
  abstract performContextMenuIdentifierAction(id: number, flags: number): boolean;
  abstract saveHierarchyState(): Bundle;
  abstract restoreHierarchyState(state: Bundle): void;
  abstract onConfigurationChanged(configuration: Configuration): void;
  /** For the platform: the bar that the window's theme or features gave it. */
  abstract getActionBar(): ActionBar | null;
  /** For the platform: makes a toolbar the action bar. */
  abstract useToolbar(toolbar: Toolbar | null): void;
  /** For the platform: closes what is open, and stops calling back. */
  abstract destroy(): void;

  @api('()Landroid/content/Context;') getContext(): Context {
    return this.context;
  }

  @api('()Landroid/view/Window$Callback;') getCallback(): WindowCallback | null {
    return this.receiver;
  }

  @api('(Landroid/view/Window$Callback;)V') setCallback(callback: WindowCallback | null): void {
    this.receiver = callback;
  }

  @api('()Landroid/view/WindowManager;') getWindowManager(): WindowManager {
    return (this.manager ??= this.context.getSystemService('window') as WindowManager);
  }

  @api('(Landroid/view/WindowManager;Landroid/os/IBinder;Ljava/lang/String;)V')
  @api('(Landroid/view/WindowManager;Landroid/os/IBinder;Ljava/lang/String;Z)V', { since: 11 })
  setWindowManager(
    manager: WindowManager | null,
    token: IBinder | null = null,
    name: string | null = null,
  ): void {
    this.manager = manager;
    this.attributes.token = token;
    if (name !== null) this.attributes.setTitle(name);
  }

  /** Windows are never nested here: `ActivityGroup` is what would do that. */
  @api('()Landroid/view/Window;') getContainer(): Window | null {
    return null;
  }

  @api('(I)Landroid/view/View;') findViewById(id: number): View | null {
    return this.getDecorView().findViewById(id);
  }

  @api('(I)Landroid/view/View;', { since: 28 }) requireViewById(id: number): View {
    const view = this.findViewById(id);
    if (view) return view;
    throw new IllegalArgumentException('ID does not reference a View inside this Window');
  }

  @api('(I)Z') requestFeature(featureId: number): boolean {
    this.features |= 1 << featureId;
    return true;
  }

  @api('(I)Z', { since: 11 }) hasFeature(featureId: number): boolean {
    return (this.features & (1 << featureId)) !== 0;
  }

  @api('()Landroid/view/WindowManager$LayoutParams;') getAttributes(): WindowLayoutParams {
    return this.attributes;
  }

  @api('(Landroid/view/WindowManager$LayoutParams;)V') setAttributes(
    attributes: WindowLayoutParams,
  ): void {
    this.attributes.copyFrom(attributes);
    this.attributesChanged();
  }

  @api('(II)V') setFlags(flags: number, mask: number): void {
    this.attributes.flags = (this.attributes.flags & ~mask) | (flags & mask);
    this.forcedFlags |= mask;
    this.attributesChanged();
  }

  @api('(I)V') addFlags(flags: number): void {
    this.setFlags(flags, flags);
  }

  @api('(I)V') clearFlags(flags: number): void {
    this.setFlags(0, flags);
  }

  /** The flags that the app has set or cleared, which its theme then has no say in. */
  @api('()I') getForcedWindowFlags(): number {
    return this.forcedFlags;
  }

  @api('(II)V') setLayout(width: number, height: number): void {
    this.change({ width, height });
  }

  @api('(I)V') setGravity(gravity: number): void {
    this.change({ gravity });
  }

  @api('(I)V') setType(type: number): void {
    this.change({ type });
  }

  @api('(I)V') setFormat(format: number): void {
    this.change({ format });
  }

  @api('(I)V', { since: 3 }) setWindowAnimations(windowAnimations: number): void {
    this.change({ windowAnimations });
  }

  @api('(F)V', { since: 14 }) setDimAmount(dimAmount: number): void {
    this.dimAmountChosen = true;
    this.change({ dimAmount });
  }

  @api('(I)V', { since: 3 }) setSoftInputMode(softInputMode: number): void {
    this.softInputModeChosen = softInputMode !== 0;
    if (this.softInputModeChosen) this.change({ softInputMode });
  }

  @api('()Z', { since: 3 }) hasSoftInputMode(): boolean {
    return this.softInputModeChosen;
  }

  @api('(I)V') setBackgroundDrawableResource(id: number): void {
    this.setBackgroundDrawable(this.context.getDrawable(id));
  }

  @api('()I') getVolumeControlStream(): number {
    return this.volumeStream;
  }

  @api('(I)V') setVolumeControlStream(stream: number): void {
    this.volumeStream = stream;
  }

  /** Whether `event` is a touch beyond the window that should close it. */
  shouldCloseOnTouch(event: MotionEvent): boolean {
    const decor = this.peekDecorView();
    if (!decor || !this.closesOnTouchOutside || event.getAction() !== MotionEvent.ACTION_DOWN)
      return false;
    const slop = 16 * this.context.getResources().getDisplayMetrics().density;
    const [x, y] = [event.getX(), event.getY()];
    return x < -slop || y < -slop || x > decor.getWidth() + slop || y > decor.getHeight() + slop;
  }

  protected attributesChanged(): void {
    this.receiver?.onWindowAttributesChanged(this.attributes);
  }

  private change(changes: Partial<WindowLayoutParams>): void {
    Object.assign(this.attributes, changes);
    this.attributesChanged();
  }

  @api('()Landroid/window/OnBackInvokedDispatcher;', { since: 33 })
  getOnBackInvokedDispatcher(): BackDispatcher {
    return this.backDispatcher;
  }

  @api('()Landroid/view/WindowInsetsController;', { since: 30 })
  getInsetsController(): InsetsController | null {
    return this.getDecorView().getWindowInsetsController();
  }

  @api('(Z)V', { since: 30 }) setDecorFitsSystemWindows(fits: boolean): void {
    this.bars.keepContentClear(fits);
  }

  @api('()Z', { since: 29 }) isStatusBarContrastEnforced(): boolean {
    return this.bars.keepsStatusContrast;
  }

  @api('(Z)V', { since: 29 }) setStatusBarContrastEnforced(value: boolean): void {
    this.bars.keepsStatusContrast = value;
    this.peekDecorView()?.invalidate();
  }

  @api('()Z', { since: 29 }) isNavigationBarContrastEnforced(): boolean {
    return this.bars.keepsNavigationContrast;
  }

  @api('(Z)V', { since: 29 }) setNavigationBarContrastEnforced(value: boolean): void {
    this.bars.keepsNavigationContrast = value;
    this.peekDecorView()?.invalidate();
  }

  @api('()I', { since: 28 }) getNavigationBarDividerColor(): number {
    return this.bars.dividerColor;
  }

  @api('(I)V', { since: 28 }) setNavigationBarDividerColor(value: number): void {
    this.bars.dividerColor = value;
    this.peekDecorView()?.invalidate();
  }

  @api('()I', { since: 26 }) getColorMode(): number {
    return this.colorMode;
  }

  /** The screen is sRGB, whatever is asked for. */
  @api('(I)V', { since: 26 }) setColorMode(mode: number): void {
    this.colorMode = mode;
  }

  @api('()Z', { since: 27 }) isWideColorGamut(): boolean {
    return false;
  }

  @api('(Z)V', { since: 22 }) setClipToOutline(clip: boolean): void {
    this.getDecorView().setClipToOutline(clip);
  }

  @api('(Z)V', { since: 24, inert: true }) setSustainedPerformanceMode(): void {}
}
