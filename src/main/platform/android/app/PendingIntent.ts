import { api, field, identityHashCode, java, javaInterface, JavaObject } from '@vm';
import type { Context } from '../content/Context';
import type { Intent } from '../content/Intent';
import { intentTokenService, type IntentToken, type TokenKind } from '../content/intent-tokens';
import { IntentSender, readToken, reportTo, type SendListener } from '../content/IntentSender';
import type { Handler } from '../os/Handler';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { AndroidException } from '../util/AndroidException';

@java('android.app.PendingIntent$CanceledException')
export class CanceledException extends AndroidException {}

export const OnPendingIntentFinished = javaInterface<SendListener<PendingIntent>>(
  'android.app.PendingIntent$OnFinished',
  {
    methods: {
      onSendFinished:
        '(Landroid/app/PendingIntent;Landroid/content/Intent;ILjava/lang/String;Landroid/os/Bundle;)V',
    },
  },
);

function obtain(
  kind: TokenKind,
  context: Context,
  requestCode: number,
  intents: Intent[],
  flags: number,
): PendingIntent | null {
  // Fails, as Android does, for a context that is null or not yet attached.
  context.getPackageName();
  const token = intentTokenService().obtain({
    kind,
    requestCode,
    intents: intents.map((intent) => intent.transported()),
    flags,
  });
  return token && new PendingIntent(token);
}

@java('android.app.PendingIntent', { implements: [Parcelable] })
export class PendingIntent extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    PendingIntent.readPendingIntentOrNullFromParcel(parcel),
  );

  constructor(readonly token: IntentToken) {
    super();
  }

  @api('(Landroid/content/Context;ILandroid/content/Intent;I)Landroid/app/PendingIntent;')
  @api(
    '(Landroid/content/Context;ILandroid/content/Intent;ILandroid/os/Bundle;)Landroid/app/PendingIntent;',
    { since: 16 },
  )
  static getActivity(
    context: Context,
    code: number,
    intent: Intent,
    flags: number,
  ): PendingIntent | null {
    return obtain('activity', context, code, [intent], flags);
  }

  @api('(Landroid/content/Context;I[Landroid/content/Intent;I)Landroid/app/PendingIntent;', {
    since: 11,
  })
  @api(
    '(Landroid/content/Context;I[Landroid/content/Intent;ILandroid/os/Bundle;)Landroid/app/PendingIntent;',
    { since: 16 },
  )
  static getActivities(
    context: Context,
    code: number,
    intents: Intent[],
    flags: number,
  ): PendingIntent | null {
    return obtain('activity', context, code, intents, flags);
  }

  @api('(Landroid/content/Context;ILandroid/content/Intent;I)Landroid/app/PendingIntent;')
  static getBroadcast(
    context: Context,
    code: number,
    intent: Intent,
    flags: number,
  ): PendingIntent | null {
    return obtain('broadcast', context, code, [intent], flags);
  }

  @api('(Landroid/content/Context;ILandroid/content/Intent;I)Landroid/app/PendingIntent;')
  static getService(
    context: Context,
    code: number,
    intent: Intent,
    flags: number,
  ): PendingIntent | null {
    return obtain('service', context, code, [intent], flags);
  }

  @api('(Landroid/content/Context;ILandroid/content/Intent;I)Landroid/app/PendingIntent;', {
    since: 26,
  })
  static getForegroundService(
    context: Context,
    code: number,
    intent: Intent,
    flags: number,
  ): PendingIntent | null {
    return obtain('foregroundService', context, code, [intent], flags);
  }

  @api('(Landroid/os/Parcel;)Landroid/app/PendingIntent;') static readPendingIntentOrNullFromParcel(
    parcel: Parcel,
  ): PendingIntent | null {
    const token = readToken(parcel);
    return token && new PendingIntent(token);
  }

  @api('(Landroid/app/PendingIntent;Landroid/os/Parcel;)V') static writePendingIntentOrNullToParcel(
    pending: PendingIntent | null,
    parcel: Parcel,
  ): void {
    parcel.buffer.writeObject(pending && pending.token);
  }

  get creatorPackage(): string {
    return this.token.creatorPackage;
  }

  /** Sends it for the system, on any thread or none. False if it was cancelled. */
  deliver(fillIn: Intent | null = null): boolean {
    return this.token.send({ fillIn });
  }

  @api('send()V')
  @api('send(I)V')
  @api('send(ILandroid/app/PendingIntent$OnFinished;Landroid/os/Handler;)V')
  sendCode(
    code = 0,
    listener: SendListener<PendingIntent> | null = null,
    handler: Handler | null = null,
  ): void {
    this.send(null, code, null, listener, handler);
  }

  @api('(Landroid/content/Context;ILandroid/content/Intent;)V')
  @api(
    '(Landroid/content/Context;ILandroid/content/Intent;Landroid/app/PendingIntent$OnFinished;Landroid/os/Handler;)V',
  )
  @api(
    '(Landroid/content/Context;ILandroid/content/Intent;Landroid/app/PendingIntent$OnFinished;Landroid/os/Handler;Ljava/lang/String;)V',
    { since: 14 },
  )
  @api(
    '(Landroid/content/Context;ILandroid/content/Intent;Landroid/app/PendingIntent$OnFinished;Landroid/os/Handler;Ljava/lang/String;Landroid/os/Bundle;)V',
    { since: 23 },
  )
  send(
    _context: Context | null,
    code: number,
    fillIn: Intent | null,
    listener: SendListener<PendingIntent> | null = null,
    handler: Handler | null = null,
    permission: string | null = null,
  ): void {
    const finished = reportTo(listener, this, handler);
    if (!this.token.send({ code, fillIn: fillIn?.transported(), permission, finished }))
      throw new CanceledException();
  }

  @api('()V') cancel(): void {
    this.token.cancel();
  }

  @api('()Landroid/content/IntentSender;', { since: 4 }) getIntentSender(): IntentSender {
    return new IntentSender(this.token);
  }

  @api('()Ljava/lang/String;', { since: 17 })
  @api('getTargetPackage()Ljava/lang/String;')
  getCreatorPackage(): string {
    return this.token.creatorPackage;
  }

  @api('()I', { since: 17 }) getCreatorUid(): number {
    return this.token.creatorUid;
  }

  @api('()Z', { since: 31 }) isImmutable(): boolean {
    return this.token.immutable;
  }

  @api('()Z', { since: 31 }) isActivity(): boolean {
    return this.token.kind === 'activity';
  }

  @api('()Z', { since: 31 }) isBroadcast(): boolean {
    return this.token.kind === 'broadcast';
  }

  @api('()Z', { since: 31 }) isService(): boolean {
    return this.token.kind === 'service';
  }

  @api('()Z', { since: 31 }) isForegroundService(): boolean {
    return this.token.kind === 'foregroundService';
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(this.token);
  }

  override equals(other: unknown): boolean {
    return other instanceof PendingIntent && other.token === this.token;
  }

  override hashCode(): number {
    return identityHashCode(this.token);
  }

  override toString(): string {
    return `PendingIntent{${this.hashCode().toString(16)}: ${this.token.creatorPackage}}`;
  }
}
