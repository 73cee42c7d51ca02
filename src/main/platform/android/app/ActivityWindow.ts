import type { Toolbar } from '@android/widget/Toolbar';
import { backActsOnRelease } from '@rules/system';
import { api, gap, javaPart } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { Context } from '../content/Context';
import type { Drawable } from '../graphics/drawable/Drawable';
import type { AttributeSet } from '../util/AttributeSet';
import { ContextThemeWrapper } from '../view/ContextThemeWrapper';
import { KeyEvent, type KeyEventCallback } from '../view/KeyEvent';
import type { LayoutInflater } from '../view/LayoutInflater';
import type { LayoutParams } from '../view/LayoutParams';
import type { MotionEvent } from '../view/MotionEvent';
import type { View } from '../view/View';
import { Window } from '../view/Window';
import type { WindowManager } from '../view/WindowManager';
import type { ActionBar } from './ActionBar';
import type { Activity } from './Activity';
import type { Fragment } from './Fragment';
import { FragmentManager } from './FragmentManager';
import { inflateFragment } from './fragments/inflate-fragment';
import { WindowLayoutParams } from '../view/WindowLayoutParams';

const DEFAULT_KEYS_DISABLE = 0;
const DEFAULT_KEYS_DIALER = 1;
const DEFAULT_KEYS_SHORTCUT = 2;
const DEFAULT_KEYS_SEARCH_GLOBAL = 4;

/** The part of `Activity` that holds its window: content, fragments, title, keys and touches. */
@javaPart('android.app.Activity')
export abstract class ActivityWindow extends ContextThemeWrapper implements KeyEventCallback {
  /** Null until the activity is attached, which is after its constructor. */
  protected window: Window | null = null;
  readonly fragments = new FragmentManager(this as ActivityWindow as Activity);
  private title: CharSequence | null = null;
  private titleColor = 0;
  private keyMode = DEFAULT_KEYS_DISABLE;

  abstract finish(): void;
  abstract startSearch(query: string | null, select: boolean, data: null, global: boolean): void;
  abstract onBackPressed(): void;

  @api('()Landroid/app/FragmentManager;', { since: 11 }) getFragmentManager(): FragmentManager {
    return this.fragments;
  }

  @api('(Landroid/app/Fragment;)V', { since: 11 }) onAttachFragment(_fragment: Fragment): void {}

  @api('()Landroid/view/Window;') getWindow(): Window {
    return this.window as Window;
  }

  @api('()Landroid/view/WindowManager;') getWindowManager(): WindowManager {
    return this.getWindow().getWindowManager();
  }

  @api('()Landroid/view/LayoutInflater;') getLayoutInflater(): LayoutInflater {
    return this.getWindow().getLayoutInflater();
  }

  override getSystemService(name: string): object | null {
    if (this.getBaseContext() === null) {
      throw new IllegalStateException(
        'System services not available to Activities before onCreate()',
      );
    }
    return name === Context.WINDOW_SERVICE ? this.getWindowManager() : super.getSystemService(name);
  }

  @api('setContentView(I)V') setContentViewResource(layout: number): void {
    this.getWindow().setContentViewResource(layout);
  }

  @api('(Landroid/view/View;)V') setContentView(view: View): void {
    this.getWindow().setContentView(view);
  }

  @api('setContentView(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V')
  setContentViewWithParams(view: View, params: LayoutParams): void {
    this.getWindow().setContentViewWithParams(view, params);
  }

  @api('(Landroid/view/View;Landroid/view/ViewGroup$LayoutParams;)V') addContentView(
    view: View,
    params: LayoutParams,
  ): void {
    this.getWindow().addContentView(view, params);
  }

  @api('(I)Landroid/view/View;') findViewById(id: number): View | null {
    return this.getWindow().findViewById(id);
  }

  @api('(I)Landroid/view/View;', { since: 28 }) requireViewById(id: number): View {
    const view = this.findViewById(id);
    if (!view)
      throw new IllegalArgumentException('ID does not reference a View inside this Activity');
    return view;
  }

  @api('()Landroid/view/View;') getCurrentFocus(): View | null {
    return this.window?.getCurrentFocus() ?? null;
  }

  @api('()Z', { since: 3 }) hasWindowFocus(): boolean {
    return this.window?.peekDecorView()?.hasWindowFocus() ?? false;
  }

  @api('()Landroid/app/ActionBar;', { since: 11 }) getActionBar(): ActionBar | null {
    return this.getWindow().getActionBar();
  }

  @api('(Landroid/widget/Toolbar;)V', { since: 21 }) setActionBar(toolbar: Toolbar | null): void {
    this.getWindow().useToolbar(toolbar);
  }

  @api('(I)Z') requestWindowFeature(feature: number): boolean {
    return this.getWindow().requestFeature(feature);
  }

  @api('(II)V') setFeatureDrawableResource(feature: number, id: number): void {
    this.getWindow().setFeatureDrawableResource(feature, id);
  }

  @api('(ILandroid/graphics/drawable/Drawable;)V') setFeatureDrawable(
    feature: number,
    drawable: Drawable | null,
  ): void {
    this.getWindow().setFeatureDrawable(feature, drawable);
  }

  @api('(Z)V', { since: 11 }) setFinishOnTouchOutside(finish: boolean): void {
    this.getWindow().closesOnTouchOutside = finish;
  }

  @api('(Z)V') setProgressBarVisibility(visible: boolean): void {
    this.getWindow().setFeatureInt(
      Window.FEATURE_PROGRESS,
      visible ? Window.PROGRESS_VISIBILITY_ON : Window.PROGRESS_VISIBILITY_OFF,
    );
  }

  @api('(Z)V') setProgressBarIndeterminateVisibility(visible: boolean): void {
    this.getWindow().setFeatureInt(
      Window.FEATURE_INDETERMINATE_PROGRESS,
      visible ? Window.PROGRESS_VISIBILITY_ON : Window.PROGRESS_VISIBILITY_OFF,
    );
  }

  @api('(Z)V') setProgressBarIndeterminate(on: boolean): void {
    this.getWindow().setFeatureInt(
      Window.FEATURE_PROGRESS,
      on ? Window.PROGRESS_INDETERMINATE_ON : Window.PROGRESS_INDETERMINATE_OFF,
    );
  }

  @api('(I)V') setProgress(progress: number): void {
    this.getWindow().setFeatureInt(Window.FEATURE_PROGRESS, progress);
  }

  @api('(I)V') setSecondaryProgress(progress: number): void {
    this.getWindow().setFeatureInt(
      Window.FEATURE_PROGRESS,
      progress + Window.PROGRESS_SECONDARY_START,
    );
  }

  @api('(Ljava/lang/CharSequence;)V') setTitle(title: CharSequence | null): void {
    this.title = title;
    this.onTitleChanged(title, this.titleColor);
  }

  @api('(Z)V', { since: 27 }) setShowWhenLocked(show: boolean): void {
    const flag = WindowLayoutParams.FLAG_SHOW_WHEN_LOCKED;
    this.getWindow().setFlags(show ? flag : 0, flag);
  }

  @api('(Z)V', { since: 27 }) setTurnScreenOn(turnOn: boolean): void {
    const flag = WindowLayoutParams.FLAG_TURN_SCREEN_ON;
    this.getWindow().setFlags(turnOn ? flag : 0, flag);
  }

  @api('setTitle(I)V') setTitleResource(id: number): void {
    this.setTitle(this.getText(id));
  }

  @api('()Ljava/lang/CharSequence;') getTitle(): CharSequence | null {
    return this.title;
  }

  @api('(I)V') setTitleColor(color: number): void {
    this.titleColor = color;
    this.onTitleChanged(this.title, color);
  }

  @api('()I') getTitleColor(): number {
    return this.titleColor;
  }

  @api('(Ljava/lang/CharSequence;I)V') onTitleChanged(
    title: CharSequence | null,
    color: number,
  ): void {
    this.window?.setTitle(title);
    if (color !== 0) this.window?.setTitleColor(color);
  }

  /** Sets the title that the manifest gives, before the app's code may be called. */
  protected setFirstTitle(title: CharSequence): void {
    this.title = title;
    this.getWindow().setTitle(title);
  }

  @api('(I)V', { inert: true }) setVolumeControlStream(stream: number): void {
    this.getWindow().setVolumeControlStream(stream);
  }

  @api('()I') getVolumeControlStream(): number {
    return this.getWindow().getVolumeControlStream();
  }

  @api(
    '(Ljava/lang/String;Landroid/content/Context;Landroid/util/AttributeSet;)Landroid/view/View;',
  )
  onCreateView(_name: string, _context: Context, _attrs: AttributeSet): View | null {
    return null;
  }

  @api(
    'onCreateView(Landroid/view/View;Ljava/lang/String;Landroid/content/Context;Landroid/util/AttributeSet;)Landroid/view/View;',
    { since: 11 },
  )
  onCreateViewInParent(
    parent: View | null,
    name: string,
    context: Context,
    attrs: AttributeSet,
  ): View | null {
    return name === 'fragment'
      ? inflateFragment(this.fragments, parent, context, attrs)
      : this.onCreateView(name, context, attrs);
  }

  @api('()V') onContentChanged(): void {}

  @api('()V', { since: 5 }) onAttachedToWindow(): void {}

  @api('()V', { since: 5 }) onDetachedFromWindow(): void {}

  @api('(Z)V') onWindowFocusChanged(_hasFocus: boolean): void {}

  @api('(Landroid/view/WindowManager$LayoutParams;)V') onWindowAttributesChanged(
    params: WindowLayoutParams,
  ): void {
    const decor = this.window?.peekDecorView();
    if (decor?.getParent()) this.getWindowManager().updateViewLayout(decor, params);
  }

  @api('()V', { since: 3 }) onUserInteraction(): void {}

  @api('(Landroid/view/KeyEvent;)Z') dispatchKeyEvent(event: KeyEvent): boolean {
    this.onUserInteraction();
    const window = this.getWindow();
    if (window.superDispatchKeyEvent(event)) return true;
    return event.dispatch(this, window.getDecorView().getKeyDispatcherState(), this);
  }

  @api('(Landroid/view/KeyEvent;)Z', { since: 11 }) dispatchKeyShortcutEvent(
    event: KeyEvent,
  ): boolean {
    this.onUserInteraction();
    return (
      this.getWindow().superDispatchKeyShortcutEvent(event) ||
      this.onKeyShortcut(event.getKeyCode(), event)
    );
  }

  @api('(Landroid/view/MotionEvent;)Z') dispatchTouchEvent(event: MotionEvent): boolean {
    if (event.getAction() === 0) this.onUserInteraction();
    return this.getWindow().superDispatchTouchEvent(event) || this.onTouchEvent(event);
  }

  @api('(Landroid/view/MotionEvent;)Z') dispatchTrackballEvent(event: MotionEvent): boolean {
    return this.getWindow().superDispatchTrackballEvent(event) || this.onTrackballEvent(event);
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 12 }) dispatchGenericMotionEvent(
    event: MotionEvent,
  ): boolean {
    this.onUserInteraction();
    return (
      this.getWindow().superDispatchGenericMotionEvent(event) || this.onGenericMotionEvent(event)
    );
  }

  @api('(I)V') setDefaultKeyMode(mode: number): void {
    this.keyMode = mode;
  }

  @api('(Z)V') takeKeyEvents(take: boolean): void {
    this.getWindow().takeKeyEvents(take);
  }

  @api('(ILandroid/view/KeyEvent;)Z') onKeyDown(keyCode: number, event: KeyEvent): boolean {
    if (keyCode === KeyEvent.KEYCODE_BACK) {
      if (backActsOnRelease()) event.startTracking();
      else this.onBackPressed();
      return true;
    }
    if (this.keyMode === DEFAULT_KEYS_DISABLE || !event.isPrintingKey()) return false;
    if (this.keyMode === DEFAULT_KEYS_DIALER) gap('Typing to dial');
    if (this.keyMode === DEFAULT_KEYS_SHORTCUT)
      return this.getWindow().performPanelShortcut(Window.FEATURE_OPTIONS_PANEL, keyCode, event, 0);
    const typed = String.fromCharCode(event.getUnicodeChar());
    this.startSearch(typed, false, null, this.keyMode === DEFAULT_KEYS_SEARCH_GLOBAL);
    return true;
  }

  @api('(ILandroid/view/KeyEvent;)Z') onKeyUp(keyCode: number, event: KeyEvent): boolean {
    if (keyCode !== KeyEvent.KEYCODE_BACK || !event.isTracking() || event.isCanceled())
      return false;
    this.onBackPressed();
    return true;
  }

  @api('(ILandroid/view/KeyEvent;)Z', { since: 5 }) onKeyLongPress(
    _keyCode: number,
    _event: KeyEvent,
  ): boolean {
    return false;
  }

  @api('(IILandroid/view/KeyEvent;)Z') onKeyMultiple(
    _keyCode: number,
    _count: number,
    _event: KeyEvent,
  ): boolean {
    return false;
  }

  @api('(ILandroid/view/KeyEvent;)Z', { since: 11 }) onKeyShortcut(
    _keyCode: number,
    _event: KeyEvent,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)Z') onTouchEvent(event: MotionEvent): boolean {
    if (!this.getWindow().shouldCloseOnTouch(event)) return false;
    this.finish();
    return true;
  }

  @api('(Landroid/view/MotionEvent;)Z') onTrackballEvent(_event: MotionEvent): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 12 }) onGenericMotionEvent(
    _event: MotionEvent,
  ): boolean {
    return false;
  }
}
