import { javaInterface } from '@vm';
import type { JavaMap } from '@java/util/Map';
import type { JavaSet } from '@java/util/Set';

type Key = string | null;

export interface PreferenceChangeListener {
  onSharedPreferenceChanged(preferences: SharedPreferences, key: Key): void;
}

export const PreferenceChangeListener = javaInterface<PreferenceChangeListener>(
  'android.content.SharedPreferences$OnSharedPreferenceChangeListener',
  {
    methods: {
      onSharedPreferenceChanged: '(Landroid/content/SharedPreferences;Ljava/lang/String;)V',
    },
  },
);

export interface PreferenceEditor {
  putString(key: Key, value: string | null): PreferenceEditor;
  putStringSet(key: Key, values: JavaSet<string> | null): PreferenceEditor;
  putInt(key: Key, value: number): PreferenceEditor;
  putLong(key: Key, value: bigint): PreferenceEditor;
  putFloat(key: Key, value: number): PreferenceEditor;
  putBoolean(key: Key, value: boolean): PreferenceEditor;
  remove(key: Key): PreferenceEditor;
  clear(): PreferenceEditor;
  commit(): boolean;
  apply(): void;
}

export const PreferenceEditor = javaInterface<PreferenceEditor>(
  'android.content.SharedPreferences$Editor',
  {
    methods: {
      putString: '(Ljava/lang/String;Ljava/lang/String;)Landroid/content/SharedPreferences$Editor;',
      putStringSet: [
        '(Ljava/lang/String;Ljava/util/Set;)Landroid/content/SharedPreferences$Editor;',
        { since: 11 },
      ],
      putInt: '(Ljava/lang/String;I)Landroid/content/SharedPreferences$Editor;',
      putLong: '(Ljava/lang/String;J)Landroid/content/SharedPreferences$Editor;',
      putFloat: '(Ljava/lang/String;F)Landroid/content/SharedPreferences$Editor;',
      putBoolean: '(Ljava/lang/String;Z)Landroid/content/SharedPreferences$Editor;',
      remove: '(Ljava/lang/String;)Landroid/content/SharedPreferences$Editor;',
      clear: '()Landroid/content/SharedPreferences$Editor;',
      commit: '()Z',
      apply: ['()V', { since: 9 }],
    },
  },
);

export interface SharedPreferences {
  getAll(): JavaMap<Key, unknown>;
  getString(key: Key, fallback: string | null): string | null;
  getStringSet(key: Key, fallback: JavaSet<string> | null): JavaSet<string> | null;
  getInt(key: Key, fallback: number): number;
  getLong(key: Key, fallback: bigint): bigint;
  getFloat(key: Key, fallback: number): number;
  getBoolean(key: Key, fallback: boolean): boolean;
  contains(key: Key): boolean;
  edit(): PreferenceEditor;
  registerOnSharedPreferenceChangeListener(listener: PreferenceChangeListener): void;
  unregisterOnSharedPreferenceChangeListener(listener: PreferenceChangeListener): void;
}

export const SharedPreferences = javaInterface<SharedPreferences>(
  'android.content.SharedPreferences',
  {
    methods: {
      getAll: '()Ljava/util/Map;',
      getString: '(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
      getStringSet: ['(Ljava/lang/String;Ljava/util/Set;)Ljava/util/Set;', { since: 11 }],
      getInt: '(Ljava/lang/String;I)I',
      getLong: '(Ljava/lang/String;J)J',
      getFloat: '(Ljava/lang/String;F)F',
      getBoolean: '(Ljava/lang/String;Z)Z',
      contains: '(Ljava/lang/String;)Z',
      edit: '()Landroid/content/SharedPreferences$Editor;',
      registerOnSharedPreferenceChangeListener:
        '(Landroid/content/SharedPreferences$OnSharedPreferenceChangeListener;)V',
      unregisterOnSharedPreferenceChangeListener:
        '(Landroid/content/SharedPreferences$OnSharedPreferenceChangeListener;)V',
    },
  },
);
