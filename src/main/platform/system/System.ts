import { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import type { ManifestActivity } from '@apk/manifest';
import { writeLog } from '@android/util/logcat';
import { dropWatchersOf } from '@android/view/input-devices';
import { provideWindowService } from '@android/view/WindowService';
import { watchRules } from '@rules/rule';
import type { DeviceNotice, DeviceSetup, Problem, Rotation } from '@shared/device-protocol';
import { settingsAtBoot } from '@shared/profiles/settings';
import { watchLacks } from '@vm/lacks';
import { Activities } from './activities/Activities';
import { putExtras, type Extras } from './activities/outside-starts';
import { Chooser } from './activities/Chooser';
import { Alarms } from './alarms/Alarms';
import type { AppProcess } from './app/AppProcess';
import { Processes } from './app/Processes';
import { Announcements } from './broadcasts/Announcements';
import { Broadcasts } from './broadcasts/Broadcasts';
import { PendingIntents } from './broadcasts/PendingIntents';
import { Dreams } from './dreams/Dreams';
import { InputDevices } from './input/InputDevices';
import { Nfc } from './nfc/Nfc';
import { Notifications } from './notifications/Notifications';
import type { InstalledPackage } from './packages/InstalledPackage';
import { Packages } from './packages/Packages';
import { PermissionRequests } from './permissions/PermissionRequests';
import { Permissions } from './permissions/Permissions';
import { SystemUi } from './ui/SystemUi';
import { Bluetooth } from './bluetooth/Bluetooth';
import { Usb } from './usb/Usb';
import { Composer } from './windows/Composer';
import { InputRouter } from './windows/InputRouter';
import { Screen } from './windows/Screen';
import { Windows } from './windows/Windows';
import { Importance } from './memory/Importance';
import { Memory } from './memory/Memory';
import { Services } from './services/Services';
import { UriGrants } from './services/UriGrants';
import type { Context } from '@android/content/Context';
import { Providers } from './providers/Providers';
import { Power } from './power/Power';
import './settings/BluetoothRequest';
import './settings/MainSettings';
import { deviceFeatures } from '@android/content/pm/device-features';
import { forgetShortcuts } from '@android/content/pm/shortcuts';
import { hasFeature } from '@rules/features';
import { AppWidgets } from './widgets/AppWidgets';
import { Downloads } from './downloads/Downloads';
import type { SecondDisplay } from './windows/SecondDisplay';
import { Jobs } from './jobs/Jobs';
import { Users } from './users/Users';
import { AUTO_ROTATE, USER_ROTATION } from './windows/orientations';
import { systemSettings } from '@android/provider/SettingsTable';
import { clock } from '@vm';
import { Accounts } from './accounts/Accounts';
import { Calls } from './calls/Calls';
import { Instrumenting } from './instrumentation/Instrumenting';
import { Listeners } from './listeners/Listeners';

/**
 * The device's services, and the changes that concern several of them. They are plain objects,
 * called between threads or on an app's thread, and reach an app only by posting to its looper.
 */
export class System {
  readonly screen: Screen;
  readonly packages = new Packages({
    stopping: (name, replacing) => (replacing ? this.shutDown(name) : this.forceStop(name)),
    cleared: (owner) => this.dataCleared(owner),
    changed: () => this.packagesChanged(),
  });
  readonly permissions = new Permissions(this);
  readonly broadcasts = new Broadcasts(this);
  readonly pendingIntents = new PendingIntents(this);
  readonly announcements = new Announcements(this);
  readonly permissionRequests = new PermissionRequests(this);
  readonly alarms = new Alarms(this);
  readonly jobs = new Jobs(this);
  readonly downloads = new Downloads(this);
  readonly notifications = new Notifications(this);
  readonly listeners = new Listeners(this);
  readonly instrumenting = new Instrumenting(this);
  readonly processes = new Processes(this);
  readonly importance = new Importance(this);
  readonly memory = new Memory(this);
  readonly services = new Services(this);
  readonly uriGrants = new UriGrants(this);
  readonly providers = new Providers(this);
  readonly activities = new Activities(this);
  readonly dreams = new Dreams(this);
  readonly power = new Power(this);
  readonly accounts = new Accounts(this);
  readonly users: Users;
  readonly windows: Windows;
  readonly input = new InputRouter(this);
  readonly inputDevices: InputDevices;
  readonly nfc = new Nfc(this);
  readonly chooser = new Chooser(this);
  readonly composer = new Composer(this);
  readonly ui = new SystemUi(this);
  readonly usb = new Usb(this);
  readonly widgets = new AppWidgets(this);
  readonly bluetooth = new Bluetooth(this);
  secondDisplay: SecondDisplay | null = null;
  /** Counts changes to the installed packages. */
  packagesVersion = 0;
  private phone: Calls | null = null;
  private held: Rotation;
  private requestedOrientation = -1;

  constructor(
    setup: DeviceSetup,
    readonly notify: (notice: DeviceNotice) => void,
  ) {
    this.held = setup.rotation;
    this.screen = new Screen(setup.profile, setup.rotation, settingsAtBoot(setup));
    this.windows = new Windows(this);
    provideWindowService(this.windows);
    this.inputDevices = new InputDevices(this);
    watchRules((rule) => {
      writeLog('I', 'Dreamlab', `Rule ${rule.name}: ${rule.description}`);
      notify({ type: 'rule', rule });
    });
    watchLacks((lack) => notify({ type: 'lack', lack }));
    deviceFeatures.provide({ has: (name) => hasFeature(setup.profile, setup.level, name) });
    this.users = new Users(this, setup.profile.form);
    systemSettings.listeners.add((name) => {
      if (name === AUTO_ROTATE || name === USER_ROTATION)
        clock.schedule(clock.uptime(), () => this.updateRotation());
    });
    this.packages.load();
    this.permissions.booted();
    this.announcements.booted();
    this.ui.start();
    this.power.start();
    this.jobs.booted();
    this.listeners.packagesChanged();
    this.users.listeners.add(() => this.listeners.packagesChanged());
    this.widgets.booted();
    this.downloads.booted();
    this.activities.settle();
  }

  get calls(): Calls {
    return (this.phone ??= new Calls(this));
  }

  /** Starts an activity as the launcher does, whether or not it is exported. */
  launch(
    owner: InstalledPackage,
    declared: ManifestActivity,
    flags = 0,
    extras?: Extras,
  ): ComponentName {
    const component = new ComponentName(owner.name, declared.name);
    const intent = owner.launchable.includes(declared)
      ? Intent.makeMainActivity(component)
      : new Intent(Intent.ACTION_MAIN).setComponent(component);
    intent.setFlags(Intent.FLAG_ACTIVITY_NEW_TASK | flags);
    putExtras(intent, extras);
    this.makeWay();
    this.ui.dismissProblem(owner.name);
    this.activities.launch({ owner, declared, intent, source: null, request: null });
    return component;
  }

  /** Takes away whatever would cover an activity that the user starts. */
  makeWay(): void {
    this.power.turnOn();
    this.dreams.stop();
    this.ui.closeRecents();
    this.ui.closeShade();
    this.chooser.dismiss();
    this.usb.dismissQuestions();
  }

  goHome(): void {
    this.chooser.dismiss();
    this.usb.dismissQuestions();
    this.dreams.wake();
    if (this.power.keyguard.showing) return;
    this.ui.closeRecents();
    this.ui.closeShade();
    this.activities.bringToFront(this.activities.tasks.home);
  }

  /** Shuts an app down, and leaves it in the stopped state, with nothing set to start it again. */
  forceStop(packageName: string): void {
    this.shutDown(packageName);
    this.alarms.cancelAllOf(packageName);
    this.jobs.cancelAllOf(packageName);
    this.announcements.forceStopped(packageName);
  }

  /** Ends an app's processes and components. */
  shutDown(packageName: string): void {
    this.services.forceStop(packageName);
    this.processes.kill(packageName);
    this.notifications.cancelAllOf(packageName);
    this.ui.dismissProblem(packageName);
    this.activities.finishAll(
      this.activities.tasks.records.filter(({ owner }) => owner.name === packageName),
    );
  }

  /** The user turned the device. */
  hold(rotation: Rotation): void {
    this.held = rotation;
    this.updateRotation();
  }

  requestOrientation(orientation: number): void {
    this.requestedOrientation = orientation;
    this.updateRotation();
  }

  configurationChanged(): void {
    for (const app of this.processes.all) app.configurationChanged();
    this.activities.configurationChanged();
    this.announcements.configurationChanged();
    this.ui.screenChanged();
    this.windows.configurationChanged();
  }

  report(problem: Problem, app: AppProcess): void {
    this.notify({ type: 'problem', problem });
    if (app.owner) this.ui.showProblem(problem, app.owner);
  }

  /** An activity or a service has been destroyed. */
  componentEnded(context: Context): void {
    this.broadcasts.componentDestroyed(context);
    this.services.bindings.componentEnded(context);
  }

  processEnded(app: AppProcess, failed: boolean): void {
    this.broadcasts.processEnded(app);
    this.alarms.processEnded(app);
    this.permissions.processEnded(app);
    this.power.processEnded();
    this.dreams.processEnded(app);
    this.activities.processEnded(app, failed);
    this.windows.removeAllOf(app.process);
    this.secondDisplay?.removeAllOf(app.process);
    dropWatchersOf(app.process);
    if (!app.owner) this.ui.start();
  }

  private dataCleared(owner: InstalledPackage): void {
    delete owner.settings.notifications;
    this.permissions.forget(owner);
    this.usb.forget(owner);
    forgetShortcuts(owner.name);
    this.announcements.dataCleared(owner);
  }

  private packagesChanged(): void {
    this.announcements.packagesChanged();
    this.widgets.packagesChanged();
    this.listeners.packagesChanged();
    this.downloads.packagesChanged();
    this.packagesVersion++;
    this.ui.appsChanged();
  }

  private updateRotation(): void {
    const rotation = this.screen.rotationFor(this.held, this.requestedOrientation);
    if (rotation === this.screen.rotation) return;
    this.composer.beginTurn(rotation - this.screen.rotation);
    this.screen.turnTo(rotation);
    this.configurationChanged();
  }
}
