import { Compositor } from '@android/graphics/Compositor';
import { RenderNode } from '@android/graphics/RenderNode';
import { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import { clock } from '@vm';
import type { System } from '../System';
import { hasFlag, isBar } from './window-policy';
import { WindowAnimations } from './WindowAnimations';
import { frameTiming } from '@android/view/frame-timing';
import { RotationPlay } from './RotationPlay';

const FRAME_MILLIS = 1000 / 60;
const BLACK = 0xff000000 | 0;
/** The alpha of the black that lies over a screen at its lowest brightness, where it is still legible. */
const DARKEST = 160;

/** How long the last frame stays while the next activity draws, so that no half-changed screen shows. */
const LONGEST_HOLD = 1000;

/** Puts the windows together into frames: at most one for each 60 Hz tick, and none if nothing changed. */
export class Composer {
  framesDrawn = 0;
  readonly animations: WindowAnimations;
  private readonly root = new RenderNode();
  private readonly compositor = new Compositor();
  private turn: RotationPlay | null = null;
  private watching = false;
  private framesSent = 0;
  private scheduled = false;
  private lastTick = -1;
  private heldSince: number | null = null;
  /** What the root was last recorded from. */
  private layers: unknown[] = [];

  constructor(private readonly system: System) {
    this.animations = new WindowAnimations(system);
  }

  invalidate(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    clock.schedule(Math.max(clock.uptime(), (this.lastTick + 1) * FRAME_MILLIS), () =>
      this.compose(),
    );
  }

  watch(watching: boolean): void {
    this.watching = watching;
    this.compositor.reset();
    if (watching) this.send();
  }

  /** The screen is about to turn by this many quarters. */
  beginTurn(quarters: number): void {
    const { power, windows } = this.system;
    const isSeen = power.screenOn && this.framesDrawn > 0;
    this.turn = isSeen ? RotationPlay.of(quarters, windows.visible, () => this.screenshot()) : null;
    this.invalidate();
  }

  screenshot(): Uint8Array {
    const { width, height } = this.system.screen;
    this.record();
    return this.compositor.screenshot(this.root, width, height);
  }

  /** Null where none is plugged in. */
  secondScreenshot(): Uint8Array | null {
    this.record();
    const picture = this.system.secondDisplay?.picture(this.root);
    return picture ? this.compositor.screenshot(picture.root, picture.width, picture.height) : null;
  }

  private compose(): void {
    const now = clock.uptime();
    this.scheduled = false;
    this.lastTick = Math.max(this.lastTick + 1, Math.floor(now / FRAME_MILLIS));
    this.heldSince = this.system.windows.awaitingFront ? (this.heldSince ?? now) : null;
    if (this.heldSince !== null && now - this.heldSince < LONGEST_HOLD) return this.invalidate();
    this.framesDrawn++;
    if (!this.turn?.advance(now)) this.turn = null;
    if (this.animations.advance(now) || this.turn) this.invalidate();
    if (this.watching) this.send();
  }

  private send(): void {
    const { width, height } = this.system.screen;
    this.record();
    const frame = this.compositor.frame(
      this.root,
      width,
      height,
      this.system.secondDisplay?.picture(this.root),
    );
    if (!frame) return;
    const { longest: millis, missed } = frameTiming;
    frame.timing = { number: ++this.framesSent, millis, missed };
    frameTiming.longest = 0;
    this.system.notify({ type: 'frame', frame });
  }

  private record(): void {
    const { width, height } = this.system.screen;
    const { animations, turn } = this;
    const visible = animations.arrange(this.system.windows.visible);
    const dimming = visible.findLast(
      (window) => !isBar(window) && hasFlag(window, WindowLayoutParams.FLAG_DIM_BEHIND),
    );
    const dim = Math.round(Math.min(1, Math.max(0, dimming?.params.dimAmount ?? 0)) * 255);
    const shade = Math.round((1 - this.system.power.brightness) * DARKEST);
    const layers = [
      width,
      height,
      dimming,
      dim,
      shade,
      turn?.remaining,
      ...visible.map((each) => animations.nodeOf(each)),
    ];
    if (
      layers.length === this.layers.length &&
      layers.every((each, index) => each === this.layers[index])
    )
      return;
    this.layers = layers;
    this.root.setPosition(0, 0, width, height);
    const canvas = this.root.beginRecording(width, height);
    canvas.drawColor(BLACK);
    const backdrop = animations.backdrop(visible);
    canvas.save();
    turn?.beforeWindows(canvas, width, height);
    for (const window of visible) {
      if (window === backdrop?.beneath) canvas.drawColor(backdrop.color);
      if (window === dimming) canvas.drawColor(dim << 24);
      const fitted = this.system.windows.fittingOf(window);
      if (fitted) {
        canvas.save();
        canvas.translate(fitted.area.left, 0);
        canvas.scale(fitted.scale, fitted.scale);
      }
      canvas.drawRenderNode(animations.nodeOf(window));
      if (fitted) canvas.restore();
    }
    turn?.afterWindows(canvas, width, height);
    canvas.restore();
    if (shade > 0) canvas.drawColor(shade << 24);
    this.root.endRecording();
  }
}
