import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, clock, field, java, JavaObject } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import { ContentValues } from '../content/ContentValues';
import type { Context } from '../content/Context';
import { SuggestionMode } from '../content/SearchRecentSuggestionsProvider';
import { Uri } from '../net/Uri';

const MOST_KEPT = 250;

@java('android.provider.SearchRecentSuggestions')
export class SearchRecentSuggestions extends JavaObject {
  @field('[Ljava/lang/String;') static readonly QUERIES_PROJECTION_1LINE = [
    '_id',
    'date',
    'query',
    'display1',
  ];
  @field('[Ljava/lang/String;') static readonly QUERIES_PROJECTION_2LINE = [
    '_id',
    'date',
    'query',
    'display1',
    'display2',
  ];
  declare private resolver: ContentResolver;
  declare private uri: Uri;
  private twoLines = false;

  @api('<init>(Landroid/content/Context;Ljava/lang/String;I)V') initSearchRecentSuggestions(
    context: Context,
    authority: string | null,
    mode: number,
  ): this {
    if (!authority || !(mode & SuggestionMode.queries)) throw new IllegalArgumentException();
    this.resolver = context.getContentResolver();
    this.uri = new Uri(`content://${authority}/suggestions`);
    this.twoLines = (mode & SuggestionMode.twoLines) !== 0;
    return this;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') saveRecentQuery(
    query: string | null,
    secondLine: string | null,
  ): void {
    if (!query) return;
    if (secondLine && !this.twoLines) throw new IllegalArgumentException();
    const date = BigInt(Math.floor(clock.currentTimeMillis()));
    this.resolver.insert(
      this.uri,
      ContentValues.of({ display1: query, display2: secondLine, query, date }),
    );
    this.truncateHistory(this.resolver, MOST_KEPT);
  }

  @api('()V') clearHistory(): void {
    this.truncateHistory(this.resolver, 0);
  }

  @api('(Landroid/content/ContentResolver;I)V') truncateHistory(
    resolver: ContentResolver,
    most: number,
  ): void {
    if (most < 0) throw new IllegalArgumentException();
    resolver.delete(
      this.uri,
      `_id NOT IN (SELECT _id FROM suggestions ORDER BY date DESC, _id DESC LIMIT ${most})`,
      null,
    );
  }
}
