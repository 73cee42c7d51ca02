import type { Context } from '@android/content/Context';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { TypedArray } from '@android/content/res/TypedArray';
import type { AttributeSet } from '@android/util/AttributeSet';
import { RuntimeException } from '@java/lang/exceptions';
import { api, field, java, JavaObject } from '@vm';
import type { AnimationParameters } from './animation/LayoutAnimationController';

function requiredSize(styled: StyledAttributes, name: string): number {
  if (styled.has(name)) return styled.layoutDimension(name, 0);
  throw new RuntimeException(`${styled.positionDescription}: You must supply a ${name} attribute.`);
}

@java('android.view.ViewGroup$LayoutParams')
export class LayoutParams extends JavaObject {
  static readonly MATCH_PARENT = -1;
  static readonly WRAP_CONTENT = -2;

  @field('I') width: number;
  @field('I') height: number;
  @field('Landroid/view/animation/LayoutAnimationController$AnimationParameters;')
  layoutAnimationParameters: AnimationParameters | null = null;

  constructor(width = 0, height = 0) {
    super();
    this.width = width;
    this.height = height;
  }

  @api('<init>(II)V') initLayoutParams(width: number, height: number): this {
    this.width = width;
    this.height = height;
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initLayoutParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    this.readSize(styledAttributes(context, attrs));
    return this;
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V') initLayoutParamsFrom(
    source: LayoutParams,
  ): this {
    return this.initLayoutParams(source.width, source.height);
  }

  @api('(Landroid/content/res/TypedArray;II)V') setBaseAttributes(
    array: TypedArray,
    widthIndex: number,
    heightIndex: number,
  ): void {
    this.width = array.getLayoutDimension(widthIndex, 0);
    this.height = array.getLayoutDimension(heightIndex, 0);
  }

  @api('(I)V', { since: 17 }) resolveLayoutDirection(_direction: number): void {}

  protected readSize(styled: StyledAttributes): void {
    this.width = requiredSize(styled, 'layout_width');
    this.height = requiredSize(styled, 'layout_height');
  }
}

@java('android.view.ViewGroup$MarginLayoutParams')
export class MarginLayoutParams extends LayoutParams {
  @field('I') leftMargin = 0;
  @field('I') topMargin = 0;
  @field('I') rightMargin = 0;
  @field('I') bottomMargin = 0;
  private startMargin: number | null = null;
  private endMargin: number | null = null;
  private direction = 0;

  @api('<init>(II)V') initMarginLayoutParams(width: number, height: number): this {
    return this.initLayoutParams(width, height);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initMarginLayoutParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    return this.readMargins(styledAttributes(context, attrs));
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/view/ViewGroup$MarginLayoutParams;)V')
  initMarginLayoutParamsFrom(source: LayoutParams): this {
    if (source instanceof MarginLayoutParams) {
      this.setMargins(source.leftMargin, source.topMargin, source.rightMargin, source.bottomMargin);
      this.startMargin = source.startMargin;
      this.endMargin = source.endMargin;
      this.direction = source.direction;
    }
    return this.initLayoutParamsFrom(source);
  }

  /** Reads the size and the margins, for a subclass that goes on to read more. */
  protected readMargins(styled: StyledAttributes): this {
    this.readSize(styled);
    const all = styled.pixelSize('layout_margin', -1);
    if (all >= 0) {
      this.setMargins(all, all, all, all);
      return this;
    }
    const side = (axis: string, name: string, old: number) =>
      styled.pixelSize(axis, styled.pixelSize(name, old));
    this.leftMargin = side('layout_marginHorizontal', 'layout_marginLeft', this.leftMargin);
    this.rightMargin = side('layout_marginHorizontal', 'layout_marginRight', this.rightMargin);
    this.topMargin = side('layout_marginVertical', 'layout_marginTop', this.topMargin);
    this.bottomMargin = side('layout_marginVertical', 'layout_marginBottom', this.bottomMargin);
    if (styled.has('layout_marginStart'))
      this.startMargin = styled.pixelSize('layout_marginStart', 0);
    if (styled.has('layout_marginEnd')) this.endMargin = styled.pixelSize('layout_marginEnd', 0);
    this.applyRelativeMargins();
    return this;
  }

  @api('(IIII)V') setMargins(left: number, top: number, right: number, bottom: number): void {
    this.leftMargin = left;
    this.topMargin = top;
    this.rightMargin = right;
    this.bottomMargin = bottom;
  }

  @api('()I', { since: 17 }) getMarginStart(): number {
    return this.startMargin ?? (this.direction ? this.rightMargin : this.leftMargin);
  }

  @api('()I', { since: 17 }) getMarginEnd(): number {
    return this.endMargin ?? (this.direction ? this.leftMargin : this.rightMargin);
  }

  @api('(I)V', { since: 17 }) setMarginStart(margin: number): void {
    this.startMargin = margin;
    this.applyRelativeMargins();
  }

  @api('(I)V', { since: 17 }) setMarginEnd(margin: number): void {
    this.endMargin = margin;
    this.applyRelativeMargins();
  }

  @api('()Z', { since: 17 }) isMarginRelative(): boolean {
    return this.startMargin !== null || this.endMargin !== null;
  }

  @api('()I', { since: 17 }) getLayoutDirection(): number {
    return this.direction;
  }

  @api('(I)V', { since: 17 }) setLayoutDirection(direction: number): void {
    if (direction === this.direction || (direction !== 0 && direction !== 1)) return;
    this.direction = direction;
    if (this.isMarginRelative()) this.leftMargin = this.rightMargin = 0;
    this.applyRelativeMargins();
  }

  @api('(I)V', { since: 17 }) override resolveLayoutDirection(direction: number): void {
    this.setLayoutDirection(direction);
  }

  private applyRelativeMargins(): void {
    this.leftMargin = (this.direction ? this.endMargin : this.startMargin) ?? this.leftMargin;
    this.rightMargin = (this.direction ? this.startMargin : this.endMargin) ?? this.rightMargin;
  }
}
