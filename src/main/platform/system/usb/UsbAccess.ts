import type { Dialog } from '@android/app/Dialog';
import type { PendingIntent } from '@android/app/PendingIntent';
import { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import { Intent } from '@android/content/Intent';
import { UsbIntent, type UsbTarget } from '@android/hardware/usb/usb-service';
import { UsbDevice } from '@android/hardware/usb/UsbDevice';
import { writeLog } from '@android/util/logcat';
import { usbVideoNeedsCamera } from '@rules/usb';
import { UsbClass } from '@shared/usb/descriptors';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';
import { defaultAmong, setDefault } from './defaults';
import { noAppDialog, openingDialog, permissionDialog, type Decide } from './dialogs';
import { handlersOf, type Handler } from './filters';

function intentAbout(target: UsbTarget, action: string | null): Intent {
  const extra = target instanceof UsbDevice ? UsbIntent.EXTRA_DEVICE : UsbIntent.EXTRA_ACCESSORY;
  return new Intent().setAction(action).putExtra(extra, target);
}

export function answerRequest(answer: PendingIntent, target: UsbTarget, granted: boolean): void {
  answer.deliver(intentAbout(target, null).putBooleanExtra(UsbIntent.EXTRA_GRANTED, granted));
}

/** Which apps may use one USB device or accessory. It lasts until the thing is unplugged. */
export class UsbAccess {
  private readonly allowed = new Set<string>();
  /** For each question that is open, the way to answer it with no. */
  private readonly questions = new Set<() => void>();
  /** The apps that are waiting for the user, each with all its requests. */
  private readonly requests = new Map<string, PendingIntent[]>();

  /** @param openToAll The user has said so beforehand, and is asked nothing. */
  constructor(
    private readonly system: System,
    readonly target: UsbTarget,
    private readonly openToAll: boolean,
  ) {}

  permits(owner: InstalledPackage): boolean {
    return (this.openToAll || this.allowed.has(owner.name)) && !this.lacksCamera(owner);
  }

  revoke(owner: InstalledPackage): void {
    this.allowed.delete(owner.name);
  }

  request(owner: InstalledPackage, answer: PendingIntent): void {
    const { target, requests } = this;
    if (this.permits(owner) || this.lacksCamera(owner))
      return answerRequest(answer, target, this.permits(owner));
    const waiting = requests.get(owner.name);
    if (waiting) return void waiting.push(answer);
    requests.set(owner.name, [answer]);
    const handler = this.handlers().find((each) => each.owner === owner);
    this.ask(
      (context, decide) =>
        permissionDialog(context, owner.label, target, handler !== undefined, decide),
      (choice, always) => {
        if (choice !== null) this.allowed.add(owner.name);
        if (always && handler) setDefault(target, handler);
        for (const each of requests.get(owner.name) ?? [])
          answerRequest(each, target, choice !== null);
        requests.delete(owner.name);
      },
    );
  }

  /** Tells the running apps, and opens or offers the apps whose filters match. */
  attached(): void {
    const { target } = this;
    if (target instanceof UsbDevice) this.system.broadcasts.send(this.attachIntent());
    const handlers = this.handlers();
    const chosen =
      this.openToAll && handlers.length === 1 ? handlers[0] : defaultAmong(handlers, target);
    if (chosen) return this.open(chosen);
    if (this.openToAll) return;
    if (handlers.length > 0) {
      const labels = handlers.map(({ owner, component }) => owner.labelOf(component));
      this.ask(
        (context, decide) => openingDialog(context, labels, target, decide),
        (choice, always) => {
          if (choice === null) return;
          if (always) setDefault(target, handlers[choice]);
          this.open(handlers[choice]);
        },
      );
    } else if (!(target instanceof UsbDevice) && target.getUri()) {
      this.ask(
        (context, decide) => noAppDialog(context, target, decide),
        () => {},
      );
    }
  }

  detached(): void {
    this.dismissQuestions();
    const action =
      this.target instanceof UsbDevice ? UsbIntent.DEVICE_DETACHED : UsbIntent.ACCESSORY_DETACHED;
    this.system.broadcasts.send(intentAbout(this.target, action));
  }

  dismissQuestions(): void {
    for (const refuse of [...this.questions]) refuse();
  }

  private ask(create: (context: Context, decide: Decide) => Dialog, decided: Decide): void {
    const decide: Decide = (choice, always) => {
      if (!this.questions.delete(refuse)) return;
      decided(choice, always);
      dismiss();
    };
    const refuse = () => decide(null, false);
    this.questions.add(refuse);
    const dismiss = this.system.ui.prompt((context) => create(context, decide));
  }

  private attachIntent(): Intent {
    return intentAbout(
      this.target,
      this.target instanceof UsbDevice ? UsbIntent.DEVICE_ATTACHED : UsbIntent.ACCESSORY_ATTACHED,
    );
  }

  private handlers(): Handler[] {
    return handlersOf(this.system.packages, this.attachIntent(), this.target);
  }

  private open({ owner, component: declared }: Handler): void {
    if (this.system.packages.find(owner.name) !== owner) return;
    this.allowed.add(owner.name);
    const intent = this.attachIntent()
      .setComponent(new ComponentName(owner.name, declared.name))
      .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
    this.system.activities.launch({
      owner,
      declared,
      intent: intent.transported(),
      source: null,
      request: null,
    });
  }

  private lacksCamera(owner: InstalledPackage): boolean {
    const { target } = this;
    const isCamera =
      target instanceof UsbDevice &&
      [target, ...target.interfaces].some(({ fields }) => fields.class === UsbClass.VIDEO);
    if (
      !isCamera ||
      holdsPermission(owner, 'android.permission.CAMERA') ||
      !usbVideoNeedsCamera.noted(owner.manifest.targetSdk)
    )
      return false;
    writeLog('I', 'UsbService', 'Camera permission required for USB video class devices');
    return true;
  }
}
