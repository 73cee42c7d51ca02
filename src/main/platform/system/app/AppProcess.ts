import { appLanguages, type AppLanguages } from '@android/app/app-languages';
import type { Configuration } from '@android/content/res/Configuration';
import { Application } from '@android/app/Application';
import type { ComponentCallbacks } from '@android/content/ComponentCallbacks';
import { resourcesFor, type Resources } from '@android/content/res/Resources';
import { systemApk } from '@android/content/res/system-resources';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { processIdentity } from '@android/os/Process';
import { fileAccessOf } from '@java/io/storage/app-access';
import { Locale } from '@java/util/Locale';
import { Thread } from '@java/lang/Thread';
import { readingSharedStorageNeedsPermission } from '@rules/system';
import type { LifecycleEvent } from '@shared/session/records';
import { apiLevel, WaitQueue } from '@vm';
import { DexLoader } from '@vm/classes/DexLoader';
import { VmProcess, type ProcessHost } from '@vm/threads/VmProcess';
import { AppPackageManager } from '../packages/AppPackageManager';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';
import { FittedScreen } from '../windows/FittedScreen';
import type { Screen } from '../windows/Screen';
import { attempt, createComponent, giveContext } from './components';
import type { Instrumentation } from '@android/app/Instrumentation';
import type { InstrumentedRun } from '../instrumentation/InstrumentedRun';

const FIRST_ISOLATED_UID = 99_000;

/** A process with Android around it: a main looper, resources and an `Application`. */
export class AppProcess implements AppLanguages {
  readonly process: VmProcess;
  /** Posts to the main thread. The first message makes the application. */
  readonly handler: Handler;
  readonly resources: Resources;
  /** Set for an app in screen compatibility mode. */
  readonly fitted: FittedScreen | null;
  readonly packageManager: AppPackageManager;
  application: Application | null = null;
  /** Set in a process that runs under a test. */
  instrumentation: Instrumentation | null = null;
  /** The components, other than activities, that hear of a new configuration. */
  readonly components = new Set<ComponentCallbacks>();
  /** The callback that the main thread is in, where Android gives it a time limit of its own. */
  duty: { what: string; patience: number } | null = null;
  /** How many callbacks of its services are queued or running. */
  pendingCallbacks = 0;
  /** Calls from other processes wait until its providers have been created. */
  hasProviders = false;
  readonly providersCreated = new WaitQueue();
  readonly endListeners = new Set<() => void>();
  /** The language that it was to use when the process last heard of it. */
  private locale: string;

  /** @param owner Null for the process of the launcher and the system bars. */
  constructor(
    readonly system: System,
    readonly owner: InstalledPackage | null,
    name: string,
    host: ProcessHost,
    /** An isolated process has a user of its own, with no permissions and no files. */
    readonly isolated = false,
  ) {
    this.locale = system.screen.settings.locale;
    const run = isolated ? null : system.instrumenting.runFor(owner, name);
    const loader = run?.newLoader() ?? owner?.newLoader() ?? new DexLoader([]);
    this.process = new VmProcess(name, loader, owner?.manifest.targetSdk ?? apiLevel(), host);
    this.resources = resourcesFor(owner?.apk ?? systemApk());
    this.fitted = owner && FittedScreen.for(owner.manifest, system.screen);
    if (this.fitted || this.languages)
      this.resources.updateConfiguration(this.configuration(), this.screen.metrics());
    this.packageManager = new AppPackageManager(system, this.packageName);
    this.grantIdentity();
    const thread = Thread.startMain(this.process, () => looper.looping());
    const looper: Looper = Looper.createMain(thread.vmThread);
    this.handler = new Handler().initHandler(looper);
    this.handler.schedule(() => this.createApplication(run));
  }

  get packageName(): string {
    return this.owner?.name ?? 'android';
  }

  /** The screen as this process is told of it. */
  get screen(): FittedScreen | Screen {
    return this.fitted ?? this.system.screen;
  }

  /** Tells the lab of a callback that is about to be made, or of the process's start or end. */
  announce(kind: LifecycleEvent['kind'], name: string, event: string): void {
    if (!this.owner) return;
    const { packageName } = this;
    const short = name.startsWith(`${packageName}.`) ? name.slice(packageName.length) : name;
    const component = kind === 'process' ? name : `${packageName}/${short}`;
    this.system.notify({ type: 'lifecycle', lifecycle: { kind, component, event } });
  }

  get languages(): string {
    return this.owner?.settings.languages ?? '';
  }

  chooseLanguages(tags: string): void {
    const { owner, system } = this;
    if (!owner || tags === this.languages) return;
    owner.settings.languages = tags;
    system.packages.saveSettings(owner);
    for (const app of system.processes.all) if (app.owner === owner) app.configurationChanged();
    system.activities.configurationChanged();
  }

  /** The screen's configuration, in the app's own language if it has one. */
  configuration(): Configuration {
    const configuration = this.screen.configuration();
    if (this.languages)
      configuration.setLocale(Locale.forLanguageTag(this.languages.split(',')[0]));
    return configuration;
  }

  configurationChanged(): void {
    this.handler.schedule(() => {
      this.followLanguage();
      this.resources.updateConfiguration(this.configuration(), this.screen.metrics());
      for (const component of [...this.components])
        component.onConfigurationChanged(this.configuration());
    });
  }

  private followLanguage(): void {
    const [own] = this.languages.split(',');
    const locale = own || this.system.screen.settings.locale;
    if (locale === this.locale) return;
    this.locale = locale;
    if (own) Locale.setDefault(Locale.forLanguageTag(own));
    else Locale.followDevice();
  }

  /** Gives the process its user, and the files that its permissions open. */
  grantIdentity(): void {
    const { owner } = this;
    const access = fileAccessOf(this.process);
    access.packageName = this.packageName;
    access.unrestricted = owner === null;
    if (!owner) return;
    if (this.isolated) {
      access.packageName = '';
      processIdentity(this.process).uid = FIRST_ISOLATED_UID + (this.process.pid % 1000);
      return;
    }
    processIdentity(this.process).uid = owner.settings.uid;
    const holds = (use: string) =>
      holdsPermission(owner, `android.permission.${use}_EXTERNAL_STORAGE`);
    if (holds('WRITE')) access.sharedStorage = 'write';
    else if (holds('READ') || !readingSharedStorageNeedsPermission()) access.sharedStorage = 'read';
  }

  private createApplication(run: InstrumentedRun | null): void {
    appLanguages().holder = this;
    this.followLanguage();
    const test = (this.instrumentation = run && run.instantiate(this));
    const name = this.owner?.manifest.application.name;
    const application = attempt(`instantiate application ${name}`, () => {
      if (run && test) return run.applicationBy(test, name ?? 'android.app.Application');
      const made = name
        ? createComponent<Application>(name, 'android.app.Application')
        : new Application();
      giveContext(made, this);
      return made;
    });
    this.application = application;
    this.components.add(application);
    if (this.owner?.manifest.providers.length) this.system.providers.createAll(this);
    this.hasProviders = true;
    this.providersCreated.wakeAll();
    if (run) test?.onCreate(run.arguments);
    attempt(`create application ${name}`, () =>
      test ? test.callApplicationOnCreate(application) : application.onCreate(),
    );
  }
}
