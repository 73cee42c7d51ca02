import { api, java } from '@vm';
import type { Context } from '../content/Context';
import type { Cursor } from '../database/Cursor';
import { LayoutInflater } from '../view/LayoutInflater';
import type { View } from '../view/View';
import type { ViewGroup } from '../view/ViewGroup';
import { CursorAdapter } from './CursorAdapter';

@java('android.widget.ResourceCursorAdapter', { abstract: {} })
export abstract class ResourceCursorAdapter extends CursorAdapter {
  private layout = 0;
  private dropDownLayout = 0;

  @api('<init>(Landroid/content/Context;ILandroid/database/Cursor;)V')
  @api('<init>(Landroid/content/Context;ILandroid/database/Cursor;Z)V', { since: 3 })
  @api('<init>(Landroid/content/Context;ILandroid/database/Cursor;I)V', { since: 11 })
  initResourceCursorAdapter(
    context: Context,
    layout: number,
    cursor: Cursor | null,
    mode: boolean | number = true,
  ): this {
    this.layout = this.dropDownLayout = layout;
    return this.initCursorAdapter(context, cursor, mode);
  }

  newView(_context: Context, _cursor: Cursor, parent: ViewGroup): View {
    return LayoutInflater.from(this.context).inflate(this.layout, parent, false);
  }
  override newDropDownView(_context: Context, _cursor: Cursor, parent: ViewGroup): View {
    return LayoutInflater.from(this.context).inflate(this.dropDownLayout, parent, false);
  }
  @api('(I)V', { since: 3 }) setViewResource(layout: number): void {
    this.layout = layout;
  }
  @api('(I)V') setDropDownViewResource(layout: number): void {
    this.dropDownLayout = layout;
  }
}
