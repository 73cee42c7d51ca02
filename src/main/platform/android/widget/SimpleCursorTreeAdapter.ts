import { api, java, javaInterface } from '@vm';
import type { Context } from '../content/Context';
import type { Cursor } from '../database/Cursor';
import { LayoutInflater } from '../view/LayoutInflater';
import type { View } from '../view/View';
import type { ViewGroup } from '../view/ViewGroup';
import { bindColumns, showImage, type Mapping, type ViewBinder } from './cursors/column-views';
import { CursorTreeAdapter } from './CursorTreeAdapter';
import type { ImageView } from './ImageView';
import type { TextView } from './TextView';

type Names = string[] | null;
type Ids = Int32Array | null;

export const TreeViewBinder = javaInterface<ViewBinder>(
  'android.widget.SimpleCursorTreeAdapter$ViewBinder',
  { since: 5, methods: { setViewValue: '(Landroid/view/View;Landroid/database/Cursor;I)Z' } },
);

@java('android.widget.ResourceCursorTreeAdapter', { abstract: {} })
export abstract class ResourceCursorTreeAdapter extends CursorTreeAdapter {
  private layouts = { collapsed: 0, expanded: 0, child: 0, lastChild: 0 };

  @api('<init>(Landroid/content/Context;Landroid/database/Cursor;III)V')
  @api('<init>(Landroid/content/Context;Landroid/database/Cursor;IIII)V')
  initResourceCursorTreeAdapter(
    context: Context,
    cursor: Cursor | null,
    collapsed: number,
    expanded: number,
    child: number,
    lastChild = child,
  ): this {
    this.layouts = { collapsed, expanded, child, lastChild };
    return this.initCursorTreeAdapter(cursor, context);
  }

  @api('<init>(Landroid/content/Context;Landroid/database/Cursor;II)V') initWithTwoLayouts(
    context: Context,
    cursor: Cursor | null,
    group: number,
    child: number,
  ): this {
    return this.initResourceCursorTreeAdapter(context, cursor, group, group, child);
  }

  newGroupView(_context: Context, _cursor: Cursor, expanded: boolean, parent: ViewGroup): View {
    return LayoutInflater.from(this.context).inflate(
      this.layouts[expanded ? 'expanded' : 'collapsed'],
      parent,
      false,
    );
  }

  newChildView(_context: Context, _cursor: Cursor, last: boolean, parent: ViewGroup): View {
    return LayoutInflater.from(this.context).inflate(
      this.layouts[last ? 'lastChild' : 'child'],
      parent,
      false,
    );
  }
}

@java('android.widget.SimpleCursorTreeAdapter', { abstract: {} })
export abstract class SimpleCursorTreeAdapter extends ResourceCursorTreeAdapter {
  declare private groupMapping: Mapping;
  declare private childMapping: Mapping;
  private binder: ViewBinder | null = null;

  @api(
    '<init>(Landroid/content/Context;Landroid/database/Cursor;II[Ljava/lang/String;[III[Ljava/lang/String;[I)V',
  )
  initSimpleCursorTreeAdapter(
    context: Context,
    cursor: Cursor | null,
    collapsed: number,
    expanded: number,
    groupFrom: Names,
    groupTo: Ids,
    child: number,
    lastChild: number,
    from: Names,
    to: Ids,
  ): this {
    this.groupMapping = { from: groupFrom, to: groupTo };
    this.childMapping = { from, to };
    return this.initResourceCursorTreeAdapter(
      context,
      cursor,
      collapsed,
      expanded,
      child,
      lastChild,
    );
  }

  @api(
    '<init>(Landroid/content/Context;Landroid/database/Cursor;II[Ljava/lang/String;[II[Ljava/lang/String;[I)V',
  )
  initWithOneChildLayout(
    context: Context,
    cursor: Cursor | null,
    collapsed: number,
    expanded: number,
    groupFrom: Names,
    groupTo: Ids,
    child: number,
    from: Names,
    to: Ids,
  ): this {
    return this.initSimpleCursorTreeAdapter(
      context,
      cursor,
      collapsed,
      expanded,
      groupFrom,
      groupTo,
      child,
      child,
      from,
      to,
    );
  }

  @api(
    '<init>(Landroid/content/Context;Landroid/database/Cursor;I[Ljava/lang/String;[II[Ljava/lang/String;[I)V',
  )
  initWithOneLayoutEach(
    context: Context,
    cursor: Cursor | null,
    group: number,
    groupFrom: Names,
    groupTo: Ids,
    child: number,
    from: Names,
    to: Ids,
  ): this {
    return this.initWithOneChildLayout(
      context,
      cursor,
      group,
      group,
      groupFrom,
      groupTo,
      child,
      from,
      to,
    );
  }

  bindGroupView(view: View, _context: Context, cursor: Cursor): void {
    bindColumns(this, this.binder, this.groupMapping, view, cursor);
  }
  bindChildView(view: View, _context: Context, cursor: Cursor): void {
    bindColumns(this, this.binder, this.childMapping, view, cursor);
  }
  @api('()Landroid/widget/SimpleCursorTreeAdapter$ViewBinder;', { since: 5 })
  getViewBinder(): ViewBinder | null {
    return this.binder;
  }
  @api('(Landroid/widget/SimpleCursorTreeAdapter$ViewBinder;)V', { since: 5 }) setViewBinder(
    binder: ViewBinder | null,
  ): void {
    this.binder = binder;
  }
  @api('(Landroid/widget/TextView;Ljava/lang/String;)V', { since: 5 }) setViewText(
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
}
