import type { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import { Binder } from '@android/os/Binder';
import type { DreamHost, DreamService } from '@android/service/dreams/DreamService';
import { writeLog } from '@android/util/logcat';
import { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import { runnable } from '@java/lang/Runnable';
import { dreamsWakeGently } from '@rules/system';
import { clock } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import { attempt, createComponent, giveContext } from '../app/components';
import { DREAM_ACTION } from '../packages/InstalledPackage';
import { hasFlag, isMainWindow } from '../windows/window-policy';

const WAKING_TIMEOUT = 5000;

/** One run of a dream. Its steps are posted to the main thread of the dream's process. */
export class Dream implements DreamHost {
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

  /** Clearing `FLAG_KEEP_SCREEN_ON` is how `setScreenBright(false)` reaches the system. */
  get wantsDimScreen(): boolean {
    const main = this.app.system.windows.withToken(this.token).find(isMainWindow);
    return main !== undefined && !hasFlag(main, WindowLayoutParams.FLAG_KEEP_SCREEN_ON);
  }

  wake(): void {
    if (this.waking || this.finished) return;
    this.app.system.power.userActivity();
    if (!dreamsWakeGently()) return this.finish();
    this.waking = true;
    this.app.handler.schedule(() => this.finished || this.service?.onWakeUp());
    clock.schedule(clock.uptime() + WAKING_TIMEOUT, () => {
      if (this.finished) return;
      const name = this.component.flattenToShortString();
      writeLog('W', 'DreamManager', `${name} is ended, as it did not finish within 5 s of waking`);
      this.finish();
    });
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
      this.announce('onCreate');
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
          if (this.started) {
            this.announce('onDreamingStarted');
            service.onDreamingStarted();
          }
        }),
      );
  }

  private announce(callback: string): void {
    this.app.announce('dream', this.component.getClassName(), callback);
  }

  private destroy(): void {
    const { service } = this;
    if (!service) return;
    if (this.started) {
      this.announce('onDreamingStopped');
      service.onDreamingStopped();
    }
    service.closeWindow();
    service.onUnbind(new Intent(DREAM_ACTION).setComponent(this.component));
    this.announce('onDestroy');
    service.onDestroy();
    this.app.system.broadcasts.componentDestroyed(service);
    this.app.components.delete(service);
  }
}
