import { api, field, java, JavaObject } from '@vm';
import type { Bundle } from '../os/Bundle';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';

/** Who waits for an authenticator. It is called on whatever thread the answer is given on. */
export interface Answers {
  result(result: Bundle | null): void;
  error(code: number, message: string | null): void;
}

@java('android.accounts.AccountAuthenticatorResponse', { since: 5, implements: [Parcelable] })
export class AccountAuthenticatorResponse extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    new AccountAuthenticatorResponse().initFromParcel(parcel),
  );

  constructor(private answers: Answers | null = null) {
    super();
  }

  @api('<init>(Landroid/os/Parcel;)V') initFromParcel(parcel: Parcel): this {
    this.answers = (parcel.buffer.readObject() as AccountAuthenticatorResponse).answers;
    return this;
  }

  @api('(Landroid/os/Bundle;)V') onResult(result: Bundle | null): void {
    this.answers?.result(result);
  }
  @api('(ILjava/lang/String;)V') onError(code: number, message: string | null): void {
    this.answers?.error(code, message);
  }

  /** Android only counts these. */
  @api('()V') onRequestContinued(): void {}

  describeContents(): number {
    return 0;
  }
  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(this);
  }
}
