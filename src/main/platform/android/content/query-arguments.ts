/** A query's selection and order in a `Bundle`, as `ContentResolver.QUERY_ARG_*` name them. */
import { typedArray } from '@vm';
import type { Texts } from '../database/cells';
import { Bundle } from '../os/Bundle';

const key = (name: string) => `android:query-arg-${name}`;
const DESCENDING = 1;

export function queryArguments(
  selection: string | null,
  args: Texts | null,
  order: string | null,
): Bundle | null {
  if (selection === null && args === null && order === null) return null;
  const bundle = new Bundle();
  if (selection !== null) bundle.putString(key('sql-selection'), selection);
  if (args)
    bundle.putStringArray(key('sql-selection-args'), typedArray('[Ljava/lang/String;', [...args]));
  if (order !== null) bundle.putString(key('sql-sort-order'), order);
  return bundle;
}

export function clausesOf(
  bundle: Bundle | null,
): [selection: string | null, args: Texts | null, order: string | null] {
  if (!bundle) return [null, null, null];
  const columns = bundle.getStringArray(key('sort-columns'));
  const direction = bundle.getInt(key('sort-direction')) === DESCENDING ? ' DESC' : '';
  return [
    bundle.getString(key('sql-selection')),
    bundle.getStringArray(key('sql-selection-args')),
    bundle.getString(key('sql-sort-order')) ?? (columns && columns.join(', ') + direction),
  ];
}
