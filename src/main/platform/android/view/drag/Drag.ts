import type { ClipData } from '@android/content/ClipData';
import { Bitmap, BitmapConfig } from '@android/graphics/Bitmap';
import { Canvas } from '@android/graphics/Canvas';
import { BitmapDrawable } from '@android/graphics/drawable/BitmapDrawable';
import { Point } from '@android/graphics/Point';
import { IllegalStateException } from '@java/lang/exceptions';
import { containsPoint, pointInChild, type Position } from '../coordinates';
import type { View } from '../View';
import type { ViewRoot } from '../ViewRoot';
import { DragAction, DragEvent, type Dragged } from './DragEvent';
import type { DragShadowBuilder } from './DragShadowBuilder';

const FLAG_OPAQUE = 1 << 9;
const SHADOW_ALPHA = 180;

/** One drag, from its start until the finger lifts. It stays within its window. */
export class Drag implements Dragged {
  /** The views that have been told of the start, and whether each wants to hear more. */
  private readonly told = new Map<View, boolean>();
  private readonly size = new Point();
  private readonly grip = new Point();
  private shadow: BitmapDrawable | null = null;
  private over: View | null = null;
  private isOver = false;

  constructor(
    private readonly root: ViewRoot,
    readonly data: ClipData | null,
    readonly localState: unknown,
    private readonly flags: number,
    private at: Position,
  ) {}

  measureShadow(builder: DragShadowBuilder): void {
    const { size, grip } = this;
    builder.onProvideShadowMetrics(size, grip);
    if (Math.min(size.x, size.y, grip.x, grip.y) < 0)
      throw new IllegalStateException('Drag shadow dimensions must not be negative');
  }

  drawShadow(builder: DragShadowBuilder): void {
    const { view } = this.root;
    const [width, height] = [Math.max(1, this.size.x), Math.max(1, this.size.y)];
    const bitmap = Bitmap.createBitmap(width, height, BitmapConfig.ARGB_8888);
    builder.onDrawShadow(new Canvas().initCanvas(bitmap));
    if (this.shadow) view.getOverlay().remove(this.shadow);
    this.shadow = new BitmapDrawable().initBitmapDrawable(view.getResources(), bitmap);
    if (!(this.flags & FLAG_OPAQUE)) this.shadow.setAlpha(SHADOW_ALPHA);
    view.getOverlay().add(this.shadow);
    this.placeShadow();
  }

  moveTo(at: Position = this.at): void {
    if (this.isOver) return;
    this.at = at;
    this.placeShadow();
    this.announce(this.root.view, at);
    const [view, local] = this.targetAt(this.root.view, at) ?? [null, at];
    const left = this.over;
    this.over = view;
    if (view !== left) {
      this.tell(left, DragAction.EXITED);
      this.tell(view, DragAction.ENTERED);
    }
    this.tell(view, DragAction.LOCATION, local);
  }

  drop(at: Position): void {
    if (at[0] !== this.at[0] || at[1] !== this.at[1] || this.told.size === 0) this.moveTo(at);
    const target = this.targetAt(this.root.view, at);
    this.end(target !== null && this.tell(target[0], DragAction.DROP, target[1]));
  }

  end(result = false): void {
    if (this.isOver) return;
    this.isOver = true;
    if (this.root.input.drag === this) this.root.input.drag = null;
    if (this.shadow) this.root.view.getOverlay().remove(this.shadow);
    for (const view of this.told.keys())
      view.dispatchDragEvent(new DragEvent(DragAction.ENDED, this, 0, 0, result));
  }

  private placeShadow(): void {
    const [left, top] = [
      Math.round(this.at[0]) - this.grip.x,
      Math.round(this.at[1]) - this.grip.y,
    ];
    this.shadow?.setBounds(left, top, left + this.size.x, top + this.size.y);
    this.root.view.invalidateArea();
  }

  private tell(view: View | null, action: number, [x, y]: Position = [0, 0]): boolean {
    return !this.isOver && (view?.dispatchDragEvent(new DragEvent(action, this, x, y)) ?? false);
  }

  /** A view that becomes visible during the drag hears of its start then. */
  private announce(view: View, at: Position): void {
    if (view.getVisibility() !== 0) return;
    for (const child of [...view.childViews()])
      this.announce(child, pointInChild(view, child, ...at));
    if (!this.told.has(view)) this.told.set(view, this.tell(view, DragAction.STARTED, at));
  }

  private targetAt(view: View, at: Position): [View, Position] | null {
    if (view.getVisibility() !== 0 || !containsPoint(view, ...at)) return null;
    for (const child of view.childViews().toReversed()) {
      const found = this.targetAt(child, pointInChild(view, child, ...at));
      if (found) return found;
    }
    return this.told.get(view) ? [view, at] : null;
  }
}
