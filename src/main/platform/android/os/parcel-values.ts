/** `Parcel.writeValue`: any value that a bundle can hold, after a tag that gives its kind. */
import { classOf, gap, platformConstructor, stringOf, typedArray, type JavaClass } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { JavaBoolean } from '@java/lang/Boolean';
import { Byte } from '@java/lang/Byte';
import { Character } from '@java/lang/Character';
import { CharSequence } from '@java/lang/CharSequence';
import { Double } from '@java/lang/Double';
import { RuntimeException } from '@java/lang/exceptions';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { Short } from '@java/lang/Short';
import { List } from '@java/util/List';
import { JavaMap } from '@java/util/Map';
import type { Bundle } from './Bundle';
import { BadParcelableException } from './exceptions';
import { IBinder } from './IBinder';
import { findClassNamed } from './java-values';
import type { Parcel } from './Parcel';
import { ClassLoaderCreator, Creator, Parcelable } from './Parcelable';
import type { Size } from '../util/Size';

interface Kind {
  is(value: unknown): boolean;
  write(parcel: Parcel, value: never): void;
  read(parcel: Parcel): unknown;
}

const named = (name: string) => (value: unknown) => classOf(value as object).name === name;
const extending = (name: string) => (value: unknown) =>
  [...classOf(value as object).supertypes].some((type) => type.name === name);
const arrayOf = (element: { javaClass: JavaClass }) => (value: unknown) =>
  classOf(value as object).componentType?.isSubtypeOf(element.javaClass) === true;

function kind<T>(
  is: (value: unknown) => boolean,
  write: (parcel: Parcel, value: T) => void,
  read: (parcel: Parcel) => unknown,
): Kind {
  return { is, write, read };
}

function objectArray(is: (value: unknown) => boolean, descriptor: string): Kind {
  return kind<unknown[]>(
    is,
    (parcel, value) => parcel.writeArray(value),
    (parcel) => typedArray(descriptor, parcel.readArray() ?? []),
  );
}

let table: Kind[] | null = null;

/** A value's tag is the index of the first kind that takes it. */
// prettier-ignore
const kinds = () => (table ??= [
  kind<string>((v) => typeof v === 'string', (p, v) => p.writeString(v), (p) => p.readString()),
  kind<Integer>((v) => v instanceof Integer, (p, v) => p.writeInt(v.intValue()), (p) => Integer.valueOf(p.readInt())),
  kind<Long>((v) => v instanceof Long, (p, v) => p.writeLong(v.longValue()), (p) => Long.valueOf(p.readLong())),
  kind<Short>((v) => v instanceof Short, (p, v) => p.writeInt(v.intValue()), (p) => Short.valueOf(p.readInt())),
  kind<Byte>((v) => v instanceof Byte, (p, v) => p.writeInt(v.intValue()), (p) => Byte.valueOf(p.readInt())),
  kind<Float>((v) => v instanceof Float, (p, v) => p.writeFloat(v.floatValue()), (p) => Float.valueOf(p.readFloat())),
  kind<Double>((v) => v instanceof Double, (p, v) => p.writeDouble(v.doubleValue()), (p) => Double.valueOf(p.readDouble())),
  kind<Character>((v) => v instanceof Character, (p, v) => p.writeInt(v.charValue()), (p) => Character.valueOf(p.readInt())),
  kind<JavaBoolean>((v) => v instanceof JavaBoolean, (p, v) => p.writeBoolean(v.booleanValue()), (p) => JavaBoolean.valueOf(p.readBoolean())),
  kind<JavaMap<unknown, unknown>>(JavaMap.is, (p, v) => p.writeMap(v), (p) => p.readHashMap()),
  kind<Bundle>(named('android.os.Bundle'), (p, v) => p.writeBundle(v), (p) => p.readBundle()),
  kind<Parcelable>(Parcelable.is, (p, v) => p.writeParcelable(v, 0), (p) => p.readParcelable()),
  kind<CharSequence>(CharSequence.is, writeCharSequence, readCharSequence),
  kind<List<unknown>>(List.is, (p, v) => p.writeList(v), (p) => p.readArrayList()),
  kind<SparseValues>(extending('android.util.SparseArray'), (p, v) => p.writeSparseArray(v), (p) => p.readSparseArray()),
  kind<IBinder>(IBinder.is, (p, v) => p.writeStrongBinder(v), (p) => p.readStrongBinder()),
  kind<Uint8Array>(named('[Z'), (p, v) => p.writeBooleanArray(v), (p) => p.createBooleanArray()),
  kind<Int8Array>(named('[B'), (p, v) => p.writeByteArray(v), (p) => p.createByteArray()),
  kind<Uint16Array>(named('[C'), (p, v) => p.writeCharArray(v), (p) => p.createCharArray()),
  kind<Int16Array>(named('[S'), (p, v) => p.writeIntArray(Int32Array.from(v)), (p) => Int16Array.from(p.createIntArray() ?? [])),
  kind<Int32Array>(named('[I'), (p, v) => p.writeIntArray(v), (p) => p.createIntArray()),
  kind<BigInt64Array>(named('[J'), (p, v) => p.writeLongArray(v), (p) => p.createLongArray()),
  kind<Float32Array>(named('[F'), (p, v) => p.writeFloatArray(v), (p) => p.createFloatArray()),
  kind<Float64Array>(named('[D'), (p, v) => p.writeDoubleArray(v), (p) => p.createDoubleArray()),
  objectArray(named('[Ljava.lang.String;'), '[Ljava/lang/String;'),
  objectArray(arrayOf(CharSequence), '[Ljava/lang/CharSequence;'),
  objectArray(arrayOf(Parcelable), '[Landroid/os/Parcelable;'),
  objectArray(named('[Ljava.lang.Object;'), '[Ljava/lang/Object;'),
  kind<object>(Serializable.is, (p, v) => p.writeSerializable(v), (p) => p.readSerializable()),
  kind<Size>((v) => /^android\.util\.SizeF?$/.test(classOf(v as object).name), (p, v) => p.buffer.writeObject(v), (p) => p.buffer.readObject()),
]);

/** The part of `android.util.SparseArray` that a parcel uses. */
export interface SparseValues {
  size(): number;
  keyAt(index: number): number;
  valueAt(index: number): unknown;
  put(key: number, value: unknown): void;
}

export function writeTagged(parcel: Parcel, value: unknown): void {
  const tag = value === null ? -1 : kinds().findIndex((each) => each.is(value));
  if (tag < 0 && value !== null) {
    throw new RuntimeException(`Parcel: unable to marshal value ${stringOf(value)}`);
  }
  parcel.writeInt(tag);
  kinds()[tag]?.write(parcel, value as never);
}

export function readTagged(parcel: Parcel): unknown {
  const tag = parcel.readInt();
  if (tag === -1) return null;
  if (kinds()[tag]) return kinds()[tag].read(parcel);
  const offset = parcel.dataPosition() - 4;
  throw new RuntimeException(
    `Parcel ${parcel}: Unmarshalling unknown type code ${tag} at offset ${offset}`,
  );
}

/** Styled text travels as an unchangeable copy, which keeps its spans. */
export function writeCharSequence(parcel: Parcel, text: CharSequence | null): void {
  const styled = text !== null && extending('android.text.Spanned')(text);
  parcel.writeBoolean(styled);
  if (!styled) return parcel.writeString(text === null ? null : stringOf(text));
  type Spanned = { valueOf(text: CharSequence): CharSequence };
  parcel.buffer.writeObject(
    platformConstructor<Spanned>('android.text.SpannedString').valueOf(text),
  );
}

export function readCharSequence(parcel: Parcel): CharSequence | null {
  return parcel.readBoolean() ? (parcel.buffer.readObject() as CharSequence) : parcel.readString();
}

/** Makes an object with the `CREATOR` of the class named. */
export function createParcelable(parcel: Parcel, className: string): unknown {
  const type = findClassNamed(className);
  if (type === null) {
    throw new BadParcelableException(`ClassNotFoundException when unmarshalling: ${className}`);
  }
  type.initialize();
  const creator = [...type.supertypes]
    .flatMap((each) => each.fields)
    .find((each) => each.name === 'CREATOR' && each.isStatic)
    ?.get(null);
  if (ClassLoaderCreator.is(creator)) return creator.createWithLoader(parcel, null);
  if (Creator.is(creator)) return creator.createFromParcel(parcel);
  if (className.startsWith('android.') && !className.startsWith('android.support.')) {
    gap(`${className}.CREATOR`);
  }
  throw new BadParcelableException(
    `Parcelable protocol requires a Parcelable.Creator object called CREATOR on class ${className}`,
  );
}
