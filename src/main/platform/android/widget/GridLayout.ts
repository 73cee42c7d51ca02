import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { align } from '@android/view/Gravity';
import type { LayoutParams } from '@android/view/LayoutParams';
import { exactly, isExact, MeasureSpec } from '@android/view/MeasureSpec';
import { View } from '@android/view/View';
import { paramsOf, ViewGroup } from '@android/view/ViewGroup';
import { api, field, java } from '@vm';
import { GridLayoutParams } from './GridLayoutParams';
import { GridAlignment, GridSpec, UNDEFINED, type Placement } from './GridSpec';
import { HORIZONTAL, paddingOf, VERTICAL, type Axis } from './layout/Axis';
import { assignCells, placeLines, type Range } from './layout/grid-geometry';
import { Space } from './Space';

const DEFAULT_MARGIN_DP = 4;

/** One child, on one axis. */
interface Slot extends Range {
  view: View;
  spec: GridSpec;
  before: number;
  after: number;
  /** What the child needs, with its margins and any shift to a shared baseline. */
  length: number;
  shift: number;
}

@java('android.widget.GridLayout', { since: 14 })
export class GridLayout extends ViewGroup {
  @field('Landroid/widget/GridLayout$Alignment;') static readonly TOP = new GridAlignment('start');
  @field('Landroid/widget/GridLayout$Alignment;') static readonly BOTTOM = new GridAlignment('end');
  @field('Landroid/widget/GridLayout$Alignment;', { since: 16 }) static readonly START =
    GridLayout.TOP;
  @field('Landroid/widget/GridLayout$Alignment;', { since: 16 }) static readonly END =
    GridLayout.BOTTOM;
  @field('Landroid/widget/GridLayout$Alignment;') static readonly LEFT = new GridAlignment('left');
  @field('Landroid/widget/GridLayout$Alignment;') static readonly RIGHT = new GridAlignment(
    'right',
  );
  @field('Landroid/widget/GridLayout$Alignment;') static readonly CENTER = new GridAlignment(
    'center',
  );
  @field('Landroid/widget/GridLayout$Alignment;') static readonly FILL = new GridAlignment('fill');
  @field('Landroid/widget/GridLayout$Alignment;') static readonly BASELINE = new GridAlignment(
    'baseline',
  );

  private readonly grid = {
    orientation: 0,
    rows: UNDEFINED,
    columns: UNDEFINED,
    defaultMargins: false,
    alignmentMode: 1,
    rowsOrdered: true,
    columnsOrdered: true,
  };

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initGridLayout(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initViewGroup(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.changeGrid({
      orientation: styled.int('orientation', 0),
      rows: styled.int('rowCount', UNDEFINED),
      columns: styled.int('columnCount', UNDEFINED),
      defaultMargins: styled.boolean('useDefaultMargins', false),
      alignmentMode: styled.int('alignmentMode', 1),
      rowsOrdered: styled.boolean('rowOrderPreserved', true),
      columnsOrdered: styled.boolean('columnOrderPreserved', true),
    });
    return this;
  }

  @api('(I)Landroid/widget/GridLayout$Spec;')
  @api('(II)Landroid/widget/GridLayout$Spec;')
  @api('(IILandroid/widget/GridLayout$Alignment;)Landroid/widget/GridLayout$Spec;')
  @api('(IILandroid/widget/GridLayout$Alignment;F)Landroid/widget/GridLayout$Spec;', { since: 21 })
  static spec(
    start: number,
    size = 1,
    alignment: GridAlignment | null = null,
    weight = 0,
  ): GridSpec {
    return new GridSpec(start, size, alignment?.placement, weight);
  }

  @api('spec(ILandroid/widget/GridLayout$Alignment;)Landroid/widget/GridLayout$Spec;')
  @api('spec(ILandroid/widget/GridLayout$Alignment;F)Landroid/widget/GridLayout$Spec;', {
    since: 21,
  })
  static specAligned(start: number, alignment: GridAlignment, weight = 0): GridSpec {
    return GridLayout.spec(start, 1, alignment, weight);
  }

  @api('spec(IF)Landroid/widget/GridLayout$Spec;', { since: 21 }) static specWeighted(
    start: number,
    weight: number,
  ): GridSpec {
    return GridLayout.spec(start, 1, null, weight);
  }

  @api('spec(IIF)Landroid/widget/GridLayout$Spec;', { since: 21 }) static specSpanWeighted(
    start: number,
    size: number,
    weight: number,
  ): GridSpec {
    return GridLayout.spec(start, size, null, weight);
  }

  @api('()I') getOrientation(): number {
    return this.grid.orientation;
  }

  @api('(I)V') setOrientation(orientation: number): void {
    this.changeGrid({ orientation });
  }

  @api('()I') getRowCount(): number {
    return Math.max(0, this.grid.rows, ...this.slots(VERTICAL).map(({ last }) => last));
  }

  @api('(I)V') setRowCount(rows: number): void {
    this.changeGrid({ rows });
  }

  @api('()I') getColumnCount(): number {
    return Math.max(0, this.grid.columns, ...this.slots(HORIZONTAL).map(({ last }) => last));
  }

  @api('(I)V') setColumnCount(columns: number): void {
    this.changeGrid({ columns });
  }

  @api('()Z') getUseDefaultMargins(): boolean {
    return this.grid.defaultMargins;
  }

  @api('(Z)V') setUseDefaultMargins(defaultMargins: boolean): void {
    this.changeGrid({ defaultMargins });
  }

  @api('()I') getAlignmentMode(): number {
    return this.grid.alignmentMode;
  }

  @api('(I)V') setAlignmentMode(alignmentMode: number): void {
    this.changeGrid({ alignmentMode });
  }

  @api('()Z') isRowOrderPreserved(): boolean {
    return this.grid.rowsOrdered;
  }

  @api('(Z)V') setRowOrderPreserved(rowsOrdered: boolean): void {
    this.changeGrid({ rowsOrdered });
  }

  @api('()Z') isColumnOrderPreserved(): boolean {
    return this.grid.columnsOrdered;
  }

  @api('(Z)V') setColumnOrderPreserved(columnsOrdered: boolean): void {
    this.changeGrid({ columnsOrdered });
  }

  private changeGrid(changes: Partial<GridLayout['grid']>): void {
    Object.assign(this.grid, changes);
    this.requestLayout();
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof GridLayoutParams;
  }

  @api('()Landroid/widget/GridLayout$LayoutParams;')
  override generateDefaultLayoutParams(): LayoutParams {
    return new GridLayoutParams();
  }

  @api('(Landroid/util/AttributeSet;)Landroid/widget/GridLayout$LayoutParams;')
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new GridLayoutParams().initGridLayoutParamsFromXml(this.viewContext, attrs);
  }

  override convertLayoutParams(params: LayoutParams): LayoutParams {
    return new GridLayoutParams().initGridLayoutParamsFrom(params);
  }

  private marginsAround(view: View, axis: Axis): number[] {
    const params = paramsOf(view, GridLayoutParams);
    const usual =
      this.grid.defaultMargins && !(view instanceof Space)
        ? Math.round(DEFAULT_MARGIN_DP * this.getResources().getDisplayMetrics().density)
        : 0;
    return [axis.marginBefore(params), axis.marginAfter(params)].map((margin) =>
      margin === UNDEFINED ? usual : margin,
    );
  }

  private slots(axis: Axis): Slot[] {
    const flow = this.grid.orientation === 0 ? HORIZONTAL : VERTICAL;
    const all = this.childViews().map((view) => paramsOf(view, GridLayoutParams));
    const lanes = flow.isHorizontal ? this.grid.columns : this.grid.rows;
    const cells = assignCells(
      all.map(({ rowSpec, columnSpec }) => flow.pair(rowSpec, columnSpec)),
      lanes > 0 ? lanes : Infinity,
    );
    const slots = this.childViews().map((view, index): Slot => {
      const spec = axis.isHorizontal ? all[index].columnSpec : all[index].rowSpec;
      const [before, after] = this.marginsAround(view, axis);
      // A weighted child with no size of its own takes only its share.
      const own = spec.weight > 0 && axis.wanted(all[index]) === 0 ? 0 : axis.measured(view);
      const length = view.getVisibility() === View.GONE ? 0 : before + own + after;
      return {
        ...cells[index][axis === flow ? 1 : 0],
        view,
        spec,
        before,
        after,
        length,
        shift: 0,
      };
    });
    if (!axis.isHorizontal) this.alignBaselines(slots);
    return slots;
  }

  private placementOf({ spec }: Slot, axis: Axis): Placement {
    return spec.placement ?? (spec.weight > 0 ? 'fill' : axis.isHorizontal ? 'start' : 'baseline');
  }

  private alignBaselines(slots: Slot[]): void {
    const sharing = slots.filter(
      (slot) =>
        slot.length > 0 &&
        this.placementOf(slot, VERTICAL) === 'baseline' &&
        slot.view.getBaseline() >= 0,
    );
    const depth = ({ view, before }: Slot) => before + view.getBaseline();
    for (const slot of sharing) {
      slot.shift =
        Math.max(
          ...sharing
            .filter(({ first, last }) => first === slot.first && last === slot.last)
            .map(depth),
        ) - depth(slot);
      slot.length += slot.shift;
    }
  }

  /** Each child's start and length in a grid of this size, and the size that the grid needs. */
  private arrange(axis: Axis, size: number): { spans: [number, number][]; needed: number } {
    const slots = this.slots(axis);
    const padding = paddingOf(axis, this);
    const lines = placeLines(
      slots,
      size - padding,
      axis.isHorizontal ? this.grid.columnsOrdered : this.grid.rowsOrdered,
    );
    const mirrored = axis.isHorizontal && this.getLayoutDirection() === View.LAYOUT_DIRECTION_RTL;
    const spans = slots.map((slot): [number, number] => {
      const edges = [lines[slot.first], lines[slot.last]];
      const [start, end] = (
        mirrored ? edges.map((edge) => size - padding - edge).reverse() : edges
      ).map((edge) => edge + axis.paddingBefore(this));
      const placement = this.placementOf(slot, axis);
      if (placement === 'fill')
        return [start + slot.before, Math.max(0, end - start - slot.before - slot.after)];
      const length = axis.measured(slot.view);
      if (placement === 'center')
        return [align('center', start + slot.before, end - slot.after, length), length];
      const atEnd = placement === 'right' || placement === (mirrored ? 'start' : 'end');
      return [
        align(atEnd ? 'end' : 'start', start, end, length, slot.before, slot.after) + slot.shift,
        length,
      ];
    });
    return { spans, needed: lines[lines.length - 1] + padding };
  }

  private childSpec(child: View, axis: Axis, spec: number): number {
    const [before, after] = this.marginsAround(child, axis);
    return ViewGroup.getChildMeasureSpec(
      spec,
      paddingOf(axis, this) + before + after,
      axis.wanted(paramsOf(child, GridLayoutParams)),
    );
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const given = (spec: number) => (isExact(spec) ? MeasureSpec.getSize(spec) : 0);
    for (const child of this.presentChildren())
      child.measure(
        this.childSpec(child, HORIZONTAL, widthSpec),
        this.childSpec(child, VERTICAL, heightSpec),
      );
    const columns = this.arrange(HORIZONTAL, given(widthSpec));
    // A child that was stretched may now need another height.
    this.childViews().forEach((child, index) => {
      const width = columns.spans[index][1];
      if (child.getVisibility() !== View.GONE && width !== child.getMeasuredWidth())
        child.measure(exactly(width), this.childSpec(child, VERTICAL, heightSpec));
    });
    this.setContentSize(
      columns.needed,
      this.arrange(VERTICAL, given(heightSpec)).needed,
      widthSpec,
      heightSpec,
    );
  }

  override onLayout(): void {
    const columns = this.arrange(HORIZONTAL, this.getWidth()).spans;
    const rows = this.arrange(VERTICAL, this.getHeight()).spans;
    this.childViews().forEach((child, index) => {
      if (child.getVisibility() === View.GONE) return;
      const [[x, width], [y, height]] = [columns[index], rows[index]];
      if (width !== child.getMeasuredWidth() || height !== child.getMeasuredHeight())
        child.measure(exactly(width), exactly(height));
      child.layout(x, y, x + width, y + height);
    });
  }
}
