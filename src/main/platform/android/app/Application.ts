import { api, currentProcess, java } from '@vm';
import { type ComponentCallbacks, ComponentCallbacks2 } from '../content/ComponentCallbacks';
import { ContextWrapper } from '../content/ContextWrapper';
import type { Configuration } from '../content/res/Configuration';
import type { ActivityLifecycleCallbacks } from './ActivityLifecycleCallbacks';

@java('android.app.Application', { newable: true, implements: [ComponentCallbacks2] })
export class Application extends ContextWrapper implements ComponentCallbacks2 {
  readonly activityObservers = new Set<ActivityLifecycleCallbacks>();
  private readonly componentObservers = new Set<ComponentCallbacks>();

  @api('()Ljava/lang/String;', { since: 28 }) static getProcessName(): string {
    return currentProcess().name;
  }

  @api('()V') onCreate(): void {}

  /** No device calls this: a process is killed without warning. */
  @api('()V') onTerminate(): void {}

  @api('(Landroid/content/res/Configuration;)V') onConfigurationChanged(
    configuration: Configuration,
  ): void {
    for (const each of [...this.componentObservers]) each.onConfigurationChanged(configuration);
  }

  @api('()V') onLowMemory(): void {
    for (const each of [...this.componentObservers]) each.onLowMemory();
  }

  @api('(I)V', { since: 14 }) onTrimMemory(level: number): void {
    for (const each of [...this.componentObservers]) {
      if (ComponentCallbacks2.is(each)) each.onTrimMemory(level);
    }
  }

  override registerComponentCallbacks(callbacks: ComponentCallbacks): void {
    this.componentObservers.add(callbacks);
  }

  override unregisterComponentCallbacks(callbacks: ComponentCallbacks): void {
    this.componentObservers.delete(callbacks);
  }

  @api('(Landroid/app/Application$ActivityLifecycleCallbacks;)V', { since: 14 })
  registerActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    this.activityObservers.add(callbacks);
  }

  @api('(Landroid/app/Application$ActivityLifecycleCallbacks;)V', { since: 14 })
  unregisterActivityLifecycleCallbacks(callbacks: ActivityLifecycleCallbacks): void {
    this.activityObservers.delete(callbacks);
  }
}
