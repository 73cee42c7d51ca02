import type { PendingIntent } from '@android/app/PendingIntent';
import { fillIn } from '@android/content/fill-in';
import { Intent } from '@android/content/Intent';
import {
  intentTokenService,
  type IntentToken,
  type IntentTokenService,
  type ResultTarget,
  type Sending,
  type TokenKind,
  type TokenRequest,
} from '@android/content/intent-tokens';
import { Process } from '@android/os/Process';
import { writeLog } from '@android/util/logcat';
import {
  IllegalArgumentException,
  RuntimeException,
  SecurityException,
} from '@java/lang/exceptions';
import {
  mutablePendingIntentsAreExplicit,
  pendingIntentsCanBeImmutable,
  pendingIntentsNeedMutability,
} from '@rules/broadcasts';
import { java, JavaObject, LabGap } from '@vm';
import { callingPackage } from '../app/caller';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf } from '../packages/package-infos';
import type { System } from '../System';

const FLAG_ONE_SHOT = 1 << 30;
const FLAG_NO_CREATE = 1 << 29;
const FLAG_CANCEL_CURRENT = 1 << 28;
const FLAG_UPDATE_CURRENT = 1 << 27;
const FLAG_IMMUTABLE = 1 << 26;
const FLAG_MUTABLE = 1 << 25;
const FLAG_ALLOW_UNSAFE_IMPLICIT_INTENT = 1 << 24;
/** These say what to do about an earlier token, and are no part of its identity. */
const LOOKUP_FLAGS = FLAG_NO_CREATE | FLAG_CANCEL_CURRENT | FLAG_UPDATE_CURRENT;

const lastOf = (intents: Intent[]) => intents[intents.length - 1];

function checkMutability({ kind, flags, intents }: TokenRequest, packageName: string): void {
  const refuse = (reason: string) => new IllegalArgumentException(`${packageName}: ${reason}`);
  const choice = flags & (FLAG_IMMUTABLE | FLAG_MUTABLE);
  if (kind === 'result') return;
  if (choice === (FLAG_IMMUTABLE | FLAG_MUTABLE) && pendingIntentsNeedMutability(Infinity))
    throw new IllegalArgumentException(
      'Cannot set both FLAG_IMMUTABLE and FLAG_MUTABLE for PendingIntent',
    );
  if (choice === 0 && pendingIntentsNeedMutability.noted()) {
    throw refuse(
      'Targeting S+ (version 31 and above) requires that one of FLAG_IMMUTABLE or FLAG_MUTABLE be specified when creating a PendingIntent.',
    );
  }
  const implicit = intents.some((each) => !each.getComponent() && each.getPackage() === null);
  const excused = flags & (FLAG_NO_CREATE | FLAG_ALLOW_UNSAFE_IMPLICIT_INTENT);
  if (choice === FLAG_MUTABLE && implicit && !excused && mutablePendingIntentsAreExplicit.noted()) {
    throw refuse(
      'Targeting U+ (version 34 and above) disallows creating or retrieving a PendingIntent with FLAG_MUTABLE, an implicit Intent within and without FLAG_NO_CREATE and FLAG_ALLOW_UNSAFE_IMPLICIT_INTENT for security reasons.',
    );
  }
}

@java('com.android.server.IntentToken', { hidden: true })
class Token extends JavaObject implements IntentToken {
  constructor(
    private readonly registry: PendingIntents,
    readonly creatorPackage: string,
    readonly creatorUid: number,
    readonly request: TokenRequest,
  ) {
    super();
  }

  get kind(): TokenKind {
    return this.request.kind;
  }

  get immutable(): boolean {
    return (this.request.flags & FLAG_IMMUTABLE) !== 0 && pendingIntentsCanBeImmutable();
  }

  get cancelled(): boolean {
    return !this.registry.live.has(this);
  }

  answers(packageName: string, asked: TokenRequest): boolean {
    const { kind, requestCode, flags, intents, resultTo } = this.request;
    return (
      packageName === this.creatorPackage &&
      kind === asked.kind &&
      requestCode === asked.requestCode &&
      ((flags ^ asked.flags) & ~LOOKUP_FLAGS) === 0 &&
      resultTo?.activity === asked.resultTo?.activity &&
      lastOf(intents).filterEquals(lastOf(asked.intents))
    );
  }

  send(sending: Sending): boolean {
    if (this.cancelled) return false;
    if (this.request.flags & FLAG_ONE_SHOT) this.registry.live.delete(this);
    this.registry.send(this, sending);
    return true;
  }

  cancel(): void {
    const uid = Process.myUid();
    if (uid !== this.creatorUid) {
      throw new SecurityException(
        `Permission Denial: cancelIntentSender() from uid=${uid} is not allowed to cancel package ${this.creatorPackage}`,
      );
    }
    this.registry.live.delete(this);
  }
}

/** The pending intents. They outlive their app's process, and send as that app. */
export class PendingIntents implements IntentTokenService {
  readonly live = new Set<Token>();

  constructor(private readonly system: System) {
    intentTokenService.provide(this);
  }

  obtain(request: TokenRequest): IntentToken | null {
    const name = callingPackage(this.system)?.name ?? 'android';
    checkMutability(request, name);
    const earlier = [...this.live].find((token) => token.answers(name, request));
    if (earlier && request.flags & FLAG_CANCEL_CURRENT) this.live.delete(earlier);
    else if (earlier) {
      if (request.flags & FLAG_UPDATE_CURRENT)
        lastOf(earlier.request.intents).replaceExtras(lastOf(request.intents));
      return earlier;
    }
    if (request.flags & FLAG_NO_CREATE) return null;
    const token = new Token(this, name, Process.myUid(), request);
    this.live.add(token);
    return token;
  }

  /** Lets the app that made it start a service from the background, for a while. */
  exemptCreatorOf(pending: PendingIntent): void {
    const owner = this.system.packages.find(pending.creatorPackage);
    if (owner) this.system.services.exempt(owner);
  }

  cancelAllOf(packageName: string): void {
    for (const token of this.live)
      if (token.creatorPackage === packageName) this.live.delete(token);
  }

  send(token: Token, sending: Sending): void {
    const owner = this.system.packages.find(token.creatorPackage) ?? null;
    const intents = token.request.intents.map((each) => each.clone());
    const intent = lastOf(intents);
    const { fillIn: offered, flagsMask = 0, flagsValues = 0 } = token.immutable ? {} : sending;
    if (token.immutable && sending.fillIn) pendingIntentsCanBeImmutable.noted();
    const go = () => {
      if (offered) fillIn(intent, offered, token.request.flags);
      intent.setFlags((intent.getFlags() & ~flagsMask) | (flagsValues & flagsMask));
      this.dispatch(token, owner, intents, sending);
    };
    // To merge extras is to unparcel them, which may take the creator's own classes.
    if (
      owner &&
      offered?.getExtras() &&
      intent.getExtras() &&
      callingPackage(this.system) !== owner
    )
      this.system.processes.obtain(owner, processNameOf(owner)).handler.schedule(go);
    else go();
  }

  /** A sender is not told that the intent led nowhere, and is not blamed for what the lab lacks. */
  private dispatch(
    token: Token,
    owner: InstalledPackage | null,
    intents: Intent[],
    { code = 0, permission, from, finished }: Sending,
  ): void {
    const intent = lastOf(intents);
    const result = { code, data: null, extras: null };
    try {
      if (token.kind === 'broadcast') {
        return this.system.broadcasts.sendAs(owner, intent, {
          permission,
          code,
          ordered: finished && result,
          finished: finished && ((last) => finished(intent, last)),
        });
      }
      if (token.kind === 'activity') this.startActivities(owner, intents, from);
      else if (token.kind === 'result') this.returnResult(token.request.resultTo, code, intent);
      else this.system.services.start(intent, owner, token.kind === 'foregroundService');
    } catch (error) {
      if (error instanceof LabGap && owner) reportGap(this.system, owner, error);
      else if (error instanceof RuntimeException)
        writeLog('W', 'ActivityManager', `Unable to send ${intent}: ${error.toString()}`);
      else throw error;
    }
    finished?.(intent, result);
  }

  private startActivities(
    owner: InstalledPackage | null,
    intents: Intent[],
    from?: ResultTarget,
  ): void {
    const { activities } = this.system;
    const source = this.recordOf(from) ?? null;
    if (!source) intents[0].addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
    if (intents.length > 1) activities.startAll(intents, owner, source);
    else activities.start(intents[0], owner, source, from?.request ?? null);
  }

  private returnResult(to: ResultTarget | undefined, resultCode: number, data: Intent): void {
    if (!to?.request) return;
    this.recordOf(to)?.results.push({ request: to.request, resultCode, data });
    this.system.activities.settle();
  }

  private recordOf(target?: ResultTarget) {
    return this.system.activities.tasks.records.find(({ token }) => token === target?.activity);
  }
}

/** The gap is the creator's, so it is thrown in that app's process. */
function reportGap(system: System, owner: InstalledPackage, fault: LabGap): void {
  system.processes.obtain(owner, processNameOf(owner)).handler.schedule(() => {
    throw fault;
  });
}
