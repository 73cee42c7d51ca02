import { api, field, hashCode, java, JavaObject } from '@vm';
import { checkArgument } from '@java/util/checks';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { ParcelledValue, valueCreator } from '../os/ParcelledValue';

@java('android.accounts.Account', { since: 5, implements: [Parcelable] })
export class Account extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    new Account().initFromParcel(parcel),
  );
  @field('Ljava/lang/String;') name = '';
  @field('Ljava/lang/String;') type = '';

  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V') initAccount(
    name: string | null,
    type: string | null,
  ): this {
    checkArgument(Boolean(name), `the name must not be empty: ${name}`);
    checkArgument(Boolean(type), `the type must not be empty: ${type}`);
    this.name = name as string;
    this.type = type as string;
    return this;
  }
  @api('<init>(Landroid/os/Parcel;)V') initFromParcel(parcel: Parcel): this {
    return this.initAccount(parcel.readString(), parcel.readString());
  }

  describeContents(): number {
    return 0;
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.name);
    parcel.writeString(this.type);
  }
  override equals(other: unknown): boolean {
    return other instanceof Account && other.name === this.name && other.type === this.type;
  }
  override hashCode(): number {
    return (Math.imul(hashCode(this.name), 31) + hashCode(this.type)) | 0;
  }
  override toString(): string {
    return `Account {name=${this.name}, type=${this.type}}`;
  }
}

export interface AccountName {
  name: string;
  type: string;
}

export const accountOf = ({ name, type }: AccountName) => new Account().initAccount(name, type);

@java('android.accounts.AuthenticatorDescription', { since: 5, implements: [Parcelable] })
export class AuthenticatorDescription extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR =
    valueCreator<AuthenticatorDescription>();
  @field('Ljava/lang/String;') type = '';
  @field('Ljava/lang/String;') packageName: string | null = null;
  @field('I') labelId = 0;
  @field('I') iconId = 0;
  @field('I') smallIconId = 0;
  @field('I') accountPreferencesId = 0;
  @field('Z', { since: 11 }) customTokens = false;

  @api('<init>(Ljava/lang/String;Ljava/lang/String;IIII)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;IIIIZ)V', { since: 11 })
  initAuthenticatorDescription(
    type: string,
    packageName: string,
    labelId: number,
    iconId: number,
    smallIconId: number,
    accountPreferencesId: number,
    customTokens = false,
  ): this {
    checkArgument(type !== null, 'type cannot be null');
    checkArgument(packageName !== null, 'packageName cannot be null');
    return Object.assign(this, {
      type,
      packageName,
      labelId,
      iconId,
      smallIconId,
      accountPreferencesId,
      customTokens,
    });
  }

  @api('(Ljava/lang/String;)Landroid/accounts/AuthenticatorDescription;') static newKey(
    type: string,
  ): AuthenticatorDescription {
    checkArgument(type !== null, 'type cannot be null');
    return Object.assign(new AuthenticatorDescription(), { type });
  }

  override equals(other: unknown): boolean {
    return other instanceof AuthenticatorDescription && other.type === this.type;
  }
  override hashCode(): number {
    return hashCode(this.type);
  }
  override toString(): string {
    return `AuthenticatorDescription {type=${this.type}}`;
  }
}
