import type { ClassLoader } from '@java/lang/ClassLoader';
import { api, JavaObject, javaPart } from '@vm';
import type { Intent } from '../content/Intent';
import type { Bundle } from '../os/Bundle';
import type { Activity } from './Activity';
import type { Application } from './Application';
import { instantiate, loadClass } from '@vm';

/** The calls through which the system moves an instrumented app. A runner overrides them to watch. */
@javaPart('android.app.Instrumentation')
export class InstrumentedLifecycle extends JavaObject {
  @api('(Landroid/app/Application;)V') callApplicationOnCreate(application: Application): void {
    application.onCreate();
  }

  @api('(Ljava/lang/ClassLoader;Ljava/lang/String;Landroid/content/Intent;)Landroid/app/Activity;')
  newActivity(_loader: ClassLoader, className: string, _intent: Intent | null): Activity {
    return instantiate<Activity>(loadClass(className), '()V');
  }

  @api('(Landroid/app/Activity;Landroid/os/Bundle;)V') callActivityOnCreate(
    activity: Activity,
    state: Bundle | null,
  ): void {
    activity.onCreate(state);
  }

  @api('(Landroid/app/Activity;Landroid/os/Bundle;)V') callActivityOnPostCreate(
    activity: Activity,
    state: Bundle | null,
  ): void {
    activity.onPostCreate(state);
  }

  @api('(Landroid/app/Activity;Landroid/os/Bundle;)V') callActivityOnSaveInstanceState(
    activity: Activity,
    state: Bundle,
  ): void {
    activity.onSaveInstanceState(state);
  }

  @api('(Landroid/app/Activity;Landroid/os/Bundle;)V') callActivityOnRestoreInstanceState(
    activity: Activity,
    state: Bundle,
  ): void {
    activity.onRestoreInstanceState(state);
  }

  @api('(Landroid/app/Activity;Landroid/content/Intent;)V') callActivityOnNewIntent(
    activity: Activity,
    intent: Intent,
  ): void {
    activity.onNewIntent(intent);
  }

  @api('(Landroid/app/Activity;)V') callActivityOnStart(activity: Activity): void {
    activity.onStart();
  }

  @api('(Landroid/app/Activity;)V') callActivityOnRestart(activity: Activity): void {
    activity.onRestart();
  }

  @api('(Landroid/app/Activity;)V') callActivityOnResume(activity: Activity): void {
    activity.onResume();
  }

  @api('(Landroid/app/Activity;)V') callActivityOnPause(activity: Activity): void {
    activity.onPause();
  }

  @api('(Landroid/app/Activity;)V') callActivityOnStop(activity: Activity): void {
    activity.onStop();
  }

  @api('(Landroid/app/Activity;)V') callActivityOnDestroy(activity: Activity): void {
    activity.onDestroy();
  }

  /** Makes a callback through its method here. False for one that has none. */
  relay(callback: string, activity: Activity, state: Bundle | null): boolean {
    const relayed = {
      onCreate: () => this.callActivityOnCreate(activity, state),
      onPostCreate: () => this.callActivityOnPostCreate(activity, state),
      onStart: () => this.callActivityOnStart(activity),
      onRestart: () => this.callActivityOnRestart(activity),
      onResume: () => this.callActivityOnResume(activity),
      onPause: () => this.callActivityOnPause(activity),
      onStop: () => this.callActivityOnStop(activity),
      onDestroy: () => this.callActivityOnDestroy(activity),
    }[callback];
    relayed?.();
    return relayed !== undefined;
  }
}
