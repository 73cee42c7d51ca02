import type { Activity } from '@android/app/Activity';
import type { Retained } from '@android/app/ActivityHost';
import { FragmentStage } from '@android/app/fragments/FragmentRecord';
import type { Configuration } from '@android/content/res/Configuration';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { Bundle } from '@android/os/Bundle';
import { SuperNotCalledException } from '@android/util/AndroidException';
import { Log } from '@android/util/Log';
import { View } from '@android/view/View';
import { backCallbacks } from '@android/window/BackDispatcher';
import { manifestAsksToShowWhenLocked } from '@rules/power';
import { stateSavedAfterStop, stateSavedBeforeStop } from '@rules/system';
import type { AppProcess } from '../app/AppProcess';
import { attempt, createComponent, giveContext } from '../app/components';
import type { ActivityRecord, Stage } from './ActivityRecord';
import { recreatingChanges } from './configuration-changes';
import { RecordHost } from './RecordHost';
import { ClassLoader } from '@java/lang/ClassLoader';

/** Takes one activity through its lifecycle, on its process's main thread. */
export class ActivityRunner {
  /** See `ActivityHost`. */
  recreatingFor: number | null = null;
  retained: Retained | null = null;
  /** A new one for each time that the activity is resumed. It lasts through `onPause`. */
  resumption: { activity: Activity } | null = null;
  private instance: Activity | null = null;
  private stage: Stage = 'destroyed';
  /** Whether this instance has been started before. */
  private wasStarted = false;
  /** What the activity saved, until it is next resumed. */
  private saved: Bundle | null;
  private configuration: Configuration;

  constructor(
    readonly app: AppProcess,
    private readonly record: ActivityRecord,
  ) {
    this.saved = record.savedState;
    this.configuration = app.configuration();
  }

  moveTo(target: Stage): void {
    this.app.handler.schedule(() => {
      if (target === 'visible' || target === 'resumed') this.followConfiguration();
      this.goTo(target);
      this.app.system.activities.reached(this.record, this.stage);
    });
  }

  recreate(): void {
    this.app.handler.schedule(() => {
      const { stage } = this;
      if (stage === 'destroyed' || this.record.finishing) return;
      this.tearDownFor(0);
      this.goTo(stage);
    });
  }

  /** Null before the activity is created and after it is destroyed. */
  get component(): Activity | null {
    return this.instance;
  }

  private get activity(): Activity {
    return this.instance as Activity;
  }

  private goTo(target: Stage): void {
    const { record } = this;
    const hasNews = record.results.length + record.newIntents.length > 0;
    if (this.stage === 'resumed' && (target !== 'resumed' || hasNews)) this.pause();
    if (target === 'stopped' || target === 'destroyed') {
      if (this.stage === 'visible') this.stop();
      if (target === 'destroyed' && this.stage === 'stopped') this.destroy();
    }
    if (target === 'destroyed') return;
    // An activity that finishes on the way up goes no further.
    if (this.stage === 'destroyed' && !record.finishing) this.create();
    if (target === 'stopped') return;
    if (this.stage === 'stopped' && !record.finishing) this.start();
    if (target === 'resumed' && this.stage === 'visible' && !record.finishing) this.resume();
    if (!record.finishing) this.showWindow();
  }

  private followConfiguration(): void {
    const before = this.configuration;
    this.configuration = this.app.configuration();
    if (!this.instance || this.record.finishing || before.diff(this.configuration) === 0) return;
    const changes = recreatingChanges(
      before,
      this.configuration,
      this.record.declared.configChanges,
    );
    if (changes !== 0) return this.tearDownFor(changes);
    this.perform('onConfigurationChanged', (activity) =>
      activity.onConfigurationChanged(this.app.configuration()),
    );
  }

  private tearDownFor(changes: number): void {
    this.recreatingFor = changes;
    this.goTo('destroyed');
    this.recreatingFor = null;
  }

  private create(): void {
    const { record, app } = this;
    const activity = attempt(
      `instantiate activity ${record.component}`,
      () =>
        app.instrumentation?.newActivity(
          ClassLoader.of(app.process.loader),
          record.className,
          record.intent.transported(),
        ) ?? createComponent<Activity>(record.className, 'android.app.Activity'),
    );
    this.instance = activity;
    this.stage = 'stopped';
    this.wasStarted = false;
    this.step('start', () => {
      giveContext(activity, app);
      backCallbacks().requested = record.owner.manifest.application.usesBackCallbacks;
      activity.attach(new RecordHost(record, this), record.intent.transported());
      if (manifestAsksToShowWhenLocked()) {
        activity.setShowWhenLocked(record.declared.showWhenLocked);
        activity.setTurnScreenOn(record.declared.turnScreenOn);
      }
      const theme = styledAttributes(activity, null);
      record.opaque =
        !theme.boolean('windowIsTranslucent', false) && !theme.boolean('windowIsFloating', false);
      activity.surround('Created', this.saved, () => {
        this.perform('onCreate', () => activity.onCreate(this.saved));
        activity.fragments.moveTo(FragmentStage.READY);
      });
    });
  }

  private start(): void {
    const { activity, saved, wasStarted } = this;
    this.step(wasStarted ? 'resume' : 'start', () => {
      activity.fragments.forgetSave();
      activity.requeryCursors();
      if (wasStarted) this.perform('onRestart', () => activity.onRestart());
      this.stage = 'visible';
      this.wasStarted = true;
      activity.surround('Started', null, () => {
        this.perform('onStart', () => activity.onStart());
        activity.fragments.moveTo(FragmentStage.STARTED);
        activity.startData();
      });
      if (!wasStarted && !this.record.finishing) {
        if (saved) activity.onRestoreInstanceState(saved);
        if (saved) activity.restoreDialogs(saved);
        this.perform('onPostCreate', () => activity.onPostCreate(saved));
      }
    });
    this.saved = this.record.savedState = this.retained = null;
  }

  private resume(): void {
    const { activity, record } = this;
    this.step('resume', () => {
      activity.fragments.forgetSave();
      for (const intent of record.newIntents.splice(0)) {
        this.announce('onNewIntent');
        activity.onNewIntent(intent);
      }
      for (const { request, resultCode, data } of record.results.splice(0)) {
        this.announce('onActivityResult');
        activity.deliverResult(request, resultCode, data);
      }
      if (record.finishing) return;
      this.stage = 'resumed';
      this.resumption = { activity };
      this.saved = null;
      activity.surround('Resumed', null, () => {
        this.perform('onResume', () => activity.onResume());
        activity.fragments.moveTo(FragmentStage.RESUMED);
        this.perform('onPostResume', () => activity.onPostResume());
      });
      this.app.system.nfc.activityResumed(activity);
    });
  }

  private pause(): void {
    const { activity, record } = this;
    this.stage = 'visible';
    this.step('pause', () => {
      if (!record.finishing && this.app.system.activities.tasks.top !== record)
        activity.onUserLeaveHint();
      if (!stateSavedBeforeStop()) this.saveState();
      this.activity.surround('Paused', null, () => {
        activity.fragments.moveTo(FragmentStage.STARTED);
        this.perform('onPause', () => activity.onPause());
      });
      this.resumption = null;
    });
  }

  private stop(): void {
    const { activity } = this;
    this.stage = 'stopped';
    this.step('stop', () => {
      activity.getWindow().closeAllPanels();
      if (!stateSavedAfterStop()) this.saveState();
      activity.surround('Stopped', null, () => {
        activity.fragments.moveTo(FragmentStage.READY);
        this.perform('onStop', () => activity.onStop());
      });
      this.saveState();
      activity.stopData();
    });
    activity.getWindow().peekDecorView()?.setVisibility(View.INVISIBLE);
  }

  private destroy(): void {
    const { activity } = this;
    this.stage = 'destroyed';
    this.step('destroy', () => {
      if (this.recreatingFor !== null) {
        this.retained = {
          own: activity.onRetainNonConfigurationInstance(),
          fragments: activity.fragments.retain(),
          loaders: activity.loaderManagers,
        };
      }
      activity.surround('Destroyed', null, () => {
        activity.fragments.moveTo(FragmentStage.NONE);
        this.perform('onDestroy', () => activity.onDestroy());
        activity.destroyData();
      });
    });
    activity.getWindow().destroy();
    const decor = activity.getWindow().peekDecorView();
    const manager = activity.getWindowManager();
    if (decor?.getParent()) manager.removeViewImmediate(decor);
    for (const { view } of this.app.system.windows.withToken(this.record.token)) {
      Log.e('WindowManager', `Activity ${this.record.className} has leaked window ${view}`);
      manager.removeViewImmediate(view);
    }
    this.app.system.componentEnded(activity);
    this.instance = null;
  }

  /** Does nothing if the state is saved already, or will not be wanted. */
  private saveState(): void {
    if (this.saved || this.record.finishing) return;
    const state = new Bundle();
    this.activity.surround('SaveInstanceState', state, () => {
      this.activity.onSaveInstanceState(state);
      this.activity.saveDialogs(state);
    });
    this.saved = state;
    if (this.recreatingFor === null) this.record.savedState = state.transported();
  }

  private showWindow(): void {
    const window = this.activity.getWindow();
    const decor = window.getDecorView();
    decor.setVisibility(View.VISIBLE);
    if (decor.getParent()) return;
    window.getWindowManager().addView(decor, window.getAttributes());
    this.activity.entrance?.enter();
  }

  private announce(callback: string): void {
    this.app.announce('activity', this.record.className, callback);
  }

  private step(verb: string, action: () => void): void {
    attempt(`${verb} activity ${this.record.component}`, action);
  }

  /** Calls a method whose override must call its superclass's. */
  private perform(method: string, call: (activity: Activity) => void): void {
    const { activity } = this;
    if (!method.startsWith('onPost')) this.announce(method);
    activity.calledSuper = false;
    const test = this.app.instrumentation;
    if (!test?.relay(method, activity, this.saved)) call(activity);
    if (method === 'onCreate' || method === 'onResume')
      for (const monitor of test?.monitors ?? []) monitor.sawActivity(activity);
    if (activity.calledSuper) return;
    const name = this.record.component.toShortString();
    throw new SuperNotCalledException(`Activity ${name} did not call through to super.${method}()`);
  }
}
