import { IllegalArgumentException, UnsupportedOperationException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import type { Texts } from '../database/cells';
import type { Cursor } from '../database/Cursor';
import type { SQLiteDatabase } from '../database/sqlite/SQLiteDatabase';
import { bothOf } from '../database/sqlite/statement-text';
import type { Uri } from '../net/Uri';
import { ContentProvider } from './ContentProvider';
import { ContentUris } from './ContentUris';
import type { ContentValues } from './ContentValues';

export const SuggestionMode = { queries: 1, twoLines: 2 };
const TABLE = 'suggestions';
const SUGGEST_PATH = '/search_suggest_query';

@java('android.content.SearchRecentSuggestionsProvider', { newable: true })
export class SearchRecentSuggestionsProvider extends ContentProvider {
  private mode = 0;
  private opened: SQLiteDatabase | null = null;

  @api('(Ljava/lang/String;I)V') setupSuggestions(authority: string | null, mode: number): void {
    if (!authority || !(mode & SuggestionMode.queries)) throw new IllegalArgumentException();
    this.mode = mode;
  }

  onCreate(): boolean {
    if (this.mode === 0) throw new IllegalArgumentException('Provider not configured');
    return true;
  }

  getType(uri: Uri): string {
    if (uri.getPath()?.startsWith(SUGGEST_PATH))
      return 'vnd.android.cursor.dir/vnd.android.search.suggest';
    return `vnd.android.cursor.${idIn(uri) ? 'item' : 'dir'}/suggestion`;
  }

  query(
    uri: Uri,
    projection: string[] | null,
    selection: string | null,
    args: Texts | null,
    order: string | null,
  ): Cursor {
    const cursor = uri.getPath()?.startsWith(SUGGEST_PATH)
      ? this.suggest(args?.[0] ?? '')
      : this.database.query(TABLE, projection, narrowed(uri, selection), args, null, null, order);
    cursor.setNotificationUri(
      this.requireContext().getContentResolver(),
      uri.buildUpon().path(null).clearQuery().build(),
    );
    return cursor;
  }

  insert(uri: Uri, values: ContentValues | null): Uri {
    idIn(uri);
    return this.changed(
      uri,
      ContentUris.withAppendedId(uri, this.database.insertWithOnConflict(TABLE, 'query', values)),
    );
  }

  delete(uri: Uri, selection: string | null, args: Texts | null): number {
    return this.changed(uri, this.database.delete(TABLE, narrowed(uri, selection), args));
  }

  update(): number {
    throw new UnsupportedOperationException('Not implemented');
  }

  private get database(): SQLiteDatabase {
    if (this.opened) return this.opened;
    const database = this.requireContext().openOrCreateDatabase('suggestions.db', 0, null);
    database.execSQL(
      `CREATE TABLE IF NOT EXISTS ${TABLE} (_id INTEGER PRIMARY KEY, display1 TEXT UNIQUE ON CONFLICT REPLACE, display2 TEXT, query TEXT, date LONG)`,
    );
    return (this.opened = database);
  }

  private suggest(text: string): Cursor {
    const secondLine = this.mode & SuggestionMode.twoLines ? 'display2 AS suggest_text_2,' : '';
    return this.database.rawQuery(
      `SELECT 0 AS suggest_format, 'android.resource://android/drawable/ic_menu_recent_history' AS suggest_icon_1, display1 AS suggest_text_1, ${secondLine}
        query AS suggest_intent_query, _id FROM ${TABLE} WHERE display1 LIKE ?1 OR display2 LIKE ?1 ORDER BY date DESC, _id DESC`,
      [`%${text}%`],
    );
  }

  private changed<T>(uri: Uri, result: T): T {
    this.requireContext().getContentResolver().notifyChange(uri, null);
    return result;
  }
}

function idIn(uri: Uri): string | undefined {
  const match = /^\/suggestions(?:\/(\d+))?$/.exec(uri.getPath() ?? '');
  if (!match) throw new IllegalArgumentException('Unknown Uri');
  return match[1];
}

function narrowed(uri: Uri, selection: string | null): string | null {
  const id = idIn(uri);
  return bothOf(id ? `_id = ${id}` : null, selection);
}
