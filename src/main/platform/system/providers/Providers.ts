import type { ContentProvider } from '@android/content/ContentProvider';
import type { ProviderInfo } from '@android/content/pm/component-infos';
import { PackageManager } from '@android/content/pm/PackageManager';
import {
  providerService,
  type ProviderLink,
  type ProviderService,
} from '@android/content/provider-link';
import type { Uri } from '@android/net/Uri';
import { callingIdentity } from '@android/os/binder/identity';
import { writeLog } from '@android/util/logcat';
import type { ManifestProvider } from '@apk/manifest';
import { currentProcess, type Steps } from '@vm';
import { AppContext } from '../app/AppContext';
import type { AppProcess } from '../app/AppProcess';
import { attempt, createComponent } from '../app/components';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf, providerInfoOf } from '../packages/package-infos';
import type { System } from '../System';
import { checkOpening, checkUse } from './provider-access';
import { runningIn } from './remote-calls';
import { resourceBytes } from './resource-uris';
import { stockInfo, stockLink } from './stock-providers';

export interface FoundProvider {
  owner: InstalledPackage;
  declared: ManifestProvider;
}

/** Finds providers by authority, creates them in their processes, and links callers to them. */
export class Providers implements ProviderService {
  private readonly created = new WeakMap<AppProcess, Map<ManifestProvider, ContentProvider>>();

  constructor(private readonly system: System) {
    providerService.provide(this);
  }

  get all(): FoundProvider[] {
    return this.system.packages.all.flatMap((owner) =>
      owner.manifest.providers
        .filter((each) => owner.isEnabled(each))
        .map((declared) => ({ owner, declared })),
    );
  }

  find(authority: string | null): FoundProvider | undefined {
    return this.all.find(({ declared }) => declared.authorities.includes(authority ?? ''));
  }

  describe(authority: string, flags: number): ProviderInfo | null {
    const found = this.find(authority);
    return (
      stockInfo(authority) ?? (found ? providerInfoOf(found.owner, found.declared, flags) : null)
    );
  }

  /** A process's providers are created before its application's `onCreate`. */
  createAll(app: AppProcess): void {
    const hosted = this.all.filter((found) => this.hosts(app, found));
    for (const found of hosted.sort((a, b) => b.declared.initOrder - a.declared.initOrder))
      this.instance(app, found);
  }

  link(authority: string | null, unchecked = false): ProviderLink | null {
    const caller = this.system.processes.of(currentProcess());
    if (!caller) return null;
    const stock = stockLink(caller, authority, unchecked);
    const found = this.find(authority);
    if (stock || !found) {
      if (!stock) writeLog('E', 'ActivityThread', `Failed to find provider info for ${authority}`);
      return stock;
    }
    const guarded = { ...found.declared, uid: found.owner.settings.uid };
    if (!unchecked) checkOpening(caller, guarded);
    const check = (uri: Uri, use: 'read' | 'write') => checkUse(caller, guarded, uri, use);
    if (!this.hosts(caller, found))
      return { local: null, remote: true, check, run: (job) => this.remotely(found, job) };
    const local = this.instance(caller, found);
    return { local, remote: false, check, run: (job) => job(local) };
  }

  callingPackage(): string | null {
    const { pid } = callingIdentity();
    return this.system.processes.all.find((app) => app.process.pid === pid)?.packageName ?? null;
  }

  resourceBytes(uri: Uri): Int8Array | null {
    return resourceBytes(this.system, uri);
  }

  private hosts(app: AppProcess, { owner, declared }: FoundProvider): boolean {
    return (
      app.owner === owner && !app.isolated && processNameOf(owner, declared) === app.process.name
    );
  }

  private remotely<T>(
    found: FoundProvider,
    job: (provider: ContentProvider) => Steps<T>,
  ): Steps<T> {
    const home = this.system.processes.obtain(
      found.owner,
      processNameOf(found.owner, found.declared),
    );
    return runningIn(home, () => job(this.instance(home, found)));
  }

  private instance(app: AppProcess, { owner, declared }: FoundProvider): ContentProvider {
    const instances = this.created.get(app) ?? new Map<ManifestProvider, ContentProvider>();
    this.created.set(app, instances);
    return (
      instances.get(declared) ??
      attempt(`get provider ${declared.name}`, () => {
        const provider = createComponent<ContentProvider>(
          declared.name,
          'android.content.ContentProvider',
        );
        instances.set(declared, provider);
        provider.attachInfo(
          app.application ?? new AppContext(app),
          providerInfoOf(owner, declared, PackageManager.GET_META_DATA),
        );
        app.components.add(provider);
        return provider;
      })
    );
  }
}
