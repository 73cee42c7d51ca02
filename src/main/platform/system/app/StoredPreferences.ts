import {
  PreferenceEditor,
  SharedPreferences,
  type PreferenceChangeListener,
} from '@android/content/SharedPreferences';
import type { Handler } from '@android/os/Handler';
import { itemsOf, setOf } from '@android/os/java-values';
import { IOException } from '@java/io/exceptions';
import { fileSystem } from '@java/io/storage/file-system';
import { JavaBoolean } from '@java/lang/Boolean';
import { ClassCastException } from '@java/lang/exceptions';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { HashMap } from '@java/util/HashMap';
import type { JavaSet } from '@java/util/Set';
import { clearingPreferencesNotifies } from '@rules/system';
import { classOf, equals, java, JavaObject } from '@vm';
import { platformClass } from '@vm/classes/registry';
import { readPreferences, writePreferences, type Preferences } from './preferences-xml';

type Key = string | null;

@java('android.app.SharedPreferencesImpl', { hidden: true, implements: [SharedPreferences] })
export class StoredPreferences extends JavaObject implements SharedPreferences {
  private readonly values: Preferences;
  private readonly listeners = new Set<PreferenceChangeListener>();

  /** @param main Listeners are called on its thread. */
  constructor(
    private readonly path: string,
    private readonly main: Handler,
  ) {
    super();
    this.values = readPreferences(Buffer.from(fileSystem.readFile(path) ?? []).toString());
  }

  getAll(): HashMap<Key, unknown> {
    const copy = new HashMap<Key, unknown>();
    for (const [key, value] of this.values) copy.put(key, value);
    return copy;
  }

  getString(key: Key, fallback: string | null): string | null {
    return this.typed<string>(key, 'java.lang.String') ?? fallback;
  }

  getStringSet(key: Key, fallback: JavaSet<string> | null): JavaSet<string> | null {
    return this.typed<JavaSet<string>>(key, 'java.util.Set') ?? fallback;
  }

  getInt(key: Key, fallback: number): number {
    return this.typed<Integer>(key, 'java.lang.Integer')?.value ?? fallback;
  }

  getLong(key: Key, fallback: bigint): bigint {
    return this.typed<Long>(key, 'java.lang.Long')?.value ?? fallback;
  }

  getFloat(key: Key, fallback: number): number {
    return this.typed<Float>(key, 'java.lang.Float')?.value ?? fallback;
  }

  getBoolean(key: Key, fallback: boolean): boolean {
    return this.typed<JavaBoolean>(key, 'java.lang.Boolean')?.value ?? fallback;
  }

  contains(key: Key): boolean {
    return this.values.has(key);
  }

  edit(): PreferenceEditor {
    return new Editor(this);
  }

  registerOnSharedPreferenceChangeListener(listener: PreferenceChangeListener): void {
    this.listeners.add(listener);
  }

  unregisterOnSharedPreferenceChangeListener(listener: PreferenceChangeListener): void {
    this.listeners.delete(listener);
  }

  /** A null value removes its key. Gives whether the file was written. */
  change(clear: boolean, edits: Preferences): boolean {
    const changed: Key[] = clear && clearingPreferencesNotifies.noted() ? [null] : [];
    if (clear) this.values.clear();
    for (const [key, value] of edits) {
      if (equals(value, this.values.get(key) ?? null)) continue;
      if (value === null) this.values.delete(key);
      else this.values.set(key, value);
      changed.push(key);
    }
    const saved = (!clear && changed.length === 0) || this.save();
    if (this.main.getLooper().isCurrentThread()) this.announce(changed);
    else if (this.listeners.size > 0) this.main.schedule(() => this.announce(changed));
    return saved;
  }

  private save(): boolean {
    try {
      fileSystem.writeFile(this.path, Buffer.from(writePreferences(this.values)));
      return true;
    } catch (error) {
      if (error instanceof IOException) return false;
      throw error;
    }
  }

  private announce(keys: Key[]): void {
    for (const key of keys) {
      for (const listener of [...this.listeners]) listener.onSharedPreferenceChanged(this, key);
    }
  }

  private typed<T>(key: Key, className: string): T | undefined {
    const value = this.values.get(key) as object | undefined;
    if (value === undefined || classOf(value).isSubtypeOf(platformClass(className)))
      return value as T;
    throw new ClassCastException(`${classOf(value).name} cannot be cast to ${className}`);
  }
}

@java('android.app.SharedPreferencesImpl$EditorImpl', {
  hidden: true,
  implements: [PreferenceEditor],
})
class Editor extends JavaObject implements PreferenceEditor {
  private edits: Preferences = new Map();
  private clearing = false;

  constructor(private readonly preferences: StoredPreferences) {
    super();
  }

  putString(key: Key, value: string | null): this {
    return this.put(key, value);
  }

  putStringSet(key: Key, values: JavaSet<string> | null): this {
    return this.put(key, values && setOf(itemsOf(values)));
  }

  putInt(key: Key, value: number): this {
    return this.put(key, Integer.valueOf(value));
  }

  putLong(key: Key, value: bigint): this {
    return this.put(key, Long.valueOf(value));
  }

  putFloat(key: Key, value: number): this {
    return this.put(key, Float.valueOf(value));
  }

  putBoolean(key: Key, value: boolean): this {
    return this.put(key, JavaBoolean.valueOf(value));
  }

  remove(key: Key): this {
    return this.put(key, null);
  }

  /** It takes effect before the other edits, wherever it comes among them. */
  clear(): this {
    this.clearing = true;
    return this;
  }

  commit(): boolean {
    const { clearing, edits } = this;
    this.clearing = false;
    this.edits = new Map();
    return this.preferences.change(clearing, edits);
  }

  apply(): void {
    this.commit();
  }

  private put(key: Key, value: unknown): this {
    this.edits.set(key, value);
    return this;
  }
}
