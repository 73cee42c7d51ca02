import { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import { ActivityNotFoundException } from '@android/content/exceptions';
import type { Intent } from '@android/content/Intent';
import { Bundle } from '@android/os/Bundle';
import { Window } from '@android/view/Window';
import { IllegalStateException, SecurityException } from '@java/lang/exceptions';
import { api, instantiate, java, JavaObject, loadClass } from '@vm';
import type { Activity } from './Activity';
import type { ActivityHost } from './ActivityHost';
import { FragmentStage } from './fragments/FragmentRecord';

enum Stage {
  NONE,
  CREATED,
  STARTED,
  RESUMED,
}

const FLAG_SINGLE_TOP = 0x20000000;
const FLAG_CLEAR_TOP = 0x04000000;

interface Child {
  readonly activity: Activity;
  readonly intent: Intent;
  stage: Stage;
  wasStarted: boolean;
  finishing: boolean;
  saved: Bundle | null;
}

/** Runs activities inside another, which places their windows' views as it likes. */
@java('android.app.LocalActivityManager')
export class LocalActivityManager extends JavaObject {
  private parent!: Activity;
  private single = true;
  private stage = Stage.NONE;
  private currentId: string | null = null;
  private savedStates: Bundle | null = null;
  private readonly children = new Map<string | null, Child>();

  @api('<init>(Landroid/app/Activity;Z)V') initLocalActivityManager(
    parent: Activity,
    single: boolean,
  ): this {
    this.parent = parent;
    this.single = single;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/app/Activity;') getActivity(
    id: string | null,
  ): Activity | null {
    return this.children.get(id)?.activity ?? null;
  }

  @api('()Ljava/lang/String;') getCurrentId(): string | null {
    return this.currentId;
  }

  @api('()Landroid/app/Activity;') getCurrentActivity(): Activity | null {
    return this.getActivity(this.currentId);
  }

  @api('(Ljava/lang/String;Landroid/content/Intent;)Landroid/view/Window;') startActivity(
    id: string | null,
    intent: Intent,
  ): Window {
    if (this.stage === Stage.NONE)
      throw new IllegalStateException(
        "Activities can't be added until the containing group has been created.",
      );
    const previous = this.children.get(this.currentId);
    if (this.single && previous && id !== this.currentId)
      this.move(previous, Math.min(previous.stage, Stage.STARTED));
    if (this.single) this.currentId = id;

    let child = this.children.get(id);
    if (child && child.intent.filterEquals(intent) && intent.hasFlag(FLAG_SINGLE_TOP))
      child.activity.onNewIntent(intent);
    else if (child && (!child.intent.filterEquals(intent) || intent.hasFlag(FLAG_CLEAR_TOP))) {
      this.end(child, true);
      child = undefined;
    }
    child ??= this.create(id, intent);
    this.move(child, this.stage);
    this.parent.invalidateOptionsMenu();
    return child.activity.getWindow();
  }

  @api('(Ljava/lang/String;Z)Landroid/view/Window;') destroyActivity(
    id: string | null,
    finish: boolean,
  ): Window | null {
    const child = this.children.get(id);
    if (!child) return null;
    if (!finish) (this.savedStates ??= new Bundle()).putBundle(id, this.save(child));
    this.end(child, finish);
    this.children.delete(id);
    return child.activity.getWindow();
  }

  @api('()V') removeAllActivities(): void {
    this.dispatchDestroy(true);
  }

  @api('(Landroid/os/Bundle;)V') dispatchCreate(state: Bundle | null): void {
    this.savedStates = state;
    this.stage = Stage.CREATED;
  }

  @api('()V') dispatchResume(): void {
    this.stage = Stage.RESUMED;
    for (const [id, child] of this.children)
      if (!this.single || id === this.currentId) this.move(child, Stage.RESUMED);
  }

  @api('(Z)V') dispatchPause(_finishing: boolean): void {
    this.lowerTo(Stage.STARTED);
  }

  @api('()V') dispatchStop(): void {
    this.lowerTo(Stage.CREATED);
  }

  @api('(Z)V') dispatchDestroy(finishing: boolean): void {
    for (const child of this.children.values()) this.end(child, finishing);
    this.children.clear();
  }

  @api('()Landroid/os/Bundle;') saveInstanceState(): Bundle | null {
    const states = this.savedStates?.clone() ?? new Bundle();
    for (const [id, child] of this.children) states.putBundle(id, this.save(child));
    return states.isEmpty() ? null : states;
  }

  private save({ activity }: Child): Bundle {
    const state = new Bundle();
    activity.onSaveInstanceState(state);
    return state;
  }

  private create(id: string | null, intent: Intent): Child {
    const { parent } = this;
    const info = intent.resolveActivityInfo(parent.getPackageManager(), 0);
    if (!info)
      throw new ActivityNotFoundException(
        `Unable to find explicit activity class ${intent.getComponent()?.toShortString()}; have you declared this activity in your AndroidManifest.xml?`,
      );
    if (info.packageName !== parent.getPackageName())
      throw new SecurityException(
        `Requesting code from ${info.packageName} to be run in process ${parent.getPackageName()}`,
      );
    const name = info.name ?? '';
    const activity = instantiate<Activity>(loadClass(info.targetActivity ?? name), '()V');
    const saved = this.savedStates?.getBundle(id) ?? null;
    this.savedStates?.remove(id);
    const child = {
      activity,
      intent,
      stage: Stage.CREATED,
      wasStarted: false,
      finishing: false,
      saved,
    };
    this.children.set(id, child);

    const outer = parent.system;
    const own: Partial<ActivityHost> = {
      parent,
      info,
      retained: null,
      component: new ComponentName(info.packageName, name),
      get isFinishing() {
        return child.finishing || outer.isFinishing;
      },
      start: (request, result) => outer.start(request, result && { ...result, childId: id }),
      requestPermissions: (names, result) =>
        outer.requestPermissions(names, { ...result, childId: id }),
      finish: () => parent.finishFromChild(activity),
    };
    activity.attachBaseContext(parent.getBaseContext() as Context);
    activity.attach(Object.setPrototypeOf(own, outer) as ActivityHost, intent);
    activity.requestWindowFeature(Window.FEATURE_NO_TITLE);
    activity.getWindow().setBackgroundDrawable(null);
    activity.onCreate(saved);
    activity.fragments.moveTo(FragmentStage.READY);
    return child;
  }

  private lowerTo(stage: Stage): void {
    this.stage = stage;
    for (const child of this.children.values()) this.move(child, Math.min(child.stage, stage));
  }

  private move(child: Child, target: Stage): void {
    const { activity } = child;
    const { fragments } = activity;
    const passes = (from: Stage, to: Stage) => {
      const due = child.stage === from && (to > from ? target >= to : target <= to);
      if (due) child.stage = to;
      return due;
    };
    if (passes(Stage.CREATED, Stage.STARTED)) {
      if (child.wasStarted) activity.onRestart();
      activity.onStart();
      fragments.moveTo(FragmentStage.STARTED);
      if (!child.wasStarted && child.saved) activity.onRestoreInstanceState(child.saved);
      if (!child.wasStarted) activity.onPostCreate(child.saved);
      child.wasStarted = true;
    }
    if (passes(Stage.STARTED, Stage.RESUMED)) {
      fragments.forgetSave();
      activity.onResume();
      fragments.moveTo(FragmentStage.RESUMED);
      activity.onPostResume();
    }
    if (passes(Stage.RESUMED, Stage.STARTED)) {
      fragments.moveTo(FragmentStage.STARTED);
      activity.onPause();
    }
    if (passes(Stage.STARTED, Stage.CREATED)) {
      fragments.moveTo(FragmentStage.READY);
      activity.onStop();
    }
  }

  private end(child: Child, finishing: boolean): void {
    child.finishing = finishing;
    this.move(child, Stage.CREATED);
    child.activity.fragments.moveTo(FragmentStage.NONE);
    child.activity.onDestroy();
    child.activity.getWindow().destroy();
  }
}
