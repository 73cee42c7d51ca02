import type { Bundle } from '@android/os/Bundle';
import { api, javaDefaults, javaInterface } from '@vm';
import type { Activity } from './Activity';

export type LifecycleStep =
  'Created' | 'Started' | 'Resumed' | 'Paused' | 'Stopped' | 'SaveInstanceState' | 'Destroyed';
type Surrounding = Partial<
  Record<
    `onActivity${'Pre' | 'Post'}${LifecycleStep}`,
    (activity: Activity, state: Bundle | null) => void
  >
>;

export interface ActivityLifecycleCallbacks extends Surrounding {
  onActivityCreated(activity: Activity, state: Bundle | null): void;
  onActivityStarted(activity: Activity): void;
  onActivityResumed(activity: Activity): void;
  onActivityPaused(activity: Activity): void;
  onActivityStopped(activity: Activity): void;
  onActivitySaveInstanceState(activity: Activity, state: Bundle): void;
  onActivityDestroyed(activity: Activity): void;
}

export const ActivityLifecycleCallbacks = javaInterface<ActivityLifecycleCallbacks>(
  'android.app.Application$ActivityLifecycleCallbacks',
  {
    since: 14,
    methods: {
      onActivityCreated: '(Landroid/app/Activity;Landroid/os/Bundle;)V',
      onActivityStarted: '(Landroid/app/Activity;)V',
      onActivityResumed: '(Landroid/app/Activity;)V',
      onActivityPaused: '(Landroid/app/Activity;)V',
      onActivityStopped: '(Landroid/app/Activity;)V',
      onActivitySaveInstanceState: '(Landroid/app/Activity;Landroid/os/Bundle;)V',
      onActivityDestroyed: '(Landroid/app/Activity;)V',
    },
  },
);

@javaDefaults(ActivityLifecycleCallbacks)
export class ActivityLifecycleDefaults {
  @api('(Landroid/app/Activity;Landroid/os/Bundle;)V', { since: 29 })
  onActivityPreCreated(): void {}

  @api('(Landroid/app/Activity;Landroid/os/Bundle;)V', { since: 29 })
  onActivityPostCreated(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPreStarted(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPostStarted(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPreResumed(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPostResumed(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPrePaused(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPostPaused(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPreStopped(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPostStopped(): void {}

  @api('(Landroid/app/Activity;Landroid/os/Bundle;)V', { since: 29 })
  onActivityPreSaveInstanceState(): void {}

  @api('(Landroid/app/Activity;Landroid/os/Bundle;)V', { since: 29 })
  onActivityPostSaveInstanceState(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPreDestroyed(): void {}

  @api('(Landroid/app/Activity;)V', { since: 29 }) onActivityPostDestroyed(): void {}
}
