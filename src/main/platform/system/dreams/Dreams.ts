import type { ManifestComponent } from '@apk/manifest';
import { ComponentName } from '@android/content/ComponentName';
import { Binder } from '@android/os/Binder';
import type { DreamHost, DreamService } from '@android/service/dreams/DreamService';
import { runnable } from '@java/lang/Runnable';
import { dreamsNeedBindPermission, dreamsWakeGently } from '@rules/system';
import type { StartResult } from '@shared/device-protocol';
import { apiLevel, clock } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import { attempt, createComponent, giveContext } from '../app/components';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf } from '../packages/package-infos';
import type { System } from '../System';
import type { WindowGroup } from '../windows/WindowGroup';

const FIRST_LEVEL = 17;
const BIND_PERMISSION = 'android.permission.BIND_DREAM_SERVICE';
const WAKING_TIMEOUT = 5000;

/** One run of a dream. Its steps are posted to the main thread of the dream's process. */
class Dream implements DreamHost {
  readonly token = new Binder();
  private service: DreamService | null = null;
  private started = false;
  private waking = false;
  private finished = false;

  constructor(
    readonly app: AppProcess,
    readonly component: ComponentName,
    private readonly ended: (dream: Dream) => void,
  ) {
    app.handler.schedule(() => this.create());
  }

  wake(): void {
    if (this.waking || this.finished) return;
    if (!dreamsWakeGently()) return this.finish();
    this.waking = true;
    this.app.handler.schedule(() => this.finished || this.service?.onWakeUp());
    clock.schedule(clock.uptime() + WAKING_TIMEOUT, () => this.finish());
  }

  finish(): void {
    if (this.finished) return;
    this.finished = true;
    this.app.handler.schedule(() => this.destroy());
    this.ended(this);
  }

  private create(): void {
    const name = this.component.getClassName();
    const service = attempt(`instantiate service ${name}`, () =>
      createComponent<DreamService>(name, 'android.service.dreams.DreamService'),
    );
    this.service = service;
    this.app.components.add(service);
    attempt(`create service ${name}`, () => {
      giveContext(service, this.app);
      service.onCreate();
    });
    if (this.finished) return;
    service.openWindow(this);
    // A view holds back what is posted to it until it is attached to its window.
    service
      .getWindow()
      ?.getDecorView()
      .post(
        runnable(() => {
          this.started = !this.finished;
          if (this.started) service.onDreamingStarted();
        }),
      );
  }

  private destroy(): void {
    const { service } = this;
    if (!service) return;
    if (this.started) service.onDreamingStopped();
    service.closeWindow();
    service.onDestroy();
    this.app.components.delete(service);
  }
}

/** Shows one dream at a time, above every activity. */
export class Dreams {
  private current: Dream | null = null;

  constructor(private readonly system: System) {}

  get dreaming(): boolean {
    return this.current !== null;
  }

  get component(): ComponentName | null {
    return this.current?.component ?? null;
  }

  get windowGroups(): WindowGroup[] {
    return this.current
      ? [{ token: this.current.token, shown: true, opaque: true, takesInput: true }]
      : [];
  }

  start(owner: InstalledPackage, declared: ManifestComponent): StartResult {
    if (apiLevel() < FIRST_LEVEL) {
      return {
        component: null,
        error: `Dreams need API level ${FIRST_LEVEL}, and this device has ${apiLevel()}`,
      };
    }
    if (
      dreamsNeedBindPermission(owner.manifest.targetSdk) &&
      declared.permission !== BIND_PERMISSION
    ) {
      return {
        component: null,
        error: `The dream ${declared.name} must be declared with the permission ${BIND_PERMISSION}`,
      };
    }
    this.stop();
    const app = this.system.processes.obtain(owner, processNameOf(owner, declared));
    const component = new ComponentName(owner.name, declared.name);
    this.current = new Dream(app, component, (dream) => this.forget(dream));
    this.system.activities.settle();
    return { component: component.flattenToShortString(), error: null };
  }

  wake(): void {
    this.current?.wake();
  }

  stop(): void {
    this.current?.finish();
  }

  processEnded(app: AppProcess): void {
    if (this.current?.app === app) this.stop();
  }

  private forget(dream: Dream): void {
    if (dream !== this.current) return;
    this.current = null;
    this.system.activities.settle();
  }
}
