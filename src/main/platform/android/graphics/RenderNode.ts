import { IllegalStateException } from '@java/lang/exceptions';
import type {
  NodeProperties,
  Op,
  OutlineData,
  PaintData,
  PathData,
} from '@shared/display/display-list';
import type { Box, Projection } from '@shared/display/geometry';
import { api, java, JavaObject } from '@vm';
import { NO_PAINT } from './CanvasState';
import { EMPTY_LIST, type RetainedNode } from './engine/DisplayList';
import { evenRadii, plainPath, roundRectCommands } from './geometry/outlines';
import {
  concatenate,
  hasPerspective,
  IDENTITY_VALUES,
  inverse,
  rotation,
  scaling,
  toAffine,
  translation,
} from './geometry/projections';
import { PIXELS_PER_INCH, Viewpoint } from './geometry/Viewpoint';
import type { Matrix } from './Matrix';
import type { Outline } from './Outline';
import type { Paint } from './Paint';
import { RecordingCanvas } from './RecordingCanvas';
import type { Rect } from './Rect';

function initialSettings() {
  return {
    left: 0,
    top: 0,
    right: 0,
    bottom: 0,
    translationX: 0,
    translationY: 0,
    translationZ: 0,
    elevation: 0,
    scaleX: 1,
    scaleY: 1,
    rotationX: 0,
    rotationY: 0,
    rotationZ: 0,
    pivotX: null as number | null,
    pivotY: null as number | null,
    cameraDistance: 8,
    alpha: 1,
    overlaps: true,
    clipToBounds: true,
    clipToOutline: false,
    clipRect: null as Box | null,
    outline: null as OutlineData | null,
    layer: null as PaintData | null,
    animation: null as Projection | null,
  };
}

type Settings = ReturnType<typeof initialSettings>;

let lastNodeId = 0;

/** A display list that is kept, with where and how to draw it. Setters say if anything changed. */
@java('dreamlab.RenderNode', { hidden: true })
export class RenderNode extends JavaObject implements RetainedNode {
  readonly id = ++lastNodeId;
  list = EMPTY_LIST;
  private readonly settings = initialSettings();
  private described: NodeProperties | null = null;
  private recording: RecordingCanvas | null = null;

  get ops(): readonly Op[] {
    return this.list.ops;
  }

  /** The same object for as long as nothing changes. */
  get properties(): NodeProperties {
    return (this.described ??= this.describe());
  }

  beginRecording(width = this.getWidth(), height = this.getHeight()): RecordingCanvas {
    return (this.recording = new RecordingCanvas(width, height));
  }

  @api('()V') endRecording(): void {
    if (!this.recording)
      throw new IllegalStateException(
        'No recording in progress, forgot to call #beginRecording()?',
      );
    this.list = this.recording.finish();
    this.recording = null;
  }

  @api('()Z') hasDisplayList(): boolean {
    return this.list !== EMPTY_LIST;
  }
  @api('()V') discardDisplayList(): void {
    this.list = EMPTY_LIST;
  }

  @api('(IIII)Z') setPosition(left: number, top: number, right: number, bottom: number): boolean {
    const changes = [
      this.change('left', left),
      this.change('top', top),
      this.change('right', right),
      this.change('bottom', bottom),
    ];
    return changes.includes(true);
  }

  @api('(I)Z') offsetLeftAndRight(by: number): boolean {
    const { left, top, right, bottom } = this.settings;
    return this.setPosition(left + by, top, right + by, bottom);
  }
  @api('(I)Z') offsetTopAndBottom(by: number): boolean {
    const { left, top, right, bottom } = this.settings;
    return this.setPosition(left, top + by, right, bottom + by);
  }
  @api('()I') getWidth(): number {
    return this.settings.right - this.settings.left;
  }
  @api('()I') getHeight(): number {
    return this.settings.bottom - this.settings.top;
  }

  @api('()I') getLeft(): number {
    return this.settings.left;
  }

  @api('()I') getTop(): number {
    return this.settings.top;
  }

  @api('()I') getRight(): number {
    return this.settings.right;
  }

  @api('()I') getBottom(): number {
    return this.settings.bottom;
  }

  @api('()F') getTranslationX(): number {
    return this.settings.translationX;
  }

  @api('(F)Z') setTranslationX(value: number): boolean {
    return this.change('translationX', value);
  }

  @api('()F') getTranslationY(): number {
    return this.settings.translationY;
  }

  @api('(F)Z') setTranslationY(value: number): boolean {
    return this.change('translationY', value);
  }

  @api('()F') getTranslationZ(): number {
    return this.settings.translationZ;
  }

  @api('(F)Z') setTranslationZ(value: number): boolean {
    return this.change('translationZ', value);
  }

  @api('()F') getElevation(): number {
    return this.settings.elevation;
  }

  @api('(F)Z') setElevation(value: number): boolean {
    return this.change('elevation', value);
  }

  @api('()F') getScaleX(): number {
    return this.settings.scaleX;
  }

  @api('(F)Z') setScaleX(value: number): boolean {
    return this.change('scaleX', value);
  }

  @api('()F') getScaleY(): number {
    return this.settings.scaleY;
  }

  @api('(F)Z') setScaleY(value: number): boolean {
    return this.change('scaleY', value);
  }

  @api('()F') getRotationX(): number {
    return this.settings.rotationX;
  }

  @api('(F)Z') setRotationX(value: number): boolean {
    return this.change('rotationX', value);
  }

  @api('()F') getRotationY(): number {
    return this.settings.rotationY;
  }

  @api('(F)Z') setRotationY(value: number): boolean {
    return this.change('rotationY', value);
  }

  @api('()F') getRotationZ(): number {
    return this.settings.rotationZ;
  }

  @api('(F)Z') setRotationZ(value: number): boolean {
    return this.change('rotationZ', value);
  }

  @api('()F') getCameraDistance(): number {
    return this.settings.cameraDistance;
  }

  @api('(F)Z') setCameraDistance(value: number): boolean {
    return this.change('cameraDistance', value);
  }

  @api('()F') getAlpha(): number {
    return this.settings.alpha;
  }

  @api('(F)Z') setAlpha(value: number): boolean {
    return this.change('alpha', value);
  }

  @api('()Z') getClipToBounds(): boolean {
    return this.settings.clipToBounds;
  }

  @api('(Z)Z') setClipToBounds(value: boolean): boolean {
    return this.change('clipToBounds', value);
  }

  @api('()Z') getClipToOutline(): boolean {
    return this.settings.clipToOutline;
  }

  @api('(Z)Z') setClipToOutline(value: boolean): boolean {
    return this.change('clipToOutline', value);
  }

  @api('()F') getPivotX(): number {
    return this.settings.pivotX ?? this.getWidth() / 2;
  }
  @api('(F)Z') setPivotX(value: number): boolean {
    return this.change('pivotX', value);
  }
  @api('()F') getPivotY(): number {
    return this.settings.pivotY ?? this.getHeight() / 2;
  }
  @api('(F)Z') setPivotY(value: number): boolean {
    return this.change('pivotY', value);
  }
  @api('()Z') isPivotExplicitlySet(): boolean {
    return this.settings.pivotX !== null || this.settings.pivotY !== null;
  }
  @api('()Z') resetPivot(): boolean {
    return [this.change('pivotX', null), this.change('pivotY', null)].includes(true);
  }
  @api('()Z') hasOverlappingRendering(): boolean {
    return this.settings.overlaps;
  }
  @api('(Z)Z') setHasOverlappingRendering(overlaps: boolean): boolean {
    return this.change('overlaps', overlaps);
  }
  @api('(Landroid/graphics/Rect;)Z') setClipRect(rect: Rect | null): boolean {
    return this.change('clipRect', rect && rect.box);
  }
  @api('(Landroid/graphics/Outline;)Z') setOutline(outline: Outline | null): boolean {
    return this.change('outline', outline && outline.data);
  }
  @api('()Z') hasShadow(): boolean {
    return this.properties.shadow !== undefined;
  }
  @api('()Z') getUseCompositingLayer(): boolean {
    return this.settings.layer !== null;
  }

  /** On a layer, blend modes reach only what the node itself drew. */
  @api('(ZLandroid/graphics/Paint;)Z') setUseCompositingLayer(
    always: boolean,
    paint: Paint | null,
  ): boolean {
    return this.change('layer', paint?.describeForImage() ?? (always ? NO_PAINT : null));
  }

  /** What a view animation does, on top of the node's own transform. */
  setAnimationMatrix(matrix: Matrix | null): boolean {
    return this.change('animation', matrix && matrix.values);
  }

  @api('()Z') hasIdentityMatrix(): boolean {
    return (
      !this.isDistorted && this.settings.translationX === 0 && this.settings.translationY === 0
    );
  }

  @api('(Landroid/graphics/Matrix;)V') getMatrix(out: Matrix): void {
    out.assign(this.transform());
  }
  @api('(Landroid/graphics/Matrix;)V') getInverseMatrix(out: Matrix): void {
    out.assign(inverse(this.transform()) ?? IDENTITY_VALUES);
  }

  private get isDistorted(): boolean {
    const { scaleX, scaleY, rotationX, rotationY, rotationZ } = this.settings;
    return scaleX !== 1 || scaleY !== 1 || rotationX !== 0 || rotationY !== 0 || rotationZ !== 0;
  }

  private transform(): number[] {
    const { translationX, translationY, scaleX, scaleY, rotationX, rotationY, rotationZ } =
      this.settings;
    if (!this.isDistorted) return translation(translationX, translationY);
    let turn = rotation(rotationZ);
    if (rotationX !== 0 || rotationY !== 0) {
      const view = new Viewpoint();
      view.eye = [0, 0, -Math.abs(this.settings.cameraDistance) * PIXELS_PER_INCH];
      view.rotateX(rotationX);
      view.rotateY(rotationY);
      view.rotateZ(-rotationZ);
      turn = view.projection();
    }
    const [x, y] = [this.getPivotX(), this.getPivotY()];
    return [
      translation(x + translationX, y + translationY),
      turn,
      scaling(scaleX, scaleY),
      translation(-x, -y),
    ].reduce(concatenate);
  }

  private describe(): NodeProperties {
    const { left, top, animation, alpha, overlaps, clipToBounds, outline, layer, clipRect } =
      this.settings;
    const own = animation ? concatenate(animation, this.transform()) : this.transform();
    const place = translation(left, top);
    const properties: NodeProperties = {
      width: this.getWidth(),
      height: this.getHeight(),
      matrix: toAffine(hasPerspective(own) ? place : concatenate(place, own)),
      alpha: Math.min(1, alpha),
      overlaps,
      clipToBounds,
    };
    if (hasPerspective(own)) properties.projection = own;
    if (layer) properties.layer = layer;
    const elevation = this.settings.elevation + this.settings.translationZ;
    if (outline && outline.alpha > 0 && elevation > 0) properties.shadow = { outline, elevation };
    const clips: (Box | PathData)[] = clipRect ? [clipRect] : [];
    if (outline && this.settings.clipToOutline) {
      const { box, radius, path } = outline;
      clips.push(
        path ?? (radius > 0 ? plainPath(roundRectCommands(box, evenRadii(radius, radius))) : box),
      );
    }
    if (clips.length > 0) properties.clips = clips;
    return properties;
  }

  private change<Key extends keyof Settings>(key: Key, value: Settings[Key]): boolean {
    if (this.settings[key] === value) return false;
    this.settings[key] = value;
    this.described = null;
    return true;
  }
}
