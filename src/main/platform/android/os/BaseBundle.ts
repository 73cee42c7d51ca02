import { api, classOf, java, JavaObject } from '@vm';
import { JavaBoolean } from '@java/lang/Boolean';
import { Double } from '@java/lang/Double';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { HashMap } from '@java/util/HashMap';
import type { JavaSet } from '@java/util/Set';
import { platformType } from '@vm/classes/values';
import { descriptorOfName } from '@vm/descriptors';
import { Log } from '../util/Log';
import type { Parcel } from './Parcel';

export type Key = string | null;

/** Its members were `Bundle`'s own before level 21, and so are older than it is. */
@java('android.os.BaseBundle', { since: 21 })
export class BaseBundle extends JavaObject {
  /** Contents that came in a parcel. They are read on first use, by the process that has their classes. */
  protected unread: Parcel | null = null;
  private entries = new HashMap<Key, unknown>();

  protected get values(): HashMap<Key, unknown> {
    const parcel = this.unread;
    if (parcel) {
      this.unread = null;
      // Copies of a bundle share the parcel.
      parcel.setDataPosition(0);
      for (let count = parcel.readInt(); count > 0; count--) {
        this.entries.put(parcel.readString(), parcel.readValue());
      }
    }
    return this.entries;
  }

  put(key: Key, value: unknown): void {
    this.values.put(key, value);
  }

  /** The value, if it is of the class named. Another kind of value is logged, and reads as none. */
  protected typed<T>(key: Key, className: string): T | null {
    const value = this.get(key);
    if (value === null) return null;
    const type = classOf(value as object);
    if (type.isSubtypeOf(platformType(descriptorOfName(className)))) return value as T;
    const expected = className.slice(className.lastIndexOf('.') + 1);
    Log.w('Bundle', `Key ${key} expected ${expected} but value was a ${type.name}.`);
    return null;
  }

  @api('()I') size(): number {
    return this.values.size();
  }

  @api('()Z') isEmpty(): boolean {
    return this.size() === 0;
  }

  @api('()V') clear(): void {
    this.unread = null;
    this.entries.clear();
  }

  @api('(Ljava/lang/String;)Z') containsKey(key: Key): boolean {
    return this.values.containsKey(key);
  }

  @api('(Ljava/lang/String;)Ljava/lang/Object;') get(key: Key): unknown {
    return this.values.get(key);
  }

  @api('(Ljava/lang/String;)V') remove(key: Key): void {
    this.values.remove(key);
  }

  @api('()Ljava/util/Set;') keySet(): JavaSet<Key> {
    return this.values.keySet();
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') putString(key: Key, value: string | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;', { since: 12 })
  getString(key: Key, fallback: string | null = null): string | null {
    return this.typed<string>(key, 'java.lang.String') ?? fallback;
  }

  @api('(Ljava/lang/String;Z)V') putBoolean(key: Key, value: boolean): void {
    this.put(key, JavaBoolean.valueOf(value));
  }

  @api('(Ljava/lang/String;)Z')
  @api('(Ljava/lang/String;Z)Z')
  getBoolean(key: Key, fallback = false): boolean {
    return this.typed<JavaBoolean>(key, 'java.lang.Boolean')?.booleanValue() ?? fallback;
  }

  @api('(Ljava/lang/String;I)V') putInt(key: Key, value: number): void {
    this.put(key, Integer.valueOf(value));
  }

  @api('(Ljava/lang/String;)I')
  @api('(Ljava/lang/String;I)I')
  getInt(key: Key, fallback = 0): number {
    return this.typed<Integer>(key, 'java.lang.Integer')?.intValue() ?? fallback;
  }

  @api('(Ljava/lang/String;J)V') putLong(key: Key, value: bigint): void {
    this.put(key, Long.valueOf(value));
  }

  @api('(Ljava/lang/String;)J')
  @api('(Ljava/lang/String;J)J')
  getLong(key: Key, fallback = 0n): bigint {
    return this.typed<Long>(key, 'java.lang.Long')?.longValue() ?? fallback;
  }

  @api('(Ljava/lang/String;D)V') putDouble(key: Key, value: number): void {
    this.put(key, Double.valueOf(value));
  }

  @api('(Ljava/lang/String;)D')
  @api('(Ljava/lang/String;D)D')
  getDouble(key: Key, fallback = 0): number {
    return this.typed<Double>(key, 'java.lang.Double')?.doubleValue() ?? fallback;
  }

  @api('(Ljava/lang/String;[Z)V') putBooleanArray(key: Key, value: Uint8Array | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[Z') getBooleanArray(key: Key): Uint8Array | null {
    return this.typed(key, '[Z');
  }

  @api('(Ljava/lang/String;[I)V') putIntArray(key: Key, value: Int32Array | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[I') getIntArray(key: Key): Int32Array | null {
    return this.typed(key, '[I');
  }

  @api('(Ljava/lang/String;[J)V') putLongArray(key: Key, value: BigInt64Array | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[J') getLongArray(key: Key): BigInt64Array | null {
    return this.typed(key, '[J');
  }

  @api('(Ljava/lang/String;[D)V') putDoubleArray(key: Key, value: Float64Array | null): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[D') getDoubleArray(key: Key): Float64Array | null {
    return this.typed(key, '[D');
  }

  @api('(Ljava/lang/String;[Ljava/lang/String;)V') putStringArray(
    key: Key,
    value: (string | null)[] | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)[Ljava/lang/String;') getStringArray(
    key: Key,
  ): (string | null)[] | null {
    return this.typed(key, '[Ljava.lang.String;');
  }

  @api('putAll(Landroid/os/PersistableBundle;)V', { since: 21 }) putAllPersistable(
    source: BaseBundle,
  ): void {
    this.values.putAll(source.values);
  }
}
