import type { Context } from '@android/content/Context';
import type { Theme } from '@android/content/res/Theme';
import { Uri } from '@android/net/Uri';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { JavaBoolean } from '@java/lang/Boolean';
import { IllegalStateException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import type { List } from '@java/util/List';
import type { JavaMap } from '@java/util/Map';
import { api, java, javaInterface, stringOf } from '@vm';
import { ThemedSpinnerAdapter } from './Adapter';
import { BaseAdapter } from './BaseAdapter';
import { Checkable } from './Checkable';
import { type Filter, Filterable } from './Filter';
import { ImageView } from './ImageView';
import { FilteredItems, PrefixFilter } from './lists/PrefixFilter';
import { RowLayouts } from './lists/RowLayouts';
import { TextView } from './TextView';

export interface ViewBinder {
  setViewValue(view: View, data: unknown, text: string): boolean;
}
export const ViewBinder = javaInterface<ViewBinder>('android.widget.SimpleAdapter$ViewBinder', {
  methods: { setViewValue: '(Landroid/view/View;Ljava/lang/Object;Ljava/lang/String;)Z' },
});

@java('android.widget.SimpleAdapter', { implements: [Filterable, ThemedSpinnerAdapter] })
export class SimpleAdapter extends BaseAdapter implements Filterable, ThemedSpinnerAdapter {
  declare private layouts: RowLayouts;
  declare private items: FilteredItems<JavaMap | null>;
  declare private keys: string[];
  declare private viewIds: Int32Array;
  private binder: ViewBinder | null = null;
  private prefixFilter: Filter | null = null;

  @api('<init>(Landroid/content/Context;Ljava/util/List;I[Ljava/lang/String;[I)V')
  initSimpleAdapter(
    context: Context,
    rows: List<JavaMap | null>,
    layout: number,
    keys: string[],
    viewIds: Int32Array,
  ): this {
    this.layouts = new RowLayouts(context, layout);
    this.items = new FilteredItems(rows);
    this.keys = keys;
    this.viewIds = viewIds;
    return this;
  }

  getCount(): number {
    return this.items.shown.size();
  }
  getItem(position: number): unknown {
    return this.items.shown.get(position);
  }
  getItemId(position: number): bigint {
    return BigInt(position);
  }
  @api('()Landroid/widget/SimpleAdapter$ViewBinder;') getViewBinder(): ViewBinder | null {
    return this.binder;
  }
  @api('(Landroid/widget/SimpleAdapter$ViewBinder;)V') setViewBinder(
    binder: ViewBinder | null,
  ): void {
    this.binder = binder;
  }
  @api('(I)V') setDropDownViewResource(layout: number): void {
    this.layouts.dropDownLayout = layout;
  }
  getDropDownViewTheme(): Theme | null {
    return this.layouts.dropDownTheme;
  }
  setDropDownViewTheme(theme: Theme | null): void {
    this.layouts.dropDownTheme = theme;
  }

  getFilter(): Filter {
    return (this.prefixFilter ??= new PrefixFilter(this, this.items, (row) =>
      this.keys.map((key) => row?.get(key) ?? null),
    ));
  }

  getView(position: number, recycled: View | null, parent: ViewGroup): View {
    return this.bind(recycled ?? this.layouts.inflate(parent), position);
  }

  override getDropDownView(position: number, recycled: View | null, parent: ViewGroup): View {
    return this.bind(recycled ?? this.layouts.inflateDropDown(parent), position);
  }

  @api('(Landroid/widget/TextView;Ljava/lang/String;)V') setViewText(
    view: TextView,
    text: string,
  ): void {
    view.setText(text);
  }
  @api('(Landroid/widget/ImageView;I)V') setViewImage(view: ImageView, id: number): void {
    view.setImageResource(id);
  }

  @api('setViewImage(Landroid/widget/ImageView;Ljava/lang/String;)V') setViewImageByName(
    view: ImageView,
    name: string,
  ): void {
    if (/^-?\d+$/.test(name)) view.setImageResource(Number(name));
    else if (name === '') view.setImageDrawable(null);
    else view.setImageURI(Uri.parse(name));
  }

  private bind(row: View, position: number): View {
    const values = this.items.shown.get(position);
    if (values === null) return row;
    this.viewIds.forEach((id, index) => {
      const view = row.findViewById(id);
      if (view) this.show(view, values.get(this.keys[index]));
    });
    return row;
  }

  private show(view: View, data: unknown): void {
    const text = data === null ? '' : stringOf(data);
    if (this.binder?.setViewValue(view, data, text)) return;
    const name = view.$class.name;
    if (Checkable.is(view) && data instanceof JavaBoolean) view.setChecked(data.booleanValue());
    else if (view instanceof TextView) this.setViewText(view, text);
    else if (!(view instanceof ImageView))
      throw new IllegalStateException(
        `${name} is not a  view that can be bounds by this SimpleAdapter`,
      );
    else if (data instanceof Integer) this.setViewImage(view, data.value);
    else this.setViewImageByName(view, text);
  }
}
