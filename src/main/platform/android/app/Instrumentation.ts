import { KeyCharacterMap } from '@android/view/KeyCharacterMap';
import type { InputEvent } from '@android/view/InputEvent';
import { KeyEvent } from '@android/view/KeyEvent';
import { setTouchMode } from '@android/view/touch-mode';
import type { ClassLoader } from '@java/lang/ClassLoader';
import { IllegalStateException, RuntimeException } from '@java/lang/exceptions';
import { runnable, type Runnable } from '@java/lang/Runnable';
import { Thread } from '@java/lang/Thread';
import { api, blocking, call, classOf, currentProcess, java, WaitQueue, type Steps } from '@vm';
import type { ComponentName } from '../content/ComponentName';
import type { Context } from '../content/Context';
import type { Intent } from '../content/Intent';
import type { IntentFilter } from '../content/IntentFilter';
import type { Bundle } from '../os/Bundle';
import { Handler } from '../os/Handler';
import { Looper } from '../os/Looper';
import type { Activity } from './Activity';
import { ActivityMonitor, type ActivityResult } from './ActivityMonitor';
import type { Application } from './Application';
import { injector, type InstrumentationHost } from './InstrumentationHost';
import { InstrumentedLifecycle } from './InstrumentedLifecycle';
import { UiAutomation } from './UiAutomation';

const mainHandler = () => new Handler().initHandler(Looper.getMainLooper());

function refuseMainThread(): void {
  if (Looper.getMainLooper().isCurrentThread())
    throw new RuntimeException('This method can not be called from the main application thread');
}

/** Waits until the function that `begin` is given has been called. */
function* awaiting(begin: (done: () => void) => void): Steps<void> {
  const waiter = new WaitQueue();
  let isDone = false;
  begin(() => {
    isDone = true;
    waiter.wakeAll();
  });
  yield* waiter.wait(() => isDone, false);
}

function* sending(events: InputEvent[]): Steps<void> {
  refuseMainThread();
  for (const event of events) yield* injector().inject(event, false);
}

@java('android.app.Instrumentation', { newable: true })
export class Instrumentation extends InstrumentedLifecycle {
  /** Null for one that an app has made itself, which can only wait and send input. */
  host: InstrumentationHost | null = null;
  monitors: ActivityMonitor[] = [];
  private automation: UiAutomation | null = null;
  private isStarted = false;

  @api('(Landroid/os/Bundle;)V') onCreate(_arguments: Bundle | null): void {}
  @api('()V') onStart(): void {}
  @api('()V') onDestroy(): void {}

  @api('()V') start(): void {
    if (this.isStarted) throw new RuntimeException('Instrumentation already started');
    this.isStarted = true;
    const body = () => call(this as Instrumentation, 'onStart');
    Thread.startMain(currentProcess(), body, `Instr: ${classOf(this).name}`);
  }

  @api('(ILandroid/os/Bundle;)V') sendStatus(code: number, values: Bundle | null): void {
    this.host?.status(code, values);
  }

  @api('(ILandroid/os/Bundle;)V') finish(code: number, values: Bundle | null): void {
    this.started.finish(code, values);
  }

  @api('()Landroid/content/Context;') getContext(): Context | null {
    return this.host?.testContext ?? null;
  }

  @api('()Landroid/content/Context;') getTargetContext(): Context | null {
    return this.host?.targetContext ?? null;
  }

  @api('()Landroid/content/ComponentName;') getComponentName(): ComponentName | null {
    return this.host?.component ?? null;
  }

  @api('()Ljava/lang/String;', { since: 26 }) getProcessName(): string {
    return currentProcess().name;
  }

  /** For the lab's own `InstrumentationTestRunner`. */
  @api('()[Ljava/lang/String;', { hidden: true }) listTestCases(): string[] {
    return this.started.listTestCases();
  }

  @api('()Z') isProfiling(): boolean {
    return false;
  }

  @api('()Landroid/app/UiAutomation;', { since: 18 })
  @api('(I)Landroid/app/UiAutomation;', { since: 24 })
  getUiAutomation(): UiAutomation | null {
    return (this.automation ??= this.host && new UiAutomation(this.host));
  }

  @api(
    '(Ljava/lang/ClassLoader;Ljava/lang/String;Landroid/content/Context;)Landroid/app/Application;',
  )
  newApplication(_loader: ClassLoader, className: string, _context: Context): Application {
    return this.started.newApplication(className);
  }

  @api('(Z)V') setInTouchMode(isInTouchMode: boolean): void {
    setTouchMode(isInTouchMode);
  }

  @api('(Ljava/lang/Runnable;)V') waitForIdle(task: Runnable): void {
    const queueIdle = () => {
      task.run();
      return false;
    };
    mainHandler().schedule(() => Looper.myQueue().addIdleHandler({ queueIdle }));
  }

  @api('()V', { blocks: true }) waitForIdleSync(): void {
    refuseMainThread();
    return blocking(this.idling());
  }

  @api('(Ljava/lang/Runnable;)V', { blocks: true }) runOnMainSync(task: Runnable): void {
    refuseMainThread();
    const handler = mainHandler();
    return blocking(
      awaiting((done) => {
        handler.post(task);
        handler.schedule(done);
      }),
    );
  }

  @api('(Landroid/content/Intent;)Landroid/app/Activity;', { blocks: true }) startActivitySync(
    intent: Intent,
  ): Activity | null {
    refuseMainThread();
    return blocking(this.launching(intent));
  }

  @api('(Landroid/app/Instrumentation$ActivityMonitor;)V') addMonitor(
    monitor: ActivityMonitor,
  ): void {
    this.monitors = [...this.monitors, monitor];
  }

  @api(
    'addMonitor(Ljava/lang/String;Landroid/app/Instrumentation$ActivityResult;Z)Landroid/app/Instrumentation$ActivityMonitor;',
  )
  @api(
    'addMonitor(Landroid/content/IntentFilter;Landroid/app/Instrumentation$ActivityResult;Z)Landroid/app/Instrumentation$ActivityMonitor;',
  )
  addNewMonitor(
    which: string | IntentFilter | null,
    result: ActivityResult | null,
    blocks: boolean,
  ): ActivityMonitor {
    const monitor = new ActivityMonitor().initActivityMonitor(which, result, blocks);
    this.addMonitor(monitor);
    return monitor;
  }

  @api('(Landroid/app/Instrumentation$ActivityMonitor;)V') removeMonitor(
    monitor: ActivityMonitor,
  ): void {
    this.monitors = this.monitors.filter((each) => each !== monitor);
  }

  @api('(Landroid/app/Instrumentation$ActivityMonitor;I)Z', { blocks: true }) checkMonitorHit(
    monitor: ActivityMonitor,
    leastHits: number,
  ): boolean {
    refuseMainThread();
    return blocking(this.checkingHits(monitor, leastHits));
  }

  @api('(Landroid/app/Instrumentation$ActivityMonitor;)Landroid/app/Activity;', { blocks: true })
  @api(
    'waitForMonitorWithTimeout(Landroid/app/Instrumentation$ActivityMonitor;J)Landroid/app/Activity;',
    { blocks: true },
  )
  waitForMonitor(monitor: ActivityMonitor, timeout?: bigint): Activity | null {
    return blocking(this.awaitingMonitor(monitor, timeout ? Number(timeout) : Infinity));
  }

  @api('(Landroid/view/KeyEvent;)V', { blocks: true })
  @api('sendPointerSync(Landroid/view/MotionEvent;)V', { blocks: true })
  sendKeySync(event: InputEvent): void {
    return blocking(sending([event]));
  }

  @api('(I)V', { blocks: true })
  @api('sendCharacterSync(I)V', { blocks: true })
  sendKeyDownUpSync(keyCode: number): void {
    const edges = [KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP];
    return blocking(sending(edges.map((edge) => new KeyEvent().initKeyEvent(edge, keyCode))));
  }

  @api('(Ljava/lang/String;)V', { blocks: true }) sendStringSync(text: string | null): void {
    const characters = Uint16Array.from((text ?? '').split(''), (each) => each.charCodeAt(0));
    return blocking(sending(KeyCharacterMap.load(-1).getEvents(characters) ?? []));
  }

  private get started(): InstrumentationHost {
    if (this.host) return this.host;
    throw new IllegalStateException('This Instrumentation was not started by the system');
  }

  private idling(): Steps<void> {
    return awaiting((done) => this.waitForIdle(runnable(done)));
  }

  private *launching(intent: Intent): Steps<Activity | null> {
    const activity = yield* this.started.launch(intent);
    yield* this.idling();
    return activity;
  }

  private *checkingHits(monitor: ActivityMonitor, leastHits: number): Steps<boolean> {
    yield* this.idling();
    if (monitor.getHits() < leastHits) return false;
    this.removeMonitor(monitor);
    return true;
  }

  private *awaitingMonitor(monitor: ActivityMonitor, timeout: number): Steps<Activity | null> {
    const activity = yield* monitor.waiting(timeout);
    this.removeMonitor(monitor);
    return activity;
  }
}
