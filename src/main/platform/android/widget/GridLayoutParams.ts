import type { Context } from '@android/content/Context';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams, MarginLayoutParams } from '@android/view/LayoutParams';
import { api, field, java } from '@vm';
import { GridSpec, UNDEFINED, type Placement } from './GridSpec';

/** By an axis's three gravity bits. */
const PLACEMENTS: Record<number, Placement | undefined> = {
  1: 'center',
  3: 'start',
  5: 'end',
  7: 'fill',
};
const SIDES: Record<number, Placement | undefined> = { ...PLACEMENTS, 3: 'left', 5: 'right' };

/** A margin is `UNDEFINED` until the app sets it, and the grid then chooses it. */
@java('android.widget.GridLayout$LayoutParams', { since: 14, newable: true })
export class GridLayoutParams extends MarginLayoutParams {
  @field('Landroid/widget/GridLayout$Spec;') rowSpec = new GridSpec();
  @field('Landroid/widget/GridLayout$Spec;') columnSpec = new GridSpec();

  constructor() {
    super(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
    this.setMargins(UNDEFINED, UNDEFINED, UNDEFINED, UNDEFINED);
  }

  @api('<init>(Landroid/widget/GridLayout$Spec;Landroid/widget/GridLayout$Spec;)V')
  initGridLayoutParams(rowSpec: GridSpec, columnSpec: GridSpec): this {
    this.rowSpec = rowSpec;
    this.columnSpec = columnSpec;
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initGridLayoutParamsFromXml(
    context: Context,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    const spec = (name: string) =>
      new GridSpec(
        styled.int(name, UNDEFINED),
        styled.int(`${name}Span`, 1),
        null,
        styled.float(`${name}Weight`, 0),
      );
    this.initGridLayoutParams(spec('layout_row'), spec('layout_column'));
    this.setGravity(styled.int('layout_gravity', 0));
    return this.readMargins(styled);
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/view/ViewGroup$MarginLayoutParams;)V')
  @api('<init>(Landroid/widget/GridLayout$LayoutParams;)V')
  initGridLayoutParamsFrom(source: LayoutParams): this {
    if (source instanceof GridLayoutParams)
      this.initGridLayoutParams(source.rowSpec, source.columnSpec);
    return this.initMarginLayoutParamsFrom(source);
  }

  @api('(I)V') setGravity(gravity: number): void {
    const horizontal = gravity & Gravity.RELATIVE_LAYOUT_DIRECTION ? PLACEMENTS : SIDES;
    this.columnSpec = this.columnSpec.placed(horizontal[gravity & 7] ?? null);
    this.rowSpec = this.rowSpec.placed(PLACEMENTS[(gravity >> 4) & 7] ?? null);
  }

  protected override readSize(styled: StyledAttributes): void {
    this.width = styled.layoutDimension('layout_width', LayoutParams.WRAP_CONTENT);
    this.height = styled.layoutDimension('layout_height', LayoutParams.WRAP_CONTENT);
  }
}
