import { java } from '@vm';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import { Paint } from '../Paint';
import { PorterDuffMode } from '../PorterDuff';
import { PaintedDrawable } from './PaintedDrawable';
import { VectorGroup } from './vector/VectorGroup';
import { VectorPath } from './vector/VectorPath';

@java('android.graphics.drawable.VectorDrawable', { since: 21, newable: true })
export class VectorDrawable extends PaintedDrawable {
  name: string | null = null;
  root = new VectorGroup();
  private width = 0;
  private height = 0;
  private viewportWidth = 1;
  private viewportHeight = 1;
  private statefulPaths = false;
  /** Whether anything may be painted over anything else. */
  private layered = false;

  draw(canvas: Canvas): void {
    const { bounds, state, alpha } = this;
    if (bounds.isEmpty()) return;
    const filter = this.activeFilter();
    const mirrored = this.beginMirroring(canvas);
    const count = canvas.save();
    canvas.clipRect(bounds);
    // Alpha and filter belong to the finished drawing. Where giving them to each path comes to the
    // same, that saves a layer.
    const needsLayer = (filter && !this.onlyRecolors()) || (this.layered && this.fades());
    if (needsLayer) {
      const paint = new Paint();
      paint.setAlpha(alpha);
      paint.setColorFilter(filter);
      canvas.saveLayer(bounds.left, bounds.top, bounds.right, bounds.bottom, paint);
    }
    canvas.translate(bounds.left, bounds.top);
    canvas.scale(bounds.width() / this.viewportWidth, bounds.height() / this.viewportHeight);
    this.root.draw(
      canvas,
      needsLayer ? { state, opacity: 1, filter: null } : { state, opacity: alpha / 255, filter },
    );
    canvas.restoreToCount(count);
    if (mirrored) canvas.restore();
  }

  override getIntrinsicWidth(): number {
    return this.width;
  }

  override getIntrinsicHeight(): number {
    return this.height;
  }

  override isStateful(): boolean {
    return this.statefulPaths || super.isStateful();
  }

  protected override readXml(source: XmlSource): void {
    super.readXml(source);
    this.name = source.string('name');
    this.alpha = Math.round(source.float('alpha', 1) * 255);
    const positive = (name: string, value: number) => {
      if (value > 0) return value;
      throw source.error(`<vector> tag requires ${name} > 0`);
    };
    this.viewportWidth = positive('viewportWidth', source.float('viewportWidth', 0));
    this.viewportHeight = positive('viewportHeight', source.float('viewportHeight', 0));
    this.width = positive('width', source.pixelSize('width', 0));
    this.height = positive('height', source.pixelSize('height', 0));
    this.root = new VectorGroup().readChildren(source);
    const paths = this.root.descendants().filter((node) => node instanceof VectorPath);
    this.statefulPaths = paths.some(({ stateful }) => stateful);
    this.layered =
      paths.flatMap((path) => [path.fillColor, path.strokeColor]).filter(Boolean).length > 1;
  }

  protected override blank(): VectorDrawable {
    return new VectorDrawable();
  }

  protected override detach(): void {
    this.root = this.root.copy();
  }

  private onlyRecolors(): boolean {
    return !this.colorFilter && this.tintMode === PorterDuffMode.SRC_IN;
  }

  private fades(): boolean {
    return this.alpha < 255 || (this.tint !== null && this.tint.colorFor(this.state) >>> 24 < 255);
  }
}
