import { api, field, java, JavaObject } from '@vm';
import { UUID } from '@java/util/UUID';
import { nonNull } from '@java/util/checks';
import type { Parcel } from './Parcel';
import { Parcelable, parcelCreator } from './Parcelable';

@java('android.os.ParcelUuid', { since: 5, final: true, implements: [Parcelable] })
export class ParcelUuid extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    new ParcelUuid().initParcelUuid(new UUID().initUUID(parcel.readLong(), parcel.readLong())),
  );

  private uuid!: UUID;

  @api('<init>(Ljava/util/UUID;)V') initParcelUuid(uuid: UUID): this {
    this.uuid = uuid;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/os/ParcelUuid;') static fromString(text: string): ParcelUuid {
    return new ParcelUuid().initParcelUuid(UUID.fromString(nonNull(text)));
  }

  @api('()Ljava/util/UUID;') getUuid(): UUID {
    return this.uuid;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeLong(this.uuid.getMostSignificantBits());
    parcel.writeLong(this.uuid.getLeastSignificantBits());
  }

  override equals(other: unknown): boolean {
    return other instanceof ParcelUuid && this.uuid.equals(other.uuid);
  }

  override hashCode(): number {
    return this.uuid.hashCode();
  }

  override toString(): string {
    return this.uuid.toString();
  }
}
