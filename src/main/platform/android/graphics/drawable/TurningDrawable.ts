import { ValueType } from '@apk/resources/values';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import { DrawableWrapper } from './DrawableWrapper';

/** A place along one axis: a share of the bounds if `relative`, and otherwise pixels. */
interface Pivot {
  readonly value: number;
  readonly relative: boolean;
}

const MIDDLE: Pivot = { value: 0.5, relative: true };

function readPivot(source: XmlSource, name: string): Pivot {
  const type = source.value(name)?.type;
  if (type === undefined) return MIDDLE;
  const value =
    type === ValueType.dimension ? source.dimension(name, 0) : source.proportion(name, 0);
  return { value, relative: type === ValueType.fraction };
}

/** Draws its child turned about a pivot. */
export abstract class TurningDrawable extends DrawableWrapper {
  protected pivotX = MIDDLE;
  protected pivotY = MIDDLE;

  protected abstract degrees(): number;

  override draw(canvas: Canvas): void {
    const { bounds, child, pivotX, pivotY } = this;
    if (!child) return;
    const x = bounds.left + pivotX.value * (pivotX.relative ? bounds.width() : 1);
    const y = bounds.top + pivotY.value * (pivotY.relative ? bounds.height() : 1);
    const count = canvas.save();
    canvas.rotate(this.degrees(), x, y);
    child.draw(canvas);
    canvas.restoreToCount(count);
  }

  protected override readXml(source: XmlSource): void {
    this.pivotX = readPivot(source, 'pivotX');
    this.pivotY = readPivot(source, 'pivotY');
    super.readXml(source);
  }
}
