import { readFileSync } from 'node:fs';
import type { AccessibilityLink } from '@android/accessibilityservice/AccessibilityService';
import {
  AccessibilityServiceInfo,
  Capability,
  ServiceFlag,
} from '@android/accessibilityservice/AccessibilityServiceInfo';
import type { Activity } from '@android/app/Activity';
import type { Application } from '@android/app/Application';
import type { Instrumentation } from '@android/app/Instrumentation';
import type { InstrumentationHost } from '@android/app/InstrumentationHost';
import type { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import { Bundle } from '@android/os/Bundle';
import type { AccessibilityEvent } from '@android/view/accessibility/AccessibilityEvent';
import { Apk } from '@apk/Apk';
import { projectFile } from '@apk/project-files';
import { ClassLoader } from '@java/lang/ClassLoader';
import { DexFile } from '@apk/dex/DexFile';
import { RuntimeException } from '@java/lang/exceptions';
import type { Rotation } from '@shared/device-protocol';
import type {
  InstrumentationMessage,
  InstrumentationReport,
} from '@shared/instrumentation-protocol';
import { clock, sleep, stringOf, type Steps } from '@vm';
import type { DexLoader } from '@vm/classes/DexLoader';
import { AppContext } from '../app/AppContext';
import type { AppProcess } from '../app/AppProcess';
import { attempt, createComponent, giveContext } from '../app/components';
import { AccessibilityClient } from '../listeners/AccessibilityClient';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf } from '../packages/package-infos';
import type { System } from '../System';

const FRAME_MILLIS = 16;
/** How long a started activity is given to get the focus. A dialog of its own may have it. */
const FOCUS_MILLIS = 1000;
const LAUNCH_MILLIS = 45_000;

const TEST_CASE = 'Ljunit/framework/TestCase;';

const libraryCode = () =>
  new Apk(readFileSync(projectFile('resources/apps/test-runner/app.apk'))).dexFiles();

function messageOf(code: number, bundle: Bundle | null): InstrumentationMessage {
  const keys = (bundle?.keySet().toArray() ?? []) as string[];
  return { code, values: Object.fromEntries(keys.map((key) => [key, stringOf(bundle?.get(key))])) };
}

/** One run of a test package's instrumentation, in the main process of its target. */
export class InstrumentedRun implements InstrumentationHost {
  readonly report: InstrumentationReport;
  testContext!: Context;
  targetContext!: Context;
  private app!: AppProcess;
  private rotationBefore: Rotation | null = null;

  constructor(
    private readonly system: System,
    readonly component: ComponentName,
    private readonly test: InstalledPackage,
    readonly target: InstalledPackage,
    private readonly options: Record<string, string>,
  ) {
    this.report = { component: component.flattenToShortString(), statuses: [], result: null };
  }

  /** The test's classes come first, and `junit.framework` and `android.test` last. */
  newLoader(): DexLoader {
    const own = this.test === this.target ? [] : this.test.apk.dexFiles();
    return this.target.newLoader(own, libraryCode());
  }

  begin(): void {
    this.app = this.system.processes.obtain(this.target, processNameOf(this.target));
    this.app.endListeners.add(() => {
      this.report.result ??= { code: 0, values: { shortMsg: 'Process crashed.' } };
    });
  }

  /** On the main thread, before the application is made. */
  instantiate(app: AppProcess): Instrumentation {
    this.targetContext = new AppContext(app);
    this.testContext = new AppContext(app, this.test, this.test.resources);
    const made = attempt(`instantiate instrumentation ${this.component}`, () =>
      createComponent<Instrumentation>(
        this.component.getClassName(),
        'android.app.Instrumentation',
      ),
    );
    made.host = this;
    return made;
  }

  get arguments(): Bundle {
    const bundle = new Bundle();
    for (const [name, value] of Object.entries(this.options)) bundle.putString(name, value);
    return bundle;
  }

  /** The subclasses of `TestCase` in the test's APK. They are found without loading any other class. */
  listTestCases(): string[] {
    const parents = new Map<string, string | null>();
    const own = this.test.apk.dexFiles().map((bytes) => new DexFile(bytes));
    const others = [...this.target.apk.dexFiles(), ...libraryCode()].map(
      (bytes) => new DexFile(bytes),
    );
    for (const dex of [...others, ...own])
      for (const name of dex.classDescriptors)
        parents.set(name, dex.findClass(name)?.superclass ?? null);
    const isTest = (name: string | null | undefined, depth = 0): boolean =>
      name === TEST_CASE ||
      (!!name && depth < parents.size && isTest(parents.get(name), depth + 1));
    return own
      .flatMap((dex) => dex.classDescriptors)
      .filter((name) => !name.includes('$') && !name.startsWith('Ljunit/') && isTest(name))
      .map((name) => name.slice(1, -1).replaceAll('/', '.'))
      .sort();
  }

  applicationBy(test: Instrumentation, className: string): Application {
    return test.newApplication(
      ClassLoader.of(this.app.process.loader),
      className,
      this.targetContext,
    );
  }

  newApplication(className: string): Application {
    const made = createComponent<Application>(className, 'android.app.Application');
    giveContext(made, this.app);
    return made;
  }

  *launch(intent: Intent): Steps<Activity | null> {
    const { activities, packages, windows } = this.system;
    const [match] = packages.resolve('activities', intent);
    if (!match) throw new RuntimeException(`Unable to resolve activity for: ${intent}`);
    const [own, other] = [this.app.process.name, processNameOf(match.owner, match.component)];
    if (own !== other)
      throw new RuntimeException(
        `Intent in process ${own} resolved to different process ${other}: ${intent}`,
      );
    this.system.makeWay();
    const record = activities.start(intent, this.target, null);
    let activity: Activity | null = null;
    for (let waited = 0, resumed = 0; record && resumed < FOCUS_MILLIS; waited += FRAME_MILLIS) {
      if (waited > LAUNCH_MILLIS) throw new RuntimeException(`Could not launch intent ${intent}`);
      yield* sleep(FRAME_MILLIS);
      activity = record.runner?.component ?? activity;
      if (record.hasResumed) resumed += FRAME_MILLIS;
      if (record.finishing || (resumed && windows.focused?.params.token === record.token)) break;
    }
    return activity;
  }

  status(code: number, values: Bundle | null): void {
    this.report.statuses.push(messageOf(code, values));
  }

  finish(code: number, values: Bundle | null): void {
    this.report.result ??= messageOf(code, values);
    clock.schedule(clock.uptime(), () => this.system.shutDown(this.target.name));
  }

  automate(hear: (event: AccessibilityEvent) => void): AccessibilityLink {
    const info = new AccessibilityServiceInfo();
    info.eventTypes = -1;
    info.flags = ServiceFlag.ALL_VIEWS | ServiceFlag.VIEW_IDS;
    info.declaration.capabilities = Capability.WINDOW_CONTENT;
    const client = new AccessibilityClient(this.system, this.app, info, hear);
    this.app.endListeners.add(this.system.listeners.accessibility.add(client));
    return client;
  }

  screenshot(): Uint8Array {
    return this.system.composer.screenshot();
  }

  rotate(rotation: Rotation | null): void {
    this.rotationBefore ??= this.system.screen.rotation;
    this.system.hold(rotation ?? this.rotationBefore);
  }
}
