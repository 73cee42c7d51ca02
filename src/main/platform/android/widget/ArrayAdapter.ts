import type { Context } from '@android/content/Context';
import type { Theme } from '@android/content/res/Theme';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { CharSequence } from '@java/lang/CharSequence';
import { IllegalStateException, NullPointerException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import { Arrays } from '@java/util/Arrays';
import type { Collection } from '@java/util/Collection';
import { Collections } from '@java/util/Collections';
import type { Comparator } from '@java/util/Comparator';
import type { List } from '@java/util/List';
import { api, java, stringOf } from '@vm';
import { ThemedSpinnerAdapter } from './Adapter';
import { BaseAdapter } from './BaseAdapter';
import { type Filter, Filterable } from './Filter';
import { FilteredItems, PrefixFilter } from './lists/PrefixFilter';
import { RowLayouts } from './lists/RowLayouts';
import { TextView } from './TextView';

type Items<T> = List<T> | T[];

@java('android.widget.ArrayAdapter', { implements: [Filterable, ThemedSpinnerAdapter] })
export class ArrayAdapter<T = unknown>
  extends BaseAdapter
  implements Filterable, ThemedSpinnerAdapter
{
  declare private layouts: RowLayouts;
  declare private items: FilteredItems<T>;
  private textId = 0;
  private notifies = true;
  private prefixFilter: Filter | null = null;

  @api('<init>(Landroid/content/Context;I)V')
  @api('<init>(Landroid/content/Context;ILjava/util/List;)V')
  @api('<init>(Landroid/content/Context;I[Ljava/lang/Object;)V')
  initArrayAdapter(context: Context, layout: number, items?: Items<T>): this {
    return this.initWithTextId(context, layout, 0, items);
  }

  @api('<init>(Landroid/content/Context;II)V')
  @api('<init>(Landroid/content/Context;IILjava/util/List;)V')
  @api('<init>(Landroid/content/Context;II[Ljava/lang/Object;)V')
  initWithTextId(
    context: Context,
    layout: number,
    textId: number,
    items: Items<T> = listOf<T>([]),
  ): this {
    this.layouts = new RowLayouts(context, layout);
    this.textId = textId;
    this.items = new FilteredItems(Array.isArray(items) ? Arrays.asList(items) : items);
    return this;
  }

  @api('(Landroid/content/Context;II)Landroid/widget/ArrayAdapter;') static createFromResource(
    context: Context,
    array: number,
    layout: number,
  ): ArrayAdapter<CharSequence | null> {
    return new ArrayAdapter<CharSequence | null>().initArrayAdapter(
      context,
      layout,
      context.getResources().getTextArray(array),
    );
  }

  @api('()Landroid/content/Context;') getContext(): Context {
    return this.layouts.context;
  }
  getCount(): number {
    return this.shown.size();
  }
  getItem(position: number): T {
    return this.shown.get(position);
  }
  getItemId(position: number): bigint {
    return BigInt(position);
  }
  @api('(Ljava/lang/Object;)I') getPosition(item: T): number {
    return this.shown.indexOf(item);
  }

  private get shown(): List<T> {
    if (this.items.shown === null)
      throw new NullPointerException(
        "Attempt to invoke interface method 'int java.util.List.size()' on a null object reference",
      );
    return this.items.shown;
  }

  @api('(Ljava/lang/Object;)V') add(item: T): void {
    this.change((list) => list.add(item));
  }
  @api('(Ljava/lang/Object;I)V') insert(item: T, index: number): void {
    this.change((list) => list.addAt(index, item));
  }
  @api('(Ljava/lang/Object;)V') remove(item: T): void {
    this.change((list) => list.remove(item));
  }
  @api('()V') clear(): void {
    this.change((list) => list.clear());
  }
  @api('(Ljava/util/Comparator;)V', { since: 3 }) sort(order: Comparator<T> | null): void {
    this.change((list) => Collections.sort(list, order));
  }

  @api('(Ljava/util/Collection;)V', { since: 11 })
  @api('([Ljava/lang/Object;)V', { since: 11 })
  addAll(items: Collection<T> | T[]): void {
    this.change((list) => list.addAll(Array.isArray(items) ? listOf(items) : items));
  }

  private change(edit: (list: List<T>) => void): void {
    edit(this.items.all);
    if (this.notifies) this.notifyDataSetChanged();
  }

  @api('(Z)V') setNotifyOnChange(notifies: boolean): void {
    this.notifies = notifies;
  }

  override notifyDataSetChanged(): void {
    super.notifyDataSetChanged();
    this.notifies = true;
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
    return (this.prefixFilter ??= new PrefixFilter(this, this.items, (item) => [item]));
  }

  getView(position: number, recycled: View | null, parent: ViewGroup): View {
    return this.bind(recycled ?? this.layouts.inflate(parent), position);
  }

  override getDropDownView(position: number, recycled: View | null, parent: ViewGroup): View {
    return this.bind(recycled ?? this.layouts.inflateDropDown(parent), position);
  }

  private bind(row: View, position: number): View {
    const label = this.textId ? row.findViewById(this.textId) : row;
    if (!(label instanceof TextView))
      throw new IllegalStateException('ArrayAdapter requires the resource ID to be a TextView');
    const item = this.getItem(position);
    if (item === null)
      throw new NullPointerException(
        "Attempt to invoke virtual method 'java.lang.String java.lang.Object.toString()' on a null object reference",
      );
    label.setText(CharSequence.is(item) ? item : stringOf(item));
    return row;
  }
}
