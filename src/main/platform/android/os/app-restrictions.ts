/** The values that the owner has chosen for an app in a restricted profile. */
import { readJson, writeJson } from '@java/io/storage/json-files';
import { appRecordPath } from '@java/io/storage/user-paths';
import { JavaBoolean } from '@java/lang/Boolean';
import { Integer } from '@java/lang/Integer';
import { elementsOf } from '@java/util/Iterator';
import { stringOf } from '@vm';
import { Bundle } from './Bundle';
import { parcelableArray, stringArray } from './bundle-arrays';

type Value = string | number | boolean | null | Value[] | { entries: [string | null, Value][] };

function stored(value: unknown): Value {
  if (value === null) return null;
  if (value instanceof JavaBoolean || value instanceof Integer) return value.value;
  if (Array.isArray(value)) return Array.from(value, stored);
  if (!(value instanceof Bundle)) return stringOf(value);
  return { entries: elementsOf(value.keySet()).map((key) => [key, stored(value.get(key))]) };
}

const isBundle = (value: Value) =>
  typeof value === 'object' && value !== null && 'entries' in value && !Array.isArray(value);

function restored(source: Value): Bundle {
  const bundle = new Bundle();
  for (const [key, value] of (source as { entries: [string | null, Value][] }).entries) {
    if (typeof value === 'boolean') bundle.putBoolean(key, value);
    else if (typeof value === 'number') bundle.putInt(key, value);
    else if (typeof value === 'string' || value === null) bundle.putString(key, value);
    else if (!Array.isArray(value)) bundle.putBundle(key, restored(value));
    else if (value.some(isBundle))
      bundle.putParcelableArray(key, parcelableArray(value.map(restored)));
    else bundle.putStringArray(key, stringArray(value as string[]));
  }
  return bundle;
}

export function restrictionsOf(packageName: string, user?: number): Bundle {
  return restored(
    readJson<Value>(appRecordPath('restrictions', packageName, user)) ?? { entries: [] },
  );
}

export function saveRestrictions(packageName: string, user: number, values: Bundle): void {
  writeJson(appRecordPath('restrictions', packageName, user), stored(values));
}
