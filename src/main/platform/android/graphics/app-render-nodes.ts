/** The two names by which apps know a render node. Compose draws each of its layers in one. */
import { api, currentProcess, gap, java } from '@vm';
import type { Paint } from './Paint';
import type { RecordingCanvas } from './RecordingCanvas';
import type { Rect } from './Rect';
import { RenderNode } from './RenderNode';

const BLACK = 0xff000000 | 0;
const LAYER_TYPE_NONE = 0;

@java('dreamlab.AppRenderNode', { hidden: true })
export class AppRenderNode extends RenderNode {
  private shadowColors = { ambient: BLACK, spot: BLACK };

  @api('()J') getUniqueId(): bigint {
    return BigInt(this.id);
  }

  @api('()I') getAmbientShadowColor(): number {
    return this.shadowColors.ambient;
  }

  @api('()I') getSpotShadowColor(): number {
    return this.shadowColors.spot;
  }

  @api('(I)Z') setAmbientShadowColor(ambient: number): boolean {
    return this.colorShadow({ ambient });
  }

  @api('(I)Z') setSpotShadowColor(spot: number): boolean {
    return this.colorShadow({ spot });
  }

  @api('(Z)Z') setProjectBackwards(projects: boolean): boolean {
    return projects ? gap('RenderNode.setProjectBackwards') : false;
  }

  /** Nothing is projected, so there is nothing to receive. */
  @api('(Z)Z') setProjectionReceiver(): boolean {
    return false;
  }

  private colorShadow(change: { ambient?: number; spot?: number }): boolean {
    Object.assign(this.shadowColors, change);
    if (Object.values(change)[0] !== BLACK)
      currentProcess().noteInert('The colour of a shadow (it is drawn black)');
    return true;
  }
}

@java('android.graphics.RenderNode', { since: 29 })
export class PublicRenderNode extends AppRenderNode {
  @api('<init>(Ljava/lang/String;)V') initPublicRenderNode(): this {
    return this;
  }

  @api('()Landroid/graphics/RecordingCanvas;')
  @api('(II)Landroid/graphics/RecordingCanvas;')
  override beginRecording(width?: number, height?: number): RecordingCanvas {
    return super.beginRecording(width, height);
  }

  @api('setPosition(Landroid/graphics/Rect;)Z') setPositionFrom(position: Rect): boolean {
    return this.setPosition(...position.box);
  }

  @api('(Landroid/graphics/RenderEffect;)Z', { since: 31 }) setRenderEffect(
    effect: object | null,
  ): boolean {
    return effect ? gap('RenderEffect') : false;
  }
}

/** What it was called up to level 28, where it was not in the SDK. */
@java('android.view.RenderNode', { since: 21, hidden: true })
export class HiddenRenderNode extends AppRenderNode {
  @api('(Ljava/lang/String;Landroid/view/View;)Landroid/view/RenderNode;')
  static create(): HiddenRenderNode {
    return new HiddenRenderNode();
  }

  @api('(II)Landroid/view/DisplayListCanvas;') start(
    width: number,
    height: number,
  ): RecordingCanvas {
    return this.beginRecording(width, height);
  }

  @api('(Landroid/view/DisplayListCanvas;)V') end(): void {
    this.endRecording();
  }

  @api('()Z') isValid(): boolean {
    return this.hasDisplayList();
  }

  @api('()V') destroyDisplayListData(): void {
    this.discardDisplayList();
  }

  @api('(IIII)Z') setLeftTopRightBottom(
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): boolean {
    return this.setPosition(left, top, right, bottom);
  }

  @api('()F') getRotation(): number {
    return this.getRotationZ();
  }

  @api('(F)Z') setRotation(degrees: number): boolean {
    return this.setRotationZ(degrees);
  }

  @api('(I)Z') setLayerType(type: number): boolean {
    return this.setUseCompositingLayer(type !== LAYER_TYPE_NONE, null);
  }

  @api('(Landroid/graphics/Paint;)Z') setLayerPaint(paint: Paint | null): boolean {
    return this.getUseCompositingLayer() && this.setUseCompositingLayer(true, paint);
  }
}
