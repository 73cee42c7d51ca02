import type { ColorStateList } from '@android/content/res/ColorStateList';
import type { Resources } from '@android/content/res/Resources';
import type { Theme } from '@android/content/res/Theme';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Runnable } from '@java/lang/Runnable';
import { api, java } from '@vm';
import type { Canvas } from '../Canvas';
import type { ColorFilter } from '../ColorFilter';
import type { Outline } from '../Outline';
import type { PorterDuffMode } from '../PorterDuff';
import { Rect } from '../Rect';
import { ConstantState } from './ConstantState';
import { drawFaded } from './draw-faded';
import { type Drawable, DrawableCallback } from './Drawable';
import { ParentDrawable } from './ParentDrawable';
import { progress, uptime } from './timing';
import type { Insets } from '../Insets';

/** What the container has been told, and tells each child as that is shown. Undefined is unset. */
interface Settings {
  readonly alpha?: number;
  readonly filter?: ColorFilter | null;
  readonly tint?: ColorStateList | null;
  readonly tintMode?: PorterDuffMode | null;
}

@java('android.graphics.drawable.DrawableContainer$DrawableContainerState')
export class ContainerState extends ConstantState {
  children: readonly Drawable[] = [];

  constructor(private readonly shared: ConstantState) {
    super();
  }

  @api('()I') getChildCount(): number {
    return this.children.length;
  }

  @api('()[Landroid/graphics/drawable/Drawable;') getChildren(): Drawable[] {
    return [...this.children];
  }

  @api('(I)Landroid/graphics/drawable/Drawable;', { since: 19 }) getChild(
    index: number,
  ): Drawable | null {
    return this.children[index] ?? null;
  }

  newDrawable(): Drawable {
    return this.shared.newDrawable();
  }

  override newThemedDrawable(resources: Resources | null, theme: Theme | null): Drawable {
    return this.shared.newThemedDrawable(resources, theme);
  }

  override canApplyTheme(): boolean {
    return this.shared.canApplyTheme();
  }

  getChangingConfigurations(): number {
    return this.shared.getChangingConfigurations();
  }
}

const containerStates = new WeakMap<ConstantState, ContainerState>();

/** Shows one of its children at a time. */
@java('android.graphics.drawable.DrawableContainer', {
  newable: true,
  implements: [DrawableCallback],
})
export class DrawableContainer extends ParentDrawable {
  /** Null for a child that waits for a theme. */
  protected children: (Drawable | null)[] = [];
  protected index = -1;
  protected variablePadding = false;
  private constantSize = false;
  private settings: Settings = {};
  private enterDuration = 0;
  private exitDuration = 0;
  private fade: { start: number; leaving: Drawable | null } | null = null;

  @api('(I)Z') selectDrawable(index: number): boolean {
    const next = index >= 0 && index < this.children.length ? index : -1;
    if (next === this.index) return false;
    this.endFade();
    const leaving = this.current;
    const fades = this.enterDuration + this.exitDuration > 0 && !this.bounds.isEmpty();
    if (fades) this.fade = { start: uptime(), leaving };
    else leaving?.setVisible(false, false);
    this.index = next;
    if (this.current) this.prepare(this.current);
    this.invalidateSelf();
    return true;
  }

  @api('(I)V', { since: 11 }) setEnterFadeDuration(millis: number): void {
    this.enterDuration = millis;
  }

  @api('(I)V', { since: 11 }) setExitFadeDuration(millis: number): void {
    this.exitDuration = millis;
  }

  override getCurrent(): Drawable | null {
    return this.current;
  }

  draw(canvas: Canvas): void {
    const { current, fade } = this;
    const entered = fade ? progress(fade.start, this.enterDuration) : 1;
    const left = fade ? progress(fade.start, this.exitDuration) : 1;
    if (current) drawFaded(canvas, current, entered);
    if (fade?.leaving) drawFaded(canvas, fade.leaving, 1 - left);
    if (entered < 1 || left < 1) this.invalidateSelf();
    else this.endFade();
  }

  override jumpToCurrentState(): void {
    if (this.fade) this.invalidateSelf();
    this.endFade();
    super.jumpToCurrentState();
  }

  override invalidateDrawable(who: Drawable): void {
    if (who === this.current) this.invalidateSelf();
  }

  override scheduleDrawable(who: Drawable, what: Runnable, when: bigint): void {
    if (who === this.current) this.scheduleSelf(what, when);
  }

  override setAlpha(alpha: number): void {
    this.settings = { ...this.settings, alpha };
    this.current?.setAlpha(alpha);
  }

  override getAlpha(): number {
    return this.settings.alpha ?? 255;
  }

  override setColorFilter(filter: ColorFilter | null): void {
    this.settings = { ...this.settings, filter };
    this.current?.setColorFilter(filter);
  }

  override getColorFilter(): ColorFilter | null {
    return this.settings.filter ?? null;
  }

  override setTintList(tint: ColorStateList | null): void {
    this.settings = { ...this.settings, tint };
    this.current?.setTintList(tint);
  }

  override setTintMode(tintMode: PorterDuffMode | null): void {
    this.settings = { ...this.settings, tintMode };
    this.current?.setTintMode(tintMode);
  }

  override getIntrinsicWidth(): number {
    return this.size((part) => part.getIntrinsicWidth(), -1);
  }

  override getIntrinsicHeight(): number {
    return this.size((part) => part.getIntrinsicHeight(), -1);
  }

  override getMinimumWidth(): number {
    return this.size((part) => part.getMinimumWidth(), 0);
  }

  override getMinimumHeight(): number {
    return this.size((part) => part.getMinimumHeight(), 0);
  }

  /** The most padding that any child has on each side, unless the padding is variable. */
  override getPadding(out: Rect): boolean {
    const padding = new Rect();
    out.set(0, 0, 0, 0);
    for (const part of this.variablePadding ? this.activeParts() : this.parts()) {
      if (!part.getPadding(padding)) continue;
      out.left = Math.max(out.left, padding.left);
      out.top = Math.max(out.top, padding.top);
      out.right = Math.max(out.right, padding.right);
      out.bottom = Math.max(out.bottom, padding.bottom);
    }
    return (out.left | out.top | out.right | out.bottom) !== 0;
  }

  override getOpticalInsets(): Insets {
    return this.declaredInsets ?? this.current?.getOpticalInsets() ?? super.getOpticalInsets();
  }

  override getOutline(outline: Outline): void {
    this.current?.getOutline(outline);
  }

  protected get current(): Drawable | null {
    return this.children[this.index] ?? null;
  }

  protected parts(): readonly Drawable[] {
    return this.children.filter((child) => child !== null);
  }

  protected override activeParts(): readonly Drawable[] {
    return this.current ? [this.current] : [];
  }

  protected addChild(child: Drawable | null): number {
    child?.setVisible(false, true);
    return this.children.push(this.adopt(child)) - 1;
  }

  protected override onBoundsChange(bounds: Rect): void {
    this.current?.setBoundsRect(bounds);
    this.fade?.leaving?.setBoundsRect(bounds);
  }

  protected override readXml(source: XmlSource): void {
    this.children = [];
    this.index = -1;
    this.constantSize = source.boolean('constantSize', false);
    this.variablePadding = source.boolean('variablePadding', false);
    this.enterDuration = source.int('enterFadeDuration', 0);
    this.exitDuration = source.int('exitFadeDuration', 0);
  }

  protected override detach(): void {
    this.children = this.children.map((child) => this.adoptCopy(child));
    this.index = -1;
    this.fade = null;
  }

  private size(measure: (part: Drawable) => number, otherwise: number): number {
    if (this.constantSize) return Math.max(otherwise, ...this.parts().map(measure));
    return this.current ? measure(this.current) : otherwise;
  }

  private prepare(child: Drawable): void {
    const { alpha, filter, tint, tintMode } = this.settings;
    if (alpha !== undefined) child.setAlpha(alpha);
    if (filter !== undefined) child.setColorFilter(filter);
    if (tint !== undefined) child.setTintList(tint);
    if (tintMode !== undefined) child.setTintMode(tintMode);
    child.setVisible(this.visible, true);
    child.setState(this.state);
    child.setLevel(this.level);
    child.setBoundsRect(this.bounds);
  }

  private endFade(): void {
    this.fade?.leaving?.setVisible(false, false);
    this.fade = null;
  }

  override getConstantState(): ConstantState | null {
    const shared = super.getConstantState();
    if (!shared) return null;
    const state = containerStates.get(shared) ?? new ContainerState(shared);
    containerStates.set(shared, state);
    state.children = this.parts();
    return state;
  }
}
