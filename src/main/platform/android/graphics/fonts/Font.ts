import { AssetManager } from '@android/content/res/AssetManager';
import type { Resources } from '@android/content/res/Resources';
import { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import type { InputStream } from '@java/io/InputStream';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, gap, java, JavaObject } from '@vm';
import { faceFrom, type FontFile } from '../Typeface';

@java('android.graphics.fonts.FontStyle', { since: 29 })
export class FontStyle extends JavaObject {
  private weight = 400;
  private slant = 0;

  @api('<init>()V') @api('<init>(II)V') initFontStyle(weight = 400, slant = 0): this {
    if (weight < 1 || weight > 1000)
      throw new IllegalArgumentException('weight value must be [1, 1000]');
    return Object.assign(this, { weight, slant });
  }

  @api('()I') getWeight(): number {
    return this.weight;
  }

  @api('()I') getSlant(): number {
    return this.slant;
  }

  override equals(other: unknown): boolean {
    return other instanceof FontStyle && other.hashCode() === this.hashCode();
  }

  override hashCode(): number {
    return this.weight * 2 + this.slant;
  }
}

@java('android.graphics.fonts.Font', { since: 29 })
export class Font extends JavaObject {
  constructor(readonly file: FontFile) {
    super();
  }

  @api('()Landroid/graphics/fonts/FontStyle;') getStyle(): FontStyle {
    return new FontStyle().initFontStyle(this.file.weight, Number(this.file.italic));
  }
}

/** The bytes of a font, from wherever a builder was told that it is. */
export function fontBytes(
  source: File | AssetManager | Resources,
  key: string | number = '',
): Uint8Array {
  let stream: InputStream;
  if (source instanceof File) stream = new FileInputStream().initFileInputStream(source);
  else
    stream =
      source instanceof AssetManager
        ? source.open(key as string)
        : source.openRawResource(key as number);
  return new Uint8Array(stream.readAllBytes());
}

@java('android.graphics.fonts.Font$Builder', { since: 29 })
export class FontBuilder extends JavaObject {
  private read!: () => Uint8Array;
  private weight = 400;
  private italic = false;

  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Landroid/content/res/AssetManager;Ljava/lang/String;)V')
  @api('<init>(Landroid/content/res/Resources;I)V')
  initFontBuilder(source: File | AssetManager | Resources, key?: string | number): this {
    this.read = () => fontBytes(source, key);
    return this;
  }

  @api('(I)Landroid/graphics/fonts/Font$Builder;') setWeight(weight: number): this {
    this.weight = weight;
    return this;
  }

  @api('(I)Landroid/graphics/fonts/Font$Builder;') setSlant(slant: number): this {
    this.italic = slant === 1;
    return this;
  }

  @api('(I)Landroid/graphics/fonts/Font$Builder;') setTtcIndex(index: number): this {
    return index === 0 ? this : gap('Font collections');
  }

  /** A variable font is drawn at its default instance. */
  @api('(Ljava/lang/String;)Landroid/graphics/fonts/Font$Builder;', { inert: true })
  @api('([Landroid/graphics/fonts/FontVariationAxis;)Landroid/graphics/fonts/Font$Builder;', {
    inert: true,
  })
  setFontVariationSettings(): this {
    return this;
  }

  @api('()Landroid/graphics/fonts/Font;') build(): Font {
    const face = faceFrom(this.read());
    if (!face)
      throw new IllegalArgumentException(
        'Failed to create internal object. maybe invalid font data.',
      );
    return new Font({ face, weight: this.weight, italic: this.italic });
  }
}
