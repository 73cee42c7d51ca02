import { JavaBoolean } from '@java/lang/Boolean';
import { Byte } from '@java/lang/Byte';
import { Double } from '@java/lang/Double';
import { NumberFormatException } from '@java/lang/exceptions';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { JavaNumber } from '@java/lang/Number';
import { Short } from '@java/lang/Short';
import { HashMap } from '@java/util/HashMap';
import type { JavaSet } from '@java/util/Set';
import { api, field, java, JavaObject, stringOf } from '@vm';
import { boxed, cellOf, type Cell } from '../database/cells';
import { itemsOf } from '../os/java-values';
import type { Parcel } from '../os/Parcel';
import { readTagged, writeTagged } from '../os/parcel-values';
import { Parcelable, parcelCreator } from '../os/Parcelable';

@java('android.content.ContentValues', { newable: true, implements: [Parcelable] })
export class ContentValues extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const values = new ContentValues();
    for (let left = parcel.readInt(); left > 0; left--)
      values.put(parcel.readString() as string, readTagged(parcel));
    return values;
  });
  private readonly map = new HashMap<string, unknown>();

  static of(cells: Record<string, Cell>): ContentValues {
    const values = new ContentValues();
    for (const [key, cell] of Object.entries(cells)) values.put(key, boxed(cell));
    return values;
  }

  @api('<init>(I)V') initWithRoom(): this {
    return this;
  }

  @api('<init>(Landroid/content/ContentValues;)V') initContentValues(from: ContentValues): this {
    this.putAll(from);
    return this;
  }

  /** The values as they are bound to a statement. */
  cells(): Map<string, Cell> {
    return new Map(itemsOf(this.keySet()).map((key) => [key, cellOf(this.get(key))]));
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V')
  @api('(Ljava/lang/String;Ljava/lang/Byte;)V')
  @api('(Ljava/lang/String;Ljava/lang/Short;)V')
  @api('(Ljava/lang/String;Ljava/lang/Integer;)V')
  @api('(Ljava/lang/String;Ljava/lang/Long;)V')
  @api('(Ljava/lang/String;Ljava/lang/Float;)V')
  @api('(Ljava/lang/String;Ljava/lang/Double;)V')
  @api('(Ljava/lang/String;Ljava/lang/Boolean;)V')
  @api('(Ljava/lang/String;[B)V')
  put(key: string, value: unknown): void {
    this.map.put(key, value);
  }

  @api('(Landroid/content/ContentValues;)V') putAll(other: ContentValues): void {
    this.map.putAll(other.map);
  }
  @api('(Ljava/lang/String;)V') putNull(key: string): void {
    this.put(key, null);
  }
  @api('()I') size(): number {
    return this.map.size();
  }
  @api('()Z', { since: 30 }) isEmpty(): boolean {
    return this.map.isEmpty();
  }
  @api('(Ljava/lang/String;)V') remove(key: string): void {
    this.map.remove(key);
  }
  @api('()V') clear(): void {
    this.map.clear();
  }
  @api('(Ljava/lang/String;)Z') containsKey(key: string): boolean {
    return this.map.containsKey(key);
  }
  @api('(Ljava/lang/String;)Ljava/lang/Object;') get(key: string): unknown {
    return this.map.get(key);
  }
  @api('()Ljava/util/Set;', { since: 11 }) keySet(): JavaSet<string> {
    return this.map.keySet();
  }
  @api('()Ljava/util/Set;') valueSet(): JavaSet<unknown> {
    return this.map.entrySet();
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') getAsString(key: string): string | null {
    const value = this.get(key);
    return value === null ? null : stringOf(value);
  }

  @api('(Ljava/lang/String;)Ljava/lang/Long;') getAsLong(key: string): Long | null {
    return this.number(key, Long, (value) => Long.valueOf(value.longValue()));
  }
  @api('(Ljava/lang/String;)Ljava/lang/Integer;') getAsInteger(key: string): Integer | null {
    return this.number(key, Integer, (value) => Integer.valueOf(value.intValue()));
  }
  @api('(Ljava/lang/String;)Ljava/lang/Short;') getAsShort(key: string): Short | null {
    return this.number(key, Short, (value) => Short.valueOf(value.shortValue()));
  }
  @api('(Ljava/lang/String;)Ljava/lang/Byte;') getAsByte(key: string): Byte | null {
    return this.number(key, Byte, (value) => Byte.valueOf(value.byteValue()));
  }
  @api('(Ljava/lang/String;)Ljava/lang/Double;') getAsDouble(key: string): Double | null {
    return this.number(key, Double, (value) => new Double(value.doubleValue()));
  }
  @api('(Ljava/lang/String;)Ljava/lang/Float;') getAsFloat(key: string): Float | null {
    return this.number(key, Float, (value) => new Float(value.floatValue()));
  }

  @api('(Ljava/lang/String;)Ljava/lang/Boolean;') getAsBoolean(key: string): JavaBoolean | null {
    const value = this.get(key);
    if (value instanceof JavaNumber) return JavaBoolean.valueOf(value.intValue() !== 0);
    if (typeof value === 'string') return JavaBoolean.valueOf(/^(true|1)$/i.test(value));
    return value instanceof JavaBoolean ? value : null;
  }

  @api('(Ljava/lang/String;)[B') getAsByteArray(key: string): Int8Array | null {
    const value = this.get(key);
    return value instanceof Int8Array ? value : null;
  }

  override equals(other: unknown): boolean {
    return other instanceof ContentValues && this.map.equals(other.map);
  }
  override hashCode(): number {
    return this.map.hashCode();
  }
  override toString(): string {
    return itemsOf(this.keySet())
      .map((key) => `${key}=${this.getAsString(key)}`)
      .join(' ');
  }
  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.size());
    for (const key of itemsOf(this.keySet())) {
      parcel.writeString(key);
      writeTagged(parcel, this.get(key));
    }
  }

  private number<T>(
    key: string,
    kind: { valueOfString(text: string): T },
    convert: (value: JavaNumber) => T,
  ): T | null {
    const value = this.get(key);
    if (value instanceof JavaNumber) return convert(value);
    try {
      return typeof value === 'string' ? kind.valueOfString(value) : null;
    } catch (error) {
      if (error instanceof NumberFormatException) return null;
      throw error;
    }
  }
}
