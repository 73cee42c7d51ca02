import { api, field, java, JavaObject } from '@vm';
import { signedBytes, unsignedBytes } from '@java/io/bytes';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { ArrayList } from '@java/util/ArrayList';
import { checkIndex, nonNull } from '@java/util/checks';
import type { List } from '@java/util/List';
import { UUID } from '@java/util/UUID';
import { medicalFloatBits, readMedicalFloat } from '@shared/bluetooth/medical-float';
import { Property } from '@shared/bluetooth/gatt';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { BluetoothGattDescriptor } from './BluetoothGattDescriptor';
import type { BluetoothGattService } from './BluetoothGattService';

/** A format's low digit is its size in bytes. */
const UNSIGNED_FORMATS = [0x11, 0x12, 0x14];
const SIGNED_FORMATS = [0x21, 0x22, 0x24];
const FORMAT_SFLOAT = 0x32;
const FORMAT_FLOAT = 0x34;

@java('android.bluetooth.BluetoothGattCharacteristic', { since: 18, implements: [Parcelable] })
export class BluetoothGattCharacteristic extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;', { since: 24 }) static readonly CREATOR = parcelCreator(
    (parcel) => {
      const made = new BluetoothGattCharacteristic().initBluetoothGattCharacteristic(
        UUID.fromString(parcel.readString() ?? ''),
        parcel.readInt(),
        parcel.readInt(),
      );
      made.handle = parcel.readInt();
      made.writeType = parcel.readInt();
      for (let left = parcel.readInt(); left > 0; left--)
        made.addDescriptor(BluetoothGattDescriptor.CREATOR.createFromParcel(parcel));
      return made;
    },
  );

  static readonly WRITE_TYPE_NO_RESPONSE = 1;
  static readonly WRITE_TYPE_DEFAULT = 2;

  service: BluetoothGattService | null = null;
  handle = 0;
  private uuid!: UUID;
  private properties = 0;
  private permissions = 0;
  private writeType = BluetoothGattCharacteristic.WRITE_TYPE_DEFAULT;
  private value: Int8Array | null = null;
  readonly descriptors = new ArrayList<BluetoothGattDescriptor>();

  @api('<init>(Ljava/util/UUID;II)V')
  initBluetoothGattCharacteristic(uuid: UUID, properties: number, permissions: number): this {
    this.uuid = uuid;
    this.properties = properties;
    this.permissions = permissions;
    if (properties & Property.writeWithoutResponse)
      this.writeType = BluetoothGattCharacteristic.WRITE_TYPE_NO_RESPONSE;
    return this;
  }

  @api('(Landroid/bluetooth/BluetoothGattDescriptor;)Z') addDescriptor(
    descriptor: BluetoothGattDescriptor,
  ): boolean {
    descriptor.characteristic = this;
    return this.descriptors.add(descriptor);
  }

  @api('()Landroid/bluetooth/BluetoothGattService;') getService(): BluetoothGattService | null {
    return this.service;
  }

  @api('()Ljava/util/UUID;') getUuid(): UUID {
    return this.uuid;
  }

  @api('()I') getInstanceId(): number {
    return this.handle;
  }

  @api('()I') getProperties(): number {
    return this.properties;
  }

  @api('()I') getPermissions(): number {
    return this.permissions;
  }

  @api('()I') getWriteType(): number {
    return this.writeType;
  }

  @api('(I)V') setWriteType(writeType: number): void {
    this.writeType = writeType;
  }

  @api('()Ljava/util/List;') getDescriptors(): List<BluetoothGattDescriptor> {
    return this.descriptors;
  }

  @api('(Ljava/util/UUID;)Landroid/bluetooth/BluetoothGattDescriptor;') getDescriptor(
    uuid: UUID | null,
  ): BluetoothGattDescriptor | null {
    return this.descriptors.items.find((each) => each.getUuid().equals(uuid)) ?? null;
  }

  @api('()[B') getValue(): Int8Array | null {
    return this.value;
  }

  @api('(II)Ljava/lang/Integer;') getIntValue(format: number, offset: number): Integer | null {
    const signed = SIGNED_FORMATS.includes(format);
    const bits = this.readBits(offset, format & 0xf);
    if (bits === null || !(signed || UNSIGNED_FORMATS.includes(format))) return null;
    const spare = signed ? 32 - 8 * (format & 0xf) : 0;
    return Integer.valueOf((bits << spare) >> spare);
  }

  @api('(II)Ljava/lang/Float;') getFloatValue(format: number, offset: number): Float | null {
    const bits = this.readBits(offset, format & 0xf);
    if (bits === null || (format !== FORMAT_SFLOAT && format !== FORMAT_FLOAT)) return null;
    return Float.valueOf(Math.fround(readMedicalFloat(bits, format === FORMAT_SFLOAT ? 2 : 4)));
  }

  @api('(I)Ljava/lang/String;') getStringValue(offset: number): string | null {
    if (this.value === null || offset > this.value.length) return null;
    return new TextDecoder().decode(unsignedBytes(this.value).subarray(offset));
  }

  @api('([B)Z') setValue(value: Int8Array | null): boolean {
    this.value = value;
    return true;
  }

  @api('setValue(Ljava/lang/String;)Z') setStringValue(text: string): boolean {
    return this.setValue(signedBytes(new TextEncoder().encode(nonNull(text))));
  }

  @api('setValue(III)Z') setIntValue(value: number, format: number, offset: number): boolean {
    const known = UNSIGNED_FORMATS.includes(format) || SIGNED_FORMATS.includes(format);
    return known && this.writeBits(value, offset, format & 0xf);
  }

  @api('setValue(IIII)Z')
  setFloatValue(mantissa: number, exponent: number, format: number, offset: number): boolean {
    if (format !== FORMAT_SFLOAT && format !== FORMAT_FLOAT) return false;
    const size = format === FORMAT_SFLOAT ? 2 : 4;
    return this.writeBits(medicalFloatBits(mantissa, exponent, size), offset, size);
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.uuid.toString());
    const descriptors = this.descriptors.items;
    for (const each of [
      this.properties,
      this.permissions,
      this.handle,
      this.writeType,
      descriptors.length,
    ])
      parcel.writeInt(each);
    for (const each of descriptors) each.writeToParcel(parcel);
  }

  private readBits(offset: number, size: number): number | null {
    const value = nonNull(this.value, 'Attempt to get length of null array');
    if (offset + size > value.length) return null;
    let bits = 0;
    for (let index = 0; index < size; index++)
      bits |= (value[checkIndex(offset + index, value.length)] & 0xff) << (8 * index);
    return bits;
  }

  /** A value that is already there does not grow. */
  private writeBits(bits: number, offset: number, size: number): boolean {
    const value = (this.value ??= new Int8Array(Math.max(0, offset + size)));
    if (offset + size > value.length) return false;
    for (let index = 0; index < size; index++)
      value[checkIndex(offset + index, value.length)] = bits >> (8 * index);
    return true;
  }
}
