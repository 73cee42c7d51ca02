import type { Surface } from '@shared/display/backend';

export interface Place {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Color = readonly [red: number, green: number, blue: number];

// BT.709 in limited range, scaled by 65536. The chroma functions take the sums of four pixels.
const lumaOf = (pixel: number) =>
  16 +
  ((11966 * (pixel & 0xff) +
    40254 * ((pixel >> 8) & 0xff) +
    4064 * ((pixel >> 16) & 0xff) +
    32768) >>
    16);
const blueOf = (r: number, g: number, b: number) =>
  128 + ((-6596 * r - 22188 * g + 28784 * b + 131072) >> 18);
const redOf = (r: number, g: number, b: number) =>
  128 + ((28784 * r - 26145 * g - 2639 * b + 131072) >> 18);

/** A picture in planar 4:2:0, whose parts are replaced one by one. Its sizes and places are even. */
export class YuvPicture {
  readonly bytes: Uint8Array;
  private readonly luma: Uint8Array;
  private readonly blue: Uint8Array;
  private readonly red: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    const area = width * height;
    this.bytes = new Uint8Array(area * 1.5);
    this.luma = this.bytes.subarray(0, area);
    this.blue = this.bytes.subarray(area, area * 1.25);
    this.red = this.bytes.subarray(area * 1.25);
  }

  fill({ x, y, width, height }: Place, [r, g, b]: Color): void {
    for (let row = y; row < y + height; row++) {
      const start = row * this.width + x;
      this.luma.fill(lumaOf(r | (g << 8) | (b << 16)), start, start + width);
      const chroma = ((row >> 1) * this.width + x) >> 1;
      this.blue.fill(blueOf(4 * r, 4 * g, 4 * b), chroma, chroma + width / 2);
      this.red.fill(redOf(4 * r, 4 * g, 4 * b), chroma, chroma + width / 2);
    }
  }

  /** A surface with an odd side has its last row or column doubled. */
  put({ context, width, height }: Surface, x: number, y: number): void {
    const { data } = context.getImageData(0, 0, width, height);
    const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
    const { luma, blue, red, width: stride } = this;
    // Most of a screen is flat, so the last flat block's values are kept.
    let flat = 0;
    let flatLuma = lumaOf(0);
    let flatBlue = blueOf(0, 0, 0);
    let flatRed = redOf(0, 0, 0);
    for (let row = 0; row < height; row += 2) {
      const down = row + 1 < height ? width : 0;
      let at = (y + row) * stride + x;
      let chroma = (((y + row) >> 1) * stride + x) >> 1;
      for (let column = 0; column < width; column += 2, at += 2, chroma++) {
        const left = row * width + column;
        const right = column + 1 < width ? left + 1 : left;
        const a = pixels[left];
        const b = pixels[right];
        const c = pixels[left + down];
        const d = pixels[right + down];
        if (a === flat && b === flat && c === flat && d === flat) {
          luma[at] = luma[at + 1] = luma[at + stride] = luma[at + stride + 1] = flatLuma;
          blue[chroma] = flatBlue;
          red[chroma] = flatRed;
          continue;
        }
        luma[at] = lumaOf(a);
        luma[at + 1] = lumaOf(b);
        luma[at + stride] = lumaOf(c);
        luma[at + stride + 1] = lumaOf(d);
        const reds = (a & 0xff) + (b & 0xff) + (c & 0xff) + (d & 0xff);
        const greens = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) >> 8;
        const blues = ((a & 0xff0000) + (b & 0xff0000) + (c & 0xff0000) + (d & 0xff0000)) >> 16;
        blue[chroma] = blueOf(reds, greens, blues);
        red[chroma] = redOf(reds, greens, blues);
        if (a !== b || a !== c || a !== d) continue;
        flat = a;
        flatLuma = luma[at];
        flatBlue = blue[chroma];
        flatRed = red[chroma];
      }
    }
  }
}
