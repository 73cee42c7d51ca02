import type { ManifestFilter } from '@apk/manifest';
import {
  broadcastService,
  type BroadcastOptions,
  type BroadcastService,
  type ReceiverRequest,
} from '@android/content/broadcast-service';
import type { BroadcastReceiver } from '@android/content/BroadcastReceiver';
import type { Context } from '@android/content/Context';
import { matchFilter } from '@android/content/filter-matching';
import type { Intent } from '@android/content/Intent';
import { Process } from '@android/os/Process';
import { writeLog } from '@android/util/logcat';
import { IllegalArgumentException, SecurityException } from '@java/lang/exceptions';
import {
  backgroundReceiversGetAMinute,
  mediaBroadcastsAreProtected,
  receiversCanBePrivate,
  receiversNeedExportFlag,
} from '@rules/broadcasts';
import { classOf, currentProcess, stringOf } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import { callingPackage } from '../app/caller';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';
import { intentAction, isProtected } from './actions';
import { admits, type Attempt } from './admission';
import { BroadcastQueue } from './BroadcastQueue';
import { DeclaredReceiver, RegisteredReceiver, type Recipient } from './recipients';

const FLAG_RECEIVER_FOREGROUND = 0x10000000;
const FLAG_RECEIVER_REGISTERED_ONLY = 0x40000000;
const RECEIVER_EXPORTED = 2;
const RECEIVER_NOT_EXPORTED = 4;
const BROADCAST_STICKY = 'android.permission.BROADCAST_STICKY';
const NO_RESULT = { code: 0, data: null, extras: null };

function matches(filter: ManifestFilter, owner: InstalledPackage | null, intent: Intent): boolean {
  const packageName = intent.getPackage();
  if (intent.getComponent() || (packageName !== null && packageName !== owner?.name)) return false;
  const shape = {
    action: intent.getAction(),
    type: intent.getType(),
    scheme: intent.getScheme(),
    data: intent.getData(),
    categories: intent.categories,
  };
  return (shape.action ?? shape.type ?? shape.data) !== null && matchFilter(filter, shape) >= 0;
}

function isExported(flags: number, { actions }: ManifestFilter, packageName: string): boolean {
  const choice = receiversCanBePrivate() ? flags & (RECEIVER_EXPORTED | RECEIVER_NOT_EXPORTED) : 0;
  if (choice === (RECEIVER_EXPORTED | RECEIVER_NOT_EXPORTED)) {
    throw new IllegalArgumentException(
      "Receiver can't specify both RECEIVER_EXPORTED and RECEIVER_NOT_EXPORTED flag",
    );
  }
  if (choice === 0 && !actions.every(isProtected) && receiversNeedExportFlag.noted()) {
    throw new SecurityException(
      `${packageName}: One of RECEIVER_EXPORTED or RECEIVER_NOT_EXPORTED should be specified when a receiver isn't being registered exclusively for system broadcasts`,
    );
  }
  return choice !== RECEIVER_NOT_EXPORTED;
}

/** Keeps the registered receivers and the sticky broadcasts, and decides who gets what. */
export class Broadcasts implements BroadcastService {
  private registered: RegisteredReceiver[] = [];
  private sticky: Attempt[] = [];
  private readonly urgent: BroadcastQueue;
  private readonly ordinary: BroadcastQueue;

  constructor(private readonly system: System) {
    this.urgent = new BroadcastQueue(system, 10_000);
    this.ordinary = new BroadcastQueue(system, 60_000);
    broadcastService.provide(this);
  }

  /** Whether the system waits for one of the process's receivers, which makes it important. */
  isReceiving(app: AppProcess): boolean {
    return this.urgent.receiving === app || this.ordinary.receiving === app;
  }

  send(intent: Intent, options: BroadcastOptions = {}): void {
    this.sendAs(null, intent, options);
    this.system.jobs.conditionsChanged();
    this.system.downloads.conditionsChanged();
  }

  sendAsCaller(intent: Intent, options: BroadcastOptions): void {
    const sender = callingPackage(this.system);
    const action = intent.getAction();
    const origin = `from pid=${Process.myPid()}, uid=${Process.myUid()}`;
    if (sender && isProtected(action)) {
      if (action?.startsWith(intentAction('MEDIA_'))) mediaBroadcastsAreProtected.noted();
      throw new SecurityException(
        `Permission Denial: not allowed to send broadcast ${action} ${origin}`,
      );
    }
    if (sender && options.sticky && !holdsPermission(sender, BROADCAST_STICKY)) {
      throw new SecurityException(
        `Permission Denial: broadcastIntent() requesting a sticky broadcast ${origin} requires ${BROADCAST_STICKY}`,
      );
    }
    if (options.sticky && intent.getComponent())
      throw new SecurityException("Sticky broadcasts can't target a specific component");
    this.sendAs(sender, intent, options);
  }

  sendAs(sender: InstalledPackage | null, intent: Intent, options: BroadcastOptions): void {
    const { ordered, finished, code = NO_RESULT.code, permission = null } = options;
    const result = ordered ?? { ...NO_RESULT, code };
    if (sender && isProtected(intent.getAction()))
      throw new SecurityException(`Permission Denial: not allowed to send broadcast ${intent}`);
    const attempt = { intent, sender, permission };
    if (options.sticky) {
      this.removeSticky(intent);
      this.sticky.push(attempt);
    }
    const choose = (recipients: Recipient[]) =>
      recipients.filter((each) => admits(attempt, each)).sort((a, b) => b.priority - a.priority);
    const registered = this.registeredFor(intent);
    const registeredOnly = options.registeredOnly || intent.hasFlag(FLAG_RECEIVER_REGISTERED_ONLY);
    const declared = registeredOnly ? [] : this.declaredFor(intent);
    if (!ordered) {
      for (const each of choose(registered))
        each.deliver(intent, { ordered: false, initialSticky: false, result });
    }
    const recipients = choose(ordered ? [...registered, ...declared] : declared);
    if (recipients.length === 0 && !finished) return;
    const patient = backgroundReceiversGetAMinute() && !intent.hasFlag(FLAG_RECEIVER_FOREGROUND);
    (patient ? this.ordinary : this.urgent).add({
      intent,
      ordered: ordered !== undefined,
      recipients,
      result,
      finished,
    });
  }

  removeSticky(intent: Intent): void {
    this.sticky = this.sticky.filter((each) => !each.intent.filterEquals(intent));
  }

  register({ context, receiver, filter, permission, handler, flags }: ReceiverRequest) {
    const app = this.system.processes.of(currentProcess()) as AppProcess;
    const terms = structuredClone(filter.terms);
    const stored = this.sticky.filter(({ intent }) => matches(terms, app.owner, intent));
    if (receiver) {
      const exported = isExported(flags, terms, app.packageName);
      const thread = handler ?? app.handler;
      const added = new RegisteredReceiver(
        app,
        context,
        receiver,
        terms,
        permission,
        exported,
        thread,
      );
      this.registered.push(added);
      for (const { intent } of stored.filter((each) => admits(each, added)))
        added.deliver(intent, { ordered: false, initialSticky: true, result: NO_RESULT });
    }
    return stored.at(0)?.intent.transported() ?? null;
  }

  unregister(context: Context, receiver: BroadcastReceiver): void {
    if (this.remove((each) => each.context === context && each.receiver === receiver).length === 0)
      throw new IllegalArgumentException(`Receiver not registered: ${stringOf(receiver)}`);
  }

  /** An activity or a service was destroyed, and its receivers go with it. */
  componentDestroyed(component: Context): void {
    for (const { receiver } of this.remove(({ context }) => context === component)) {
      writeLog(
        'E',
        'ActivityThread',
        `${classOf(component).name} has leaked IntentReceiver ${classOf(receiver).name}. Are you missing a call to unregisterReceiver()?`,
      );
    }
  }

  processEnded(app: AppProcess): void {
    this.remove((each) => each.app === app);
  }

  /** The sticky broadcasts of a user's apps go with it. */
  userStopped(): void {
    this.sticky = this.sticky.filter(({ sender }) => sender === null);
  }

  packageStopped(packageName: string): void {
    this.urgent.skip(packageName);
    this.ordinary.skip(packageName);
  }

  private remove(test: (each: RegisteredReceiver) => boolean): RegisteredReceiver[] {
    const removed = this.registered.filter(test);
    for (const each of removed) each.active = false;
    this.registered = this.registered.filter(({ active }) => active);
    return removed;
  }

  /** A receiver that several of its filters match gets a broadcast once. */
  private registeredFor(intent: Intent): RegisteredReceiver[] {
    return this.registered
      .filter(({ filter, owner }) => matches(filter, owner, intent))
      .filter(
        ({ receiver, context }, index, all) =>
          all.findIndex((each) => each.receiver === receiver && each.context === context) === index,
      );
  }

  private declaredFor(intent: Intent): DeclaredReceiver[] {
    return this.system.packages
      .resolve('receivers', intent)
      .map(
        ({ owner, component, filter }) =>
          new DeclaredReceiver(this.system, owner, component, filter?.priority ?? 0),
      );
  }
}
