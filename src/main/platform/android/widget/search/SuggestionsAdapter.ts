import type { SearchableInfo } from '@android/app/SearchableInfo';
import type { Context } from '@android/content/Context';
import type { Cursor } from '@android/database/Cursor';
import { Uri } from '@android/net/Uri';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { inflate, onClick, part, setShown } from '@android/view/window/furniture';
import { CursorAdapter } from '@android/widget/CursorAdapter';
import type { ImageView } from '@android/widget/ImageView';
import { showText } from '@android/widget/text-from';
import type { CharSequence } from '@java/lang/CharSequence';
import { java, stringOf, typedArray } from '@vm';
import { column } from './search-intents';

const MOST_SUGGESTIONS = 50;
const FLAG_QUERY_REFINEMENT = 1;

/** Lists what a searchable's content provider suggests for the query. */
@java('android.widget.SuggestionsAdapter', { hidden: true })
export class SuggestionsAdapter extends CursorAdapter {
  refinesAll = false;

  constructor(
    private readonly searchable: SearchableInfo,
    private readonly owner: Context,
    private readonly refine: (query: string) => void,
  ) {
    super();
  }

  override runQueryOnBackgroundThread(constraint: CharSequence | null): Cursor | null {
    const { searchable } = this;
    const query = constraint === null ? '' : stringOf(constraint);
    const selection = searchable.getSuggestSelection();
    const path = [
      searchable.getSuggestPath(),
      'search_suggest_query',
      selection === null ? Uri.encode(query) : null,
    ].filter((each) => each !== null);
    const uri = Uri.parse(
      `content://${searchable.getSuggestAuthority()}/${path.join('/')}?limit=${MOST_SUGGESTIONS}`,
    );
    const args = selection === null ? null : typedArray('[Ljava/lang/String;', [query]);
    return this.owner.getContentResolver().query(uri, null, selection, args, null);
  }

  override convertToString(row: Cursor | null): CharSequence {
    if (!row) return '';
    const { searchable } = this;
    const data = searchable.shouldRewriteQueryFromData() ? column(row, 'intent_data') : null;
    return (
      column(row, 'intent_query') ??
      data ??
      (searchable.shouldRewriteQueryFromText() ? column(row, 'text_1') : null) ??
      ''
    );
  }

  override hasStableIds(): boolean {
    return false;
  }

  newView(context: Context, _row: Cursor, parent: ViewGroup): View {
    return inflate(context, 'search_suggestion', parent);
  }
  bindView(view: View, _context: Context, row: Cursor): void {
    const text = column(row, 'text_1');
    showText(part(view, 'text1'), text);
    showText(part(view, 'text2'), column(row, 'text_2_url') ?? column(row, 'text_2'));
    this.showIcon(part(view, 'icon1'), column(row, 'icon_1'));
    this.showIcon(part(view, 'icon2'), column(row, 'icon_2'));
    const refinable =
      this.refinesAll || (Number(column(row, 'flags')) & FLAG_QUERY_REFINEMENT) !== 0;
    setShown(part(view, 'edit_query'), refinable);
    onClick(part(view, 'edit_query'), () => this.refine(text ?? ''));
  }

  /** An icon is a resource's id or a URI. */
  private showIcon(image: ImageView, source: string | null): void {
    if (!source) image.setImageDrawable(null);
    else if (/^\d+$/.test(source)) image.setImageResource(Number(source));
    else image.setImageURI(Uri.parse(source));
    setShown(image, image.getDrawable() !== null);
  }
}
