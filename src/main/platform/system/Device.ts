import { Intent } from '@android/content/Intent';
import { moveDevice, placeDevice } from '@android/hardware/sensors/pose';
import { withWholePictures } from '@android/opengl/engine/GlPicture';
import { Build } from '@android/os/Build';
import { takeSections } from '@android/os/trace-sections';
import { takeLogLines } from '@android/util/logcat';
import { fileSystem } from '@java/io/storage/file-system';
import type {
  AppInfo,
  DeviceCommand,
  DeviceNotice,
  DeviceSetup,
  DeviceStatus,
  InstallResult,
  StartResult,
} from '@shared/device-protocol';
import { openLink } from './activities/outside-starts';
import type { StepCommands } from '@shared/steps/protocol';
import { isStepCommand, Steps } from './steps/Steps';
import { System } from './System';
import { changeSettings } from './windows/change-settings';
import { setSecondDisplay } from './windows/SecondDisplay';
import { inspectWindows } from './windows/inspect-windows';
import type { ProcessCommands } from '@shared/process-protocol';
import { handleProcessCommand, isProcessCommand } from './memory/process-commands';
import { receiveNetworkNews } from '@java/net/line/network-line';
import { provideNetworkPolicy } from '@java/net/line/policy';
import { networkRulesOf, setNetwork } from './network/networking';
import { currentUser } from '@android/os/user-records';
import { handleSoundCommand } from '@android/media/engine/sound-commands';

const refused = (error: string): StartResult => ({ component: null, error });

/** One Android device, as the lab's worker holds it. Call it only between threads. */
export class Device {
  private readonly system: System;
  private apps: { version: number; list: AppInfo[] } | null = null;
  private steps: Steps | null = null;
  private lastStatus = '';

  constructor(
    setup: DeviceSetup,
    private readonly notify: (notice: DeviceNotice) => void,
  ) {
    Build.MODEL = `Dreamlab ${setup.profile.name}`;
    placeDevice(setup);
    fileSystem.load(setup.files);
    provideNetworkPolicy(() => networkRulesOf(this.system));
    this.system = new System(setup, (notice) => {
      // A problem's log lines come before it.
      if (notice.type === 'problem') this.flush();
      notify(notice);
    });
  }

  get framesDrawn(): number {
    return this.system.composer.framesDrawn;
  }

  /** Whether a main thread is in the middle of a message, and not yet reported as not responding. */
  isBusy(): boolean {
    return this.system.processes.busy;
  }

  handle(command: DeviceCommand, reply: (result: unknown) => void): void {
    if (command.type === 'inspect') inspectWindows(this.system, reply);
    else if (command.type === 'screenshot')
      withWholePictures(() => reply(this.system.composer.screenshot()));
    else if (isStepCommand(command)) (this.steps ??= new Steps(this.system)).handle(command, reply);
    else if (isProcessCommand(command)) handleProcessCommand(this.system, command, reply);
    else reply(this.perform(command) ?? null);
  }

  /** Sends the log lines, the changed files and the status that have gathered since the last call. */
  flush(): void {
    const lines = takeLogLines();
    if (lines.length > 0) this.notify({ type: 'log', lines });
    const traced = takeSections();
    if (traced) this.notify({ type: 'trace', ...traced });
    const changes = fileSystem.takeChanges();
    if (changes) this.notify({ type: 'storage', ...changes });
    const activity = this.activity();
    const summary = JSON.stringify([this.system.packagesVersion, activity]);
    if (summary === this.lastStatus) return;
    this.lastStatus = summary;
    this.notify({ type: 'status', status: { apps: this.installedApps(), ...activity } });
  }

  private perform(
    command: Exclude<
      DeviceCommand,
      { type: 'inspect' | 'screenshot' | keyof ProcessCommands | keyof StepCommands }
    >,
  ): unknown {
    const { system } = this;
    switch (command.type) {
      case 'install':
        return this.install(command);
      case 'setPermission':
        return system.permissions.set(command.package, command.permission, command.granted);
      case 'setPermissions':
        return system.permissions.setAll(command.package, command.granted);
      case 'uninstall':
        return system.packages.uninstall(command.package);
      case 'launch':
        return this.launch(command);
      case 'openLink':
        return openLink(system, command.url);
      case 'startDream':
        return this.startDream(command.package, command.dream);
      case 'power':
        return system.power.change(command.change);
      case 'stopDream':
        return system.dreams.stop();
      case 'forceStop':
        return system.forceStop(command.package);
      case 'clearData':
        return system.packages.clearData(command.package);
      case 'touch':
        return system.input.touch(command);
      case 'hover':
        return system.input.hover(command);
      case 'gamepad':
        return system.inputDevices.deskGamepad(command);
      case 'wheel':
        return system.input.wheel(command);
      case 'key':
        return system.input.key(command);
      case 'text':
        return system.input.text(command);
      case 'rotate':
        moveDevice(command);
        return system.hold(command.rotation);
      case 'tilt':
        return moveDevice(command);
      case 'configure':
        return changeSettings(system, command.settings);
      case 'network':
        return setNetwork(command.on);
      case 'networkNews':
        return command.news.forEach(receiveNetworkNews);
      case 'users':
        return { error: system.users.change(command.change) };
      case 'listen':
      case 'microphone':
        return handleSoundCommand(command, this.notify);
      case 'ring':
        return system.calls.ring(command.number);
      case 'hangUp':
        return system.calls.end();
      case 'instrument':
        return system.instrumenting.start(command);
      case 'instrumentation':
        return system.instrumenting.last?.report;
      case 'secondDisplay':
        return setSecondDisplay(system, command.mode);
      case 'secondScreenshot':
        return system.composer.secondScreenshot();
      case 'watchScreen':
        return system.composer.watch(command.watching);
    }
  }

  private install({ apk, grant, installer }: DeviceCommand<'install'>): InstallResult {
    const installed = this.system.packages.install(apk);
    if (typeof installed === 'string') return { app: null, error: installed };
    installed.settings.installer = installer;
    this.system.packages.saveSettings(installed);
    if (grant) this.system.permissions.grantAll(installed);
    return { app: installed.describe(), error: null };
  }

  private launch({
    package: packageName,
    activity: name,
    extras,
  }: DeviceCommand<'launch'>): StartResult {
    const owner = this.system.packages.find(packageName);
    if (!owner) return this.missing(packageName);
    const declared =
      name === undefined ? owner.launchable[0] : owner.named(owner.manifest.activities, name);
    if (!declared)
      return refused(
        `${packageName} has no ${name === undefined ? 'launcher activity' : `activity ${name}`}`,
      );
    if (!owner.isEnabled(declared))
      return refused(`The activity ${declared.name} is disabled on this device`);
    const flags = name === undefined ? 0 : Intent.FLAG_ACTIVITY_CLEAR_TASK;
    return {
      component: this.system.launch(owner, declared, flags, extras).flattenToShortString(),
      error: null,
    };
  }

  private startDream(packageName: string, name?: string): StartResult {
    const owner = this.system.packages.find(packageName);
    if (!owner) return this.missing(packageName);
    const declared = name === undefined ? owner.dreams[0] : owner.named(owner.dreams, name);
    if (!declared)
      return refused(`${packageName} has no dream${name === undefined ? '' : ` ${name}`}`);
    return this.system.dreams.start(owner, declared);
  }

  private missing(packageName: string): StartResult {
    const isOnDevice = this.system.packages.onDevice.some(({ name }) => name === packageName);
    const reason = isOnDevice ? `turned off for ${currentUser().name}` : 'not installed';
    return refused(`${packageName} is ${reason}`);
  }

  private installedApps(): AppInfo[] {
    const { packagesVersion: version, packages } = this.system;
    if (this.apps?.version !== version)
      this.apps = { version, list: packages.onDevice.map((each) => each.describe()) };
    return this.apps.list;
  }

  private activity(): Omit<DeviceStatus, 'apps'> {
    const { activities, dreams, processes, screen } = this.system;
    return {
      foreground:
        (dreams.component ?? activities.tasks.top?.component)?.flattenToShortString() ?? null,
      dreaming: dreams.dreaming,
      power: this.system.power.status,
      settings: screen.settings,
      users: this.system.users.status,
      rotation: screen.rotation,
      ...(this.system.secondDisplay && { secondDisplay: this.system.secondDisplay.mode }),
      notResponding: processes.stuck.map((app) => app.packageName),
    };
  }
}
