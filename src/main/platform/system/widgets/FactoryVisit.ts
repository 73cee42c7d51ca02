import type { Intent } from '@android/content/Intent';
import { ServiceConnection } from '@android/content/ServiceConnection';
import { writeLog } from '@android/util/logcat';
import { FactoryBinder } from '@android/widget/RemoteViewsService';
import { clock, currentProcess, java, JavaObject } from '@vm';
import type { Context } from '@android/content/Context';
import type { AppProcess } from '../app/AppProcess';
import { Bind } from '../services/ServiceRecord';
import type { System } from '../System';

const PERMISSION = 'android.permission.BIND_REMOTEVIEWS';
const LINGER_MILLIS = 5000;

/** A binding to a `RemoteViewsService` for one piece of work, which calls `leave` when it is done. */
@java('dreamlab.FactoryVisit', { hidden: true, implements: [ServiceConnection] })
export class FactoryVisit extends JavaObject implements ServiceConnection {
  private context: Context | null = null;

  constructor(
    private readonly system: System,
    private readonly intent: Intent,
    private readonly work: (binder: FactoryBinder, leave: () => void) => void,
  ) {
    super();
  }

  /** The system binds with its own rights, so only to a service of the provider's that asks for it. */
  begin(packageName: string): void {
    const { services, packages, processes, ui } = this.system;
    const match = packages.resolve('services', this.intent).at(0);
    if (match?.owner.name !== packageName || match.component.permission !== PERMISSION) {
      const need = `a service of ${packageName} that requires ${PERMISSION}`;
      return writeLog('E', 'AppWidgetService', `${this.intent} must lead to ${need}`);
    }
    ui.withContext((context) => {
      this.context = context;
      const app = processes.of(currentProcess()) as AppProcess;
      const client = { app, context, listener: this, executor: null };
      services.bindings.bind(client, this.intent, Bind.AUTO_CREATE, null);
    });
  }

  onServiceConnected(): void {
    const binder = [...this.system.services.records]
      .flatMap(({ bindings }) => bindings)
      .find(({ connections }) =>
        [...connections].some(({ client }) => client.listener === this),
      )?.binder;
    if (!(binder instanceof FactoryBinder)) return this.end();
    this.work(binder, () => clock.schedule(clock.uptime() + LINGER_MILLIS, () => this.end()));
  }

  onServiceDisconnected(): void {
    this.end();
  }

  onBindingDied(): void {
    this.end();
  }

  onNullBinding(): void {
    this.end();
  }

  private end(): void {
    if (this.context) this.system.services.bindings.unbind(this.context, this);
    this.context = null;
  }
}
