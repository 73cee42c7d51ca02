import {
  IllegalArgumentException,
  NumberFormatException,
  RuntimeException,
} from '@java/lang/exceptions';
import { api, gap, java, JavaObject } from '@vm';
import { type ColorSpace, srgb } from './ColorSpace';

const NAMED_COLORS = new Map(
  Object.entries({
    black: 0x000000,
    darkgray: 0x444444,
    darkgrey: 0x444444,
    gray: 0x888888,
    grey: 0x888888,
    lightgray: 0xcccccc,
    lightgrey: 0xcccccc,
    white: 0xffffff,
    red: 0xff0000,
    green: 0x00ff00,
    blue: 0x0000ff,
    yellow: 0xffff00,
    cyan: 0x00ffff,
    magenta: 0xff00ff,
    aqua: 0x00ffff,
    fuchsia: 0xff00ff,
    lime: 0x00ff00,
    maroon: 0x800000,
    navy: 0x000080,
    olive: 0x808000,
    purple: 0x800080,
    silver: 0xc0c0c0,
    teal: 0x008080,
  }),
);

function checkHsv(hsv: Float32Array): void {
  if (hsv.length < 3) throw new RuntimeException('3 components required for hsv');
}

function toByte(fraction: number): number {
  return Math.trunc(fraction * 255 + 0.5);
}

/** Colours are sRGB, at eight bits a channel once they are packed. */
@java('android.graphics.Color', { newable: true })
export class Color extends JavaObject {
  static readonly TRANSPARENT = 0;
  static readonly BLACK = 0xff000000 | 0;
  static readonly DKGRAY = 0xff444444 | 0;
  static readonly GRAY = 0xff888888 | 0;
  static readonly LTGRAY = 0xffcccccc | 0;
  static readonly WHITE = 0xffffffff | 0;

  private channels = Float32Array.of(0, 0, 0, 1);

  @api('valueOf(I)Landroid/graphics/Color;', { since: 26 }) static ofInt(color: number): Color {
    return Color.ofFractions(
      Color.red(color) / 255,
      Color.green(color) / 255,
      Color.blue(color) / 255,
      Color.alpha(color) / 255,
    );
  }

  @api('valueOf(J)Landroid/graphics/Color;', { since: 26 }) static ofLong(color: bigint): Color {
    return Color.ofInt(Color.unpack(color));
  }

  @api('valueOf(FFF)Landroid/graphics/Color;', { since: 26 })
  @api('valueOf(FFFF)Landroid/graphics/Color;', { since: 26 })
  static ofFractions(red: number, green: number, blue: number, alpha = 1): Color {
    const color = new Color();
    color.channels.set([red, green, blue, alpha].map((part) => Math.min(1, Math.max(0, part))));
    return color;
  }

  @api('(I)J', { since: 26 }) static pack(color: number): bigint {
    return BigInt(color) << 32n;
  }

  @api('toArgb(J)I', { since: 26 }) static unpack(color: bigint): number {
    return color & 0x3fn
      ? gap('Colour spaces other than sRGB')
      : Number(BigInt.asIntN(32, color >> 32n));
  }

  @api('red(J)F', { since: 26 }) static redOfLong(color: bigint): number {
    return Color.red(Color.unpack(color)) / 255;
  }

  @api('red()F', { since: 26 }) redFraction(): number {
    return this.channels[0];
  }

  @api('green(J)F', { since: 26 }) static greenOfLong(color: bigint): number {
    return Color.green(Color.unpack(color)) / 255;
  }

  @api('green()F', { since: 26 }) greenFraction(): number {
    return this.channels[1];
  }

  @api('blue(J)F', { since: 26 }) static blueOfLong(color: bigint): number {
    return Color.blue(Color.unpack(color)) / 255;
  }

  @api('blue()F', { since: 26 }) blueFraction(): number {
    return this.channels[2];
  }

  @api('alpha(J)F', { since: 26 }) static alphaOfLong(color: bigint): number {
    return Color.alpha(Color.unpack(color)) / 255;
  }

  @api('alpha()F', { since: 26 }) alphaFraction(): number {
    return this.channels[3];
  }

  @api('()I', { since: 26 }) toArgb(): number {
    const [red, green, blue, alpha] = this.channels;
    return Color.argbFractions(alpha, red, green, blue);
  }

  @api('pack()J', { since: 26 }) packed(): bigint {
    return Color.pack(this.toArgb());
  }

  @api('luminance()F', { since: 26 }) ownLuminance(): number {
    return Color.luminance(this.toArgb());
  }

  @api('()[F', { since: 26 }) getComponents(): Float32Array {
    return this.channels.slice();
  }

  @api('()Landroid/graphics/ColorSpace;', { since: 26 }) getColorSpace(): ColorSpace {
    return srgb();
  }

  override equals(other: unknown): boolean {
    return other instanceof Color && other.channels.every((part, at) => part === this.channels[at]);
  }

  override hashCode(): number {
    return this.toArgb();
  }

  @api('(I)I') static alpha(color: number): number {
    return color >>> 24;
  }
  @api('(I)I') static red(color: number): number {
    return (color >> 16) & 255;
  }
  @api('(I)I') static green(color: number): number {
    return (color >> 8) & 255;
  }
  @api('(I)I') static blue(color: number): number {
    return color & 255;
  }
  @api('(III)I') static rgb(red: number, green: number, blue: number): number {
    return Color.argb(255, red, green, blue);
  }
  @api('(IIII)I') static argb(alpha: number, red: number, green: number, blue: number): number {
    return (alpha << 24) | (red << 16) | (green << 8) | blue;
  }
  @api('rgb(FFF)I', { since: 26 }) static rgbFractions(
    red: number,
    green: number,
    blue: number,
  ): number {
    return Color.argbFractions(1, red, green, blue);
  }
  @api('argb(FFFF)I', { since: 26 }) static argbFractions(
    alpha: number,
    red: number,
    green: number,
    blue: number,
  ): number {
    return Color.argb(toByte(alpha), toByte(red), toByte(green), toByte(blue));
  }

  @api('(I)F', { since: 24 }) static luminance(color: number): number {
    const linear = (byte: number) =>
      byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4;
    return (
      0.2126 * linear(Color.red(color)) +
      0.7152 * linear(Color.green(color)) +
      0.0722 * linear(Color.blue(color))
    );
  }

  @api('(Ljava/lang/String;)I') static parseColor(text: string): number {
    if (text.startsWith('#')) {
      const digits = text.slice(1);
      if (!/^[\da-f]+$/i.test(digits))
        throw new NumberFormatException(`For input string: "${digits}"`);
      if (digits.length === 6) return parseInt(digits, 16) | Color.BLACK;
      if (digits.length === 8) return parseInt(digits, 16) | 0;
    }
    const named = NAMED_COLORS.get(text.toLowerCase());
    if (named === undefined) throw new IllegalArgumentException('Unknown color');
    return named | Color.BLACK;
  }

  @api('(III[F)V') static RGBToHSV(
    red: number,
    green: number,
    blue: number,
    hsv: Float32Array,
  ): void {
    checkHsv(hsv);
    const most = Math.max(red, green, blue);
    const range = most - Math.min(red, green, blue);
    let sixths = 4 + (red - green) / range;
    if (most === red) sixths = (green - blue) / range;
    else if (most === green) sixths = 2 + (blue - red) / range;
    hsv.set([range && ((sixths + 6) % 6) * 60, most && range / most, most / 255]);
  }

  @api('(I[F)V') static colorToHSV(color: number, hsv: Float32Array): void {
    Color.RGBToHSV(Color.red(color), Color.green(color), Color.blue(color), hsv);
  }

  @api('([F)I') static HSVToColor(hsv: Float32Array): number {
    return Color.HSVToColorWithAlpha(255, hsv);
  }

  @api('HSVToColor(I[F)I') static HSVToColorWithAlpha(alpha: number, hsv: Float32Array): number {
    checkHsv(hsv);
    const sixths = hsv[0] >= 0 && hsv[0] < 360 ? hsv[0] / 60 : 0;
    const unit = (value: number) => Math.max(0, Math.min(1, value));
    const channel = (phase: number) => {
      const turn = (phase + sixths) % 6;
      return toByte(unit(hsv[2]) * (1 - unit(hsv[1]) * unit(Math.min(turn, 4 - turn))));
    };
    return Color.argb(alpha, channel(5), channel(3), channel(1));
  }
}
