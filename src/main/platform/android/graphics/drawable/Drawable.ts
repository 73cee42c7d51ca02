import { ColorStateList } from '@android/content/res/ColorStateList';
import type { Resources } from '@android/content/res/Resources';
import type { Theme } from '@android/content/res/Theme';
import { XmlSource } from '@android/content/res/XmlSource';
import type { AttributeSet } from '@android/util/AttributeSet';
import { StateSet } from '@android/util/StateSet';
import type { TypedValue } from '@android/util/TypedValue';
import type { InputStream } from '@java/io/InputStream';
import type { Runnable } from '@java/lang/Runnable';
import type { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { api, gap, java, javaInterface, JavaObject, platformConstructor } from '@vm';
import { type BlendMode, porterDuffOf } from '../BlendMode';
import type { Canvas } from '../Canvas';
import type { ColorFilter } from '../ColorFilter';
import { Insets } from '../Insets';
import type { Outline } from '../Outline';
import type { PorterDuffMode } from '../PorterDuff';
import { PorterDuffColorFilter } from '../PorterDuffColorFilter';
import { Rect } from '../Rect';
import { ConstantState, SharedState } from './ConstantState';
import type { DrawableFactory } from './DrawableFactory';

const PICTURE_CLASSES = [
  'android.graphics.drawable.NinePatchDrawable',
  'android.graphics.drawable.BitmapDrawable',
];

/** `PixelFormat`'s constants for opacity. */
export const Opacity = { unknown: 0, translucent: -3, transparent: -2, opaque: -1 } as const;
export const MAX_LEVEL = 10_000;

export interface DrawableCallback {
  invalidateDrawable(who: Drawable): void;
  scheduleDrawable(who: Drawable, what: Runnable, when: bigint): void;
  unscheduleDrawable(who: Drawable, what: Runnable): void;
}

export const DrawableCallback = javaInterface<DrawableCallback>(
  'android.graphics.drawable.Drawable$Callback',
  {
    methods: {
      invalidateDrawable: '(Landroid/graphics/drawable/Drawable;)V',
      scheduleDrawable: '(Landroid/graphics/drawable/Drawable;Ljava/lang/Runnable;J)V',
      unscheduleDrawable: '(Landroid/graphics/drawable/Drawable;Ljava/lang/Runnable;)V',
    },
  },
);

/** The factory makes this class's subclasses, so it cannot be imported here. */
export function drawableFactory(): typeof DrawableFactory {
  return platformConstructor('dreamlab.DrawableFactory') as unknown as typeof DrawableFactory;
}

/** What belongs to one use of a drawable, and does not pass to its copies. */
const PER_INSTANCE = new Set(['bounds', 'level', 'state', 'visible', 'callback', 'direction']);
const OPTICAL_INSETS = ['Left', 'Top', 'Right', 'Bottom'].map((side) => `opticalInset${side}`);

@java('android.graphics.drawable.Drawable', {
  newable: true,
  abstract: {
    draw: '(Landroid/graphics/Canvas;)V',
    setAlpha: '(I)V',
    setColorFilter: '(Landroid/graphics/ColorFilter;)V',
    getOpacity: '()I',
  },
})
export abstract class Drawable extends JavaObject {
  protected readonly bounds = new Rect();
  protected level = 0;
  protected state: Int32Array = StateSet.WILD_CARD;
  protected visible = true;
  protected direction = 0;
  protected declaredInsets: Insets | null = null;
  private callback: DrawableCallback | null = null;
  private changingConfigurations = 0;
  /** Stands for the resource that the drawable came from, until it is mutated. */
  sharedState: SharedState | null = null;
  /** Made from the lab's own artwork, whose class may differ from Android's. */
  isSystemArtwork = false;
  /** The XML, while it has `?` references that no theme has resolved. */
  private unthemed: XmlSource | null = null;

  @api(
    '(Landroid/content/res/Resources;Lorg/xmlpull/v1/XmlPullParser;)Landroid/graphics/drawable/Drawable;',
  )
  @api(
    '(Landroid/content/res/Resources;Lorg/xmlpull/v1/XmlPullParser;Landroid/content/res/Resources$Theme;)Landroid/graphics/drawable/Drawable;',
    { since: 21 },
  )
  static createFromXml(
    resources: Resources,
    parser: XmlPullParser,
    theme: Theme | null = null,
  ): Drawable {
    return drawableFactory().fromXml(XmlSource.take(resources, parser, theme));
  }

  @api(
    '(Landroid/content/res/Resources;Lorg/xmlpull/v1/XmlPullParser;Landroid/util/AttributeSet;)Landroid/graphics/drawable/Drawable;',
  )
  @api(
    '(Landroid/content/res/Resources;Lorg/xmlpull/v1/XmlPullParser;Landroid/util/AttributeSet;Landroid/content/res/Resources$Theme;)Landroid/graphics/drawable/Drawable;',
    { since: 21 },
  )
  static createFromXmlInner(
    resources: Resources,
    parser: XmlPullParser,
    _attrs: AttributeSet,
    theme: Theme | null = null,
  ): Drawable {
    return Drawable.createFromXml(resources, parser, theme);
  }

  @api('(Ljava/io/InputStream;Ljava/lang/String;)Landroid/graphics/drawable/Drawable;')
  static createFromStream(stream: InputStream | null, _name: string | null): Drawable | null {
    return stream && drawableFactory().fromStream(stream, null, null);
  }

  @api(
    '(Landroid/content/res/Resources;Landroid/util/TypedValue;Ljava/io/InputStream;Ljava/lang/String;)Landroid/graphics/drawable/Drawable;',
    { since: 4 },
  )
  static createFromResourceStream(
    resources: Resources | null,
    value: TypedValue | null,
    stream: InputStream | null,
  ): Drawable | null {
    return stream && drawableFactory().fromStream(stream, resources, value);
  }

  @api('(Ljava/lang/String;)Landroid/graphics/drawable/Drawable;') static createFromPath(
    path: string | null,
  ): Drawable | null {
    return path === null ? null : drawableFactory().fromPath(path);
  }

  @api('(II)I') static resolveOpacity(first: number, second: number): number {
    const weakestFirst = [Opacity.unknown, Opacity.translucent, Opacity.transparent];
    if (first === second) return first;
    return weakestFirst.find((each) => each === first || each === second) ?? Opacity.opaque;
  }

  abstract draw(canvas: Canvas): void;
  abstract setAlpha(alpha: number): void;
  abstract setColorFilter(filter: ColorFilter | null): void;
  abstract getOpacity(): number;

  @api('(IIII)V') setBounds(left: number, top: number, right: number, bottom: number): void {
    const { bounds } = this;
    if (
      bounds.left === left &&
      bounds.top === top &&
      bounds.right === right &&
      bounds.bottom === bottom
    )
      return;
    if (!bounds.isEmpty()) this.invalidateSelf();
    bounds.set(left, top, right, bottom);
    this.onBoundsChange(bounds);
  }

  @api('setBounds(Landroid/graphics/Rect;)V') setBoundsRect(bounds: Rect): void {
    this.setBounds(bounds.left, bounds.top, bounds.right, bounds.bottom);
  }

  @api('()Landroid/graphics/Rect;') getBounds(): Rect {
    return this.bounds;
  }

  @api('()Landroid/graphics/Rect;') copyBounds(): Rect {
    const { left, top, right, bottom } = this.bounds;
    return new Rect(left, top, right, bottom);
  }

  @api('copyBounds(Landroid/graphics/Rect;)V') copyBoundsTo(out: Rect): void {
    out.set(this.bounds);
  }

  @api('()Landroid/graphics/Rect;', { since: 21 }) getDirtyBounds(): Rect {
    return this.bounds;
  }

  @api('()I') getIntrinsicWidth(): number {
    return -1;
  }

  @api('()I') getIntrinsicHeight(): number {
    return -1;
  }

  @api('()I') getMinimumWidth(): number {
    return Math.max(0, this.getIntrinsicWidth());
  }

  @api('()I') getMinimumHeight(): number {
    return Math.max(0, this.getIntrinsicHeight());
  }

  @api('(Landroid/graphics/Rect;)Z') getPadding(out: Rect): boolean {
    out.set(0, 0, 0, 0);
    return false;
  }

  @api('(Landroid/graphics/Outline;)V', { since: 21 }) getOutline(outline: Outline): void {
    const { left, top, right, bottom } = this.bounds;
    outline.setRect(left, top, right, bottom);
    outline.setAlpha(0);
  }

  /** Null means that no part is known to be transparent. */
  @api('()Landroid/graphics/Region;') getTransparentRegion(): null {
    return null;
  }

  @api('(Landroid/graphics/drawable/Drawable$Callback;)V') setCallback(
    callback: DrawableCallback | null,
  ): void {
    this.callback = callback;
  }

  @api('()Landroid/graphics/drawable/Drawable$Callback;', { since: 11 })
  getCallback(): DrawableCallback | null {
    return this.callback;
  }

  @api('()V') invalidateSelf(): void {
    this.getCallback()?.invalidateDrawable(this);
  }

  @api('(Ljava/lang/Runnable;J)V') scheduleSelf(what: Runnable, when: bigint): void {
    this.getCallback()?.scheduleDrawable(this, what, when);
  }

  @api('(Ljava/lang/Runnable;)V') unscheduleSelf(what: Runnable): void {
    this.getCallback()?.unscheduleDrawable(this, what);
  }

  @api('()Z') isStateful(): boolean {
    return false;
  }

  @api('([I)Z') setState(state: Int32Array | null): boolean {
    const [before, after] = [this.state, state ?? StateSet.WILD_CARD];
    if (before.length === after.length && before.every((id, index) => id === after[index]))
      return false;
    this.state = after;
    return this.onStateChange(after);
  }

  @api('()[I') getState(): Int32Array {
    return this.state;
  }

  @api('()V', { since: 11 }) jumpToCurrentState(): void {}

  @api('()Landroid/graphics/drawable/Drawable;') getCurrent(): Drawable | null {
    return this;
  }

  @api('(I)Z') setLevel(level: number): boolean {
    if (this.level === level) return false;
    this.level = level;
    return this.onLevelChange(level);
  }

  @api('()I') getLevel(): number {
    return this.level;
  }

  @api('(ZZ)Z') setVisible(visible: boolean, _restart: boolean): boolean {
    if (this.visible === visible) return false;
    this.visible = visible;
    this.invalidateSelf();
    return true;
  }

  @api('()Z') isVisible(): boolean {
    return this.visible;
  }

  @api('(I)Z', { since: 23 }) setLayoutDirection(direction: number): boolean {
    if (this.direction === direction) return false;
    this.direction = direction;
    return this.onLayoutDirectionChanged(direction);
  }

  @api('()I', { since: 23 }) getLayoutDirection(): number {
    return this.direction;
  }

  @api('(Z)V', { since: 19 }) setAutoMirrored(_mirrored: boolean): void {}

  @api('()Z', { since: 19 }) isAutoMirrored(): boolean {
    return false;
  }

  @api('()I', { since: 19 }) getAlpha(): number {
    return 255;
  }

  @api('setColorFilter(ILandroid/graphics/PorterDuff$Mode;)V') setColorFilterWithMode(
    color: number,
    mode: PorterDuffMode,
  ): void {
    this.setColorFilter(new PorterDuffColorFilter().initPorterDuffColorFilter(color, mode));
  }

  @api('()Landroid/graphics/ColorFilter;', { since: 21 }) getColorFilter(): ColorFilter | null {
    return null;
  }

  @api('()V') clearColorFilter(): void {
    this.setColorFilter(null);
  }

  @api('(I)V', { since: 21 }) setTint(color: number): void {
    this.setTintList(ColorStateList.valueOf(color));
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setTintList(
    _tint: ColorStateList | null,
  ): void {}

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setTintMode(
    _mode: PorterDuffMode | null,
  ): void {}

  /** Dithering changes nothing on a screen of 8 bits a channel. */
  @api('(Z)V') setDither(_dither: boolean): void {}

  @api('(Z)V') setFilterBitmap(_filter: boolean): void {}

  @api('()Z', { since: 23 }) isFilterBitmap(): boolean {
    return false;
  }

  @api('(FF)V', { since: 21 }) setHotspot(_x: number, _y: number): void {}

  @api('(IIII)V', { since: 21 }) setHotspotBounds(
    _left: number,
    _top: number,
    _right: number,
    _bottom: number,
  ): void {}

  @api('(Landroid/graphics/Rect;)V', { since: 23 }) getHotspotBounds(out: Rect): void {
    out.set(this.bounds);
  }

  @api('(I)V') setChangingConfigurations(changes: number): void {
    this.changingConfigurations = changes;
  }

  @api('()I') getChangingConfigurations(): number {
    return this.changingConfigurations;
  }

  /** Called by the VM. Android's artwork is mostly pictures, so such a cast may be sound there. */
  beforeBadCast(className: string): void {
    if (this.isSystemArtwork && PICTURE_CLASSES.includes(className))
      gap(`A system drawable as an ${className}`);
  }

  /** Unlike Android's, drawables from one resource share no settings, so this only ends their kinship. */
  @api('()Landroid/graphics/drawable/Drawable;', { since: 3 }) mutate(): Drawable {
    this.sharedState = null;
    return this;
  }

  @api('()Landroid/graphics/drawable/Drawable$ConstantState;')
  getConstantState(): ConstantState | null {
    if (!this.canDuplicate()) return null;
    this.sharedState ??= new SharedState();
    this.sharedState.model = this;
    return this.sharedState;
  }

  @api(
    '(Landroid/content/res/Resources;Lorg/xmlpull/v1/XmlPullParser;Landroid/util/AttributeSet;)V',
  )
  inflate(resources: Resources, parser: XmlPullParser, _attrs: AttributeSet): void {
    this.inflateParser(resources, parser, null);
  }

  @api(
    'inflate(Landroid/content/res/Resources;Lorg/xmlpull/v1/XmlPullParser;Landroid/util/AttributeSet;Landroid/content/res/Resources$Theme;)V',
    { since: 21 },
  )
  inflateThemed(
    resources: Resources,
    parser: XmlPullParser,
    _attrs: AttributeSet,
    theme: Theme | null,
  ): void {
    this.inflateParser(resources, parser, theme);
  }

  @api('()Z', { since: 21 }) canApplyTheme(): boolean {
    return this.unthemed !== null;
  }

  @api('(Landroid/content/res/Resources$Theme;)V', { since: 21 }) applyTheme(theme: Theme): void {
    if (this.unthemed) this.inflateSource(this.unthemed.withTheme(theme));
  }

  inflateSource(source: XmlSource): this {
    this.visible = source.boolean('visible', this.visible);
    this.readXml?.(source);
    if (OPTICAL_INSETS.some((name) => source.has(name))) {
      const [left, top, right, bottom] = OPTICAL_INSETS.map((name) => source.pixelSize(name, 0));
      this.declaredInsets = Insets.of(left, top, right, bottom);
    }
    this.unthemed = source.needsTheme ? source : null;
    return this;
  }

  /** A new drawable that looks the same, or null if the class cannot make one. */
  duplicate(): Drawable | null {
    if (!this.blank) return null;
    const copy = this.blank();
    const own = this as unknown as Record<string, unknown>;
    const fields = copy as unknown as Record<string, unknown>;
    for (const name of Object.keys(copy)) if (!PER_INSTANCE.has(name)) fields[name] = own[name];
    copy.detach();
    return copy;
  }

  protected canDuplicate(): boolean {
    return this.blank !== undefined;
  }

  /** A new instance of the platform class, for `duplicate` to fill. */
  protected blank?(): Drawable;

  /** Called on a duplicate, to replace what it must not share with its model. */
  protected detach(): void {}

  protected readXml?(source: XmlSource): void;

  @api('(Landroid/graphics/Rect;)V') protected onBoundsChange(_bounds: Rect): void {}

  @api('([I)Z') protected onStateChange(_state: Int32Array): boolean {
    return false;
  }

  @api('(I)Z') protected onLevelChange(_level: number): boolean {
    return false;
  }

  @api('(I)Z', { since: 23 }) onLayoutDirectionChanged(_direction: number): boolean {
    return false;
  }

  private inflateParser(resources: Resources, parser: XmlPullParser, theme: Theme | null): void {
    // An app's direct subclass goes on to read the element itself, so the parser must stay put.
    this.inflateSource(
      this.readXml
        ? XmlSource.take(resources, parser, theme)
        : XmlSource.at(resources, parser, theme),
    );
  }

  @api('(Landroid/graphics/BlendMode;)V', { since: 29 }) setTintBlendMode(
    mode: BlendMode | null,
  ): void {
    this.setTintMode(mode && porterDuffOf(mode));
  }

  @api('()Landroid/graphics/Insets;', { since: 29 }) getOpticalInsets(): Insets {
    return this.declaredInsets ?? Insets.NONE;
  }

  @api('()Z', { since: 29 }) isProjected(): boolean {
    return false;
  }
}
