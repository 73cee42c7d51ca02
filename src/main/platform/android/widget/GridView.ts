import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { GridAnimationParameters } from '@android/view/animation/GridLayoutAnimationController';
import { align, Gravity, horizontalAlignment } from '@android/view/Gravity';
import type { LayoutParams } from '@android/view/LayoutParams';
import { isExact, isUnbounded, MeasureSpec } from '@android/view/MeasureSpec';
import type { View } from '@android/view/View';
import { api, java } from '@vm';
import { AbsListView } from './AbsListView';
import type { ListAdapter } from './Adapter';

const AUTO_FIT = -1;
const [STRETCH_SPACING, STRETCH_COLUMN_WIDTH, STRETCH_SPACING_UNIFORM] = [1, 2, 3];

@java('android.widget.GridView')
export class GridView extends AbsListView {
  private readonly asked = {
    columns: 1,
    columnWidth: 0,
    spacing: 0,
    stretchMode: STRETCH_COLUMN_WIDTH,
    gravity: Gravity.START as number,
  };
  private cellWidth = 0;
  private cellGap = 0;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initGridView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.gridViewStyle,
    defStyleRes = 0,
  ): this {
    this.initAbsListView(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.rowGap = styled.pixelOffset('verticalSpacing', 0);
    this.ask({
      columns: styled.int('numColumns', 1),
      columnWidth: styled.pixelOffset('columnWidth', 0),
      spacing: styled.pixelOffset('horizontalSpacing', 0),
      stretchMode: styled.int('stretchMode', STRETCH_COLUMN_WIDTH),
      gravity: styled.int('gravity', Gravity.START),
    });
    return this;
  }

  private ask(changes: Partial<GridView['asked']>): void {
    Object.assign(this.asked, changes);
    this.requestLayout();
  }

  @api('()Landroid/widget/ListAdapter;') override getAdapter(): ListAdapter | null {
    return this.itemSource;
  }
  @api('(Landroid/widget/ListAdapter;)V') override setAdapter(adapter: ListAdapter | null): void {
    super.setAdapter(adapter);
  }
  @api('()I', { since: 11 }) getNumColumns(): number {
    return this.cellWidth > 0 ? this.itemsPerRow : AUTO_FIT;
  }
  @api('(I)V') setNumColumns(columns: number): void {
    this.ask({ columns });
  }
  @api('()I', { since: 16 }) getColumnWidth(): number {
    return this.cellWidth;
  }
  @api('()I', { since: 16 }) getRequestedColumnWidth(): number {
    return this.asked.columnWidth;
  }
  @api('(I)V') setColumnWidth(columnWidth: number): void {
    this.ask({ columnWidth });
  }
  @api('()I', { since: 16 }) getHorizontalSpacing(): number {
    return this.cellGap;
  }
  @api('()I', { since: 16 }) getRequestedHorizontalSpacing(): number {
    return this.asked.spacing;
  }
  @api('(I)V') setHorizontalSpacing(spacing: number): void {
    this.ask({ spacing });
  }
  @api('()I') getStretchMode(): number {
    return this.asked.stretchMode;
  }
  @api('(I)V') setStretchMode(stretchMode: number): void {
    this.ask({ stretchMode });
  }
  @api('()I', { since: 16 }) getGravity(): number {
    return this.asked.gravity;
  }
  @api('(I)V') setGravity(gravity: number): void {
    this.ask({ gravity });
  }
  @api('()I', { since: 16 }) getVerticalSpacing(): number {
    return this.rowGap;
  }

  @api('(I)V') setVerticalSpacing(spacing: number): void {
    this.rowGap = spacing;
    this.requestLayout();
  }

  private divideIntoColumns(room: number): void {
    const { columns, columnWidth, spacing, stretchMode } = this.asked;
    const fitting = columnWidth > 0 ? Math.floor((room + spacing) / (columnWidth + spacing)) : 2;
    const count = (this.itemsPerRow = Math.max(1, columns === AUTO_FIT ? fitting : columns));
    const spare = room - count * columnWidth - (count - 1) * spacing;
    this.cellWidth =
      columnWidth + (stretchMode === STRETCH_COLUMN_WIDTH ? Math.trunc(spare / count) : 0);
    const gaps =
      stretchMode === STRETCH_SPACING
        ? Math.max(1, count - 1)
        : stretchMode === STRETCH_SPACING_UNIFORM
          ? count + 1
          : Infinity;
    this.cellGap = spacing + Math.trunc(spare / gaps);
  }

  protected override measureItem(item: View): void {
    super.measureItem(item, this.cellWidth);
  }

  protected override itemLeft(item: View, column: number): number {
    const direction = this.getLayoutDirection();
    const lead = this.asked.stretchMode === STRETCH_SPACING_UNIFORM ? this.cellGap : 0;
    const left =
      this.getListPaddingLeft() +
      lead +
      (direction ? this.itemsPerRow - 1 - column : column) * (this.cellWidth + this.cellGap);
    return align(
      horizontalAlignment(this.asked.gravity, direction),
      left,
      left + this.cellWidth,
      item.getMeasuredWidth(),
      0,
      0,
    );
  }

  /** A height that wraps takes every row to be as tall as the first item. */
  override onMeasure(widthSpec: number, heightSpec: number): void {
    const width = isUnbounded(widthSpec)
      ? this.asked.columnWidth + this.listPaddingAcross
      : MeasureSpec.getSize(widthSpec);
    this.divideIntoColumns(width - this.listPaddingAcross);
    let height = MeasureSpec.getSize(heightSpec);
    if (!isExact(heightSpec)) {
      const [, rowHeight] = this.sizeOfItem(0, (item) => this.measureItem(item));
      const rows = isUnbounded(heightSpec) ? 1 : this.rowCount;
      const wanted = this.listPaddingDown + rows * rowHeight + Math.max(0, rows - 1) * this.rowGap;
      height = isUnbounded(heightSpec) ? wanted : Math.min(height, wanted);
    }
    this.setMeasuredDimension(width, height);
  }

  override attachLayoutAnimationParameters(
    _child: View,
    params: LayoutParams,
    index: number,
    count: number,
  ): void {
    const columnsCount = this.itemsPerRow;
    params.layoutAnimationParameters = Object.assign(new GridAnimationParameters(), {
      index,
      count,
      columnsCount,
      rowsCount: Math.ceil(count / columnsCount),
      column: index % columnsCount,
      row: Math.floor(index / columnsCount),
    });
  }

  @api('(I)V', { since: 11 }) override smoothScrollByOffset(offset: number): void {
    super.smoothScrollByOffset(offset);
  }
}
