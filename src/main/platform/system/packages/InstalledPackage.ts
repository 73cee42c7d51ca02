import type { Apk } from '@apk/Apk';
import type {
  Label,
  Manifest,
  ManifestActivity,
  ManifestComponent,
  ManifestService,
} from '@apk/manifest';
import type { ChannelSettings } from '@android/app/notification-service';
import { Intent } from '@android/content/Intent';
import { resourcesFor, type Resources } from '@android/content/res/Resources';
import { NotFoundException } from '@android/content/res/NotFoundException';
import type { AppInfo } from '@shared/device-protocol';
import { stringOf } from '@vm';
import { DexLoader } from '@vm/classes/DexLoader';
import { withheldLibraries } from '../network/withheld-libraries';
import { appDataOf } from '@java/io/storage/user-paths';

export const DREAM_ACTION = 'android.service.dreams.DreamService';

/** `once` lasts while the app has a process. `blocked` is denied, and not to be asked for again. */
export type PermissionAnswer = 'granted' | 'once' | 'denied' | 'blocked';

/** What the device keeps about a package, beside its APK. */
export interface PackageSettings {
  uid: number;
  firstInstalled: number;
  lastUpdated: number;
  /** `PackageManager.COMPONENT_ENABLED_STATE_*`, by class name. */
  enabledStates: Record<string, number>;
  /** Never launched, or force-stopped since. */
  stopped?: boolean;
  launched?: boolean;
  /** The package that installed it. */
  installer?: string;
  permissions?: Record<string, PermissionAnswer>;
  /** It was installed with its permissions granted, and gets them back when its data is cleared. */
  grantedUpFront?: boolean;
  notifications?: ChannelSettings;
  /** The languages that it chose for itself, as tags with commas between them. */
  languages?: string;
}

export const apkPathOf = (name: string) => `/data/app/${name}.apk`;
export const dataPathOf = (name: string, user?: number) => `${appDataOf(user)}/${name}`;

export class InstalledPackage {
  private loadedResources: Resources | null = null;
  private loadedCode: Uint8Array[] | null = null;

  constructor(
    readonly apk: Apk,
    readonly manifest: Manifest,
    readonly settings: PackageSettings,
  ) {}

  get name(): string {
    return this.manifest.package;
  }

  /** For the system's own use, such as labels and icons. Each process has its own. */
  get resources(): Resources {
    return (this.loadedResources ??= resourcesFor(this.apk));
  }

  /** Each process has its own loader. They share the parsed files. */
  newLoader(before: Uint8Array[] = [], after: Uint8Array[] = []): DexLoader {
    const { archive } = this.apk;
    this.loadedCode ??= this.apk.dexFiles();
    const loader = new DexLoader([...before, ...this.loadedCode, ...after], (path) =>
      archive.has(path) ? archive.read(path) : null,
    );
    loader.withheld = withheldLibraries(this.manifest);
    return loader;
  }

  get label(): string {
    return this.text(this.manifest.application.label) ?? this.name;
  }

  labelOf(component: ManifestComponent): string {
    return this.text(component.label) ?? this.label;
  }

  isEnabled(component: ManifestComponent): boolean {
    const state = this.settings.enabledStates[component.name] || 0;
    return this.manifest.application.enabled && (state === 0 ? component.enabled : state === 1);
  }

  requests(permission: string): boolean {
    return this.manifest.usesPermissions.some(({ name }) => name === permission);
  }

  /** The activities that a launcher shows. */
  get launchable(): ManifestActivity[] {
    const inCategory = (category: string) =>
      this.manifest.activities.filter(
        (activity) =>
          this.isEnabled(activity) &&
          activity.filters.some(
            (filter) =>
              filter.actions.includes(Intent.ACTION_MAIN) && filter.categories.includes(category),
          ),
      );
    const usual = inCategory(Intent.CATEGORY_LAUNCHER);
    return usual.length > 0 ? usual : inCategory(Intent.CATEGORY_LEANBACK_LAUNCHER);
  }

  get dreams(): ManifestService[] {
    return this.manifest.services.filter(
      (service) =>
        this.isEnabled(service) &&
        service.filters.some(({ actions }) => actions.includes(DREAM_ACTION)),
    );
  }

  /** The component that a user means by `name`: in full, or as a manifest may write it. */
  named<T extends ManifestComponent>(components: T[], name: string): T | undefined {
    const full = name.startsWith('.') ? this.name + name : `${this.name}.${name}`;
    return (
      components.find((each) => each.name === name) ?? components.find((each) => each.name === full)
    );
  }

  describe(): AppInfo {
    const { versionName, versionCode, minSdk, targetSdk, activities } = this.manifest;
    return {
      package: this.name,
      label: this.label,
      versionName,
      versionCode,
      build: this.apk.archive.fingerprint,
      minSdk,
      targetSdk,
      activities: activities
        .filter((each) => each.targetActivity === null)
        .map((each) => each.name),
      nativeAbis: this.apk.nativeAbis,
      launcherActivity: this.launchable[0]?.name ?? null,
      dreams: this.dreams.map((dream) => ({ name: dream.name, label: this.labelOf(dream) })),
    };
  }

  private text(label: Label | null): string | null {
    if (!label?.resourceId) return label?.text ?? null;
    try {
      return stringOf(this.resources.getText(label.resourceId));
    } catch (error) {
      if (error instanceof NotFoundException) return null;
      throw error;
    }
  }
}
