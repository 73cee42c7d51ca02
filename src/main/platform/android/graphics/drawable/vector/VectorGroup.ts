import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../../Canvas';
import { VectorPath, type Brush } from './VectorPath';

export const GROUP_NUMBERS = [
  'rotation',
  'pivotX',
  'pivotY',
  'scaleX',
  'scaleY',
  'translateX',
  'translateY',
] as const;

/** `<group>`. The fields are named as the attributes that animators change. */
export class VectorGroup {
  name: string | null = null;
  rotation = 0;
  pivotX = 0;
  pivotY = 0;
  scaleX = 1;
  scaleY = 1;
  translateX = 0;
  translateY = 0;
  private children: (VectorGroup | VectorPath)[] = [];

  read(source: XmlSource): this {
    this.name = source.string('name');
    for (const name of GROUP_NUMBERS) this[name] = source.float(name, this[name]);
    return this.readChildren(source);
  }

  readChildren(source: XmlSource): this {
    for (const child of source.children()) {
      if (child.tag === 'group') this.children.push(new VectorGroup().read(child));
      if (child.tag === 'path' || child.tag === 'clip-path')
        this.children.push(new VectorPath().read(child));
    }
    return this;
  }

  copy(): VectorGroup {
    const copy = Object.assign(new VectorGroup(), this);
    copy.children = this.children.map((child) => child.copy());
    return copy;
  }

  /** Every group and path beneath this one. */
  descendants(): (VectorGroup | VectorPath)[] {
    return this.children.flatMap((child) =>
      child instanceof VectorGroup ? [child, ...child.descendants()] : child,
    );
  }

  draw(canvas: Canvas, brush: Brush): void {
    const { pivotX, pivotY, scaleX, scaleY, rotation } = this;
    const [x, y] = [this.translateX + pivotX, this.translateY + pivotY];
    canvas.save();
    if (x !== 0 || y !== 0) canvas.translate(x, y);
    if (rotation !== 0) canvas.rotate(rotation);
    if (scaleX !== 1 || scaleY !== 1) canvas.scale(scaleX, scaleY);
    if (pivotX !== 0 || pivotY !== 0) canvas.translate(-pivotX, -pivotY);
    for (const child of this.children) child.draw(canvas, brush);
    canvas.restore();
  }
}
