import type { Context } from '@android/content/Context';
import {
  DialogInterface,
  type DialogKeyListener,
  type OnCancelListener,
  type OnDismissListener,
  type OnShowListener,
} from '@android/content/DialogInterface';
import { Bundle } from '@android/os/Bundle';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { Message } from '@android/os/Message';
import type { ActionMode, ActionModeCallback } from '@android/view/ActionMode';
import { Gravity } from '@android/view/Gravity';
import { KeyEvent, KeyEventCallback } from '@android/view/KeyEvent';
import { OnCreateContextMenuListener } from '@android/view/listeners';
import type { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { WindowCallback } from '@android/view/Window';
import { createWindow } from '@android/view/window/createWindow';
import { themed, themeOf } from '@android/view/window/furniture';
import type { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import type { BackDispatcher } from '@android/window/BackDispatcher';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import type { Activity } from './Activity';
import { DialogWindowOwner } from './alert/DialogWindowOwner';
import type { AccessibilityEvent } from '@android/view/accessibility/AccessibilityEvent';

const SHOWING_KEY = 'android:dialogShowing';
const HIERARCHY_KEY = 'android:dialogHierarchy';

@java('android.app.Dialog', {
  implements: [DialogInterface, WindowCallback, KeyEventCallback, OnCreateContextMenuListener],
})
export class Dialog extends DialogWindowOwner implements DialogInterface {
  private handler!: Handler;
  private owner: Activity | null = null;
  private created = false;
  private added = false;
  private cancelable = true;
  private canceled = false;
  /** What to send on each occasion: a message of the app's, or a call of its listener. */
  private readonly notices: Partial<Record<'show' | 'cancel' | 'dismiss', (() => void) | null>> =
    {};
  private keyListener: DialogKeyListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;I)V')
  initDialog(context: Context, theme = 0): this {
    this.handler = new Handler().initHandler();
    this.context = themed(context, theme || themeOf(context).resourceId('dialogTheme', 0));
    this.window = createWindow(this.context);
    this.window.setCallback(this);
    this.window.setGravity(Gravity.CENTER);
    return this;
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)Z', { since: 4 })
  dispatchPopulateAccessibilityEvent(event: AccessibilityEvent): boolean {
    event.setClassName(this.$class.name);
    return false;
  }

  @api('<init>(Landroid/content/Context;ZLandroid/content/DialogInterface$OnCancelListener;)V')
  initDialogCancelable(
    context: Context,
    cancelable: boolean,
    listener: OnCancelListener | null,
  ): this {
    this.initDialog(context);
    this.cancelable = cancelable;
    this.setOnCancelListener(listener);
    return this;
  }

  @api('()Landroid/app/Activity;') getOwnerActivity(): Activity | null {
    return this.owner;
  }

  @api('(Landroid/app/Activity;)V') setOwnerActivity(activity: Activity): void {
    this.owner = activity;
  }

  @api('()Z') isShowing(): boolean {
    return this.added && this.window.getDecorView().getVisibility() === View.VISIBLE;
  }

  @api('()V', { since: 21 }) create(): void {
    this.createOnce(null);
  }

  @api('()V') show(): void {
    if (this.added) {
      this.window.getDecorView().setVisibility(View.VISIBLE);
      return;
    }
    this.canceled = false;
    this.createOnce(null);
    this.onStart();
    const decor = this.window.getDecorView();
    decor.setVisibility(View.VISIBLE);
    this.window.getWindowManager().addView(decor, this.window.getAttributes());
    this.added = true;
    this.notices.show?.();
  }

  @api('()V') hide(): void {
    this.window.peekDecorView()?.setVisibility(View.GONE);
  }

  /** Any thread may call this. */
  dismiss(): void {
    if (Looper.myLooper() === this.handler.getLooper()) this.remove();
    else this.handler.schedule(() => this.remove());
  }

  cancel(): void {
    if (!this.canceled) this.notices.cancel?.();
    this.canceled = true;
    this.dismiss();
  }

  @api('(Landroid/os/Bundle;)V') onCreate(_savedState: Bundle | null): void {}

  @api('()V') onStart(): void {}

  @api('()V') onStop(): void {}

  @api('()Landroid/os/Bundle;') onSaveInstanceState(): Bundle {
    const state = new Bundle();
    state.putBoolean(SHOWING_KEY, this.added);
    if (this.created) state.putBundle(HIERARCHY_KEY, this.window.saveHierarchyState());
    return state;
  }

  @api('(Landroid/os/Bundle;)V') onRestoreInstanceState(state: Bundle): void {
    const hierarchy = state.getBundle(HIERARCHY_KEY);
    if (!hierarchy) return;
    this.createOnce(state);
    this.window.restoreHierarchyState(hierarchy);
    if (state.getBoolean(SHOWING_KEY)) this.show();
  }

  @api('(Z)V') setCancelable(cancelable: boolean): void {
    this.cancelable = cancelable;
  }

  @api('(Z)V') setCanceledOnTouchOutside(cancel: boolean): void {
    this.cancelable ||= cancel;
    this.window.closesOnTouchOutside = cancel;
  }

  @api('(Landroid/content/DialogInterface$OnShowListener;)V', { since: 8 }) setOnShowListener(
    listener: OnShowListener | null,
  ): void {
    this.notices.show = listener && (() => this.handler.schedule(() => listener.onShow(this)));
  }

  @api('(Landroid/content/DialogInterface$OnCancelListener;)V') setOnCancelListener(
    listener: OnCancelListener | null,
  ): void {
    this.notices.cancel = listener && (() => this.handler.schedule(() => listener.onCancel(this)));
  }

  @api('(Landroid/content/DialogInterface$OnDismissListener;)V') setOnDismissListener(
    listener: OnDismissListener | null,
  ): void {
    this.notices.dismiss =
      listener && (() => this.handler.schedule(() => listener.onDismiss(this)));
  }

  @api('(Landroid/os/Message;)V') setCancelMessage(message: Message | null): void {
    this.notices.cancel = message && (() => Message.obtainCopy(message).sendToTarget());
  }

  @api('(Landroid/os/Message;)V') setDismissMessage(message: Message | null): void {
    this.notices.dismiss = message && (() => Message.obtainCopy(message).sendToTarget());
  }

  @api('(Landroid/content/DialogInterface$OnKeyListener;)V') setOnKeyListener(
    listener: DialogKeyListener | null,
  ): void {
    this.keyListener = listener;
  }

  @api('()V', { since: 5 }) onBackPressed(): void {
    if (this.cancelable) this.cancel();
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    return (
      this.keyListener?.onKey(this, event.getKeyCode(), event) || super.dispatchKeyEvent(event)
    );
  }

  onKeyDown(keyCode: number, event: KeyEvent): boolean {
    if (!goesBack(keyCode)) return false;
    event.startTracking();
    return true;
  }

  onKeyUp(keyCode: number, event: KeyEvent): boolean {
    if (!goesBack(keyCode) || !event.isTracking() || event.isCanceled()) return false;
    this.onBackPressed();
    return true;
  }

  @api('(Landroid/view/MotionEvent;)Z') onTouchEvent(event: MotionEvent): boolean {
    if (!this.cancelable || !this.added || !this.window.shouldCloseOnTouch(event)) return false;
    this.cancel();
    return true;
  }

  onWindowAttributesChanged(attributes: WindowLayoutParams): void {
    if (this.added)
      this.window.getWindowManager().updateViewLayout(this.window.getDecorView(), attributes);
  }

  /** Runs `action` on the dialog's thread, after what is already queued there. */
  post(action: () => void): void {
    this.handler.schedule(action);
  }

  private createOnce(state: Bundle | null): void {
    if (this.created) return;
    this.onCreate(state);
    this.created = true;
  }

  private remove(): void {
    if (!this.added) return;
    this.added = false;
    this.window.closeAllPanels();
    this.window.getWindowManager().removeViewImmediate(this.window.getDecorView());
    this.onStop();
    this.notices.dismiss?.();
  }

  @api('()Landroid/window/OnBackInvokedDispatcher;', { since: 33 })
  getOnBackInvokedDispatcher(): BackDispatcher {
    return this.window.getOnBackInvokedDispatcher();
  }

  @api('(I)Landroid/view/View;', { since: 28 }) requireViewById(id: number): View {
    const view = this.findViewById(id);
    if (view) return view;
    throw new IllegalArgumentException('ID does not reference a View inside this Dialog');
  }

  @api('onWindowStartingActionMode(Landroid/view/ActionMode$Callback;I)Landroid/view/ActionMode;', {
    since: 23,
  })
  onWindowStartingActionModeOfType(callback: ActionModeCallback): ActionMode | null {
    return this.onWindowStartingActionMode(callback);
  }
}

function goesBack(keyCode: number): boolean {
  return keyCode === KeyEvent.KEYCODE_BACK || keyCode === KeyEvent.KEYCODE_ESCAPE;
}
