import type { PreferenceEditor, SharedPreferences } from '@android/content/SharedPreferences';
import type { PreferenceDataStore } from '@android/preference/PreferenceDataStore';
import type { PreferenceManager } from '@android/preference/PreferenceManager';
import type { JavaSet } from '@java/util/Set';
import { api, equals, JavaObject, javaPart } from '@vm';

type Writer = Pick<PreferenceDataStore, Extract<keyof PreferenceDataStore, `put${string}`>>;

/** The part of `Preference` that keeps its value under its key. */
@javaPart('android.preference.Preference')
export abstract class PreferenceStorage extends JavaObject {
  protected manager: PreferenceManager | null = null;
  protected key: string | null = null;
  protected persistent = true;
  private dataStore: PreferenceDataStore | null = null;

  @api('()Ljava/lang/String;') getKey(): string | null {
    return this.key;
  }

  @api('(Ljava/lang/String;)V') setKey(key: string | null): void {
    this.key = key;
  }

  @api('()Z') hasKey(): boolean {
    return Boolean(this.key);
  }

  @api('()Z') isPersistent(): boolean {
    return this.persistent;
  }

  @api('(Z)V') setPersistent(persistent: boolean): void {
    this.persistent = persistent;
  }

  @api('()Landroid/preference/PreferenceManager;')
  getPreferenceManager(): PreferenceManager | null {
    return this.manager;
  }

  @api('(Landroid/preference/PreferenceDataStore;)V', { since: 26 }) setPreferenceDataStore(
    store: PreferenceDataStore | null,
  ): void {
    this.dataStore = store;
  }

  @api('()Landroid/preference/PreferenceDataStore;', { since: 26 })
  getPreferenceDataStore(): PreferenceDataStore | null {
    return this.customStore;
  }

  @api('()Landroid/content/SharedPreferences;') getSharedPreferences(): SharedPreferences | null {
    return this.customStore ? null : (this.manager?.getSharedPreferences() ?? null);
  }

  @api('()Landroid/content/SharedPreferences$Editor;') getEditor(): PreferenceEditor | null {
    return this.customStore ? null : (this.manager?.editor() ?? null);
  }

  @api('()Z') shouldCommit(): boolean {
    return this.manager?.commitsAtOnce ?? false;
  }

  @api('()Z') shouldPersist(): boolean {
    return this.manager !== null && this.isPersistent() && this.hasKey();
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') getPersistedString(
    fallback: string | null,
  ): string | null {
    const store = this.readable();
    return store ? store.getString(this.key, fallback) : fallback;
  }

  @api('(Ljava/util/Set;)Ljava/util/Set;', { since: 24 }) getPersistedStringSet(
    fallback: JavaSet<string> | null,
  ): JavaSet<string> | null {
    return this.storedSet(fallback);
  }

  @api('(I)I') getPersistedInt(fallback: number): number {
    return this.readable()?.getInt(this.key, fallback) ?? fallback;
  }

  @api('(J)J') getPersistedLong(fallback: bigint): bigint {
    return this.readable()?.getLong(this.key, fallback) ?? fallback;
  }

  @api('(F)F') getPersistedFloat(fallback: number): number {
    return this.readable()?.getFloat(this.key, fallback) ?? fallback;
  }

  @api('(Z)Z') getPersistedBoolean(fallback: boolean): boolean {
    return this.readable()?.getBoolean(this.key, fallback) ?? fallback;
  }

  @api('(Ljava/lang/String;)Z') persistString(value: string | null): boolean {
    return this.write(
      () => this.getPersistedString(null) === value,
      (to) => to.putString(this.key, value),
    );
  }

  @api('(Ljava/util/Set;)Z', { since: 24 }) persistStringSet(values: JavaSet<string>): boolean {
    return this.write(
      () => equals(values, this.storedSet(null)),
      (to) => to.putStringSet(this.key, values),
    );
  }

  @api('(I)Z') persistInt(value: number): boolean {
    return this.write(
      () => this.getPersistedInt(~value) === value,
      (to) => to.putInt(this.key, value),
    );
  }

  @api('(J)Z') persistLong(value: bigint): boolean {
    return this.write(
      () => this.getPersistedLong(~value) === value,
      (to) => to.putLong(this.key, value),
    );
  }

  @api('(F)Z') persistFloat(value: number): boolean {
    return this.write(
      () => this.getPersistedFloat(NaN) === value,
      (to) => to.putFloat(this.key, value),
    );
  }

  @api('(Z)Z') persistBoolean(value: boolean): boolean {
    return this.write(
      () => this.getPersistedBoolean(!value) === value,
      (to) => to.putBoolean(this.key, value),
    );
  }

  protected get customStore(): PreferenceDataStore | null {
    return this.dataStore ?? this.manager?.dataStore ?? null;
  }

  private storedSet(fallback: JavaSet<string> | null): JavaSet<string> | null {
    const store = this.readable();
    return store ? store.getStringSet(this.key, fallback) : fallback;
  }

  private readable(): PreferenceDataStore | SharedPreferences | null {
    return this.shouldPersist() ? (this.customStore ?? this.getSharedPreferences()) : null;
  }

  private write(isStored: () => boolean, put: (to: Writer) => void): boolean {
    const { manager, customStore } = this;
    if (!manager || !this.shouldPersist()) return false;
    if (isStored()) return true;
    if (customStore) put(customStore);
    else {
      const editor = manager.editor();
      put(editor);
      if (manager.commitsAtOnce) editor.apply();
    }
    return true;
  }
}
