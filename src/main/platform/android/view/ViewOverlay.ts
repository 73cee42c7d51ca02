import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { api, java, JavaObject, platformConstructor } from '@vm';
import { windowPosition } from './coordinates';
import type { View } from './View';
import type { ViewGroup } from './ViewGroup';

@java('android.view.ViewOverlay', { since: 18 })
export class ViewOverlay extends JavaObject {
  drawables: readonly Drawable[] = [];

  constructor(protected readonly host: View) {
    super();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') add(drawable: Drawable): void {
    if (!this.drawables.includes(drawable)) this.drawables = [...this.drawables, drawable];
    drawable.setCallback(this.host);
    this.host.invalidateArea();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') remove(drawable: Drawable): void {
    if (!this.drawables.includes(drawable)) return;
    this.drawables = this.drawables.filter((other) => other !== drawable);
    drawable.setCallback(null);
    this.host.invalidateArea();
  }

  @api('()V') clear(): void {
    for (const drawable of this.drawables) this.remove(drawable);
  }

  /** Brings the render nodes of its views up to date. */
  refresh(): void {}

  draw(canvas: Canvas): void {
    for (const drawable of this.drawables) drawable.draw(canvas);
  }
}

/** Its views live in a group of their own, which takes no part in layout, focus or input. */
@java('android.view.ViewGroupOverlay', { since: 18 })
export class ViewGroupOverlay extends ViewOverlay {
  private readonly holder: ViewGroup;

  constructor(host: ViewGroup) {
    super(host);
    this.holder = new (platformConstructor<typeof ViewGroup>(
      'android.view.ViewGroup',
    ))().initViewGroup(host.viewContext);
    this.holder.parentGroup = host;
  }

  @api('add(Landroid/view/View;)V') addView(view: View): void {
    const parent = view.parentGroup;
    if (parent?.viewRoot) {
      const [from, to] = [windowPosition(parent), windowPosition(this.host)];
      view.offsetLeftAndRight(Math.round(from[0] - to[0]));
      view.offsetTopAndBottom(Math.round(from[1] - to[1]));
    }
    parent?.removeView(view);
    this.holder.viewRoot = this.host.viewRoot;
    this.holder.addView(view);
    this.host.invalidateArea();
  }

  @api('remove(Landroid/view/View;)V') removeView(view: View): void {
    this.holder.removeView(view);
  }

  override clear(): void {
    super.clear();
    this.holder.removeAllViews();
  }

  override draw(canvas: Canvas): void {
    super.draw(canvas);
    if (this.holder.getChildCount() === 0) return;
    this.holder.setFrame(0, 0, this.host.getWidth(), this.host.getHeight());
    (this.host as ViewGroup).drawChildContent(canvas, this.holder);
  }

  override refresh(): void {
    this.holder.updateRenderNode();
  }
}
