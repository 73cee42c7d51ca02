import { ColorStateList, scaleAlpha } from '@android/content/res/ColorStateList';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../../Canvas';
import type { ColorFilter } from '../../ColorFilter';
import { Paint, PaintCap, PaintJoin, PaintStyle } from '../../Paint';
import { Path, PathFillType } from '../../Path';
import { PathMeasure } from '../../PathMeasure';
import { readInk, type Ink } from './ink';
import { parsePathData, pathOfSteps, type PathStep } from './path-data';

/** What a whole drawing gives to each of its paths. */
export interface Brush {
  readonly state: Int32Array;
  readonly opacity: number;
  readonly filter: ColorFilter | null;
}

/** Every inflation of a file meets the same elements, so each path is parsed and built once. */
const parsed = new WeakMap<object, { text: string; steps: readonly PathStep[] }>();
const built = new WeakMap<readonly PathStep[], Path>();

/** `<path>` or `<clip-path>`. The fields are named as the attributes that animators change. */
export class VectorPath {
  name: string | null = null;
  clips = false;
  pathData: readonly PathStep[] = [];
  fillColor: Ink | null = null;
  fillAlpha = 1;
  strokeColor: Ink | null = null;
  strokeAlpha = 1;
  strokeWidth = 0;
  trimPathStart = 0;
  trimPathEnd = 1;
  trimPathOffset = 0;
  private cap = PaintCap.BUTT;
  private join = PaintJoin.MITER;
  private miterLimit = 4;
  private evenOdd = false;

  read(source: XmlSource): this {
    const text = source.string('pathData') ?? '';
    let known = parsed.get(source.element);
    if (known?.text !== text)
      parsed.set(source.element, (known = { text, steps: parsePathData(text) }));
    this.pathData = known.steps;
    this.name = source.string('name');
    this.clips = source.tag === 'clip-path';
    this.fillColor = readInk(source, 'fillColor');
    this.strokeColor = readInk(source, 'strokeColor');
    for (const name of PATH_NUMBERS) this[name] = source.float(name, this[name]);
    this.cap =
      [PaintCap.BUTT, PaintCap.ROUND, PaintCap.SQUARE][source.int('strokeLineCap', 0)] ?? this.cap;
    this.join =
      [PaintJoin.MITER, PaintJoin.ROUND, PaintJoin.BEVEL][source.int('strokeLineJoin', 0)] ??
      this.join;
    this.miterLimit = source.float('strokeMiterLimit', 4);
    this.evenOdd = source.int('fillType', 0) === 1;
    return this;
  }

  copy(): VectorPath {
    return Object.assign(new VectorPath(), this);
  }

  get stateful(): boolean {
    return [this.fillColor, this.strokeColor].some(
      (ink) => ink instanceof ColorStateList && ink.isStateful(),
    );
  }

  draw(canvas: Canvas, brush: Brush): void {
    const path = this.trimmed(this.whole());
    if (this.clips) return void canvas.clipPath(path);
    const fill = paintOf(this.fillColor, this.fillAlpha, brush);
    if (fill) canvas.drawPath(path, fill);
    const stroke = this.strokeWidth > 0 ? paintOf(this.strokeColor, this.strokeAlpha, brush) : null;
    if (!stroke) return;
    stroke.setStyle(PaintStyle.STROKE);
    stroke.setStrokeWidth(this.strokeWidth);
    stroke.setStrokeCap(this.cap);
    stroke.setStrokeJoin(this.join);
    stroke.setStrokeMiter(this.miterLimit);
    canvas.drawPath(path, stroke);
  }

  private whole(): Path {
    let path = built.get(this.pathData);
    if (!path) built.set(this.pathData, (path = pathOfSteps(this.pathData)));
    const fillType = this.evenOdd ? PathFillType.EVEN_ODD : PathFillType.WINDING;
    if (path.getFillType() !== fillType) path.setFillType(fillType);
    return path;
  }

  private trimmed(path: Path): Path {
    if (this.trimPathStart === 0 && this.trimPathEnd === 1) return path;
    const part = new Path();
    if (this.trimPathStart === this.trimPathEnd) return part;
    const measure = new PathMeasure().initPathMeasure(path, false);
    const length = measure.getLength();
    const start = ((this.trimPathStart + this.trimPathOffset) % 1) * length;
    const end = ((this.trimPathEnd + this.trimPathOffset) % 1) * length;
    measure.getSegment(start, start > end ? length : end, part, true);
    if (start > end) measure.getSegment(0, end, part, true);
    return part;
  }
}

export const PATH_NUMBERS = [
  'fillAlpha',
  'strokeAlpha',
  'strokeWidth',
  'trimPathStart',
  'trimPathEnd',
  'trimPathOffset',
] as const;

function paintOf(ink: Ink | null, alpha: number, { state, opacity, filter }: Brush): Paint | null {
  if (!ink) return null;
  const isColor = ink instanceof ColorStateList;
  const color = scaleAlpha(isColor ? ink.colorFor(state) : 0xff000000, alpha * opacity);
  if (color >>> 24 === 0) return null;
  const paint = new Paint(Paint.ANTI_ALIAS_FLAG);
  paint.setColor(color);
  paint.setColorFilter(filter);
  if (!isColor) paint.setShader(ink);
  return paint;
}
