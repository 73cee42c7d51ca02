import { backend } from '@android/graphics/engine/skia';
import type { SKRSContext2D } from '@napi-rs/canvas';
import { faceName } from '@shared/display/fonts';
import type { FrameUpdate } from '@shared/display/frame';
import { ScreenPicture } from '../ScreenPicture';
import { evenAbove, evenBelow, type Layout } from './layout';
import { YuvPicture, type Color, type Place } from './YuvPicture';

const BENCH: Color = [35, 38, 46];
const BLACK: Color = [0, 0, 0];
const TEXT_COLORS = { plain: '#e6e8ee', error: '#ff858b', gap: '#6cc6f5' };
const LARGEST_TEXT = 20;
const SMALLEST_TEXT = 12;

export type Tone = keyof typeof TEXT_COLORS;

/** A video's picture: screens with their labels, of which only what changed is painted again. */
export class Montage {
  private readonly picture: YuvPicture;
  private readonly screens: ScreenPicture[];
  private readonly stale = new Set<number>();
  private readonly background: Color;

  constructor(private readonly layout: Layout) {
    const { width, height, cells } = layout;
    this.picture = new YuvPicture(width, height);
    this.background = cells.length === 1 ? BLACK : BENCH;
    this.picture.fill({ x: 0, y: 0, width, height }, this.background);
    for (const { screen } of cells) this.picture.fill(screen, BLACK);
    this.screens = cells.map(() => new ScreenPicture());
  }

  show(cell: number, frame: FrameUpdate): void {
    this.screens[cell].scene.apply(frame);
    this.stale.add(cell);
  }

  label(cell: number, text: string, tone: Tone = 'plain'): void {
    this.write(this.layout.cells[cell].label, text, tone);
  }

  caption(text: string): void {
    this.write(this.layout.caption, text, 'plain');
  }

  paint(): YuvPicture {
    for (const cell of this.stale) {
      const { screen, scale } = this.layout.cells[cell];
      const surface = this.screens[cell].paint(scale);
      const spareWidth = screen.width - evenAbove(surface.width);
      const spareHeight = screen.height - evenAbove(surface.height);
      if (spareWidth > 0 || spareHeight > 0) this.picture.fill(screen, this.background);
      const x = screen.x + evenBelow(spareWidth / 2);
      this.picture.put(surface, x, screen.y + evenBelow(spareHeight / 2));
    }
    this.stale.clear();
    return this.picture;
  }

  private write(place: Place | null, text: string, tone: Tone): void {
    if (!place) return;
    const { x, y, width, height } = place;
    const surface = backend.createSurface(width, height);
    const context = surface.context as unknown as SKRSContext2D;
    const family = backend.fontFamily(faceName('sans', 500, false));
    const line = text.slice(0, 200).replace(/\p{Cc}/gu, ' ');
    for (let size = LARGEST_TEXT; size >= SMALLEST_TEXT; size--) {
      context.font = `${size}px ${family}`;
      if (context.measureText(line).width <= width) break;
    }
    context.fillStyle = `rgb(${this.background.join()})`;
    context.fillRect(0, 0, width, height);
    context.fillStyle = TEXT_COLORS[tone];
    const left = Math.max(0, (width - context.measureText(line).width) / 2);
    context.fillText(line, left, height * 0.7);
    this.picture.put(surface, x, y);
  }
}
