import type { Bitmap } from '@android/graphics/Bitmap';
import type { Canvas } from '@android/graphics/Canvas';
import { LinearGradient } from '@android/graphics/LinearGradient';
import { RadialGradient } from '@android/graphics/RadialGradient';
import { RectF } from '@android/graphics/RectF';
import { ShaderTileMode } from '@android/graphics/Shader';
import { View } from '@android/view/View';
import { java } from '@vm';
import { currentLook, fill, polyline, stroke, WHITE } from './look';
import { userLocal } from '@java/io/storage/user-paths';

type Painting = (canvas: Canvas, width: number, height: number) => void;

function sky(canvas: Canvas, width: number, height: number, colors: number[]): void {
  const paint = fill(WHITE);
  paint.setShader(
    new LinearGradient().initLinearGradient(
      0,
      0,
      0,
      height,
      Int32Array.from(colors),
      null,
      ShaderTileMode.CLAMP,
    ),
  );
  canvas.drawRect(0, 0, width, height, paint);
}

function glow(canvas: Canvas, x: number, y: number, radius: number, color: number): void {
  const paint = fill(WHITE);
  const colors = Int32Array.of(color, color & 0xffffff);
  paint.setShader(
    new RadialGradient().initRadialGradient(x, y, radius, colors, null, ShaderTileMode.CLAMP),
  );
  canvas.drawCircle(x, y, radius, paint);
}

/** Green ribbons of light on charcoal. */
const classic: Painting = (canvas, width, height) => {
  sky(canvas, width, height, [0xff0b0f0c, 0xff14231a, 0xff1f3a1c]);
  glow(canvas, width * 0.8, height * 0.85, Math.max(width, height) * 0.55, 0x6686c226);
  for (let index = 0; index < 7; index++) {
    const path = polyline([0, height * (0.92 - index * 0.018)]);
    path.cubicTo(
      width * 0.35,
      height * (0.62 + index * 0.03),
      width * 0.6,
      height * (1 - index * 0.02),
      width,
      height * (0.52 + index * 0.035),
    );
    canvas.drawPath(
      path,
      stroke(
        ((0x70 - index * 13) << 24) | 0xa4d93a,
        Math.min(width, height) / (index % 3 ? 320 : 110),
      ),
    );
  }
};

/** Blue and violet lights, out of focus. */
const holo: Painting = (canvas, width, height) => {
  const size = Math.max(width, height);
  sky(canvas, width, height, [0xff060a1c, 0xff14175a, 0xff4a1a72]);
  glow(canvas, width * 0.1, height * 0.62, size * 0.55, 0x8033b5e5);
  glow(canvas, width * 0.95, height * 0.95, size * 0.5, 0x80d9479e);
  for (let index = 1; index <= 16; index++) {
    const [x, y] = [(index * 0.618) % 1, 0.4 + ((index * 0.377) % 0.6)];
    canvas.drawCircle(
      x * width,
      y * height,
      size * (0.015 + ((index * 0.29) % 1) * 0.05),
      fill(0x14ffffff),
    );
  }
};

/** Hills of cut paper under a moon. */
const material: Painting = (canvas, width, height) => {
  sky(canvas, width, height, [0xff1a237e, 0xff5e35b1, 0xffec6a8c, 0xffffb74d]);
  canvas.drawCircle(width * 0.7, height * 0.58, Math.min(width, height) * 0.11, fill(0xffffecb3));
  const ridges: [color: number, heights: number[]][] = [
    [0xff7e3f9d, [0.7, 0.61, 0.69, 0.66, 0.72]],
    [0xff4a2b86, [0.73, 0.79, 0.72, 0.78, 0.7]],
    [0xff251b5c, [0.87, 0.81, 0.86, 0.9, 0.83]],
  ];
  for (const [color, heights] of ridges) {
    const crest = heights.flatMap((each, index) => [
      (index * width) / (heights.length - 1),
      each * height,
    ]);
    canvas.drawPath(polyline([...crest, width, height, 0, height], true), fill(color));
  }
};

const choice = userLocal(() => ({ picture: null as Bitmap | null }));

export function chooseWallpaper(picture: Bitmap | null): void {
  choice().picture = picture;
}

/** An app's picture is centred, and scaled to cover the area. */
export function drawWallpaper(canvas: Canvas, width: number, height: number): void {
  const chosen = choice().picture;
  if (!chosen) return { classic, holo, material }[currentLook()](canvas, width, height);
  const scale = Math.max(width / chosen.getWidth(), height / chosen.getHeight());
  const left = (width - chosen.getWidth() * scale) / 2;
  const top = (height - chosen.getHeight() * scale) / 2;
  const paint = fill(WHITE);
  paint.setFilterBitmap(true);
  canvas.drawColor(0xff000000);
  canvas.drawBitmapRect(chosen, null, new RectF(left, top, width - left, height - top), paint);
}

@java('com.android.launcher.Wallpaper', { hidden: true })
export class Wallpaper extends View {
  override onDraw(canvas: Canvas): void {
    drawWallpaper(canvas, this.getWidth(), this.getHeight());
  }
}
