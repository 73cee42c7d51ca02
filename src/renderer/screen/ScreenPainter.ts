import type { Sprite, Surface } from '@shared/display/backend';
import type { FrameUpdate } from '@shared/display/frame';
import { Painter } from '@shared/display/Painter';
import { Scene } from '@shared/display/Scene';
import { browserBackend, surfaceOf } from '../display/browser-backend';
import { runners } from '../gl/window-host';
import { tell } from '../lab/connection';
import { showError } from '../notices/notice-store';
import { FrameTimes } from './FrameTimes';

/** Each message wakes the lab, so frames are acknowledged in twos. The lab sends six ahead. */
const FRAMES_PER_RECEIPT = 2;

/** A benchmark reads the count from the page. */
type CountingCanvas = HTMLCanvasElement & { framesPainted?: number };

/** Paints one device's frames on its canvas. */
export class ScreenPainter {
  /** How many of the device's frames have reached the canvas. */
  framesPainted = 0;
  readonly times = new FrameTimes();
  readonly scene = new Scene(browserBackend, (id) => this.glFrame(id));
  private readonly painter = new Painter(browserBackend);
  private secondPainter: Painter | null = null;
  private readonly queue: FrameUpdate[] = [];
  private readonly listeners = new Set<() => void>();
  private target: { canvas: CountingCanvas; surface: Surface } | null = null;
  private diversion: typeof this.target = null;
  private unacknowledged = 0;
  private isStale = false;
  private hasFailed = false;
  private isLive = false;

  constructor(
    private readonly device: number,
    private readonly schedule: () => void,
  ) {}

  /** Call again whenever the canvas has been resized. */
  attach(canvas: HTMLCanvasElement): void {
    this.target = { canvas, surface: surfaceOf(canvas, { alpha: false }) };
    this.guarded(() => this.paint());
  }

  /** Paints on another canvas in place of its own, until it is given null. */
  divert(canvas: HTMLCanvasElement | null): void {
    this.diversion = canvas && { canvas, surface: surfaceOf(canvas, { alpha: false }) };
    this.guarded(() => this.paint());
  }

  receive(frame: FrameUpdate): void {
    this.isLive = true;
    this.queue.push(frame);
    this.schedule();
  }

  /** Shows a recorded frame at once. */
  show(frame: FrameUpdate): void {
    this.framesPainted++;
    this.guarded(() => this.scene.apply(frame));
    this.guarded(() => this.paint());
  }

  /** Paints the screen as it is on one more canvas, scaled to fill it. */
  paintOn(canvas: HTMLCanvasElement): void {
    if (this.scene.width > 0) this.guarded(() => this.painter.paint(surfaceOf(canvas), this.scene));
  }

  /** Paints the display that is plugged into the device. */
  paintSecondOn(canvas: HTMLCanvasElement): void {
    const { scene } = this;
    const { second } = scene;
    if (!second) return;
    const content = {
      node: (id: number) => scene.node(id),
      image: (id: number) => scene.image(id),
    };
    this.guarded(() =>
      (this.secondPainter ??= new Painter(browserBackend)).paint(surfaceOf(canvas), {
        ...second,
        ...content,
      }),
    );
  }

  /** Hears whenever the screen has been painted anew. Gives a way to stop. */
  onPainted(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  invalidate(): void {
    this.isStale = true;
    this.schedule();
  }

  /**
   * The device's 60 Hz and the page's drift past each other, so frames come two to one tick and none
   * to the next. Keeping the second for the next tick shows them all, at most one tick late.
   */
  tick(): void {
    const frames = this.queue.splice(0, Math.max(1, this.queue.length - 1));
    if (frames.length > 0) this.framesPainted++;
    else if (!this.isStale) return;
    const start = performance.now();
    for (const frame of frames) this.guarded(() => this.scene.apply(frame));
    this.guarded(() => this.paint());
    const timing = frames.at(-1)?.timing;
    const isFresh = frames.some(({ complete }) => complete);
    if (timing) this.times.record(timing, performance.now() - start, isFresh);
    this.unacknowledged += frames.length;
    if (this.unacknowledged >= FRAMES_PER_RECEIPT) {
      tell({ type: 'framesTaken', device: this.device, count: this.unacknowledged });
      this.unacknowledged = 0;
    }
    // Asking before the next frame has come keeps the page's own beat steady.
    this.schedule();
  }

  private paint(): void {
    this.isStale = false;
    const target = this.diversion ?? this.target;
    if (this.scene.width === 0) return;
    if (target) {
      this.painter.paint(target.surface, this.scene);
      target.canvas.framesPainted = this.framesPainted;
    }
    for (const listener of this.listeners) listener();
  }

  /** Where this page runs the device's OpenGL ES, it has each frame, and no need of the stills. */
  private glFrame(image: number): Sprite | undefined {
    const canvas = (this.diversion ?? this.target)?.canvas;
    if (!canvas || !this.isLive) return undefined;
    return runners.ofDevice(this.device)?.sprite(image, Math.max(canvas.width, canvas.height));
  }

  /** One screen's fault must not stop the others. */
  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!this.hasFailed)
        showError(`A fault in Dreamlab left a screen unpainted: ${String(error)}`);
      this.hasFailed = true;
      // The painter stopped between a save and its restore.
      (this.diversion ?? this.target)?.canvas.getContext('2d')?.reset();
    }
  }
}
