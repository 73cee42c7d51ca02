import type { ComponentName } from '../content/ComponentName';
import type { Intent } from '../content/Intent';
import type { ActivityInfo } from '../content/pm/component-infos';
import type { IBinder } from '../os/IBinder';
import type { Application } from './Application';

/** What an activity needs from the system that runs it. */
export interface ActivityHost {
  readonly application: Application;
  readonly info: ActivityInfo;
  readonly component: ComponentName;
  readonly token: IBinder;
  readonly taskId: number;
  readonly isTaskRoot: boolean;
  readonly isFinishing: boolean;
  /** The activity that waits for this one's result. */
  readonly caller: ComponentName | null;
  /** The `ActivityInfo.CONFIG_*` that it is being destroyed for, or null if it is not coming back. */
  readonly recreatingFor: number | null;
  /** What the last instance kept for this one. */
  readonly retained: unknown;
  /** An `ActivityInfo.SCREEN_ORIENTATION_*`. */
  orientation: number;

  /** A negative request code asks for no result. */
  start(intent: Intent, requestCode: number): void;
  startAll(intents: Intent[]): void;
  finish(resultCode: number, data: Intent | null): void;
  /** Finishes what it started with that request code. */
  finishStarted(requestCode: number): void;
  finishAffinity(): void;
  finishTask(): void;
  /** Goes back to the activity that the intent names. Gives false if it is not in the task. */
  navigateUpTo(intent: Intent): boolean;
  moveTaskToBack(): void;
  recreate(): void;
}
