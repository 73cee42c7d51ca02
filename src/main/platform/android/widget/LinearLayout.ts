import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Gravity, withDefaultAxes } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import { paramsOf, ViewGroup } from '@android/view/ViewGroup';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { marginsSurviveConversion } from '@rules/views';
import { api, java } from '@vm';
import { Line } from './layout/Line';
import { LinearLayoutParams } from './LinearLayoutParams';

export { LinearLayoutParams };

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
const DIVIDER_BITS = { beginning: 1, middle: 2, end: 4 };

class LineSettings {
  orientation = 0;
  gravity = Gravity.START | Gravity.TOP;
  baselineAligned = true;
  baselineChild = -1;
  weightSum = -1;
  evensOut = false;
  divider: Drawable | null = null;
  shownDividers = 0;
  dividerPadding = 0;
}

@java('android.widget.LinearLayout')
export class LinearLayout extends ViewGroup {
  static readonly HORIZONTAL = 0;
  static readonly SHOW_DIVIDER_NONE = 0;
  static readonly SHOW_DIVIDER_BEGINNING = 1;
  static readonly SHOW_DIVIDER_MIDDLE = 2;
  static readonly SHOW_DIVIDER_END = 4;
  static readonly VERTICAL = 1;

  private readonly lineSettings = new LineSettings();

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V', { since: 11 })
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initLinearLayout(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initViewGroup(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    const settings = this.lineSettings;
    settings.orientation = styled.int('orientation', LinearLayout.HORIZONTAL);
    settings.gravity = withDefaultAxes(styled.int('gravity', 0));
    settings.baselineAligned = styled.boolean('baselineAligned', true);
    settings.baselineChild = styled.int('baselineAlignedChildIndex', -1);
    settings.weightSum = styled.float('weightSum', -1);
    settings.evensOut = styled.boolean('measureWithLargestChild', false);
    settings.shownDividers = styled.int('showDividers', 0);
    settings.dividerPadding = styled.pixelSize('dividerPadding', 0);
    settings.divider = styled.drawable('divider');
    if (settings.divider) this.setWillNotDraw(false);
    return this;
  }

  @api('()I') getOrientation(): number {
    return this.lineSettings.orientation;
  }

  @api('(I)V') setOrientation(orientation: number): void {
    this.changeLine({ orientation });
  }

  @api('()I', { since: 24 }) getGravity(): number {
    return this.lineSettings.gravity;
  }

  @api('(I)V') setGravity(gravity: number): void {
    this.changeLine({ gravity: withDefaultAxes(gravity) });
  }

  @api('(I)V') setHorizontalGravity(gravity: number): void {
    this.replaceGravity(Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK, gravity);
  }

  @api('(I)V') setVerticalGravity(gravity: number): void {
    this.replaceGravity(Gravity.VERTICAL_GRAVITY_MASK, gravity);
  }

  @api('()Z') isBaselineAligned(): boolean {
    return this.lineSettings.baselineAligned;
  }

  @api('(Z)V') setBaselineAligned(baselineAligned: boolean): void {
    this.changeLine({ baselineAligned });
  }

  @api('()I') getBaselineAlignedChildIndex(): number {
    return this.lineSettings.baselineChild;
  }

  @api('()F') getWeightSum(): number {
    return this.lineSettings.weightSum;
  }

  @api('(F)V') setWeightSum(sum: number): void {
    this.changeLine({ weightSum: Math.max(0, sum) });
  }

  @api('()Z', { since: 11 }) isMeasureWithLargestChildEnabled(): boolean {
    return this.lineSettings.evensOut;
  }

  @api('(Z)V', { since: 11 }) setMeasureWithLargestChildEnabled(evensOut: boolean): void {
    this.changeLine({ evensOut });
  }

  @api('()I', { since: 11 }) getShowDividers(): number {
    return this.lineSettings.shownDividers;
  }

  @api('(I)V', { since: 11 }) setShowDividers(shownDividers: number): void {
    this.changeLine({ shownDividers });
  }

  @api('()I', { since: 14 }) getDividerPadding(): number {
    return this.lineSettings.dividerPadding;
  }

  @api('(I)V', { since: 14 }) setDividerPadding(dividerPadding: number): void {
    this.changeLine({ dividerPadding });
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 16 })
  getDividerDrawable(): Drawable | null {
    return this.lineSettings.divider;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 11 }) setDividerDrawable(
    divider: Drawable | null,
  ): void {
    if (divider) this.setWillNotDraw(false);
    this.changeLine({ divider });
  }

  @api('(I)V') setBaselineAlignedChildIndex(index: number): void {
    if (index < 0 || index >= this.getChildCount())
      throw new IllegalArgumentException(
        `base aligned child index out of range (0, ${this.getChildCount()})`,
      );
    this.changeLine({ baselineChild: index });
  }

  private replaceGravity(mask: number, gravity: number): void {
    this.changeLine({ gravity: (this.lineSettings.gravity & ~mask) | (gravity & mask) });
  }

  private changeLine(changes: Partial<LineSettings>): void {
    const names = Object.keys(changes) as (keyof LineSettings)[];
    if (names.every((name) => changes[name] === this.lineSettings[name])) return;
    Object.assign(this.lineSettings, changes);
    this.requestLayout();
    this.invalidateArea();
  }

  override shouldDelayChildPressedState(): boolean {
    return false;
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof LinearLayoutParams;
  }

  @api('()Landroid/widget/LinearLayout$LayoutParams;')
  override generateDefaultLayoutParams(): LayoutParams {
    return new LinearLayoutParams(
      this.lineSettings.orientation === LinearLayout.VERTICAL ? MATCH_PARENT : WRAP_CONTENT,
      WRAP_CONTENT,
    );
  }

  @api('(Landroid/util/AttributeSet;)Landroid/widget/LinearLayout$LayoutParams;')
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new LinearLayoutParams().initLinearLayoutParamsFromXml(this.viewContext, attrs);
  }

  @api(
    'generateLayoutParams(Landroid/view/ViewGroup$LayoutParams;)Landroid/widget/LinearLayout$LayoutParams;',
  )
  override convertLayoutParams(params: LayoutParams): LayoutParams {
    const converted = new LinearLayoutParams(params.width, params.height);
    return marginsSurviveConversion() ? converted.initLinearLayoutParamsFrom(params) : converted;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    new Line(this).measure(widthSpec, heightSpec);
  }

  override onLayout(
    _changed: boolean,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    new Line(this).place(right - left, bottom - top);
    if (this.lineSettings.divider) this.invalidateArea();
  }

  override getBaseline(): number {
    const { baselineChild, orientation } = this.lineSettings;
    const child = this.getChildAt(baselineChild);
    const baseline = child?.getBaseline() ?? -1;
    if (child === null || baseline === -1) return -1;
    let top = this.getPaddingTop();
    for (const above of orientation === LinearLayout.VERTICAL ? this.presentChildren() : []) {
      if (this.indexOfChild(above) >= baselineChild) break;
      const { topMargin, bottomMargin } = paramsOf(above, LinearLayoutParams);
      top += topMargin + above.getMeasuredHeight() + bottomMargin;
    }
    return top + paramsOf(child, LinearLayoutParams).topMargin + baseline;
  }

  /** Empty room on the line around a child, beyond its margins. A table's rows have some. */
  slackAround(_child: View): [before: number, after: number] {
    return [0, 0];
  }

  /** How much of the line a divider takes in this place, or 0 where none is shown. */
  dividerRoom(place: keyof typeof DIVIDER_BITS): number {
    const { divider, shownDividers, orientation } = this.lineSettings;
    if (divider === null || !(shownDividers & DIVIDER_BITS[place])) return 0;
    return Math.max(
      0,
      orientation === LinearLayout.VERTICAL
        ? divider.getIntrinsicHeight()
        : divider.getIntrinsicWidth(),
    );
  }

  override onDraw(canvas: Canvas): void {
    const { divider, dividerPadding: inset, orientation } = this.lineSettings;
    if (divider === null) return;
    const vertical = orientation === LinearLayout.VERTICAL;
    const mirrored = !vertical && this.getLayoutDirection() === 1;
    const drawAt = (start: number, room: number) => {
      if (room === 0) return;
      if (vertical)
        divider.setBounds(
          this.getPaddingLeft() + inset,
          start,
          this.getWidth() - this.getPaddingRight() - inset,
          start + room,
        );
      else
        divider.setBounds(
          start,
          this.getPaddingTop() + inset,
          start + room,
          this.getHeight() - this.getPaddingBottom() - inset,
        );
      divider.draw(canvas);
    };
    this.presentChildren().forEach((child, index, all) => {
      const params = paramsOf(child, LinearLayoutParams);
      const low = vertical
        ? child.getTop() - params.topMargin
        : child.getLeft() - params.leftMargin;
      const high = vertical
        ? child.getBottom() + params.bottomMargin
        : child.getRight() + params.rightMargin;
      const before = this.dividerRoom(index === 0 ? 'beginning' : 'middle');
      const after = index === all.length - 1 ? this.dividerRoom('end') : 0;
      drawAt(mirrored ? high : low - before, before);
      drawAt(mirrored ? low - after : high, after);
    });
  }
}
