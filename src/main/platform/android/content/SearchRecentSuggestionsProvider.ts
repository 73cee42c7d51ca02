import { api, java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { ContentProvider } from './ContentProvider';

const DATABASE_MODE_QUERIES = 1;

/** Android opens its database at the first query, and queries are a gap. */
@java('android.content.SearchRecentSuggestionsProvider', { newable: true })
export abstract class SearchRecentSuggestionsProvider extends ContentProvider {
  private configured = false;

  @api('(Ljava/lang/String;I)V') setupSuggestions(authority: string | null, mode: number): void {
    if (!authority || !(mode & DATABASE_MODE_QUERIES)) throw new IllegalArgumentException();
    this.configured = true;
  }

  onCreate(): boolean {
    if (!this.configured) throw new IllegalArgumentException('Provider not configured');
    return true;
  }
}
