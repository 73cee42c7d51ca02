import { serviceSlot } from '../content/service-slot';
import type { Bitmap } from '../graphics/Bitmap';
import type { Canvas } from '../graphics/Canvas';

export interface WallpaperService {
  draw(canvas: Canvas, width: number, height: number): void;
  /** Null brings back the device's own. */
  set(picture: Bitmap | null): void;
}

export const wallpaperService = serviceSlot<WallpaperService>('wallpaper');
