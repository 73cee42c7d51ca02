import type { Context } from '@android/content/Context';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { align, horizontalAlignment } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import { exactly, isUnbounded, atMost, MeasureSpec } from '@android/view/MeasureSpec';
import { View } from '@android/view/View';
import { paramsOf, ViewGroup } from '@android/view/ViewGroup';
import { api, field, java } from '@vm';
import { HORIZONTAL, marginsOf, VERTICAL } from './layout/Axis';
import { LinearLayout, LinearLayoutParams } from './LinearLayout';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

@java('android.widget.TableRow$LayoutParams', { newable: true })
export class TableRowParams extends LinearLayoutParams {
  @field('I') column = -1;
  @field('I') span = 1;

  constructor() {
    super(MATCH_PARENT, WRAP_CONTENT);
  }

  @api('<init>(II)V') @api('<init>(IIF)V') initTableRowParams(
    width: number,
    height: number,
    weight = 0,
  ): this {
    return this.initLinearLayoutParams(width, height, weight);
  }

  @api('<init>(I)V') initTableRowParamsInColumn(column: number): this {
    this.column = column;
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initTableRowParamsFromXml(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    this.column = styled.int('layout_column', -1);
    this.span = Math.max(1, styled.int('layout_span', 1));
    return this.readLinear(styled);
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/view/ViewGroup$MarginLayoutParams;)V')
  initTableRowParamsFrom(source: LayoutParams): this {
    return this.initMarginLayoutParamsFrom(source);
  }

  protected override readSize(styled: StyledAttributes): void {
    this.width = styled.layoutDimension('layout_width', MATCH_PARENT);
    this.height = styled.layoutDimension('layout_height', WRAP_CONTENT);
  }
}

interface Cell {
  view: View;
  params: TableRowParams;
  column: number;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

@java('android.widget.TableRow')
export class TableRow extends LinearLayout {
  /** Given by the table. Outside one, a row is a plain horizontal layout. */
  private columnWidths: number[] | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initTableRow(context: Context, attrs: AttributeSet | null = null): this {
    return this.initLinearLayout(context, attrs);
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof TableRowParams;
  }

  override generateDefaultLayoutParams(): LayoutParams {
    return new TableRowParams();
  }

  @api('(Landroid/util/AttributeSet;)Landroid/widget/TableRow$LayoutParams;')
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new TableRowParams().initTableRowParamsFromXml(this.viewContext, attrs);
  }

  override convertLayoutParams(params: LayoutParams): LayoutParams {
    return new TableRowParams().initTableRowParamsFrom(params);
  }

  private cells(): Cell[] {
    let next = 0;
    return this.childViews().map((view) => {
      const params = paramsOf(view, TableRowParams);
      const column = Math.max(next, params.column);
      next = column + params.span;
      return { view, params, column };
    });
  }

  @api('()I') getVirtualChildCount(): number {
    const last = this.cells().at(-1);
    return last ? last.column + last.params.span : 0;
  }

  @api('(I)Landroid/view/View;') getVirtualChildAt(index: number): View | null {
    return (
      this.cells().find(({ column, params }) => index >= column && index < column + params.span)
        ?.view ?? null
    );
  }

  /** The width that each column would like. A cell that spans several asks for none. */
  naturalWidths(widthSpec: number): number[] {
    const widths = new Array<number>(this.getVirtualChildCount()).fill(0);
    for (const { view, params, column } of this.cells()) {
      if (view.getVisibility() === View.GONE || params.span > 1) continue;
      const loose =
        params.width === WRAP_CONTENT && !isUnbounded(widthSpec)
          ? atMost(MeasureSpec.getSize(widthSpec))
          : 0;
      view.measure(params.width >= 0 ? exactly(params.width) : loose, 0);
      widths[column] = view.getMeasuredWidth() + marginsOf(HORIZONTAL, params);
    }
    return widths;
  }

  useColumnWidths(widths: number[]): void {
    this.columnWidths = widths;
    this.forceLayout();
  }

  /** The room for a cell, within its margins. */
  private slotOf({ column, params }: Cell, widths: number[]): number {
    return Math.max(
      0,
      sum(widths.slice(column, column + params.span)) - marginsOf(HORIZONTAL, params),
    );
  }

  override slackAround(child: View): [before: number, after: number] {
    const widths = this.columnWidths;
    const cells = this.cells().filter(({ view }) => view.getVisibility() !== View.GONE);
    const index = cells.findIndex(({ view }) => view === child);
    if (widths === null || index < 0) return [0, 0];
    const { params, column } = cells[index];
    const previous = cells[index - 1];
    const skipped = sum(
      widths.slice(previous ? previous.column + previous.params.span : 0, column),
    );
    const spare = Math.max(0, this.slotOf(cells[index], widths) - child.getMeasuredWidth());
    const before =
      params.gravity < 0 ? 0 : align(horizontalAlignment(params.gravity, 0), 0, spare, 0);
    return [skipped + before, spare - before];
  }

  override measureChildWithMargins(
    child: View,
    widthSpec: number,
    widthUsed: number,
    heightSpec: number,
    heightUsed: number,
  ): void {
    const cell = this.cells().find(({ view }) => view === child);
    if (!cell || this.columnWidths === null)
      return super.measureChildWithMargins(child, widthSpec, widthUsed, heightSpec, heightUsed);
    const { params } = cell;
    const slot = this.slotOf(cell, this.columnWidths);
    const floats = params.gravity >= 0 && (params.gravity & 7) !== 0 && (params.gravity & 7) !== 7;
    child.measure(
      floats ? atMost(slot) : exactly(slot),
      ViewGroup.getChildMeasureSpec(
        heightSpec,
        this.paddingDown + marginsOf(VERTICAL, params),
        params.height,
      ),
    );
  }
}
