import type { Surface } from '@shared/display/backend';

export interface Place {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Color = readonly [red: number, green: number, blue: number];

// BT.709 in limited range, scaled by 65536. The chroma functions take the sums of four pixels.
const lumaOf = (r: number, g: number, b: number) =>
  16 + ((11966 * r + 40254 * g + 4064 * b + 32768) >> 16);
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
      this.luma.fill(lumaOf(r, g, b), start, start + width);
      const chroma = ((row >> 1) * this.width + x) >> 1;
      this.blue.fill(blueOf(4 * r, 4 * g, 4 * b), chroma, chroma + width / 2);
      this.red.fill(redOf(4 * r, 4 * g, 4 * b), chroma, chroma + width / 2);
    }
  }

  /** A surface with an odd side has its last row or column doubled. */
  put({ context, width, height }: Surface, x: number, y: number): void {
    const { data } = context.getImageData(0, 0, width, height);
    const { luma, blue, red, width: stride } = this;
    for (let row = 0; row < height; row += 2) {
      const down = row + 1 < height ? width * 4 : 0;
      let at = (y + row) * stride + x;
      let chroma = (((y + row) >> 1) * stride + x) >> 1;
      for (let column = 0; column < width; column += 2, at += 2, chroma++) {
        const a = (row * width + column) * 4;
        const b = column + 1 < width ? a + 4 : a;
        const c = a + down;
        const d = b + down;
        luma[at] = lumaOf(data[a], data[a + 1], data[a + 2]);
        luma[at + 1] = lumaOf(data[b], data[b + 1], data[b + 2]);
        luma[at + stride] = lumaOf(data[c], data[c + 1], data[c + 2]);
        luma[at + stride + 1] = lumaOf(data[d], data[d + 1], data[d + 2]);
        const reds = data[a] + data[b] + data[c] + data[d];
        const greens = data[a + 1] + data[b + 1] + data[c + 1] + data[d + 1];
        const blues = data[a + 2] + data[b + 2] + data[c + 2] + data[d + 2];
        blue[chroma] = blueOf(reds, greens, blues);
        red[chroma] = redOf(reds, greens, blues);
      }
    }
  }
}
