import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalStateException } from '@java/lang/exceptions';
import { api, blocking, call, java, stringOf } from '@vm';
import type { Context } from '../content/Context';
import type { Cursor } from '../database/Cursor';
import type { View } from '../view/View';
import type { ViewGroup } from '../view/ViewGroup';
import { BaseAdapter } from './BaseAdapter';
import { CursorFilter, type FilterQueryProvider } from './cursors/CursorFilter';
import { WatchedCursor } from './cursors/WatchedCursor';
import { Filterable, type Filter } from './Filter';

export const FLAG_AUTO_REQUERY = 1;
const FLAG_REGISTER_CONTENT_OBSERVER = 2;

@java('android.widget.CursorAdapter', {
  implements: [Filterable],
  abstract: {
    newView:
      '(Landroid/content/Context;Landroid/database/Cursor;Landroid/view/ViewGroup;)Landroid/view/View;',
    bindView: '(Landroid/view/View;Landroid/content/Context;Landroid/database/Cursor;)V',
  },
})
export abstract class CursorAdapter extends BaseAdapter implements Filterable {
  declare protected context: Context;
  declare private source: WatchedCursor;
  private requeries = false;
  private filter: Filter | null = null;
  private queryProvider: FilterQueryProvider | null = null;

  abstract newView(context: Context, cursor: Cursor, parent: ViewGroup): View;
  abstract bindView(view: View, context: Context, cursor: Cursor): void;

  @api('<init>(Landroid/content/Context;Landroid/database/Cursor;)V')
  @api('<init>(Landroid/content/Context;Landroid/database/Cursor;Z)V')
  @api('<init>(Landroid/content/Context;Landroid/database/Cursor;I)V', { since: 11 })
  initCursorAdapter(context: Context, cursor: Cursor | null, mode: boolean | number = true): this {
    const flags =
      typeof mode === 'number' ? mode : mode ? FLAG_AUTO_REQUERY : FLAG_REGISTER_CONTENT_OBSERVER;
    this.context = context;
    this.requeries = (flags & FLAG_AUTO_REQUERY) !== 0;
    this.source = new WatchedCursor(
      this,
      flags & (FLAG_AUTO_REQUERY | FLAG_REGISTER_CONTENT_OBSERVER)
        ? () => this.onContentChanged()
        : null,
    );
    this.source.take(cursor);
    return this;
  }

  @api('()Landroid/database/Cursor;') getCursor(): Cursor | null {
    return this.source.cursor;
  }
  getCount(): number {
    return this.source.count;
  }
  getItem(position: number): unknown {
    return this.source.valid ? (this.source.at(position) ?? this.source.cursor) : null;
  }
  getItemId(position: number): bigint {
    return this.source.idAt(position);
  }
  override hasStableIds(): boolean {
    return true;
  }

  getView(position: number, recycled: View | null, parent: ViewGroup): View {
    if (!this.source.valid)
      throw new IllegalStateException('this should only be called when the cursor is valid');
    const cursor = this.source.required(position);
    const view = recycled ?? this.newView(this.context, cursor, parent);
    this.bindView(view, this.context, cursor);
    return view;
  }

  override getDropDownView(position: number, recycled: View | null, parent: ViewGroup): View {
    const cursor = this.source.required(position);
    const view = recycled ?? this.newDropDownView(this.context, cursor, parent);
    this.bindView(view, this.context, cursor);
    return view;
  }

  @api(
    '(Landroid/content/Context;Landroid/database/Cursor;Landroid/view/ViewGroup;)Landroid/view/View;',
  )
  newDropDownView(context: Context, cursor: Cursor, parent: ViewGroup): View {
    return this.newView(context, cursor, parent);
  }
  @api('(Landroid/database/Cursor;)V') changeCursor(cursor: Cursor | null): void {
    this.swapCursor(cursor)?.close();
  }

  @api('(Landroid/database/Cursor;)Landroid/database/Cursor;', { since: 11 }) swapCursor(
    cursor: Cursor | null,
  ): Cursor | null {
    const before = this.source.cursor;
    if (cursor === before) return null;
    this.source.take(cursor);
    if (cursor) this.notifyDataSetChanged();
    else this.notifyDataSetInvalidated();
    return before;
  }

  @api('()V', { since: 3 }) onContentChanged(): void {
    if (this.requeries) this.source.requery();
  }
  @api('(Landroid/database/Cursor;)Ljava/lang/CharSequence;') convertToString(
    cursor: Cursor | null,
  ): CharSequence | null {
    return cursor ? stringOf(cursor) : '';
  }

  @api('(Ljava/lang/CharSequence;)Landroid/database/Cursor;', { blocks: true })
  runQueryOnBackgroundThread(constraint: CharSequence | null): Cursor | null {
    return this.queryProvider
      ? blocking(call(this.queryProvider, 'runQuery', constraint))
      : this.source.cursor;
  }

  getFilter(): Filter {
    return (this.filter ??= new CursorFilter(this).initFilter());
  }
  @api('()Landroid/widget/FilterQueryProvider;')
  getFilterQueryProvider(): FilterQueryProvider | null {
    return this.queryProvider;
  }
  @api('(Landroid/widget/FilterQueryProvider;)V') setFilterQueryProvider(
    provider: FilterQueryProvider | null,
  ): void {
    this.queryProvider = provider;
  }
}
