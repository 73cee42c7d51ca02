import { Apk } from '@apk/Apk';
import { ApkError } from '@apk/ApkError';
import type { ManifestComponent, ManifestFilter, Manifest } from '@apk/manifest';
import { matchFilter } from '@android/content/filter-matching';
import { ownContentResolver } from '@android/content/ContentResolver';
import { state } from '@vm/state';
import { Intent } from '@android/content/Intent';
import { deviceTarget } from '@android/content/res/system-resources';
import { writeLog } from '@android/util/logcat';
import { fileSystem } from '@java/io/storage/file-system';
import { readJson, writeJson } from '@java/io/storage/json-files';
import {
  activeUser,
  APP_RECORDS,
  appRecordPath,
  OWNER,
  sharedStorageOf,
} from '@java/io/storage/user-paths';
import {
  currentUser,
  hasApp,
  saveUserRecords,
  UIDS_PER_USER,
  userRecords,
} from '@android/os/user-records';
import { clock } from '@vm';
import { refusal, unreadable } from './install-checks';
import { dataPathOf, InstalledPackage, type PackageSettings } from './InstalledPackage';
import {
  removeApks,
  sizeToStore,
  storeApks,
  storedApks,
  unpackParts,
  verifyExpansionFiles,
} from './stored-apks';
import { SETTINGS_PACKAGE, settingsApkBytes } from '../settings/settings-app';

const SYSTEM_UID = 1000;
const FIRST_APP_UID = 10_000;
const settingsPathOf = (name: string, user?: number) => appRecordPath('packages', name, user);

function eraseFiles(name: string, user: number): void {
  fileSystem.remove(`${sharedStorageOf(user)}/Android/data/${name}`);
  fileSystem.remove(dataPathOf(name, user));
  fileSystem.remove(appRecordPath('keystore', name, user));
}

/** Only a thread can ask a provider, so an intent that is resolved between threads keeps its own type. */
function typeOf(intent: Intent): string | null {
  const asks = state.thread !== null && intent.getScheme() === 'content';
  return asks ? intent.resolveTypeIfNeeded(ownContentResolver()) : intent.getType();
}

export type ComponentKind = 'activities' | 'services' | 'receivers' | 'providers';

export interface Match<Component extends ManifestComponent = ManifestComponent> {
  owner: InstalledPackage;
  component: Component;
  /** Null where the intent named the component. */
  filter: ManifestFilter | null;
  quality: number;
}

/** The installed packages. They live in the device's storage, and so outlast a restart. */
export class Packages {
  private readonly installed = new Map<string, InstalledPackage>();
  private settingsApp: InstalledPackage | null = null;

  /** @param events `stopping` comes before a package is replaced, removed or cleared. */
  constructor(
    private readonly events: {
      stopping(name: string, replacing: boolean): void;
      cleared(owner: InstalledPackage): void;
      changed(): void;
    },
  ) {}

  load(): void {
    for (const { file, bytes } of storedApks()) {
      const opened = this.open(bytes);
      if (typeof opened === 'string') writeLog('W', 'PackageManager', `Skipped ${file}: ${opened}`);
      else this.installed.set(opened.name, opened);
    }
    this.all.forEach(unpackParts);
  }

  /** Those that the current user has. */
  get all(): InstalledPackage[] {
    const user = currentUser();
    return this.onDevice.filter(({ manifest }) => hasApp(user, manifest));
  }

  get onDevice(): InstalledPackage[] {
    return [...this.installed.values()];
  }

  /** Each package takes on the new user's settings. */
  userChanged(): void {
    for (const { name, apk, manifest } of this.onDevice) {
      this.installed.set(name, new InstalledPackage(apk, manifest, this.settingsFor(name)));
      fileSystem.makeDirectories(dataPathOf(name));
    }
  }

  find(name: string): InstalledPackage | undefined {
    if (name === SETTINGS_PACKAGE) return this.withSettings.find((each) => each.name === name);
    const found = this.installed.get(name);
    return found && hasApp(currentUser(), found.manifest) ? found : undefined;
  }

  /** The installed packages and Settings, which is part of the system and is read on first use. */
  get withSettings(): InstalledPackage[] {
    if (!this.settingsApp) {
      const opened = this.open(settingsApkBytes());
      if (typeof opened === 'string') throw new Error(`The Settings app is damaged: ${opened}`);
      opened.settings.uid = SYSTEM_UID;
      this.settingsApp = opened;
    }
    return [...this.all, this.settingsApp];
  }

  /** Gives the package, or why it was refused. An earlier version's data stays. */
  install(bytes: Uint8Array): InstalledPackage | string {
    const opened = this.open(bytes, (candidate) => {
      candidate.newLoader();
      verifyExpansionFiles(candidate);
    });
    if (typeof opened === 'string') return opened;
    if (sizeToStore(opened, bytes) > fileSystem.freeSpace()) {
      return "INSTALL_FAILED_INSUFFICIENT_STORAGE: The device's storage is full";
    }
    this.events.stopping(opened.name, true);
    opened.settings.lastUpdated = clock.currentTimeMillis();
    storeApks(opened, bytes);
    fileSystem.makeDirectories(dataPathOf(opened.name));
    if (activeUser.id !== OWNER) {
      const owners = this.settingsFor(opened.name, OWNER);
      writeJson(settingsPathOf(opened.name, OWNER), owners);
      fileSystem.makeDirectories(dataPathOf(opened.name, OWNER));
    }
    this.installed.set(opened.name, opened);
    this.saveSettings(opened);
    return opened;
  }

  uninstall(name: string): void {
    if (!this.installed.has(name)) return;
    this.events.stopping(name, false);
    removeApks(name);
    for (const user of userRecords().users) {
      eraseFiles(name, user.id);
      for (const kind of APP_RECORDS) fileSystem.remove(appRecordPath(kind, name, user.id));
      if (!user.exceptions.includes(name)) continue;
      user.exceptions = user.exceptions.filter((each) => each !== name);
      saveUserRecords();
    }
    this.installed.delete(name);
    this.events.changed();
  }

  clearData(name: string): void {
    const owner = this.installed.get(name);
    if (!owner) return;
    this.events.stopping(name, false);
    eraseFiles(name, activeUser.id);
    fileSystem.makeDirectories(dataPathOf(name));
    this.events.cleared(owner);
  }

  saveSettings({ name, settings }: InstalledPackage): void {
    writeJson(settingsPathOf(name), settings);
    this.events.changed();
  }

  /** The enabled components that can take an intent, the best first. */
  resolve<Kind extends ComponentKind>(
    kind: Kind,
    intent: Intent,
    defaultOnly = false,
  ): Match<Manifest[Kind][number]>[] {
    const named = intent.getComponent();
    const selector = intent.getSelector();
    if (selector && !named) return this.resolve(kind, selector, defaultOnly);
    const packageName = named?.getPackageName() ?? intent.getPackage();
    const shape = {
      action: intent.getAction(),
      type: typeOf(intent),
      scheme: intent.getScheme(),
      data: intent.getData(),
      categories: defaultOnly ? [...intent.categories, Intent.CATEGORY_DEFAULT] : intent.categories,
    };
    const matches: Match<Manifest[Kind][number]>[] = [];
    if (!named && shape.action === null && shape.type === null && shape.data === null)
      return matches;
    const mayBeSettings =
      kind === 'activities' && (packageName ?? SETTINGS_PACKAGE) === SETTINGS_PACKAGE;
    for (const owner of (mayBeSettings ? this.withSettings : this.all).filter(
      ({ name }) => packageName === null || name === packageName,
    )) {
      for (const component of owner.manifest[kind]) {
        if (!owner.isEnabled(component)) continue;
        if (named?.getClassName() === component.name)
          return [{ owner, component, filter: null, quality: 0 }];
        const filter = named
          ? undefined
          : component.filters.find((each) => matchFilter(each, shape) >= 0);
        if (filter) matches.push({ owner, component, filter, quality: matchFilter(filter, shape) });
      }
    }
    const priority = (match: Match) => match.filter?.priority ?? 0;
    return matches.sort((a, b) => priority(b) - priority(a) || b.quality - a.quality);
  }

  /** @param verify Reads the parts that were found sound when a stored package was installed. */
  private open(
    bytes: Uint8Array,
    verify?: (candidate: InstalledPackage) => void,
  ): InstalledPackage | string {
    try {
      const apk = new Apk(bytes, deviceTarget());
      const manifest = apk.manifestFor(deviceTarget());
      const refused = refusal(apk, manifest, verify ? 'install' : 'revalidation');
      if (refused) return refused;
      const opened = new InstalledPackage(apk, manifest, this.settingsFor(manifest.package));
      // A damaged resource table shows here, before anything is replaced.
      opened.describe();
      verify?.(opened);
      return opened;
    } catch (error) {
      if (error instanceof ApkError) return unreadable(error);
      throw error;
    }
  }

  /** The owner's settings hold the app's number, from which each user's uid for it follows. */
  private settingsFor(name: string, user = activeUser.id): PackageSettings {
    const stored = readJson<PackageSettings>(settingsPathOf(name, user));
    if (stored) return stored;
    if (user !== OWNER) {
      const { uid, firstInstalled, lastUpdated, grantedUpFront } = this.settingsFor(name, OWNER);
      const own = { uid: user * UIDS_PER_USER + uid, enabledStates: {}, stopped: true };
      return { ...own, firstInstalled, lastUpdated, grantedUpFront };
    }
    const taken = this.onDevice.map(({ settings }) => settings.uid % UIDS_PER_USER);
    const uid = Math.max(FIRST_APP_UID, ...taken.map((each) => each + 1));
    const now = clock.currentTimeMillis();
    return { uid, firstInstalled: now, lastUpdated: now, enabledStates: {} };
  }
}
