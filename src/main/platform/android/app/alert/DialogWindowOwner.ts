import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { ActionMode, ActionModeCallback } from '@android/view/ActionMode';
import type { ContextMenu, ContextMenuInfo } from '@android/view/ContextMenu';
import type { KeyEvent, KeyEventCallback } from '@android/view/KeyEvent';
import type { LayoutInflater } from '@android/view/LayoutInflater';
import type { LayoutParams } from '@android/view/LayoutParams';
import type { Menu } from '@android/view/Menu';
import type { MenuItem } from '@android/view/MenuItem';
import type { MotionEvent } from '@android/view/MotionEvent';
import type { View } from '@android/view/View';
import { Window, type WindowCallback } from '@android/view/Window';
import type { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, JavaObject, javaPart } from '@vm';
import type { ActionBar } from '../ActionBar';

/** The part of `Dialog` that passes calls to its window, and answers the window's. */
@javaPart('android.app.Dialog')
export abstract class DialogWindowOwner
  extends JavaObject
  implements WindowCallback, KeyEventCallback
{
  protected context!: Context;
  protected window!: Window;

  abstract onKeyDown(keyCode: number, event: KeyEvent): boolean;
  abstract onKeyUp(keyCode: number, event: KeyEvent): boolean;
  abstract onTouchEvent(event: MotionEvent): boolean;
  abstract onWindowAttributesChanged(attributes: WindowLayoutParams): void;

  @api('()Landroid/content/Context;') getContext(): Context {
    return this.context;
  }

  @api('()Landroid/view/Window;') getWindow(): Window {
    return this.window;
  }

  @api('()Landroid/app/ActionBar;', { since: 11 }) getActionBar(): ActionBar | null {
    return this.window.getActionBar();
  }

  @api('()Landroid/view/LayoutInflater;') getLayoutInflater(): LayoutInflater {
    return this.window.getLayoutInflater();
  }

  @api('()Landroid/view/View;') getCurrentFocus(): View | null {
    return this.window.getCurrentFocus();
  }

  @api('(I)Landroid/view/View;') findViewById(id: number): View | null {
    return this.window.findViewById(id);
  }

  @api('(Landroid/view/View;)V') setContentView(view: View): void {
    this.window.setContentView(view);
  }

  @api('setContentView(I)V') setContentViewResource(layout: number): void {
    this.window.setContentViewResource(layout);
  }

  @api('setContentView(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V')
  setContentViewWithParams(view: View, params: LayoutParams | null): void {
    this.window.setContentViewWithParams(view, params);
  }

  @api('(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V') addContentView(
    view: View,
    params: LayoutParams | null,
  ): void {
    this.window.addContentView(view, params);
  }

  @api('(Ljava/lang/CharSequence;)V') setTitle(title: CharSequence | null): void {
    this.window.setTitle(title);
    this.window.getAttributes().setTitle(title);
  }

  @api('setTitle(I)V') setTitleResource(id: number): void {
    this.setTitle(this.context.getText(id));
  }

  @api('(I)Z') requestWindowFeature(featureId: number): boolean {
    return this.window.requestFeature(featureId);
  }

  @api('(ILandroid/graphics/drawable/Drawable;)V') setFeatureDrawable(
    featureId: number,
    drawable: Drawable | null,
  ): void {
    this.window.setFeatureDrawable(featureId, drawable);
  }

  @api('(II)V') setFeatureDrawableResource(featureId: number, id: number): void {
    this.window.setFeatureDrawableResource(featureId, id);
  }

  @api('(Z)V') takeKeyEvents(take: boolean): void {
    this.window.takeKeyEvents(take);
  }

  @api('()I') getVolumeControlStream(): number {
    return this.window.getVolumeControlStream();
  }

  @api('(I)V') setVolumeControlStream(stream: number): void {
    this.window.setVolumeControlStream(stream);
  }

  dispatchKeyEvent(event: KeyEvent): boolean {
    if (this.window.superDispatchKeyEvent(event)) return true;
    return event.dispatch(this, this.window.getDecorView().getKeyDispatcherState(), this);
  }

  dispatchKeyShortcutEvent(event: KeyEvent): boolean {
    return (
      this.window.superDispatchKeyShortcutEvent(event) ||
      this.onKeyShortcut(event.getKeyCode(), event)
    );
  }

  dispatchTouchEvent(event: MotionEvent): boolean {
    return this.window.superDispatchTouchEvent(event) || this.onTouchEvent(event);
  }

  dispatchTrackballEvent(event: MotionEvent): boolean {
    return this.window.superDispatchTrackballEvent(event);
  }

  dispatchGenericMotionEvent(event: MotionEvent): boolean {
    return this.window.superDispatchGenericMotionEvent(event) || this.onGenericMotionEvent(event);
  }

  onKeyLongPress(_keyCode: number, _event: KeyEvent): boolean {
    return false;
  }

  onKeyMultiple(_keyCode: number, _count: number, _event: KeyEvent): boolean {
    return false;
  }

  @api('(ILandroid/view/KeyEvent;)Z', { since: 11 }) onKeyShortcut(
    _keyCode: number,
    _event: KeyEvent,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 12 }) onGenericMotionEvent(
    _event: MotionEvent,
  ): boolean {
    return false;
  }

  onContentChanged(): void {}

  onWindowFocusChanged(_hasFocus: boolean): void {}

  onAttachedToWindow(): void {}

  onDetachedFromWindow(): void {}

  onSearchRequested(): boolean {
    return false;
  }

  onWindowStartingActionMode(_callback: ActionModeCallback): ActionMode | null {
    return null;
  }

  onActionModeStarted(_mode: ActionMode): void {}

  onActionModeFinished(_mode: ActionMode): void {}

  onCreatePanelView(_featureId: number): View | null {
    return null;
  }

  onCreatePanelMenu(featureId: number, menu: Menu): boolean {
    return featureId === Window.FEATURE_OPTIONS_PANEL && this.onCreateOptionsMenu(menu);
  }

  onPreparePanel(featureId: number, _view: View | null, menu: Menu): boolean {
    if (featureId !== Window.FEATURE_OPTIONS_PANEL) return true;
    return this.onPrepareOptionsMenu(menu) && menu.hasVisibleItems();
  }

  onMenuOpened(_featureId: number, _menu: Menu): boolean {
    return true;
  }

  /** As on Android, a dialog does not pass this on to `onOptionsItemSelected`. */
  onMenuItemSelected(_featureId: number, _item: MenuItem): boolean {
    return false;
  }

  onPanelClosed(_featureId: number, _menu: Menu): void {}

  @api('(Landroid/view/Menu;)Z') onCreateOptionsMenu(_menu: Menu): boolean {
    return true;
  }

  @api('(Landroid/view/Menu;)Z') onPrepareOptionsMenu(_menu: Menu): boolean {
    return true;
  }

  @api('(Landroid/view/MenuItem;)Z') onOptionsItemSelected(_item: MenuItem): boolean {
    return false;
  }

  @api('()V') openOptionsMenu(): void {
    this.window.openPanel(Window.FEATURE_OPTIONS_PANEL, null);
  }

  @api('()V') closeOptionsMenu(): void {
    this.window.closePanel(Window.FEATURE_OPTIONS_PANEL);
  }

  @api('()V', { since: 11 }) invalidateOptionsMenu(): void {
    this.window.invalidatePanelMenu(Window.FEATURE_OPTIONS_PANEL);
  }

  onCreateContextMenu(_menu: ContextMenu, _view: View, _info: ContextMenuInfo | null): void {}

  @api('(Landroid/view/MenuItem;)Z') onContextItemSelected(_item: MenuItem): boolean {
    return false;
  }

  @api('(Landroid/view/View;)V') registerForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(this);
  }

  @api('(Landroid/view/View;)V') unregisterForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(null);
  }

  @api('(Landroid/view/View;)V') openContextMenu(view: View): void {
    view.showContextMenu();
  }
}
