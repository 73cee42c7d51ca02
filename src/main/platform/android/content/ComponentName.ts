import { api, field, hashCode, java, JavaObject } from '@vm';
import type { Class } from '@java/lang/Class';
import { Cloneable } from '@java/lang/Cloneable';
import { Comparable } from '@java/lang/Comparable';
import { NullPointerException } from '@java/lang/exceptions';
import { compareStrings } from '@java/lang/strings';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import type { Context } from './Context';

@java('android.content.ComponentName', { implements: [Parcelable, Cloneable, Comparable] })
export class ComponentName extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    ComponentName.readFromParcel,
  );

  constructor(
    private owner = '',
    private className = '',
  ) {
    super();
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  @api('<init>(Landroid/content/Context;Ljava/lang/String;)V')
  @api('<init>(Landroid/content/Context;Ljava/lang/Class;)V')
  initComponentName(owner: string | Context | null, type: string | Class | null): this {
    if (owner === null) throw new NullPointerException('package name is null');
    if (type === null) throw new NullPointerException('class name is null');
    this.owner = typeof owner === 'string' ? owner : owner.getPackageName();
    this.className = typeof type === 'string' ? type : type.getName();
    return this;
  }

  @api('<init>(Landroid/os/Parcel;)V') initFromParcel(parcel: Parcel): this {
    return this.initComponentName(parcel.readString(), parcel.readString());
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/content/ComponentName;', { since: 23 })
  @api('(Landroid/content/Context;Ljava/lang/String;)Landroid/content/ComponentName;', {
    since: 23,
  })
  static createRelative(owner: string | Context, name: string): ComponentName {
    const packageName = typeof owner === 'string' ? owner : owner.getPackageName();
    return new ComponentName(packageName, name.startsWith('.') ? packageName + name : name);
  }

  @api('(Ljava/lang/String;)Landroid/content/ComponentName;') static unflattenFromString(
    text: string,
  ): ComponentName | null {
    const slash = text.indexOf('/');
    if (slash < 0 || slash === text.length - 1) return null;
    return ComponentName.createRelative(text.slice(0, slash), text.slice(slash + 1));
  }

  @api('(Landroid/os/Parcel;)Landroid/content/ComponentName;') static readFromParcel(
    parcel: Parcel,
  ): ComponentName | null {
    const owner = parcel.readString();
    return owner === null
      ? null
      : new ComponentName().initComponentName(owner, parcel.readString());
  }

  @api('writeToParcel(Landroid/content/ComponentName;Landroid/os/Parcel;)V')
  static writeNullable(name: ComponentName | null, parcel: Parcel): void {
    if (name) name.writeToParcel(parcel);
    else parcel.writeString(null);
  }

  @api('()Ljava/lang/String;') getPackageName(): string {
    return this.owner;
  }

  @api('()Ljava/lang/String;') getClassName(): string {
    return this.className;
  }

  @api('()Ljava/lang/String;') getShortClassName(): string {
    const { owner, className } = this;
    return className.startsWith(`${owner}.`) ? className.slice(owner.length) : className;
  }

  @api('()Ljava/lang/String;') flattenToString(): string {
    return `${this.owner}/${this.className}`;
  }

  @api('()Ljava/lang/String;') flattenToShortString(): string {
    return `${this.owner}/${this.getShortClassName()}`;
  }

  @api('()Ljava/lang/String;') toShortString(): string {
    return `{${this.flattenToString()}}`;
  }

  @api('(Landroid/content/ComponentName;)I', { since: 4 }) compareTo(other: ComponentName): number {
    return (
      compareStrings(this.owner, other.owner) || compareStrings(this.className, other.className)
    );
  }

  @api('()Landroid/content/ComponentName;', { since: 8 }) override clone(): ComponentName {
    return new ComponentName(this.owner, this.className);
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.owner);
    parcel.writeString(this.className);
  }

  override equals(other: unknown): boolean {
    return other instanceof ComponentName && this.compareTo(other) === 0;
  }

  override hashCode(): number {
    return (hashCode(this.owner) + hashCode(this.className)) | 0;
  }

  override toString(): string {
    return `ComponentInfo${this.toShortString()}`;
  }
}
