import { Service } from '@android/app/Service';
import { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import { ServiceConnection } from '@android/content/ServiceConnection';
import { secureSettings } from '@android/provider/SettingsTable';
import type { ManifestService } from '@apk/manifest';
import { java, JavaObject } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { Bind } from '../services/ServiceRecord';
import type { System } from '../System';

/** A service that the user could choose. */
export interface Candidate {
  owner: InstalledPackage;
  declared: ManifestService;
  component: ComponentName;
  /** Why the device will not bind it, or null. */
  refusal: string | null;
}

export interface Bound extends Candidate {
  service: Service;
  app: AppProcess;
}

export interface ServiceKind {
  action: string;
  /** The value of `Settings.Secure` that lists the chosen ones, with colons between. */
  setting: string;
  exists(): boolean;
  /** What the service must be declared with, so that only the system can bind it. */
  permission(): string | null;
  /** Gives what to do when the service is cut off. */
  connect(bound: Bound): () => void;
}

@java('com.android.server.ChosenConnection', { hidden: true, implements: [ServiceConnection] })
class Link extends JavaObject implements ServiceConnection {
  isOpen = true;
  isBound = false;
  private cutOff: (() => void) | null = null;

  constructor(
    readonly declared: ManifestService,
    private readonly connect: () => (() => void) | null,
  ) {
    super();
  }

  onServiceConnected(): void {
    this.onServiceDisconnected();
    if (this.isOpen) this.cutOff = this.connect();
  }

  onServiceDisconnected(): void {
    this.cutOff?.();
    this.cutOff = null;
  }

  onBindingDied(): void {}
  onNullBinding(): void {}
}

/** The services of one kind that the user has turned on. The system keeps those bound, and no others. */
export class ChosenServices {
  private readonly links = new Set<Link>();

  constructor(
    private readonly system: System,
    private readonly kind: ServiceKind,
  ) {}

  get installed(): Candidate[] {
    if (!this.kind.exists()) return [];
    const needed = this.kind.permission();
    return this.system.packages
      .resolve('services', new Intent(this.kind.action))
      .map(({ owner, component: declared }) => ({
        owner,
        declared,
        component: new ComponentName(owner.name, declared.name),
        refusal:
          needed === null || declared.permission === needed
            ? null
            : `It must be declared with the permission ${needed}`,
      }));
  }

  get chosen(): Candidate[] {
    if (this.names.length === 0) return [];
    return this.installed.filter((each) => each.refusal === null && this.isChosen(each.component));
  }

  isChosen(component: ComponentName): boolean {
    return this.names.includes(component.flattenToString());
  }

  choose(component: ComponentName, isOn: boolean): void {
    const name = component.flattenToString();
    this.store([...this.names.filter((each) => each !== name), ...(isOn ? [name] : [])]);
  }

  chooseOnly(component: ComponentName | null): void {
    this.store(component ? [component.flattenToString()] : []);
  }

  /** Consent goes with its app, so that another app of that name does not inherit it. */
  packagesChanged(): void {
    if (this.names.length > 0)
      this.store(this.names.filter((name) => this.system.packages.find(name.split('/')[0])));
  }

  private get names(): string[] {
    return secureSettings.get(this.kind.setting)?.split(':').filter(Boolean) ?? [];
  }

  private store(names: string[]): void {
    secureSettings.put(this.kind.setting, names.join(':'));
    const { chosen } = this;
    for (const link of this.links) {
      const isLost = link.isBound && !this.recordOf(link.declared);
      if (isLost || !chosen.some(({ declared }) => declared === link.declared)) this.unbind(link);
    }
    for (const candidate of chosen)
      if (![...this.links].some(({ declared }) => declared === candidate.declared))
        this.bind(candidate);
  }

  private recordOf(declared: ManifestService) {
    return [...this.system.services.records].find((each) => each.declared === declared);
  }

  private bind(candidate: Candidate): void {
    const link = new Link(candidate.declared, () => {
      const runner = this.recordOf(candidate.declared)?.runner;
      for (const service of runner?.app.components ?? [])
        if (runner && service instanceof Service && service.serviceHost === runner)
          return this.kind.connect({ ...candidate, service, app: runner.app });
      return null;
    });
    this.links.add(link);
    const intent = new Intent(this.kind.action).setComponent(candidate.component);
    this.system.ui.withContext((context) => {
      context.bindService(intent, link, Bind.AUTO_CREATE);
      link.isBound = true;
    });
  }

  private unbind(link: Link): void {
    this.links.delete(link);
    link.isOpen = false;
    link.onServiceDisconnected();
    this.system.ui.withContext((context) => context.unbindService(link));
  }
}
