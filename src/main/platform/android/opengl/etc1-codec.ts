/** ETC1, as OES_compressed_ETC1_RGB8_texture defines it: 4 by 4 pixels in 8 bytes. */
export const BLOCK_BYTES = 8;
export const ALL_PIXELS = 0xffff;

/** What a pixel's two bits add to its half's colour, in each of the eight tables. */
const MODIFIERS = [
  [2, 8],
  [5, 17],
  [9, 29],
  [13, 42],
  [18, 60],
  [24, 80],
  [33, 106],
  [47, 183],
].map(([small, large]) => [small, large, -small, -large]);
const CHANNELS = [0, 1, 2];

const clamp = (level: number) => (level < 0 ? 0 : level > 255 ? 255 : level);
const widened = (level: number, bits: number) => (level << (8 - bits)) | (level >> (2 * bits - 8));
/** Pixels count along rows. A block's index bits count down columns. */
const bitOf = (pixel: number) => (pixel & 3) * 4 + (pixel >> 2);
const halfOf = (pixel: number, flipped: number) => (flipped ? pixel >> 3 : (pixel >> 1) & 1);

export function encodedSize(width: number, height: number): number {
  return Math.ceil(width / 4) * Math.ceil(height / 4) * BLOCK_BYTES;
}

/** Writes 16 pixels of RGB. */
export function decodeBlock(block: Uint8Array, rgb: Uint8Array): void {
  const control = block[3];
  const [high, low] = [(block[4] << 8) | block[5], (block[6] << 8) | block[7]];
  for (const channel of CHANNELS) {
    const byte = block[channel];
    const bases =
      control & 2
        ? [widened(byte >> 3, 5), widened(((byte >> 3) + ((byte << 29) >> 29)) & 31, 5)]
        : [widened(byte >> 4, 4), widened(byte & 15, 4)];
    for (let pixel = 0; pixel < 16; pixel++) {
      const half = halfOf(pixel, control & 1);
      const bit = bitOf(pixel);
      const choice = (((high >> bit) & 1) << 1) | ((low >> bit) & 1);
      rgb[pixel * 3 + channel] = clamp(
        bases[half] + MODIFIERS[(control >> (half ? 2 : 5)) & 7][choice],
      );
    }
  }
}

/** The table and the choices that bring some pixels nearest to a colour. */
function fit(rgb: Uint8Array, pixels: number[], [red, green, blue]: number[]) {
  let best = { error: Infinity, table: 0, bits: 0 };
  MODIFIERS.forEach((modifiers, table) => {
    let [error, bits] = [0, 0];
    for (const pixel of pixels) {
      let [least, chosen] = [Infinity, 0];
      for (let choice = 0; choice < 4; choice++) {
        const by = modifiers[choice];
        const distance =
          (clamp(red + by) - rgb[pixel * 3]) ** 2 +
          (clamp(green + by) - rgb[pixel * 3 + 1]) ** 2 +
          (clamp(blue + by) - rgb[pixel * 3 + 2]) ** 2;
        if (distance >= least) continue;
        least = distance;
        chosen = choice;
      }
      error += least;
      bits |= (((chosen >> 1) << 16) | (chosen & 1)) << bitOf(pixel);
    }
    if (error < best.error) best = { error, table, bits };
  });
  return best;
}

function encodeSplit(rgb: Uint8Array, valid: number, flipped: number) {
  const halves: number[][] = [[], []];
  for (let pixel = 0; pixel < 16; pixel++)
    if ((valid >> pixel) & 1) halves[halfOf(pixel, flipped)].push(pixel);
  const means = (bits: number) =>
    halves.map((pixels) =>
      CHANNELS.map((channel) => {
        const sum = pixels.reduce((total, pixel) => total + rgb[pixel * 3 + channel], 0);
        return Math.round((sum / (pixels.length || 1) / 255) * (2 ** bits - 1));
      }),
    );
  const fine = means(5);
  const steps = CHANNELS.map((channel) => fine[1][channel] - fine[0][channel]);
  const isNear = steps.every((step) => step >= -4 && step <= 3);
  const bases = isNear ? fine : means(4);
  const [first, second] = halves.map((pixels, half) =>
    fit(
      rgb,
      pixels,
      bases[half].map((level) => widened(level, isNear ? 5 : 4)),
    ),
  );
  const colours = bases[0].map((level, channel) =>
    isNear ? (level << 3) | (steps[channel] & 7) : (level << 4) | bases[1][channel],
  );
  const control = (first.table << 5) | (second.table << 2) | (isNear ? 2 : 0) | flipped;
  const choices = [24, 16, 8, 0].map((shift) => ((first.bits | second.bits) >> shift) & 255);
  return { error: first.error + second.error, bytes: [...colours, control, ...choices] };
}

/** `valid` has a bit for each pixel that matters. */
export function encodeBlock(rgb: Uint8Array, valid: number): number[] {
  const [beside, above] = [0, 1].map((flipped) => encodeSplit(rgb, valid, flipped));
  return (beside.error <= above.error ? beside : above).bytes;
}

/** Rows of RGB where `pixelSize` is 3, and of little-endian 565 where it is 2. */
export interface Picture {
  bytes: Uint8Array;
  width: number;
  height: number;
  pixelSize: number;
  stride: number;
}

/** Calls `visit` for each block, with where each of its pixels is, or -1 beyond the picture. */
function eachBlock(
  { width, height, pixelSize, stride }: Picture,
  visit: (start: number, places: Int32Array) => void,
): void {
  const places = new Int32Array(16);
  let start = 0;
  for (let top = 0; top < height; top += 4)
    for (let left = 0; left < width; left += 4, start += BLOCK_BYTES) {
      for (let pixel = 0; pixel < 16; pixel++) {
        const [x, y] = [left + (pixel & 3), top + (pixel >> 2)];
        places[pixel] = x < width && y < height ? y * stride + x * pixelSize : -1;
      }
      visit(start, places);
    }
}

export function decodePicture(blocks: Uint8Array, picture: Picture): void {
  const { bytes, pixelSize } = picture;
  const rgb = new Uint8Array(48);
  eachBlock(picture, (start, places) => {
    decodeBlock(blocks.subarray(start, start + BLOCK_BYTES), rgb);
    places.forEach((at, pixel) => {
      if (at < 0) return;
      const [red, green, blue] = [rgb[pixel * 3], rgb[pixel * 3 + 1], rgb[pixel * 3 + 2]];
      const word =
        pixelSize === 3
          ? red | (green << 8) | (blue << 16)
          : ((red >> 3) << 11) | ((green >> 2) << 5) | (blue >> 3);
      for (let byte = 0; byte < pixelSize; byte++) bytes[at + byte] = word >> (byte * 8);
    });
  });
}

export function encodePicture(picture: Picture, blocks: Uint8Array): void {
  const { bytes, pixelSize } = picture;
  const rgb = new Uint8Array(48);
  eachBlock(picture, (start, places) => {
    let valid = 0;
    places.forEach((at, pixel) => {
      if (at < 0) return;
      valid |= 1 << pixel;
      const word = bytes[at] | (bytes[at + 1] << 8);
      const colour =
        pixelSize === 3
          ? bytes.subarray(at, at + 3)
          : [widened(word >> 11, 5), widened((word >> 5) & 63, 6), widened(word & 31, 5)];
      rgb.set(colour, pixel * 3);
    });
    blocks.set(encodeBlock(rgb, valid), start);
  });
}

/** Gives rows of RGB with no padding. */
export function decodeEtc1(blocks: Uint8Array, width: number, height: number): Uint8Array {
  const bytes = new Uint8Array(width * height * 3);
  decodePicture(blocks, { bytes, width, height, pixelSize: 3, stride: width * 3 });
  return bytes;
}
