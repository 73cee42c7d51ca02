/** CIELAB, for `android:lStar`. */

type Triple = [number, number, number];

const WHITE: Triple = [0.95047, 1, 1.08883];
const TO_XYZ: Triple[] = [
  [0.4124, 0.3576, 0.1805],
  [0.2126, 0.7152, 0.0722],
  [0.0193, 0.1192, 0.9505],
];
const TO_RGB: Triple[] = [
  [3.2406, -1.5372, -0.4986],
  [-0.9689, 1.8758, 0.0415],
  [0.0557, -0.204, 1.057],
];
const KNEE = 6 / 29;
const CHROMA_STEPS = 20;

const times = (rows: Triple[], [a, b, c]: number[]) =>
  rows.map((row) => row[0] * a + row[1] * b + row[2] * c);
const compress = (value: number) =>
  value > KNEE ** 3 ? Math.cbrt(value) : value / (3 * KNEE ** 2) + 4 / 29;
const expand = (value: number) => (value > KNEE ? value ** 3 : 3 * KNEE ** 2 * (value - 4 / 29));
const toLinear = (part: number) =>
  part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4;
const fromLinear = (part: number) =>
  part <= 0.0031308 ? part * 12.92 : 1.055 * part ** (1 / 2.4) - 0.055;

/** The colour at another lightness, with its hue and as much of its chroma as sRGB can show. */
export function withLightness(color: number, lightness: number): number {
  const linear = [16, 8, 0].map((shift) => toLinear(((color >> shift) & 255) / 255));
  const old = times(TO_XYZ, linear).map((value, axis) => compress(value / WHITE[axis]));
  const level = (lightness + 16) / 116;
  let parts = linear;
  for (let kept = CHROMA_STEPS; kept >= 0; kept--) {
    parts = times(
      TO_RGB,
      old.map(
        (value, axis) => WHITE[axis] * expand(level + ((value - old[1]) * kept) / CHROMA_STEPS),
      ),
    );
    if (parts.every((part) => part > -0.002 && part < 1.002)) break;
  }
  const [red, green, blue] = parts.map((part) =>
    Math.round(255 * Math.min(1, Math.max(0, fromLinear(part)))),
  );
  return (color & 0xff000000) | (red << 16) | (green << 8) | blue;
}
