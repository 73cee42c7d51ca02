import { Matrix } from '@android/graphics/Matrix';
import { RenderNode } from '@android/graphics/RenderNode';
import type { Animation } from '@android/view/animation/Animation';
import { Transformation } from '@android/view/animation/Transformation';
import type { ScreenInfo, WindowClient } from '@android/view/WindowService';

/** A window's animation is cut off here, as on a device, or one that repeats would never end. */
const LONGEST = 10_000;

/** One animation of one window. It moves the window's picture, and runs none of the app's code. */
export class WindowPlay {
  readonly node = new RenderNode();
  private readonly animation: Animation;
  private readonly step = new Transformation();
  private started: number | null = null;

  constructor(
    private readonly window: WindowClient,
    recipe: Animation,
    { width, height }: ScreenInfo,
  ) {
    const { left, top, right, bottom } = window.frame;
    this.animation = recipe.clone();
    this.animation.reset();
    this.animation.initialize(right - left, bottom - top, width, height);
    this.animation.start();
    this.node.setPosition(0, 0, width, height);
    this.node.setClipToBounds(false);
    this.node.beginRecording().drawRenderNode(window.node);
    this.node.endRecording();
  }

  get backdrop(): number {
    return this.animation.getBackgroundColor() & 0xff000000;
  }

  /** False once it is over. */
  advance(now: number): boolean {
    const { step, node } = this;
    const { left, top } = this.window.frame;
    this.started ??= now;
    step.clear();
    const more = this.animation.getTransformation(BigInt(Math.floor(now)), step);
    const matrix = new Matrix().initMatrix(step.getMatrix());
    matrix.preTranslate(-left, -top);
    matrix.postTranslate(left, top);
    node.setAnimationMatrix(matrix);
    node.setAlpha(Math.min(1, Math.max(0, step.getAlpha())));
    return more && now - this.started < LONGEST;
  }
}
