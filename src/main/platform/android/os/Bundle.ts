import { api, field, java, typedArray } from '@vm';
import { Byte } from '@java/lang/Byte';
import { Character } from '@java/lang/Character';
import type { CharSequence } from '@java/lang/CharSequence';
import type { ClassLoader } from '@java/lang/ClassLoader';
import { Cloneable } from '@java/lang/Cloneable';
import { Float } from '@java/lang/Float';
import type { Integer } from '@java/lang/Integer';
import { Short } from '@java/lang/Short';
import type { ArrayList } from '@java/util/ArrayList';
import { BaseBundle, type Key } from './BaseBundle';
import type { IBinder } from './IBinder';
import { itemsOf } from './java-values';
import { Parcel } from './Parcel';
import type { SparseValues } from './parcel-values';
import { Parcelable, parcelCreator } from './Parcelable';
import type { Class } from '@java/lang/Class';
import type { PersistableBundle } from './PersistableBundle';

@java('android.os.Bundle', { implements: [Parcelable, Cloneable] })
export class Bundle extends BaseBundle implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    parcel.readBundle(),
  );
  private loader: ClassLoader | null = null;

  /** A new one each time, so that no app can fill another's. */
  @field('Landroid/os/Bundle;') static get EMPTY(): Bundle {
    return new Bundle();
  }

  @api('<init>()V')
  @api('<init>(I)V')
  initBundle(): this {
    return this;
  }

  @api('<init>(Ljava/lang/ClassLoader;)V') initWithLoader(loader: ClassLoader | null): this {
    this.loader = loader;
    return this;
  }

  @api('<init>(Landroid/os/Bundle;)V') initCopy(source: Bundle): this {
    if (source.unread) this.unread = source.unread;
    else this.putAll(source);
    return this;
  }

  override clone(): Bundle {
    return new Bundle().initCopy(this);
  }

  /** A copy for another component, by way of a parcel as on Android. It calls the app's code. */
  transported(): Bundle {
    const parcel = new Parcel();
    this.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    return parcel.readBundle() as Bundle;
  }

  @api('(Ljava/lang/ClassLoader;)V') setClassLoader(loader: ClassLoader | null): void {
    this.loader = loader;
  }

  @api('()Ljava/lang/ClassLoader;', { since: 11 }) getClassLoader(): ClassLoader | null {
    return this.loader;
  }

  @api('(Landroid/os/Bundle;)V') putAll(source: Bundle): void {
    this.values.putAll(source.values);
  }

  @api('()Z') hasFileDescriptors(): boolean {
    return false;
  }

  @api('(Ljava/lang/String;B)V') putByte(key: Key, value: number): void {
    this.put(key, Byte.valueOf(value));
  }

  @api('(Ljava/lang/String;)B')
  getByte(key: Key): number {
    return this.typed<Byte>(key, 'java.lang.Byte')?.byteValue() ?? 0;
  }

  @api('getByte(Ljava/lang/String;B)Ljava/lang/Byte;') getBoxedByte(
    key: Key,
    fallback: number,
  ): Byte {
    return this.typed<Byte>(key, 'java.lang.Byte') ?? Byte.valueOf(fallback);
  }

  @api('(Ljava/lang/String;C)V') putChar(key: Key, value: number): void {
    this.put(key, Character.valueOf(value));
  }

  @api('(Ljava/lang/String;)C')
  @api('(Ljava/lang/String;C)C')
  getChar(key: Key, fallback = 0): number {
    return this.typed<Character>(key, 'java.lang.Character')?.charValue() ?? fallback;
  }

  @api('(Ljava/lang/String;S)V') putShort(key: Key, value: number): void {
    this.put(key, Short.valueOf(value));
  }

  @api('(Ljava/lang/String;)S')
  @api('(Ljava/lang/String;S)S')
  getShort(key: Key, fallback = 0): number {
    return this.typed<Short>(key, 'java.lang.Short')?.shortValue() ?? fallback;
  }

  @api('(Ljava/lang/String;F)V') putFloat(key: Key, value: number): void {
    this.put(key, Float.valueOf(value));
  }

  @api('(Ljava/lang/String;)F')
  @api('(Ljava/lang/String;F)F')
  getFloat(key: Key, fallback = 0): number {
    return this.typed<Float>(key, 'java.lang.Float')?.floatValue() ?? fallback;
  }

  @api('(Ljava/lang/String;Ljava/lang/CharSequence;)V') putCharSequence(
    key: Key,
    value: CharSequence | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Ljava/lang/CharSequence;')
  @api('(Ljava/lang/String;Ljava/lang/CharSequence;)Ljava/lang/CharSequence;', { since: 12 })
  getCharSequence(key: Key, fallback: CharSequence | null = null): CharSequence | null {
    return this.typed<CharSequence>(key, 'java.lang.CharSequence') ?? fallback;
  }

  @api('(Ljava/lang/String;Landroid/os/Bundle;)V') putBundle(key: Key, value: Bundle | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Landroid/os/Bundle;') getBundle(key: Key): Bundle | null {
    return this.typed(key, 'android.os.Bundle');
  }

  @api('(Ljava/lang/String;Landroid/os/IBinder;)V', { since: 18 }) putBinder(
    key: Key,
    value: IBinder | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Landroid/os/IBinder;', { since: 18 }) getBinder(
    key: Key,
  ): IBinder | null {
    return this.typed(key, 'android.os.IBinder');
  }

  @api('(Ljava/lang/String;Landroid/os/Parcelable;)V') putParcelable(
    key: Key,
    value: Parcelable | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Landroid/os/Parcelable;') getParcelable(key: Key): Parcelable | null {
    return this.typed(key, 'android.os.Parcelable');
  }

  @api('(Ljava/lang/String;Ljava/io/Serializable;)V') putSerializable(
    key: Key,
    value: object | string | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Ljava/io/Serializable;') getSerializable(
    key: Key,
  ): object | string | null {
    return this.typed(key, 'java.io.Serializable');
  }

  @api('(Ljava/lang/String;[B)V') putByteArray(key: Key, value: Int8Array | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[B') getByteArray(key: Key): Int8Array | null {
    return this.typed(key, '[B');
  }

  @api('(Ljava/lang/String;[C)V') putCharArray(key: Key, value: Uint16Array | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[C') getCharArray(key: Key): Uint16Array | null {
    return this.typed(key, '[C');
  }

  @api('(Ljava/lang/String;[S)V') putShortArray(key: Key, value: Int16Array | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[S') getShortArray(key: Key): Int16Array | null {
    return this.typed(key, '[S');
  }

  @api('(Ljava/lang/String;[F)V') putFloatArray(key: Key, value: Float32Array | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[F') getFloatArray(key: Key): Float32Array | null {
    return this.typed(key, '[F');
  }

  @api('(Ljava/lang/String;[Ljava/lang/CharSequence;)V', { since: 8 }) putCharSequenceArray(
    key: Key,
    value: CharSequence[] | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[Ljava/lang/CharSequence;', { since: 8 }) getCharSequenceArray(
    key: Key,
  ): CharSequence[] | null {
    return this.typed(key, '[Ljava.lang.CharSequence;');
  }

  @api('(Ljava/lang/String;[Landroid/os/Parcelable;)V') putParcelableArray(
    key: Key,
    value: Parcelable[] | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[Landroid/os/Parcelable;') getParcelableArray(
    key: Key,
  ): Parcelable[] | null {
    return this.typed(key, '[Landroid.os.Parcelable;');
  }

  @api('(Ljava/lang/String;Ljava/util/ArrayList;)V') putIntegerArrayList(
    key: Key,
    value: ArrayList<Integer> | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Ljava/util/ArrayList;') getIntegerArrayList(
    key: Key,
  ): ArrayList<Integer> | null {
    return this.typed(key, 'java.util.ArrayList');
  }

  @api('(Ljava/lang/String;Ljava/util/ArrayList;)V') putStringArrayList(
    key: Key,
    value: ArrayList<string> | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Ljava/util/ArrayList;') getStringArrayList(
    key: Key,
  ): ArrayList<string> | null {
    return this.typed(key, 'java.util.ArrayList');
  }

  @api('(Ljava/lang/String;Ljava/util/ArrayList;)V', { since: 8 }) putCharSequenceArrayList(
    key: Key,
    value: ArrayList<CharSequence> | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Ljava/util/ArrayList;', { since: 8 }) getCharSequenceArrayList(
    key: Key,
  ): ArrayList<CharSequence> | null {
    return this.typed(key, 'java.util.ArrayList');
  }

  @api('(Ljava/lang/String;Ljava/util/ArrayList;)V') putParcelableArrayList(
    key: Key,
    value: ArrayList<Parcelable> | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Ljava/util/ArrayList;')
  @api('(Ljava/lang/String;Ljava/lang/Class;)Ljava/util/ArrayList;', { since: 33 })
  getParcelableArrayList(key: Key): ArrayList<Parcelable> | null {
    return this.typed(key, 'java.util.ArrayList');
  }

  @api('(Ljava/lang/String;Landroid/util/SparseArray;)V') putSparseParcelableArray(
    key: Key,
    value: SparseValues | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Landroid/util/SparseArray;')
  @api('(Ljava/lang/String;Ljava/lang/Class;)Landroid/util/SparseArray;', { since: 33 })
  getSparseParcelableArray(key: Key): SparseValues | null {
    return this.typed(key, 'android.util.SparseArray');
  }

  @api('<init>(Landroid/os/PersistableBundle;)V', { since: 21 }) initFromPersistable(
    source: PersistableBundle,
  ): this {
    this.putAllPersistable(source);
    return this;
  }

  @api('()Landroid/os/Bundle;', { since: 26 }) deepCopy(): Bundle {
    return this.transported();
  }

  @api('(Ljava/lang/String;Landroid/util/Size;)V', { since: 21 })
  @api('putSizeF(Ljava/lang/String;Landroid/util/SizeF;)V', { since: 21 })
  putSize(key: Key, size: object | null): void {
    this.put(key, size);
  }

  @api('(Ljava/lang/String;)Landroid/util/Size;', { since: 21 }) getSize(key: Key): object | null {
    return this.typed(key, 'android.util.Size');
  }

  @api('(Ljava/lang/String;)Landroid/util/SizeF;', { since: 21 }) getSizeF(
    key: Key,
  ): object | null {
    return this.typed(key, 'android.util.SizeF');
  }

  @api('getParcelable(Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;', { since: 33 })
  @api('getSerializable(Ljava/lang/String;Ljava/lang/Class;)Ljava/io/Serializable;', { since: 33 })
  getOfClass(key: Key, type: Class): unknown {
    const value = this.get(key);
    return type.isInstance(value) ? value : null;
  }

  @api('getParcelableArray(Ljava/lang/String;Ljava/lang/Class;)[Ljava/lang/Object;', { since: 33 })
  getArrayOfClass(key: Key, type: Class): Parcelable[] | null {
    const values = this.getParcelableArray(key);
    if (!values?.every((each: Parcelable | null) => each === null || type.isInstance(each)))
      return null;
    return typedArray(`[${type.type.descriptor}`, [...values]);
  }

  describeContents(): number {
    return 0;
  }

  /** The length comes first, so that a reader can take the contents without reading them. */
  writeToParcel(parcel: Parcel, _flags: number): void {
    const contents = this.unread ?? new Parcel();
    if (!this.unread) {
      contents.writeInt(this.size());
      for (const entry of itemsOf(this.values.entrySet())) {
        contents.writeString(entry.getKey());
        contents.writeValue(entry.getValue());
      }
    }
    parcel.writeInt(contents.dataSize());
    parcel.appendFrom(contents, 0, contents.dataSize());
  }

  @api('(Landroid/os/Parcel;)V') readFromParcel(parcel: Parcel): void {
    const length = parcel.readInt();
    this.clear();
    this.unread = new Parcel();
    this.unread.appendFrom(parcel, parcel.dataPosition(), length);
    parcel.setDataPosition(parcel.dataPosition() + length);
  }

  override toString(): string {
    const { unread } = this;
    return `Bundle[${unread ? `mParcelledData.dataSize=${unread.dataSize()}` : this.values}]`;
  }
}
