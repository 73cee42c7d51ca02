import type { CharSequence } from '@java/lang/CharSequence';
import { activityCallbacksSurround } from '@rules/insets';
import { api, javaPart } from '@vm';
import type { Intent } from '../content/Intent';
import type { Configuration } from '../content/res/Configuration';
import type { Bundle } from '../os/Bundle';
import type { Activity } from './Activity';
import { ActivityDialogs } from './ActivityDialogs';
import type { ActivityHost } from './ActivityHost';
import type { ActivityLifecycleCallbacks, LifecycleStep } from './ActivityLifecycleCallbacks';
import { FragmentStage } from './fragments/FragmentRecord';

const BEGINNINGS: LifecycleStep[] = ['Created', 'Started', 'Resumed'];
const WINDOW_STATE_KEY = 'android:viewHierarchyState';
const FRAGMENTS_KEY = 'android:fragments';

/** The part of `Activity` that the system calls as the activity comes and goes. */
@javaPart('android.app.Activity')
export abstract class ActivityLifecycle extends ActivityDialogs {
  /** Set by each method here that an override has to call. */
  calledSuper = false;
  /** Null until the activity is attached, which is after its constructor. */
  protected host: ActivityHost | null = null;
  private destroyed = false;
  private readonly observers = new Set<ActivityLifecycleCallbacks>();

  @api('(Landroid/os/Bundle;)V') onCreate(state: Bundle | null): void {
    const fragments = state?.getBundle(FRAGMENTS_KEY);
    if (fragments) this.fragments.restore(fragments, this.host?.retained?.fragments);
    this.fragments.moveTo(FragmentStage.CREATED);
    this.announce('Created', state);
  }

  @api('(Landroid/os/Bundle;)V') onPostCreate(_state: Bundle | null): void {
    this.calledSuper = true;
    this.onTitleChanged(this.getTitle(), this.getTitleColor());
  }

  @api('()V') onStart(): void {
    this.announce('Started');
  }

  @api('()V') onResume(): void {
    this.announce('Resumed');
  }

  @api('()V') onPause(): void {
    this.announce('Paused');
  }

  @api('()V') onStop(): void {
    this.announce('Stopped');
  }

  @api('()V') onRestart(): void {
    this.calledSuper = true;
  }

  @api('()V') onPostResume(): void {
    this.calledSuper = true;
  }

  @api('()V') onDestroy(): void {
    this.destroyed = true;
    this.dismissAllDialogs();
    this.announce('Destroyed');
  }

  @api('(Landroid/os/Bundle;)V') onSaveInstanceState(state: Bundle): void {
    state.putBundle(WINDOW_STATE_KEY, this.getWindow().saveHierarchyState());
    state.putBundle(FRAGMENTS_KEY, this.fragments.save());
    this.announce('SaveInstanceState', state);
  }

  @api('(Landroid/os/Bundle;)V') onRestoreInstanceState(state: Bundle): void {
    const windowState = state.getBundle(WINDOW_STATE_KEY);
    if (windowState) this.getWindow().restoreHierarchyState(windowState);
  }

  @api('(Landroid/content/res/Configuration;)V') onConfigurationChanged(
    configuration: Configuration,
  ): void {
    this.calledSuper = true;
    for (const fragment of this.fragments.descendants)
      fragment.onConfigurationChanged(configuration);
    this.getWindow().onConfigurationChanged(configuration);
  }

  @api('(Landroid/content/Intent;)V') onNewIntent(_intent: Intent): void {}

  @api('(IILandroid/content/Intent;)V') onActivityResult(
    _requestCode: number,
    _resultCode: number,
    _data: Intent | null,
  ): void {}

  @api('()V', { since: 3 }) onUserLeaveHint(): void {}

  @api('()V', { since: 23 }) onStateNotSaved(): void {}

  @api('()V', { since: 21 }) onEnterAnimationComplete(): void {}

  @api('(Z)V', { since: 29 }) onTopResumedActivityChanged(_isTop: boolean): void {}

  @api('(Z)V', { since: 24 })
  @api('(ZLandroid/content/res/Configuration;)V', { since: 26 })
  onMultiWindowModeChanged(): void {}

  @api('(Z)V', { since: 24 })
  @api('(ZLandroid/content/res/Configuration;)V', { since: 26 })
  onPictureInPictureModeChanged(): void {}

  @api('()V', { since: 19, inert: true }) reportFullyDrawn(): void {}

  @api('()V') onLowMemory(): void {
    for (const fragment of this.fragments.descendants) fragment.onLowMemory();
  }

  @api('(I)V', { since: 14 }) onTrimMemory(level: number): void {
    for (const fragment of this.fragments.descendants) fragment.onTrimMemory(level);
  }

  @api('()Ljava/lang/CharSequence;') onCreateDescription(): CharSequence | null {
    return null;
  }

  @api('()Ljava/lang/Object;') onRetainNonConfigurationInstance(): unknown {
    return null;
  }

  @api('()Ljava/lang/Object;') getLastNonConfigurationInstance(): unknown {
    return this.host?.retained?.own ?? null;
  }

  @api('()Z') isFinishing(): boolean {
    return this.host?.isFinishing ?? false;
  }

  @api('()Z', { since: 17 }) isDestroyed(): boolean {
    return this.destroyed;
  }

  @api('()Z', { since: 11 }) isChangingConfigurations(): boolean {
    return (this.host?.recreatingFor ?? null) !== null;
  }

  @api('()I') getChangingConfigurations(): number {
    return this.host?.recreatingFor ?? 0;
  }

  @api('(Landroid/app/Application$ActivityLifecycleCallbacks;)V', { since: 29 })
  registerActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    this.observers.add(callbacks);
  }

  @api('(Landroid/app/Application$ActivityLifecycleCallbacks;)V', { since: 29 })
  unregisterActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    this.observers.delete(callbacks);
  }

  /** Runs a step of the lifecycle between its observers' `Pre` and `Post` calls. */
  surround(step: LifecycleStep, state: Bundle | null, action: () => void): void {
    if (!activityCallbacksSurround()) return action();
    const activity = this as ActivityLifecycle as Activity;
    for (const observer of this.observersOf(step, true))
      observer[`onActivityPre${step}`]?.(activity, state);
    action();
    for (const observer of this.observersOf(step, false))
      observer[`onActivityPost${step}`]?.(activity, state);
  }

  /** The activity's own observers are nested within the application's, and hear of an ending last first. */
  private observersOf(
    step: LifecycleStep,
    applicationFirst: boolean,
  ): ActivityLifecycleCallbacks[] {
    const shared = [...(this.host?.application.activityObservers ?? [])];
    const own = BEGINNINGS.includes(step) ? [...this.observers] : [...this.observers].reverse();
    return applicationFirst ? [...shared, ...own] : [...own, ...shared];
  }

  private announce(step: LifecycleStep, state: Bundle | null = null): void {
    this.calledSuper = true;
    for (const observer of this.observersOf(step, BEGINNINGS.includes(step)))
      observer[`onActivity${step}`](this as ActivityLifecycle as Activity, state as Bundle);
  }
}
