import type { Sprite } from '@shared/display/backend';
import type { GlAnswer, GlNews, GlRequest } from '@shared/gl/protocol';
import { fitted } from './Drawable';
import { Group } from './Group';

const STILL_QUALITY = 0.9;
/** Frames that come closer together than this are an animation. */
const LONGEST_FRAME_MILLIS = 500;
const CANVAS_OPTIONS = {
  antialias: false,
  depth: false,
  powerPreference: 'high-performance',
} as const;

interface Frame {
  group: Group;
  isOpaque: boolean;
  /** Made when it is first painted. */
  bitmap: ImageBitmap | null;
}

/** Runs one device's GL requests. */
export class Runner {
  private readonly groups = new Map<number, Group>();
  private readonly frames = new Map<number, Frame>();
  private stillCanvas: CanvasRenderingContext2D | null = null;
  /** What the painter last asked for. Stills use the same, so that the canvas keeps its size. */
  private paintedSide = 0;
  private swappedAt = -Infinity;
  /** Screenshots that wait for a surface's next frame, which is drawn at full size for them. */
  private readonly awaitingFrame = new Map<() => void, number>();

  constructor(protected readonly tell: (news: GlNews) => void) {}

  /** @param isSeen False for a frame that the next one replaces before anything looks at it. */
  take(request: GlRequest, isSeen = true): void {
    const question = 'question' in request ? request.question : undefined;
    const reply = (answer: GlAnswer) =>
      question !== undefined && this.tell({ type: 'answer', question, answer });
    try {
      const answer = this.perform(request, isSeen);
      if (answer instanceof Promise) answer.then(reply, (error) => this.fail(error));
      else reply(answer);
    } catch (error) {
      this.fail(error);
    }
  }

  /** A surface's present frame, for a screen that is painted with this longest side. */
  sprite(surface: number, longestSide: number): Sprite | undefined {
    const frame = this.frames.get(surface);
    if (!frame) return undefined;
    if (longestSide !== this.paintedSide)
      for (const each of this.frames.values()) this.dropBitmap(each);
    this.paintedSide = longestSide;
    const bitmap = (frame.bitmap ??= frame.group.present(surface, frame.isOpaque, longestSide));
    return bitmap ? { width: bitmap.width, height: bitmap.height, source: bitmap } : undefined;
  }

  close(): void {
    const groups = [...this.groups.values()];
    this.groups.clear();
    for (const group of groups) this.dispose(group);
  }

  private perform(request: GlRequest, isSeen: boolean): GlAnswer | Promise<GlAnswer> {
    if (request.type === 'open') {
      const group = this.groups.get(request.group) ?? this.createGroup(request.group);
      group.open(request.context);
      return group.extensions;
    }
    if (request.type === 'picture') return this.picture(request.surface, request.longestSide);
    for (const [id, group] of this.groups) {
      if (request.type === 'release') {
        group.releaseSurface(request.surface);
      } else if (request.type === 'run') {
        if (group.contexts.has(request.context))
          return group.run(
            request.context,
            request.calls,
            isSeen ? this.sideFor(request, group) : 0,
          );
      } else if (group.contexts.delete(request.context) && group.contexts.size === 0) {
        this.groups.delete(id);
        this.dispose(group);
      }
    }
    if (request.type === 'release') this.forget(request.surface);
    return null;
  }

  private sideFor(
    { isWholeFrame, isScalable }: GlRequest & { type: 'run' },
    group: Group,
  ): number | null {
    const isAnimation = performance.now() - this.swappedAt < LONGEST_FRAME_MILLIS;
    const mayReduce = isWholeFrame && isScalable && isAnimation && this.awaitingFrame.size === 0;
    return mayReduce && group.isSoftware ? this.paintedSide || null : null;
  }

  private nextFrame(surface: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        this.awaitingFrame.delete(wake);
        resolve();
      };
      this.awaitingFrame.set(wake, surface);
      setTimeout(wake, LONGEST_FRAME_MILLIS);
    });
  }

  private createGroup(id: number): Group {
    const canvas = new OffscreenCanvas(1, 1);
    const gl = canvas.getContext('webgl2', CANVAS_OPTIONS);
    if (!gl) throw new Error('it has no WebGL 2');
    const group: Group = new Group(gl, (surface, isOpaque) => {
      this.forget(surface);
      this.frames.set(surface, { group, isOpaque, bitmap: null });
      this.swappedAt = performance.now();
      for (const [wake, awaited] of this.awaitingFrame) if (awaited === surface) wake();
    });
    canvas.addEventListener('webglcontextlost', () => {
      if (this.groups.get(id) !== group) return;
      this.close();
      this.tell({ type: 'lost' });
    });
    this.groups.set(id, group);
    return group;
  }

  private async picture(surface: number, longestSide: number | null): Promise<GlAnswer> {
    const group = this.frames.get(surface)?.group;
    if (longestSide === null && group?.shown.get(surface) !== group?.drawables.get(surface))
      await this.nextFrame(surface);
    const frame = this.frames.get(surface);
    const canReuse = longestSide !== null && this.paintedSide >= longestSide;
    const bitmap = canReuse
      ? (this.sprite(surface, this.paintedSide)?.source as ImageBitmap | undefined)
      : frame?.group.present(surface, frame.isOpaque, longestSide ?? Infinity);
    const context = (this.stillCanvas ??= document
      .createElement('canvas')
      .getContext('2d', { willReadFrequently: true }));
    if (!bitmap || !context) return null;
    const [width, height] = fitted(bitmap, longestSide ?? Infinity);
    const canvas = Object.assign(context.canvas, { width, height });
    context.drawImage(bitmap, 0, 0, width, height);
    if (!canReuse) bitmap.close();
    // A PNG blob would be encoded only when the page is idle.
    if (longestSide === null)
      return Uint8Array.from(atob(canvas.toDataURL().split(',')[1]), (character) =>
        character.charCodeAt(0),
      );
    const blob = await new Promise<Blob | null>((resolve) =>
      canvas.toBlob(resolve, 'image/webp', STILL_QUALITY),
    );
    return blob && new Uint8Array(await blob.arrayBuffer());
  }

  private dropBitmap(frame: Frame | undefined): void {
    frame?.bitmap?.close();
    if (frame) frame.bitmap = null;
  }

  private forget(surface: number): void {
    this.dropBitmap(this.frames.get(surface));
    this.frames.delete(surface);
  }

  private dispose(group: Group): void {
    for (const [surface, frame] of this.frames) if (frame.group === group) this.forget(surface);
    group.dispose();
  }

  private fail(error: unknown): void {
    this.close();
    this.tell({
      type: 'unavailable',
      reason: error instanceof Error ? error.message : String(error),
    });
  }
}
