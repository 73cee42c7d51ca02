import { api, java } from '@vm';
import { IllegalArgumentException, NullPointerException } from '@java/lang/exceptions';
import { Service } from '../../app/Service';
import { Binder } from '../../os/Binder';
import type { IBinder } from '../../os/IBinder';
import type { ActionMode } from '../../view/ActionMode';
import { KeyEvent } from '../../view/KeyEvent';
import type { LayoutParams } from '../../view/LayoutParams';
import type { MotionEvent } from '../../view/MotionEvent';
import type { View } from '../../view/View';
import { Window, WindowCallback } from '../../view/Window';
import { createWindow } from '../../view/window/createWindow';
import { WindowLayoutParams } from '../../view/WindowLayoutParams';
import type { WindowManager } from '../../view/WindowManager';
import { WindowManagerImpl } from '../../view/WindowManagerImpl';
import { ColorDrawable } from '../../graphics/drawable/ColorDrawable';

const BLACK = 0xff000000 | 0;

/** What a dream needs from the system that runs it. */
export interface DreamHost {
  /** Ties the dream's window to it. */
  readonly token: IBinder;
  /** Gives the dream its chance to leave gracefully, where the device's level has that. */
  wake(): void;
  finish(): void;
}

@java('android.service.dreams.DreamService', {
  since: 17,
  newable: true,
  implements: [WindowCallback],
})
export class DreamService extends Service implements WindowCallback {
  private host: DreamHost | null = null;
  private window: Window | null = null;
  private interactive = false;
  private fullscreen = false;
  private screenBright = true;

  /** Called by the system after `onCreate`. Adding the window leads to `onAttachedToWindow`. */
  openWindow(host: DreamHost): void {
    this.host = host;
    const window = (this.window = createWindow(this));
    window.setWindowManager(new WindowManagerImpl(this, host.token), host.token, 'Dream');
    window.setCallback(this);
    window.requestFeature(Window.FEATURE_NO_TITLE);
    window.setBackgroundDrawable(new ColorDrawable().initColorDrawable(BLACK));
    window.getAttributes().type = WindowLayoutParams.TYPE_BASE_APPLICATION;
    this.setFullscreen(this.fullscreen);
    this.setScreenBright(this.screenBright);
    window.getWindowManager().addView(window.getDecorView(), window.getAttributes());
  }

  closeWindow(): void {
    this.window?.getWindowManager().removeViewImmediate(this.window.getDecorView());
    this.window?.destroy();
    this.window = null;
  }

  private get openedWindow(): Window {
    if (this.window) return this.window;
    throw new NullPointerException('A dream has no window before onAttachedToWindow()');
  }

  onBind(): IBinder {
    return new Binder();
  }

  @api('()V') onDreamingStarted(): void {}

  @api('()V') onDreamingStopped(): void {}

  @api('()V', { since: 21 }) onWakeUp(): void {
    this.finish();
  }

  @api('()V', { since: 21 }) wakeUp(): void {
    this.host?.wake();
  }

  @api('()V') finish(): void {
    this.host?.finish();
  }

  @api('()Landroid/view/Window;') getWindow(): Window | null {
    return this.window;
  }

  @api('()Landroid/view/WindowManager;') getWindowManager(): WindowManager | null {
    return this.window?.getWindowManager() ?? null;
  }

  @api('setContentView(I)V') setContentViewResource(layout: number): void {
    this.openedWindow.setContentViewResource(layout);
  }

  @api('(Landroid/view/View;)V') setContentView(view: View): void {
    this.openedWindow.setContentView(view);
  }

  @api('setContentView(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V')
  setContentViewWithParams(view: View, params: LayoutParams): void {
    this.openedWindow.setContentViewWithParams(view, params);
  }

  @api('(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V') addContentView(
    view: View,
    params: LayoutParams,
  ): void {
    this.openedWindow.addContentView(view, params);
  }

  @api('(I)Landroid/view/View;') findViewById(id: number): View | null {
    return this.openedWindow.findViewById(id);
  }

  @api('(I)Landroid/view/View;', { since: 28 }) requireViewById(id: number): View {
    const view = this.findViewById(id);
    if (!view)
      throw new IllegalArgumentException('ID does not reference a View inside this DreamService');
    return view;
  }

  @api('(Z)V') setInteractive(interactive: boolean): void {
    this.interactive = interactive;
  }

  @api('()Z') isInteractive(): boolean {
    return this.interactive;
  }

  @api('(Z)V') setFullscreen(fullscreen: boolean): void {
    this.fullscreen = fullscreen;
    this.setWindowFlag(WindowLayoutParams.FLAG_FULLSCREEN, fullscreen);
  }

  @api('()Z') isFullscreen(): boolean {
    return this.fullscreen;
  }

  @api('(Z)V') setScreenBright(bright: boolean): void {
    this.screenBright = bright;
    this.setWindowFlag(WindowLayoutParams.FLAG_KEEP_SCREEN_ON, bright);
  }

  @api('()Z') isScreenBright(): boolean {
    return this.screenBright;
  }

  @api('(Landroid/view/KeyEvent;)Z') dispatchKeyEvent(event: KeyEvent): boolean {
    if (event.getKeyCode() !== KeyEvent.KEYCODE_BACK) {
      return this.wakesOnInput() || this.openedWindow.superDispatchKeyEvent(event);
    }
    this.wakeUp();
    return true;
  }

  @api('(Landroid/view/KeyEvent;)Z') dispatchKeyShortcutEvent(event: KeyEvent): boolean {
    return this.wakesOnInput() || this.openedWindow.superDispatchKeyShortcutEvent(event);
  }

  @api('(Landroid/view/MotionEvent;)Z') dispatchTouchEvent(event: MotionEvent): boolean {
    return this.wakesOnInput() || this.openedWindow.superDispatchTouchEvent(event);
  }

  @api('(Landroid/view/MotionEvent;)Z') dispatchTrackballEvent(_event: MotionEvent): boolean {
    return this.wakesOnInput();
  }

  @api('(Landroid/view/MotionEvent;)Z') dispatchGenericMotionEvent(event: MotionEvent): boolean {
    return this.wakesOnInput() || this.openedWindow.superDispatchGenericMotionEvent(event);
  }

  onWindowAttributesChanged(params: WindowLayoutParams): void {
    const decor = this.window?.peekDecorView();
    if (decor?.getParent()) this.getWindowManager()?.updateViewLayout(decor, params);
  }

  onCreatePanelView(): View | null {
    return null;
  }

  @api('(Landroid/view/ActionMode$Callback;)Landroid/view/ActionMode;')
  @api('(Landroid/view/ActionMode$Callback;I)Landroid/view/ActionMode;', { since: 23 })
  onWindowStartingActionMode(): ActionMode | null {
    return null;
  }

  onCreatePanelMenu(): boolean {
    return false;
  }

  onPreparePanel(): boolean {
    return false;
  }

  onMenuOpened(): boolean {
    return false;
  }

  onMenuItemSelected(): boolean {
    return false;
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)Z')
  dispatchPopulateAccessibilityEvent(): boolean {
    return false;
  }

  @api('()Z')
  @api('(Landroid/view/SearchEvent;)Z', { since: 23 })
  onSearchRequested(): boolean {
    return false;
  }

  onContentChanged(): void {}

  onWindowFocusChanged(): void {}

  onAttachedToWindow(): void {}

  onDetachedFromWindow(): void {}

  onPanelClosed(): void {}

  onActionModeStarted(): void {}

  onActionModeFinished(): void {}

  private wakesOnInput(): boolean {
    if (!this.interactive) this.wakeUp();
    return !this.interactive;
  }

  private setWindowFlag(flag: number, on: boolean): void {
    this.window?.setFlags(on ? flag : 0, flag);
  }
}
