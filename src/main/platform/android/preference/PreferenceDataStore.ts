import { UnsupportedOperationException } from '@java/lang/exceptions';
import type { JavaSet } from '@java/util/Set';
import { api, javaDefaults, javaInterface } from '@vm';

type Key = string | null;

export interface PreferenceDataStore {
  putString(key: Key, value: string | null): void;
  putStringSet(key: Key, values: JavaSet<string> | null): void;
  putInt(key: Key, value: number): void;
  putLong(key: Key, value: bigint): void;
  putFloat(key: Key, value: number): void;
  putBoolean(key: Key, value: boolean): void;
  getString(key: Key, fallback: string | null): string | null;
  getStringSet(key: Key, fallback: JavaSet<string> | null): JavaSet<string> | null;
  getInt(key: Key, fallback: number): number;
  getLong(key: Key, fallback: bigint): bigint;
  getFloat(key: Key, fallback: number): number;
  getBoolean(key: Key, fallback: boolean): boolean;
}
export const PreferenceDataStore = javaInterface<PreferenceDataStore>(
  'android.preference.PreferenceDataStore',
  {
    since: 26,
    methods: {
      putString: '(Ljava/lang/String;Ljava/lang/String;)V',
      putStringSet: '(Ljava/lang/String;Ljava/util/Set;)V',
      putInt: '(Ljava/lang/String;I)V',
      putLong: '(Ljava/lang/String;J)V',
      putFloat: '(Ljava/lang/String;F)V',
      putBoolean: '(Ljava/lang/String;Z)V',
      getString: '(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
      getStringSet: '(Ljava/lang/String;Ljava/util/Set;)Ljava/util/Set;',
      getInt: '(Ljava/lang/String;I)I',
      getLong: '(Ljava/lang/String;J)J',
      getFloat: '(Ljava/lang/String;F)F',
      getBoolean: '(Ljava/lang/String;Z)Z',
    },
  },
);

function refuse(): never {
  throw new UnsupportedOperationException('Not implemented on this data store');
}

@javaDefaults(PreferenceDataStore)
export class DataStoreDefaults {
  @api('(Ljava/lang/String;Ljava/lang/String;)V') putString(
    _key: Key,
    _value: string | null,
  ): void {
    refuse();
  }

  @api('(Ljava/lang/String;Ljava/util/Set;)V') putStringSet(
    _key: Key,
    _values: JavaSet<string> | null,
  ): void {
    refuse();
  }

  @api('(Ljava/lang/String;I)V') putInt(_key: Key, _value: number): void {
    refuse();
  }

  @api('(Ljava/lang/String;J)V') putLong(_key: Key, _value: bigint): void {
    refuse();
  }

  @api('(Ljava/lang/String;F)V') putFloat(_key: Key, _value: number): void {
    refuse();
  }

  @api('(Ljava/lang/String;Z)V') putBoolean(_key: Key, _value: boolean): void {
    refuse();
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;') getString(
    _key: Key,
    fallback: string | null,
  ): string | null {
    return fallback;
  }

  @api('(Ljava/lang/String;Ljava/util/Set;)Ljava/util/Set;') getStringSet(
    _key: Key,
    fallback: JavaSet<string> | null,
  ): JavaSet<string> | null {
    return fallback;
  }

  @api('(Ljava/lang/String;I)I') getInt(_key: Key, fallback: number): number {
    return fallback;
  }

  @api('(Ljava/lang/String;J)J') getLong(_key: Key, fallback: bigint): bigint {
    return fallback;
  }

  @api('(Ljava/lang/String;F)F') getFloat(_key: Key, fallback: number): number {
    return fallback;
  }

  @api('(Ljava/lang/String;Z)Z') getBoolean(_key: Key, fallback: boolean): boolean {
    return fallback;
  }
}
