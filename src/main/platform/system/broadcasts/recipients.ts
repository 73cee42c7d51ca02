/** The two kinds of receiver, and how a broadcast is handed to each in its own process. */
import type { ManifestComponent, ManifestFilter } from '@apk/manifest';
import type { BroadcastReceiver } from '@android/content/BroadcastReceiver';
import { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import type { Delivery } from '@android/content/PendingResult';
import type { Handler } from '@android/os/Handler';
import { Exception, RuntimeException } from '@java/lang/exceptions';
import { classOf, stringOf } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import { attempt, createComponent } from '../app/components';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf } from '../packages/package-infos';
import type { System } from '../System';
import { intentAction } from './actions';
import { ReceiverContext } from './ReceiverContext';

/** A receiver of one of these may start a service, though its app is in the background. */
const SERVICE_STARTING_ACTIONS = ['BOOT_COMPLETED', 'MY_PACKAGE_REPLACED'].map(intentAction);

const receiving = (intent: Intent) => `onReceive ${intent.getAction() ?? ''}`.trimEnd();

export interface Recipient {
  readonly owner: InstalledPackage | null;
  readonly priority: number;
  readonly exported: boolean;
  /** What a sender must hold. */
  readonly permission: string | null;
  /** How the log names it. */
  readonly name: string;
  /** Gives the process that will get it, or null if the receiver is gone. */
  deliver(intent: Intent, delivery: Delivery): AppProcess | null;
}

export class RegisteredReceiver implements Recipient {
  active = true;

  constructor(
    readonly app: AppProcess,
    readonly context: Context,
    readonly receiver: BroadcastReceiver,
    readonly filter: ManifestFilter,
    readonly permission: string | null,
    readonly exported: boolean,
    private readonly handler: Handler,
  ) {}

  get owner(): InstalledPackage | null {
    return this.app.owner;
  }

  get priority(): number {
    return this.filter.priority;
  }

  get name(): string {
    return this.app.process.name;
  }

  deliver(intent: Intent, delivery: Delivery): AppProcess | null {
    if (!this.active) return null;
    this.handler.schedule(() => {
      if (!this.active) return delivery.finished?.(delivery.result, false);
      const { name } = classOf(this.receiver);
      if (!name.startsWith('android.')) this.app.announce('receiver', name, receiving(intent));
      try {
        this.receiver.takeDelivery(this.context, intent.transported(), delivery);
      } catch (error) {
        if (!(error instanceof Exception)) throw error;
        const message = `Error receiving broadcast ${intent} in ${stringOf(this.receiver)}`;
        throw Object.assign(new RuntimeException(message, error), { hint: error.hint });
      }
    });
    return this.app;
  }
}

/** A receiver of a manifest, which is made anew for each broadcast. */
export class DeclaredReceiver implements Recipient {
  readonly exported: boolean;
  readonly permission: string | null;
  private readonly component: ComponentName;

  constructor(
    private readonly system: System,
    readonly owner: InstalledPackage,
    private readonly declared: ManifestComponent,
    readonly priority: number,
  ) {
    this.exported = declared.exported;
    this.permission = declared.permission;
    this.component = new ComponentName(owner.name, declared.name);
  }

  get name(): string {
    return this.component.flattenToShortString();
  }

  deliver(intent: Intent, delivery: Delivery): AppProcess | null {
    const { system, owner, declared } = this;
    if (system.packages.find(owner.name) !== owner) return null;
    const app = system.processes.obtain(owner, processNameOf(owner, declared));
    if (SERVICE_STARTING_ACTIONS.includes(intent.getAction() ?? '')) system.services.exempt(owner);
    app.handler.schedule(() => {
      const receiver = attempt(`instantiate receiver ${declared.name}`, () =>
        createComponent<BroadcastReceiver>(declared.name, 'android.content.BroadcastReceiver'),
      );
      const context = new ReceiverContext().initContextWrapper(app.application);
      app.duty = { what: `receiving ${intent}`, patience: delivery.timeLimit ?? Infinity };
      app.announce('receiver', declared.name, receiving(intent));
      attempt(`start receiver ${declared.name}`, () =>
        receiver.takeDelivery(context, intent.transported().setComponent(this.component), delivery),
      );
      app.duty = null;
    });
    return app;
  }
}
