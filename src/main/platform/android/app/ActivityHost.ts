import type { ComponentName } from '../content/ComponentName';
import type { Intent } from '../content/Intent';
import type { ActivityInfo } from '../content/pm/component-infos';
import type { IBinder } from '../os/IBinder';
import type { Activity } from './Activity';
import type { LoaderManagers } from './ActivityData';
import type { Application } from './Application';
import type { Fragment } from './Fragment';

/** What the last instance of an activity kept for the next. */
export interface Retained {
  loaders: LoaderManagers;
  own: unknown;
  fragments: Fragment[];
}

/** Whom a result is for. */
export interface ResultRequest {
  code: number;
  /** The key of the fragment that asked, or 0 for the activity itself. */
  fragmentKey: number;
  /** The id of the embedded activity that asked, in its `LocalActivityManager`. */
  childId?: string | null;
  /** Makes it the answer to `requestPermissions`. */
  permissions?: { names: string[]; granted: boolean[] };
}

/** What an activity needs from the system that runs it. */
export interface ActivityHost {
  readonly application: Application;
  readonly info: ActivityInfo;
  /** The activity that this one is embedded in. */
  readonly parent?: Activity;
  readonly component: ComponentName;
  readonly token: IBinder;
  readonly taskId: number;
  readonly isTaskRoot: boolean;
  readonly isFinishing: boolean;
  /** The activity that waits for this one's result. */
  readonly caller: ComponentName | null;
  /** The `ActivityInfo.CONFIG_*` that it is being destroyed for, or null if it is not coming back. */
  readonly recreatingFor: number | null;
  readonly retained: Retained | null;
  /** An `ActivityInfo.SCREEN_ORIENTATION_*`. */
  orientation: number;

  start(intent: Intent, request: ResultRequest | null): void;
  startAll(intents: Intent[]): void;
  /** Gives false while an earlier request waits for its answer. */
  requestPermissions(names: string[], request: ResultRequest): boolean;
  shouldExplainPermission(name: string): boolean;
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
