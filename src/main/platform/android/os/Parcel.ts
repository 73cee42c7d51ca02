import { api, classOf, field, gap, java, platformConstructor } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import type { ArrayList } from '@java/util/ArrayList';
import { HashMap } from '@java/util/HashMap';
import type { List } from '@java/util/List';
import type { JavaMap } from '@java/util/Map';
import type { Bundle } from './Bundle';
import type { IBinder } from './IBinder';
import { itemsOf, listOf } from './java-values';
import { createParcelable, readTagged, writeTagged, type SparseValues } from './parcel-values';
import { parcelCreator, type Creator, type Parcelable } from './Parcelable';
import { ParcelCalls } from './ParcelCalls';
import { readSerializable, writeSerializable } from './parcel-serializable';
import { SparseBooleanArray } from '../util/SparseBooleanArray';

/** Class loaders are not taken into account: a process has one, and every class is found there. */
@java('android.os.Parcel')
export class Parcel extends ParcelCalls {
  @field('Landroid/os/Parcelable$Creator;') static readonly STRING_CREATOR = parcelCreator(
    (parcel) => parcel.readString(),
  );

  @api('()Landroid/os/Parcel;') static obtain(): Parcel {
    return new Parcel();
  }

  @api('()V') recycle(): void {
    this.buffer.resize(0);
  }

  @api('()I') dataSize(): number {
    return this.buffer.size;
  }

  @api('()I') dataAvail(): number {
    return this.buffer.size - this.buffer.position;
  }

  @api('()I') dataPosition(): number {
    return this.buffer.position;
  }

  @api('()I') dataCapacity(): number {
    return this.buffer.capacity;
  }

  @api('(I)V') setDataSize(size: number): void {
    this.buffer.resize(size);
  }

  @api('(I)V') setDataPosition(position: number): void {
    this.buffer.position = position;
  }

  @api('(I)V') setDataCapacity(capacity: number): void {
    this.buffer.ensureCapacity(capacity);
  }

  @api('()[B') marshall(): Int8Array {
    if (this.buffer.objects.size > 0) {
      gap('Parcel.marshall() of a binder or of styled text');
    }
    return new Int8Array(this.buffer.contents());
  }

  @api('([BII)V') unmarshall(bytes: Int8Array, offset: number, length: number): void {
    this.buffer.resize(0);
    this.buffer.writeBytes(bytes.subarray(offset, offset + length));
  }

  @api('(Landroid/os/Parcel;II)V') appendFrom(
    source: Parcel,
    offset: number,
    length: number,
  ): void {
    this.buffer.append(source.buffer, offset, length);
  }

  @api('()Z') hasFileDescriptors(): boolean {
    return false;
  }

  @api('(I)V') writeInt(value: number): void {
    this.buffer.writeInt(value);
  }

  @api('()I') readInt(): number {
    return this.buffer.readInt();
  }

  @api('(J)V') writeLong(value: bigint): void {
    this.buffer.writeLong(value);
  }

  @api('()J') readLong(): bigint {
    return this.buffer.readLong();
  }

  @api('(F)V') writeFloat(value: number): void {
    this.buffer.writeFloat(value);
  }

  @api('()F') readFloat(): number {
    return this.buffer.readFloat();
  }

  @api('(D)V') writeDouble(value: number): void {
    this.buffer.writeDouble(value);
  }

  @api('()D') readDouble(): number {
    return this.buffer.readDouble();
  }

  @api('(Ljava/lang/String;)V') writeString(value: string | null): void {
    this.buffer.writeString(value);
  }

  @api('()Ljava/lang/String;') readString(): string | null {
    return this.buffer.readString();
  }

  @api('(B)V') writeByte(value: number): void {
    this.writeInt(value);
  }

  @api('()B') readByte(): number {
    return (this.readInt() << 24) >> 24;
  }

  @api('(Z)V', { since: 29 }) writeBoolean(value: boolean): void {
    this.writeInt(value ? 1 : 0);
  }

  @api('()Z', { since: 29 }) readBoolean(): boolean {
    return this.readInt() !== 0;
  }

  @api('([B)V')
  @api('([BII)V')
  writeByteArray(bytes: Int8Array | null, offset = 0, length = bytes?.length ?? 0): void {
    this.writeInt(bytes === null ? -1 : length);
    if (bytes) this.buffer.writeBytes(bytes.subarray(offset, offset + length));
  }

  @api('()[B') createByteArray(): Int8Array | null {
    return this.buffer.readBytes(this.readInt());
  }

  @api('([B)V') readByteArray(into: Int8Array): void {
    fill(into, this.createByteArray());
  }

  @api('([Z)V') writeBooleanArray(values: Uint8Array | null): void {
    this.writeEach(values, (value) => this.writeInt(value));
  }

  @api('()[Z') createBooleanArray(): Uint8Array | null {
    const values = this.readEach(() => this.readInt());
    return values && Uint8Array.from(values);
  }

  @api('([Z)V') readBooleanArray(into: Uint8Array): void {
    fill(into, this.createBooleanArray());
  }

  @api('([C)V') writeCharArray(values: Uint16Array | null): void {
    this.writeEach(values, (value) => this.writeInt(value));
  }

  @api('()[C') createCharArray(): Uint16Array | null {
    const values = this.readEach(() => this.readInt());
    return values && Uint16Array.from(values);
  }

  @api('([C)V') readCharArray(into: Uint16Array): void {
    fill(into, this.createCharArray());
  }

  @api('([I)V') writeIntArray(values: Int32Array | null): void {
    this.writeEach(values, (value) => this.writeInt(value));
  }

  @api('()[I') createIntArray(): Int32Array | null {
    const values = this.readEach(() => this.readInt());
    return values && Int32Array.from(values);
  }

  @api('([I)V') readIntArray(into: Int32Array): void {
    fill(into, this.createIntArray());
  }

  @api('([J)V') writeLongArray(values: BigInt64Array | null): void {
    this.writeEach(values, (value) => this.writeLong(value));
  }

  @api('()[J') createLongArray(): BigInt64Array | null {
    const values = this.readEach(() => this.readLong());
    return values && BigInt64Array.from(values);
  }

  @api('([J)V') readLongArray(into: BigInt64Array): void {
    fill(into, this.createLongArray());
  }

  @api('([F)V') writeFloatArray(values: Float32Array | null): void {
    this.writeEach(values, (value) => this.writeFloat(value));
  }

  @api('()[F') createFloatArray(): Float32Array | null {
    const values = this.readEach(() => this.readFloat());
    return values && Float32Array.from(values);
  }

  @api('([F)V') readFloatArray(into: Float32Array): void {
    fill(into, this.createFloatArray());
  }

  @api('([D)V') writeDoubleArray(values: Float64Array | null): void {
    this.writeEach(values, (value) => this.writeDouble(value));
  }

  @api('()[D') createDoubleArray(): Float64Array | null {
    const values = this.readEach(() => this.readDouble());
    return values && Float64Array.from(values);
  }

  @api('([D)V') readDoubleArray(into: Float64Array): void {
    fill(into, this.createDoubleArray());
  }

  @api('([Ljava/lang/String;)V') writeStringArray(values: (string | null)[] | null): void {
    this.writeEach(values, (value) => this.writeString(value));
  }

  @api('()[Ljava/lang/String;') createStringArray(): (string | null)[] | null {
    return this.readEach(() => this.readString());
  }

  @api('([Ljava/lang/String;)V') readStringArray(into: (string | null)[]): void {
    fill(into, this.createStringArray());
  }

  @api('(Ljava/util/List;)V') writeStringList(values: List<string | null> | null): void {
    this.writeStringArray(values && itemsOf(values));
  }

  @api('()Ljava/util/ArrayList;') createStringArrayList(): ArrayList<string | null> | null {
    const values = this.createStringArray();
    return values && listOf(values);
  }

  @api('(Ljava/util/List;)V') readStringList(into: List<string | null>): void {
    into.clear();
    for (const value of this.createStringArray() ?? []) into.add(value);
  }

  @api('(Ljava/lang/Object;)V') writeValue(value: unknown): void {
    writeTagged(this, value);
  }

  @api('(Ljava/lang/ClassLoader;)Ljava/lang/Object;') readValue(): unknown {
    return readTagged(this);
  }

  @api('([Ljava/lang/Object;)V') writeArray(values: unknown[] | null): void {
    this.writeEach(values, (value) => this.writeValue(value));
  }

  @api('(Ljava/lang/ClassLoader;)[Ljava/lang/Object;') readArray(): unknown[] | null {
    return this.readEach(() => this.readValue());
  }

  @api('(Ljava/util/List;)V') writeList(values: List<unknown> | null): void {
    this.writeArray(values && itemsOf(values));
  }

  @api('(Ljava/lang/ClassLoader;)Ljava/util/ArrayList;')
  @api('(Ljava/lang/ClassLoader;Ljava/lang/Class;)Ljava/util/ArrayList;', { since: 33 })
  readArrayList(): ArrayList<unknown> | null {
    const values = this.readArray();
    return values && listOf(values);
  }

  @api('(Ljava/util/List;Ljava/lang/ClassLoader;)V')
  @api('(Ljava/util/List;Ljava/lang/ClassLoader;Ljava/lang/Class;)V', { since: 33 })
  readList(into: List<unknown>): void {
    for (const value of this.readArray() ?? []) into.add(value);
  }

  @api('(Ljava/util/Map;)V') writeMap(map: JavaMap<unknown, unknown> | null): void {
    this.writeEach(map && itemsOf(map.entrySet()), (entry) => {
      this.writeValue(entry.getKey());
      this.writeValue(entry.getValue());
    });
  }

  @api('(Ljava/lang/ClassLoader;)Ljava/util/HashMap;')
  @api('(Ljava/lang/ClassLoader;Ljava/lang/Class;Ljava/lang/Class;)Ljava/util/HashMap;', {
    since: 33,
  })
  readHashMap(): HashMap<unknown, unknown> | null {
    const map = new HashMap<unknown, unknown>();
    return this.readEach(() => map.put(this.readValue(), this.readValue())) && map;
  }

  @api('(Ljava/util/Map;Ljava/lang/ClassLoader;)V') readMap(into: JavaMap<unknown, unknown>): void {
    this.readEach(() => into.put(this.readValue(), this.readValue()));
  }

  @api('(Landroid/util/SparseArray;)V') writeSparseArray(values: SparseValues | null): void {
    this.writeInt(values === null ? -1 : values.size());
    for (let index = 0; values && index < values.size(); index++) {
      this.writeInt(values.keyAt(index));
      this.writeValue(values.valueAt(index));
    }
  }

  @api('(Landroid/util/SparseBooleanArray;)V') writeSparseBooleanArray(
    values: SparseBooleanArray | null,
  ): void {
    this.writeInt(values?.size() ?? -1);
    for (let index = 0; values && index < values.size(); index++) {
      this.writeInt(values.keyAt(index));
      this.writeBoolean(values.valueAt(index));
    }
  }

  @api('()Landroid/util/SparseBooleanArray;') readSparseBooleanArray(): SparseBooleanArray | null {
    const values = new SparseBooleanArray();
    return this.readEach(() => values.put(this.readInt(), this.readBoolean())) && values;
  }

  @api('(Ljava/lang/ClassLoader;)Landroid/util/SparseArray;')
  @api('(Ljava/lang/ClassLoader;Ljava/lang/Class;)Landroid/util/SparseArray;', { since: 33 })
  readSparseArray(): SparseValues | null {
    const values = new (platformConstructor<new () => SparseValues>('android.util.SparseArray'))();
    return this.readEach(() => values.put(this.readInt(), this.readValue())) && values;
  }

  @api('(Landroid/os/Bundle;)V') writeBundle(bundle: Bundle | null): void {
    if (bundle) bundle.writeToParcel(this, 0);
    else this.writeInt(-1);
  }

  @api('()Landroid/os/Bundle;')
  @api('(Ljava/lang/ClassLoader;)Landroid/os/Bundle;')
  readBundle(): Bundle | null {
    const start = this.dataPosition();
    if (this.readInt() < 0) return null;
    this.setDataPosition(start);
    const bundle = new (platformConstructor<typeof Bundle>('android.os.Bundle'))();
    bundle.readFromParcel(this);
    return bundle;
  }

  @api('(Landroid/os/Parcelable;I)V') writeParcelable(
    value: Parcelable | null,
    flags: number,
  ): void {
    this.writeString(value && classOf(value).name);
    value?.writeToParcel(this, flags);
  }

  @api('(Ljava/lang/ClassLoader;)Landroid/os/Parcelable;')
  @api('(Ljava/lang/ClassLoader;Ljava/lang/Class;)Ljava/lang/Object;', { since: 33 })
  readParcelable<T>(): T | null {
    const className = this.readString();
    return className === null ? null : (createParcelable(this, className) as T);
  }

  @api('([Landroid/os/Parcelable;I)V') writeParcelableArray(
    values: (Parcelable | null)[] | null,
    flags: number,
  ): void {
    this.writeEach(values, (value) => this.writeParcelable(value, flags));
  }

  @api('(Ljava/lang/ClassLoader;)[Landroid/os/Parcelable;') readParcelableArray():
    (Parcelable | null)[] | null {
    return this.readEach(() => this.readParcelable<Parcelable>());
  }

  @api('(Landroid/os/Parcelable;I)V', { since: 23 }) writeTypedObject(
    value: Parcelable | null,
    flags: number,
  ): void {
    this.writeBoolean(value !== null);
    value?.writeToParcel(this, flags);
  }

  @api('(Landroid/os/Parcelable$Creator;)Ljava/lang/Object;', { since: 23 }) readTypedObject<T>(
    creator: Creator<T>,
  ): T | null {
    return this.readBoolean() ? creator.createFromParcel(this) : null;
  }

  @api('([Landroid/os/Parcelable;I)V') writeTypedArray(
    values: (Parcelable | null)[] | null,
    flags: number,
  ): void {
    this.writeEach(values, (value) => this.writeTypedObject(value, flags));
  }

  @api('(Landroid/os/Parcelable$Creator;)[Ljava/lang/Object;') createTypedArray<T>(
    creator: Creator<T>,
  ): (T | null)[] | null {
    const values = this.readEach(() => this.readTypedObject(creator));
    return values && fill(creator.newArray(values.length), values);
  }

  @api('([Ljava/lang/Object;Landroid/os/Parcelable$Creator;)V') readTypedArray<T>(
    into: (T | null)[],
    creator: Creator<T>,
  ): void {
    fill(into, this.createTypedArray(creator));
  }

  @api('(Ljava/util/List;)V') writeTypedList(values: List<Parcelable | null> | null): void {
    this.writeTypedArray(values && itemsOf(values), 0);
  }

  @api('(Landroid/os/Parcelable$Creator;)Ljava/util/ArrayList;') createTypedArrayList<T>(
    creator: Creator<T>,
  ): ArrayList<T | null> | null {
    const values = this.readEach(() => this.readTypedObject(creator));
    return values && listOf(values);
  }

  @api('(Ljava/util/List;Landroid/os/Parcelable$Creator;)V') readTypedList<T>(
    into: List<T | null>,
    creator: Creator<T>,
  ): void {
    into.clear();
    this.readEach(() => into.add(this.readTypedObject(creator)));
  }

  @api('(Ljava/io/Serializable;)V') writeSerializable(value: object | string | null): void {
    writeSerializable(this, value);
  }

  @api('()Ljava/io/Serializable;')
  @api('(Ljava/lang/ClassLoader;Ljava/lang/Class;)Ljava/lang/Object;', { since: 33 })
  readSerializable(): unknown {
    return readSerializable(this);
  }

  @api('([Landroid/os/IBinder;)V') writeBinderArray(binders: (IBinder | null)[] | null): void {
    this.writeEach(binders, (binder) => this.writeStrongBinder(binder));
  }

  @api('()[Landroid/os/IBinder;') createBinderArray(): (IBinder | null)[] | null {
    return this.readEach(() => this.readStrongBinder());
  }

  @api('([Landroid/os/IBinder;)V') readBinderArray(into: (IBinder | null)[]): void {
    fill(into, this.createBinderArray());
  }

  @api('(Ljava/util/List;)V') writeBinderList(binders: List<IBinder | null> | null): void {
    this.writeBinderArray(binders && itemsOf(binders));
  }

  @api('()Ljava/util/ArrayList;') createBinderArrayList(): ArrayList<IBinder | null> | null {
    const binders = this.createBinderArray();
    return binders && listOf(binders);
  }

  @api('(Ljava/util/List;)V') readBinderList(into: List<IBinder | null>): void {
    into.clear();
    this.readEach(() => into.add(this.readStrongBinder()));
  }

  private writeEach<T>(values: ArrayLike<T> | null, write: (value: T) => void): void {
    this.writeInt(values === null ? -1 : values.length);
    for (let index = 0; values && index < values.length; index++) write(values[index]);
  }

  /** Null for a count that is negative, or more than the parcel could hold. */
  private readEach<T>(read: () => T): T[] | null {
    const length = this.readInt();
    return length < 0 || length > this.dataAvail() / 4 ? null : Array.from({ length }, read);
  }
}

function fill<T, Target extends { length: number; [index: number]: T }>(
  into: Target,
  values: ArrayLike<T> | null,
): Target {
  if (values?.length !== into.length) throw new RuntimeException('bad array lengths');
  for (let index = 0; index < into.length; index++) into[index] = values[index];
  return into;
}
