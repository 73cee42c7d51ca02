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
import { SHARED_STORAGE } from '@java/io/storage/paths';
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
const settingsPathOf = (name: string) => `/data/system/packages/${name}.json`;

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

  get all(): InstalledPackage[] {
    return [...this.installed.values()];
  }

  find(name: string): InstalledPackage | undefined {
    return name === SETTINGS_PACKAGE
      ? this.withSettings.find((each) => each.name === name)
      : this.installed.get(name);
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
    this.installed.set(opened.name, opened);
    this.saveSettings(opened);
    return opened;
  }

  uninstall(name: string): void {
    if (!this.installed.has(name)) return;
    this.eraseData(name);
    removeApks(name);
    for (const path of [dataPathOf(name), settingsPathOf(name)]) fileSystem.remove(path);
    this.installed.delete(name);
    this.events.changed();
  }

  clearData(name: string): void {
    const owner = this.installed.get(name);
    if (!owner) return;
    this.eraseData(name);
    this.events.cleared(owner);
  }

  private eraseData(name: string): void {
    this.events.stopping(name, false);
    fileSystem.remove(`${SHARED_STORAGE}/Android/data/${name}`);
    fileSystem.remove(dataPathOf(name));
    fileSystem.makeDirectories(dataPathOf(name));
  }

  saveSettings({ name, settings }: InstalledPackage): void {
    fileSystem.writeFile(settingsPathOf(name), Buffer.from(JSON.stringify(settings)));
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

  private settingsFor(name: string): PackageSettings {
    const stored = fileSystem.readFile(settingsPathOf(name));
    if (stored) return JSON.parse(Buffer.from(stored).toString()) as PackageSettings;
    const uid = Math.max(FIRST_APP_UID, ...this.all.map(({ settings }) => settings.uid + 1));
    const now = clock.currentTimeMillis();
    return { uid, firstInstalled: now, lastUpdated: now, enabledStates: {} };
  }
}
