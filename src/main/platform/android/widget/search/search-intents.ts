/** The intents that a search sends to its searchable activity. */
import type { SearchableInfo } from '@android/app/SearchableInfo';
import { Intent } from '@android/content/Intent';
import type { Cursor } from '@android/database/Cursor';
import { Uri } from '@android/net/Uri';
import type { Bundle } from '@android/os/Bundle';

export const ACTION_SEARCH = 'android.intent.action.SEARCH';
const FLAG_ACTIVITY_NEW_TASK = 0x10000000;

interface Search {
  query: string | null;
  /** What the user typed, where a suggestion gave the query. */
  typed: string;
  appData: Bundle | null;
}

/** A column of the row that the cursor is on, or null where the cursor has no such column. */
export function column(row: Cursor, name: string): string | null {
  const index = row.getColumnIndex(`suggest_${name}`);
  return index < 0 ? null : row.getString(index);
}

export function searchIntent(
  searchable: SearchableInfo,
  { query, typed, appData }: Search,
): Intent {
  const intent = new Intent(ACTION_SEARCH)
    .setComponent(searchable.getSearchActivity())
    .addFlags(FLAG_ACTIVITY_NEW_TASK)
    .putExtra('user_query', typed);
  if (query !== null) intent.putExtra('query', query);
  return appData ? intent.putExtra('app_data', appData) : intent;
}

export function suggestionIntent(
  searchable: SearchableInfo,
  row: Cursor,
  search: Omit<Search, 'query'>,
): Intent {
  const intent = searchIntent(searchable, { ...search, query: column(row, 'intent_query') });
  intent.setAction(
    column(row, 'intent_action') ?? searchable.getSuggestIntentAction() ?? ACTION_SEARCH,
  );
  const data = column(row, 'intent_data') ?? searchable.getSuggestIntentData();
  const id = column(row, 'intent_data_id');
  if (data !== null) intent.setData(Uri.parse(id === null ? data : `${data}/${Uri.encode(id)}`));
  const extra = column(row, 'intent_extra_data');
  return extra === null ? intent : intent.putExtra('intent_extra_data_key', extra);
}
