import { api, JavaObject, javaPart } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import type { ClassLoader } from '@java/lang/ClassLoader';
import type { Integer } from '@java/lang/Integer';
import type { ArrayList } from '@java/util/ArrayList';
import type { Key } from '../os/BaseBundle';
import { Bundle } from '../os/Bundle';
import type { Parcelable } from '../os/Parcelable';
import type { Class } from '@java/lang/Class';

/** The part of `Intent` that holds its extras. */
@javaPart('android.content.Intent')
export abstract class IntentExtras extends JavaObject {
  protected extras: Bundle | null = null;

  private get writable(): Bundle {
    return (this.extras ??= new Bundle());
  }

  @api('()Landroid/os/Bundle;') getExtras(): Bundle | null {
    return this.extras && this.extras.clone();
  }

  @api('(Ljava/lang/String;)Z') hasExtra(key: Key): boolean {
    return this.extras?.containsKey(key) ?? false;
  }

  @api('(Ljava/lang/String;)V') removeExtra(key: Key): void {
    this.extras?.remove(key);
    if (this.extras?.isEmpty()) this.extras = null;
  }

  @api('(Landroid/os/Bundle;)Landroid/content/Intent;')
  @api('(Landroid/content/Intent;)Landroid/content/Intent;')
  putExtras(source: Bundle | IntentExtras): this {
    const bundle = source instanceof Bundle ? source : source.extras;
    if (bundle) this.writable.putAll(bundle);
    return this;
  }

  @api('(Landroid/os/Bundle;)Landroid/content/Intent;', { since: 3 })
  @api('(Landroid/content/Intent;)Landroid/content/Intent;', { since: 3 })
  replaceExtras(source: Bundle | IntentExtras | null): this {
    this.extras = source instanceof IntentExtras ? source.getExtras() : source && source.clone();
    return this;
  }

  @api('(Ljava/lang/ClassLoader;)V') setExtrasClassLoader(loader: ClassLoader | null): void {
    this.extras?.setClassLoader(loader);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/content/Intent;')
  @api('(Ljava/lang/String;Ljava/lang/CharSequence;)Landroid/content/Intent;')
  @api('(Ljava/lang/String;Landroid/os/Parcelable;)Landroid/content/Intent;')
  @api('(Ljava/lang/String;Ljava/io/Serializable;)Landroid/content/Intent;')
  @api('(Ljava/lang/String;Landroid/os/Bundle;)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[Z)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[B)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[C)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[S)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[I)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[J)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[F)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[D)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[Ljava/lang/String;)Landroid/content/Intent;')
  @api('(Ljava/lang/String;[Ljava/lang/CharSequence;)Landroid/content/Intent;', { since: 8 })
  @api('(Ljava/lang/String;[Landroid/os/Parcelable;)Landroid/content/Intent;')
  @api('putIntegerArrayListExtra(Ljava/lang/String;Ljava/util/ArrayList;)Landroid/content/Intent;')
  @api('putStringArrayListExtra(Ljava/lang/String;Ljava/util/ArrayList;)Landroid/content/Intent;')
  @api(
    'putCharSequenceArrayListExtra(Ljava/lang/String;Ljava/util/ArrayList;)Landroid/content/Intent;',
    { since: 8 },
  )
  @api(
    'putParcelableArrayListExtra(Ljava/lang/String;Ljava/util/ArrayList;)Landroid/content/Intent;',
  )
  putExtra(key: Key, value: unknown): this {
    this.writable.put(key, value);
    return this;
  }

  @api('putExtra(Ljava/lang/String;Z)Landroid/content/Intent;') putBooleanExtra(
    key: Key,
    value: boolean,
  ): this {
    this.writable.putBoolean(key, value);
    return this;
  }

  @api('(Ljava/lang/String;Z)Z') getBooleanExtra(key: Key, fallback: boolean): boolean {
    return this.extras?.getBoolean(key, fallback) ?? fallback;
  }

  @api('putExtra(Ljava/lang/String;B)Landroid/content/Intent;') putByteExtra(
    key: Key,
    value: number,
  ): this {
    this.writable.putByte(key, value);
    return this;
  }

  @api('(Ljava/lang/String;B)B') getByteExtra(key: Key, fallback: number): number {
    return this.extras?.getBoxedByte(key, fallback).byteValue() ?? fallback;
  }

  @api('putExtra(Ljava/lang/String;C)Landroid/content/Intent;') putCharExtra(
    key: Key,
    value: number,
  ): this {
    this.writable.putChar(key, value);
    return this;
  }

  @api('(Ljava/lang/String;C)C') getCharExtra(key: Key, fallback: number): number {
    return this.extras?.getChar(key, fallback) ?? fallback;
  }

  @api('putExtra(Ljava/lang/String;S)Landroid/content/Intent;') putShortExtra(
    key: Key,
    value: number,
  ): this {
    this.writable.putShort(key, value);
    return this;
  }

  @api('(Ljava/lang/String;S)S') getShortExtra(key: Key, fallback: number): number {
    return this.extras?.getShort(key, fallback) ?? fallback;
  }

  @api('putExtra(Ljava/lang/String;I)Landroid/content/Intent;') putIntExtra(
    key: Key,
    value: number,
  ): this {
    this.writable.putInt(key, value);
    return this;
  }

  @api('(Ljava/lang/String;I)I') getIntExtra(key: Key, fallback: number): number {
    return this.extras?.getInt(key, fallback) ?? fallback;
  }

  @api('putExtra(Ljava/lang/String;J)Landroid/content/Intent;') putLongExtra(
    key: Key,
    value: bigint,
  ): this {
    this.writable.putLong(key, value);
    return this;
  }

  @api('(Ljava/lang/String;J)J') getLongExtra(key: Key, fallback: bigint): bigint {
    return this.extras?.getLong(key, fallback) ?? fallback;
  }

  @api('putExtra(Ljava/lang/String;F)Landroid/content/Intent;') putFloatExtra(
    key: Key,
    value: number,
  ): this {
    this.writable.putFloat(key, value);
    return this;
  }

  @api('(Ljava/lang/String;F)F') getFloatExtra(key: Key, fallback: number): number {
    return this.extras?.getFloat(key, fallback) ?? fallback;
  }

  @api('putExtra(Ljava/lang/String;D)Landroid/content/Intent;') putDoubleExtra(
    key: Key,
    value: number,
  ): this {
    this.writable.putDouble(key, value);
    return this;
  }

  @api('(Ljava/lang/String;D)D') getDoubleExtra(key: Key, fallback: number): number {
    return this.extras?.getDouble(key, fallback) ?? fallback;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') getStringExtra(key: Key): string | null {
    return this.extras?.getString(key) ?? null;
  }

  @api('(Ljava/lang/String;)Ljava/lang/CharSequence;') getCharSequenceExtra(
    key: Key,
  ): CharSequence | null {
    return this.extras?.getCharSequence(key) ?? null;
  }

  @api('(Ljava/lang/String;)Landroid/os/Parcelable;') getParcelableExtra(
    key: Key,
  ): Parcelable | null {
    return this.extras?.getParcelable(key) ?? null;
  }

  @api('(Ljava/lang/String;)Ljava/io/Serializable;') getSerializableExtra(
    key: Key,
  ): object | string | null {
    return this.extras?.getSerializable(key) ?? null;
  }

  @api('(Ljava/lang/String;)Landroid/os/Bundle;') getBundleExtra(key: Key): Bundle | null {
    return this.extras?.getBundle(key) ?? null;
  }

  @api('(Ljava/lang/String;)[Z') getBooleanArrayExtra(key: Key): Uint8Array | null {
    return this.extras?.getBooleanArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[B') getByteArrayExtra(key: Key): Int8Array | null {
    return this.extras?.getByteArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[C') getCharArrayExtra(key: Key): Uint16Array | null {
    return this.extras?.getCharArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[S') getShortArrayExtra(key: Key): Int16Array | null {
    return this.extras?.getShortArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[I') getIntArrayExtra(key: Key): Int32Array | null {
    return this.extras?.getIntArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[J') getLongArrayExtra(key: Key): BigInt64Array | null {
    return this.extras?.getLongArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[F') getFloatArrayExtra(key: Key): Float32Array | null {
    return this.extras?.getFloatArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[D') getDoubleArrayExtra(key: Key): Float64Array | null {
    return this.extras?.getDoubleArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[Ljava/lang/String;') getStringArrayExtra(
    key: Key,
  ): (string | null)[] | null {
    return this.extras?.getStringArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[Ljava/lang/CharSequence;', { since: 8 }) getCharSequenceArrayExtra(
    key: Key,
  ): CharSequence[] | null {
    return this.extras?.getCharSequenceArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)[Landroid/os/Parcelable;') getParcelableArrayExtra(
    key: Key,
  ): Parcelable[] | null {
    return this.extras?.getParcelableArray(key) ?? null;
  }

  @api('(Ljava/lang/String;)Ljava/util/ArrayList;') getIntegerArrayListExtra(
    key: Key,
  ): ArrayList<Integer> | null {
    return this.extras?.getIntegerArrayList(key) ?? null;
  }

  @api('(Ljava/lang/String;)Ljava/util/ArrayList;') getStringArrayListExtra(
    key: Key,
  ): ArrayList<string> | null {
    return this.extras?.getStringArrayList(key) ?? null;
  }

  @api('(Ljava/lang/String;)Ljava/util/ArrayList;', { since: 8 }) getCharSequenceArrayListExtra(
    key: Key,
  ): ArrayList<CharSequence> | null {
    return this.extras?.getCharSequenceArrayList(key) ?? null;
  }

  @api('(Ljava/lang/String;)Ljava/util/ArrayList;') getParcelableArrayListExtra(
    key: Key,
  ): ArrayList<Parcelable> | null {
    return this.extras?.getParcelableArrayList(key) ?? null;
  }

  @api('getParcelableExtra(Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;', { since: 33 })
  @api('getSerializableExtra(Ljava/lang/String;Ljava/lang/Class;)Ljava/io/Serializable;', {
    since: 33,
  })
  getExtraOfClass(key: Key, type: Class): unknown {
    return this.extras?.getOfClass(key, type) ?? null;
  }

  @api('getParcelableArrayListExtra(Ljava/lang/String;Ljava/lang/Class;)Ljava/util/ArrayList;', {
    since: 33,
  })
  getListExtraOfClass(key: Key): ArrayList<Parcelable> | null {
    return this.getParcelableArrayListExtra(key);
  }

  @api('getParcelableArrayExtra(Ljava/lang/String;Ljava/lang/Class;)[Ljava/lang/Object;', {
    since: 33,
  })
  getArrayExtraOfClass(key: Key, type: Class): Parcelable[] | null {
    return this.extras?.getArrayOfClass(key, type) ?? null;
  }
}
