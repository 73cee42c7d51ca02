import { UnsupportedOperationException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { Canvas } from './Canvas';
import { NO_DENSITY } from './density';
import type { DisplayList } from './engine/DisplayList';
import { Recorder } from './engine/Recorder';
import type { RenderNode } from './RenderNode';

@java('android.view.DisplayListCanvas', { hidden: true })
export class DisplayListCanvas extends Canvas {
  @api('drawRenderNode(Landroid/view/RenderNode;)V', { hidden: true }) drawHiddenRenderNode(
    node: RenderNode,
  ): void {
    this.drawRenderNode(node);
  }
}

@java('android.graphics.RecordingCanvas', { hidden: true })
export class RecordingCanvas extends DisplayListCanvas {
  /** What `isHardwareAccelerated` says. A window that is not accelerated turns it off. */
  accelerated = true;

  constructor(width = 0, height = 0) {
    super();
    this.recorder = new Recorder(width, height);
    this.density = NO_DENSITY;
  }

  override isHardwareAccelerated(): boolean {
    return this.accelerated;
  }
  override setBitmap(): void {
    throw new UnsupportedOperationException();
  }
  finish(): DisplayList {
    return this.recorder.finish();
  }
}
