import { api, java } from '@vm';
import { IllegalArgumentException, IndexOutOfBoundsException } from '@java/lang/exceptions';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import type { Outline } from '../Outline';
import { Rect } from '../Rect';
import { DrawableCallback, Opacity, type Drawable } from './Drawable';
import { Layer, UNDEFINED_INSET } from './Layer';
import { ParentDrawable, requiredChild } from './ParentDrawable';

/** Padding that overrides the layers', on each side that is not negative. */
const UNSET_PADDING = { left: -1, top: -1, right: -1, bottom: -1, start: -1, end: -1 };

@java('android.graphics.drawable.LayerDrawable', { implements: [DrawableCallback] })
export class LayerDrawable extends ParentDrawable {
  static readonly PADDING_MODE_NEST = 0;
  static readonly PADDING_MODE_STACK = 1;

  protected layers: Layer[] = [];
  protected paddingMode: number = LayerDrawable.PADDING_MODE_NEST;
  private padding: Readonly<typeof UNSET_PADDING> = UNSET_PADDING;
  private opacity: number = Opacity.unknown;

  @api('<init>([Landroid/graphics/drawable/Drawable;)V') initLayerDrawable(
    drawables: readonly (Drawable | null)[] | null,
  ): this {
    if (!drawables) throw new IllegalArgumentException('layers must be non-null');
    this.layers = drawables.map((drawable) => new Layer(this.adopt(drawable)));
    return this;
  }

  @api('()I') getNumberOfLayers(): number {
    return this.layers.length;
  }

  @api('(Landroid/graphics/drawable/Drawable;)I', { since: 23 }) addLayer(
    drawable: Drawable | null,
  ): number {
    const index = this.layers.push(new Layer(null)) - 1;
    this.setDrawable(index, drawable);
    return index;
  }

  @api('(I)Landroid/graphics/drawable/Drawable;') getDrawable(index: number): Drawable | null {
    return this.layer(index).drawable;
  }

  @api('(ILandroid/graphics/drawable/Drawable;)V', { since: 23 }) setDrawable(
    index: number,
    drawable: Drawable | null,
  ): void {
    const layer = this.layer(index);
    layer.drawable?.setCallback(null);
    layer.drawable = this.adopt(drawable);
    this.placeLayers();
    this.invalidateSelf();
  }

  @api('(I)I', { since: 23 }) findIndexByLayerId(id: number): number {
    return this.layers.findIndex((layer) => layer.id === id);
  }

  @api('(I)Landroid/graphics/drawable/Drawable;') findDrawableByLayerId(
    id: number,
  ): Drawable | null {
    return this.layers.findLast((layer) => layer.id === id)?.drawable ?? null;
  }

  @api('(ILandroid/graphics/drawable/Drawable;)Z') setDrawableByLayerId(
    id: number,
    drawable: Drawable | null,
  ): boolean {
    const index = this.findIndexByLayerId(id);
    if (index >= 0) this.setDrawable(index, drawable);
    return index >= 0;
  }

  @api('(I)I') getId(index: number): number {
    return this.layer(index).id;
  }

  @api('(II)V') setId(index: number, id: number): void {
    this.layer(index).id = id;
  }

  @api('(IIIII)V') setLayerInset(
    index: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    this.arrange(index, { left, top, right, bottom, start: UNDEFINED_INSET, end: UNDEFINED_INSET });
  }

  @api('(IIIII)V', { since: 23 }) setLayerInsetRelative(
    index: number,
    start: number,
    top: number,
    end: number,
    bottom: number,
  ): void {
    this.arrange(index, { left: 0, top, right: 0, bottom, start, end });
  }

  @api('(III)V', { since: 23 }) setLayerSize(index: number, width: number, height: number): void {
    this.arrange(index, { width, height });
  }

  @api('(I)I', { since: 23 }) getLayerWidth(index: number): number {
    return this.layer(index).width;
  }

  @api('(II)V', { since: 23 }) setLayerWidth(index: number, width: number): void {
    this.arrange(index, { width });
  }

  @api('(I)I', { since: 23 }) getLayerHeight(index: number): number {
    return this.layer(index).height;
  }

  @api('(II)V', { since: 23 }) setLayerHeight(index: number, height: number): void {
    this.arrange(index, { height });
  }

  @api('(I)I', { since: 23 }) getLayerGravity(index: number): number {
    return this.layer(index).gravity;
  }

  @api('(II)V', { since: 23 }) setLayerGravity(index: number, gravity: number): void {
    this.arrange(index, { gravity });
  }

  @api('(I)I', { since: 23 }) getLayerInsetLeft(index: number): number {
    return this.layer(index).left;
  }

  @api('(II)V', { since: 23 }) setLayerInsetLeft(index: number, left: number): void {
    this.arrange(index, { left });
  }

  @api('(I)I', { since: 23 }) getLayerInsetTop(index: number): number {
    return this.layer(index).top;
  }

  @api('(II)V', { since: 23 }) setLayerInsetTop(index: number, top: number): void {
    this.arrange(index, { top });
  }

  @api('(I)I', { since: 23 }) getLayerInsetRight(index: number): number {
    return this.layer(index).right;
  }

  @api('(II)V', { since: 23 }) setLayerInsetRight(index: number, right: number): void {
    this.arrange(index, { right });
  }

  @api('(I)I', { since: 23 }) getLayerInsetBottom(index: number): number {
    return this.layer(index).bottom;
  }

  @api('(II)V', { since: 23 }) setLayerInsetBottom(index: number, bottom: number): void {
    this.arrange(index, { bottom });
  }

  @api('(I)I', { since: 23 }) getLayerInsetStart(index: number): number {
    return this.layer(index).start;
  }

  @api('(II)V', { since: 23 }) setLayerInsetStart(index: number, start: number): void {
    this.arrange(index, { start });
  }

  @api('(I)I', { since: 23 }) getLayerInsetEnd(index: number): number {
    return this.layer(index).end;
  }

  @api('(II)V', { since: 23 }) setLayerInsetEnd(index: number, end: number): void {
    this.arrange(index, { end });
  }

  @api('()I', { since: 21 }) getPaddingMode(): number {
    return this.paddingMode;
  }

  @api('(I)V', { since: 21 }) setPaddingMode(mode: number): void {
    this.paddingMode = mode;
    this.placeLayers();
  }

  @api('(IIII)V', { since: 23 }) setPadding(
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    this.padding = { ...UNSET_PADDING, left, top, right, bottom };
  }

  @api('(IIII)V', { since: 23 }) setPaddingRelative(
    start: number,
    top: number,
    end: number,
    bottom: number,
  ): void {
    this.padding = { ...UNSET_PADDING, start, top, end, bottom };
  }

  @api('()I', { since: 23 }) getLeftPadding(): number {
    return this.padding.left;
  }

  @api('()I', { since: 23 }) getTopPadding(): number {
    return this.padding.top;
  }

  @api('()I', { since: 23 }) getRightPadding(): number {
    return this.padding.right;
  }

  @api('()I', { since: 23 }) getBottomPadding(): number {
    return this.padding.bottom;
  }

  @api('()I', { since: 23 }) getStartPadding(): number {
    return this.padding.start;
  }

  @api('()I', { since: 23 }) getEndPadding(): number {
    return this.padding.end;
  }

  @api('(I)V', { since: 11 }) setOpacity(opacity: number): void {
    this.opacity = opacity;
  }

  override getOpacity(): number {
    return this.opacity === Opacity.unknown ? super.getOpacity() : this.opacity;
  }

  draw(canvas: Canvas): void {
    for (const { drawable } of this.layers) drawable?.draw(canvas);
  }

  override getPadding(out: Rect): boolean {
    const total = this.eachLayer(() => {});
    const { left, top, right, bottom, start, end } = this.padding;
    const [nearLeft, nearRight] = this.direction === 1 ? [end, start] : [start, end];
    const first = (...choices: number[]) => choices.find((choice) => choice >= 0) ?? 0;
    out.set(
      first(nearLeft, left, total.left),
      first(top, total.top),
      first(nearRight, right, total.right),
      first(bottom, total.bottom),
    );
    return (out.left | out.top | out.right | out.bottom) !== 0;
  }

  override getIntrinsicWidth(): number {
    let most = -1;
    this.eachLayer((layer, beneath) => {
      const [left, right] = layer.sideInsets(this.direction);
      const size = layer.ownWidth;
      if (size >= 0) most = Math.max(most, size + left + right + beneath.left + beneath.right);
    });
    return most;
  }

  override getIntrinsicHeight(): number {
    let most = -1;
    this.eachLayer((layer, beneath) => {
      const size = layer.ownHeight;
      if (size >= 0)
        most = Math.max(most, size + layer.top + layer.bottom + beneath.top + beneath.bottom);
    });
    return most;
  }

  override getOutline(outline: Outline): void {
    for (const part of this.parts()) {
      part.getOutline(outline);
      if (!outline.isEmpty()) return;
    }
  }

  override onLayoutDirectionChanged(direction: number): boolean {
    const changed = super.onLayoutDirectionChanged(direction);
    this.placeLayers();
    return changed;
  }

  protected parts(): readonly Drawable[] {
    return this.layers.map(({ drawable }) => drawable).filter((drawable) => drawable !== null);
  }

  protected override onBoundsChange(_bounds: Rect): void {
    this.placeLayers();
  }

  protected override onStateChange(state: Int32Array): boolean {
    const changed = super.onStateChange(state);
    if (changed) this.placeLayers();
    return changed;
  }

  protected override readXml(source: XmlSource): void {
    this.opacity = source.int('opacity', this.opacity);
    this.paddingMode = source.int('paddingMode', this.paddingMode);
    const side = (name: string) => source.pixelOffset(`padding${name}`, -1);
    this.padding = {
      left: side('Left'),
      top: side('Top'),
      right: side('Right'),
      bottom: side('Bottom'),
      start: side('Start'),
      end: side('End'),
    };
    this.layers = source
      .children('item')
      .map((item) => new Layer(this.adopt(requiredChild(item))).read(item));
    if (source.boolean('autoMirrored', false)) this.setAutoMirrored(true);
    this.placeLayers();
  }

  protected override blank(): LayerDrawable {
    return new LayerDrawable();
  }

  protected override detach(): void {
    this.layers = this.layers.map((layer) =>
      Object.assign(new Layer(null), layer, { drawable: this.adoptCopy(layer.drawable) }),
    );
  }

  private layer(index: number): Layer {
    const layer = this.layers[index];
    if (!layer) throw new IndexOutOfBoundsException();
    return layer;
  }

  private arrange(index: number, changes: Partial<Layer>): void {
    Object.assign(this.layer(index), changes);
    this.placeLayers();
  }

  /** Visits each layer with the padding that those beneath it impose, and returns the whole padding. */
  private eachLayer(visit: (layer: Layer, beneath: Rect) => void): Rect {
    const nests = this.paddingMode === LayerDrawable.PADDING_MODE_NEST;
    const combine = nests ? (first: number, second: number) => first + second : Math.max;
    const [total, own, none] = [new Rect(), new Rect(), new Rect()];
    for (const layer of this.layers) {
      if (!layer.drawable) continue;
      visit(layer, nests ? total : none);
      if (!layer.drawable.getPadding(own)) continue;
      total.set(
        combine(total.left, own.left),
        combine(total.top, own.top),
        combine(total.right, own.right),
        combine(total.bottom, own.bottom),
      );
    }
    return total;
  }

  private placeLayers(): void {
    const { left, top, right, bottom } = this.bounds;
    if ((left | top | right | bottom) === 0) return;
    this.eachLayer((layer, beneath) => {
      const area = new Rect(
        left + beneath.left,
        top + beneath.top,
        right - beneath.right,
        bottom - beneath.bottom,
      );
      layer.place(area, this.direction);
    });
  }
}
