import { api, field, identityHashCode, java, javaInterface, JavaObject } from '@vm';
import type { Bundle } from '../os/Bundle';
import { Handler } from '../os/Handler';
import { Looper } from '../os/Looper';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { AndroidException } from '../util/AndroidException';
import type { Context } from './Context';
import type { Intent } from './Intent';
import type { IntentToken, Sending } from './intent-tokens';

@java('android.content.IntentSender$SendIntentException', { since: 4 })
export class SendIntentException extends AndroidException {}

export interface SendListener<Sender> {
  onSendFinished(
    sender: Sender,
    intent: Intent,
    code: number,
    data: string | null,
    extras: Bundle | null,
  ): void;
}

export const OnSenderFinished = javaInterface<SendListener<IntentSender>>(
  'android.content.IntentSender$OnFinished',
  {
    since: 4,
    methods: {
      onSendFinished:
        '(Landroid/content/IntentSender;Landroid/content/Intent;ILjava/lang/String;Landroid/os/Bundle;)V',
    },
  },
);

/** Tells a listener, on its handler's thread or else the main one, how a sending ended. */
export function reportTo<Sender>(
  listener: SendListener<Sender> | null,
  sender: Sender,
  handler: Handler | null,
): Sending['finished'] {
  if (!listener) return undefined;
  const thread = handler ?? new Handler().initHandler(Looper.getMainLooper());
  return (intent, { code, data, extras }) =>
    thread.schedule(() =>
      listener.onSendFinished(sender, intent.transported(), code, data, extras),
    );
}

export function readToken(parcel: Parcel): IntentToken | null {
  return parcel.buffer.readObject() as IntentToken | null;
}

@java('android.content.IntentSender', { since: 4, implements: [Parcelable] })
export class IntentSender extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    IntentSender.readIntentSenderOrNullFromParcel(parcel),
  );

  constructor(readonly token: IntentToken) {
    super();
  }

  @api('(Landroid/os/Parcel;)Landroid/content/IntentSender;')
  static readIntentSenderOrNullFromParcel(parcel: Parcel): IntentSender | null {
    const token = readToken(parcel);
    return token && new IntentSender(token);
  }

  @api('(Landroid/content/IntentSender;Landroid/os/Parcel;)V')
  static writeIntentSenderOrNullToParcel(sender: IntentSender | null, parcel: Parcel): void {
    parcel.buffer.writeObject(sender && sender.token);
  }

  @api(
    '(Landroid/content/Context;ILandroid/content/Intent;Landroid/content/IntentSender$OnFinished;Landroid/os/Handler;)V',
  )
  @api(
    '(Landroid/content/Context;ILandroid/content/Intent;Landroid/content/IntentSender$OnFinished;Landroid/os/Handler;Ljava/lang/String;)V',
    { since: 14 },
  )
  sendIntent(
    _context: Context | null,
    code: number,
    fillIn: Intent | null,
    listener: SendListener<IntentSender> | null,
    handler: Handler | null,
    permission: string | null = null,
  ): void {
    this.start({ code, fillIn, permission, finished: reportTo(listener, this, handler) });
  }

  start(sending: Sending): void {
    const fillIn = sending.fillIn?.transported();
    if (!this.token.send({ ...sending, fillIn })) throw new SendIntentException();
  }

  @api('()Ljava/lang/String;', { since: 17 })
  @api('getTargetPackage()Ljava/lang/String;', { since: 9 })
  getCreatorPackage(): string {
    return this.token.creatorPackage;
  }

  @api('()I', { since: 17 }) getCreatorUid(): number {
    return this.token.creatorUid;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(this.token);
  }

  override equals(other: unknown): boolean {
    return other instanceof IntentSender && other.token === this.token;
  }

  override hashCode(): number {
    return identityHashCode(this.token);
  }

  override toString(): string {
    return `IntentSender{${this.hashCode().toString(16)}: ${this.token.creatorPackage}}`;
  }
}
