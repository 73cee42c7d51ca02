import type { Context } from '@android/content/Context';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutParams } from '@android/view/LayoutParams';
import { isUnbounded, MeasureSpec } from '@android/view/MeasureSpec';
import { View } from '@android/view/View';
import { api, java } from '@vm';
import { LinearLayout, LinearLayoutParams } from './LinearLayout';
import { TableRow } from './TableRow';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

/** A table's children are always as wide as it is. */
@java('android.widget.TableLayout$LayoutParams', { newable: true })
export class TableLayoutParams extends LinearLayoutParams {
  constructor() {
    super(MATCH_PARENT, WRAP_CONTENT);
  }

  @api('<init>(II)V') @api('<init>(IIF)V') initTableLayoutParams(
    _width: number,
    height: number,
    weight = 0,
  ): this {
    return this.initLinearLayoutParams(MATCH_PARENT, height, weight);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initTableLayoutParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    return this.initLinearLayoutParamsFromXml(context, attrs);
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/view/ViewGroup$MarginLayoutParams;)V')
  initTableLayoutParamsFrom(source: LayoutParams): this {
    return this.initMarginLayoutParamsFrom(source).initLayoutParams(MATCH_PARENT, source.height);
  }

  protected override readSize(styled: StyledAttributes): void {
    this.height = styled.layoutDimension('layout_height', WRAP_CONTENT);
  }
}

class ColumnSet {
  all = false;
  private readonly columns = new Set<number>();

  /** Takes a list of indices, or `*` for every column. */
  read(list: string | null): void {
    this.all = list?.startsWith('*') ?? false;
    for (const index of list?.match(/\d+/g) ?? []) this.columns.add(Number(index));
  }

  has(column: number): boolean {
    return this.all || this.columns.has(column);
  }

  set(column: number, included: boolean): void {
    if (included) this.columns.add(column);
    else this.columns.delete(column);
  }
}

@java('android.widget.TableLayout')
export class TableLayout extends LinearLayout {
  private readonly stretchable = new ColumnSet();
  private readonly shrinkable = new ColumnSet();
  private readonly collapsed = new ColumnSet();

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initTableLayout(context: Context, attrs: AttributeSet | null = null): this {
    this.initLinearLayout(context, attrs);
    this.setOrientation(LinearLayout.VERTICAL);
    const styled = styledAttributes(context, attrs);
    this.stretchable.read(styled.string('stretchColumns'));
    this.shrinkable.read(styled.string('shrinkColumns'));
    this.collapsed.read(styled.string('collapseColumns'));
    return this;
  }

  @api('()Z') isStretchAllColumns(): boolean {
    return this.stretchable.all;
  }

  @api('(Z)V') setStretchAllColumns(all: boolean): void {
    this.stretchable.all = all;
  }

  @api('()Z') isShrinkAllColumns(): boolean {
    return this.shrinkable.all;
  }

  @api('(Z)V') setShrinkAllColumns(all: boolean): void {
    this.shrinkable.all = all;
  }

  @api('(I)Z') isColumnStretchable(column: number): boolean {
    return this.stretchable.has(column);
  }

  @api('(I)Z') isColumnShrinkable(column: number): boolean {
    return this.shrinkable.has(column);
  }

  @api('(I)Z') isColumnCollapsed(column: number): boolean {
    return this.collapsed.has(column);
  }

  @api('(IZ)V') setColumnStretchable(column: number, stretchable: boolean): void {
    this.stretchable.set(column, stretchable);
    this.requestLayout();
  }

  @api('(IZ)V') setColumnShrinkable(column: number, shrinkable: boolean): void {
    this.shrinkable.set(column, shrinkable);
    this.requestLayout();
  }

  @api('(IZ)V') setColumnCollapsed(column: number, collapsed: boolean): void {
    this.collapsed.set(column, collapsed);
    for (const row of this.childViews())
      if (row instanceof TableRow)
        row.getVirtualChildAt(column)?.setVisibility(collapsed ? View.GONE : View.VISIBLE);
  }

  override addViewAtWithParams(child: View, index: number, params: LayoutParams | null): void {
    super.addViewAtWithParams(child, index, params);
    if (!(child instanceof TableRow)) return;
    for (let column = child.getVirtualChildCount() - 1; column >= 0; column--) {
      if (this.collapsed.has(column)) child.getVirtualChildAt(column)?.setVisibility(View.GONE);
    }
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof TableLayoutParams;
  }

  override generateDefaultLayoutParams(): LayoutParams {
    return new TableLayoutParams();
  }

  @api('(Landroid/util/AttributeSet;)Landroid/widget/TableLayout$LayoutParams;')
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new TableLayoutParams().initTableLayoutParamsFromXml(this.viewContext, attrs);
  }

  override convertLayoutParams(params: LayoutParams): LayoutParams {
    return new TableLayoutParams().initTableLayoutParamsFrom(params);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const rows = this.presentChildren().filter((child) => child instanceof TableRow);
    const widths: number[] = [];
    for (const row of rows) {
      const params = row.getLayoutParams();
      if (params) params.height = WRAP_CONTENT;
      row
        .naturalWidths(widthSpec)
        .forEach((width, column) => (widths[column] = Math.max(width, widths[column] ?? 0)));
    }
    if (!isUnbounded(widthSpec))
      this.fitColumns(widths, MeasureSpec.getSize(widthSpec) - this.paddingAcross);
    for (const row of rows) row.useColumnWidths(widths);
    super.onMeasure(widthSpec, heightSpec);
  }

  /** Shares what is spare or lacking equally among the columns that may change. */
  private fitColumns(widths: number[], room: number): void {
    const spare = widths.reduce((rest, width) => rest - width, room);
    const flexible = spare < 0 ? this.shrinkable : this.stretchable;
    const columns = [...widths.keys()].filter((column) => flexible.has(column));
    for (const column of columns)
      widths[column] = Math.max(0, widths[column] + Math.trunc(spare / columns.length));
  }
}
