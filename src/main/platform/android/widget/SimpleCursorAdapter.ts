import type { CharSequence } from '@java/lang/CharSequence';
import { api, java, javaInterface } from '@vm';
import type { Context } from '../content/Context';
import type { Cursor } from '../database/Cursor';
import type { View } from '../view/View';
import { FLAG_AUTO_REQUERY } from './CursorAdapter';
import { bindColumns, showImage, type Mapping, type ViewBinder } from './cursors/column-views';
import type { ImageView } from './ImageView';
import { ResourceCursorAdapter } from './ResourceCursorAdapter';
import type { TextView } from './TextView';

export const CursorViewBinder = javaInterface<ViewBinder>(
  'android.widget.SimpleCursorAdapter$ViewBinder',
  { methods: { setViewValue: '(Landroid/view/View;Landroid/database/Cursor;I)Z' } },
);

export interface CursorToStringConverter {
  convertToString(cursor: Cursor | null): CharSequence | null;
}
export const CursorToStringConverter = javaInterface<CursorToStringConverter>(
  'android.widget.SimpleCursorAdapter$CursorToStringConverter',
  { methods: { convertToString: '(Landroid/database/Cursor;)Ljava/lang/CharSequence;' } },
);

@java('android.widget.SimpleCursorAdapter')
export class SimpleCursorAdapter extends ResourceCursorAdapter {
  private mapping: Mapping = { from: null, to: null };
  private binder: ViewBinder | null = null;
  private converter: CursorToStringConverter | null = null;
  private textColumn = -1;

  @api('<init>(Landroid/content/Context;ILandroid/database/Cursor;[Ljava/lang/String;[I)V')
  @api('<init>(Landroid/content/Context;ILandroid/database/Cursor;[Ljava/lang/String;[II)V', {
    since: 11,
  })
  initSimpleCursorAdapter(
    context: Context,
    layout: number,
    cursor: Cursor | null,
    from: string[] | null,
    to: Int32Array | null,
    flags = FLAG_AUTO_REQUERY,
  ): this {
    this.mapping = { from, to };
    this.initResourceCursorAdapter(context, layout, cursor, flags);
    this.checkColumns(cursor);
    return this;
  }

  bindView(view: View, _context: Context, cursor: Cursor): void {
    bindColumns(this, this.binder, this.mapping, view, cursor);
  }
  @api('()Landroid/widget/SimpleCursorAdapter$ViewBinder;') getViewBinder(): ViewBinder | null {
    return this.binder;
  }
  @api('(Landroid/widget/SimpleCursorAdapter$ViewBinder;)V') setViewBinder(
    binder: ViewBinder | null,
  ): void {
    this.binder = binder;
  }
  @api('(Landroid/widget/TextView;Ljava/lang/String;)V') setViewText(
    view: TextView,
    text: string,
  ): void {
    view.setText(text);
  }
  @api('(Landroid/widget/ImageView;Ljava/lang/String;)V') setViewImage(
    view: ImageView,
    value: string,
  ): void {
    showImage(view, value);
  }
  @api('()I') getStringConversionColumn(): number {
    return this.textColumn;
  }
  @api('(I)V') setStringConversionColumn(column: number): void {
    this.textColumn = column;
  }
  @api('()Landroid/widget/SimpleCursorAdapter$CursorToStringConverter;')
  getCursorToStringConverter(): CursorToStringConverter | null {
    return this.converter;
  }
  @api('(Landroid/widget/SimpleCursorAdapter$CursorToStringConverter;)V')
  setCursorToStringConverter(converter: CursorToStringConverter | null): void {
    this.converter = converter;
  }

  override convertToString(cursor: Cursor | null): CharSequence | null {
    if (this.converter) return this.converter.convertToString(cursor);
    return cursor && this.textColumn >= 0
      ? cursor.getString(this.textColumn)
      : super.convertToString(cursor);
  }

  override swapCursor(cursor: Cursor | null): Cursor | null {
    this.checkColumns(cursor);
    return super.swapCursor(cursor);
  }

  @api('(Landroid/database/Cursor;[Ljava/lang/String;[I)V', { since: 3 }) changeCursorAndColumns(
    cursor: Cursor | null,
    from: string[] | null,
    to: Int32Array | null,
  ): void {
    this.mapping = { from, to };
    this.changeCursor(cursor);
  }

  private checkColumns(cursor: Cursor | null): void {
    for (const name of this.mapping.from ?? []) cursor?.getColumnIndexOrThrow(name);
  }
}
