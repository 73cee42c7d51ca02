import type { AssetManager } from '@android/content/res/AssetManager';
import { IOException } from '@java/io/exceptions';
import { File } from '@java/io/File';
import { api, asThrowable, gap, java, JavaObject } from '@vm';
import { faceFrom, Typeface } from '../Typeface';
import { fontBytes, FontStyle } from './Font';
import type { FontFamily } from './FontFamily';

@java('android.graphics.Typeface$CustomFallbackBuilder', { since: 29 })
export class CustomFallbackBuilder extends JavaObject {
  private family!: FontFamily;
  private style = new FontStyle();

  @api('<init>(Landroid/graphics/fonts/FontFamily;)V') initCustomFallbackBuilder(
    family: FontFamily,
  ): this {
    this.family = family;
    return this;
  }

  @api('(Landroid/graphics/fonts/FontStyle;)Landroid/graphics/Typeface$CustomFallbackBuilder;')
  setStyle(style: FontStyle): this {
    this.style = style;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/graphics/Typeface$CustomFallbackBuilder;', { inert: true })
  setSystemFallback(): this {
    return this;
  }

  @api('()Landroid/graphics/Typeface;') build(): Typeface {
    return Typeface.fromFiles(
      this.family.fonts.map(({ file }) => file),
      this.style.getWeight(),
      this.style.getSlant() === 1,
    );
  }
}

@java('android.graphics.Typeface$Builder', { since: 26 })
export class TypefaceBuilder extends JavaObject {
  private read!: () => Uint8Array;
  private weight = 400;
  private italic = false;
  private fallback: string | null = null;

  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Landroid/content/res/AssetManager;Ljava/lang/String;)V')
  initTypefaceBuilder(source: File | string | AssetManager, path?: string): this {
    this.read = () =>
      fontBytes(typeof source === 'string' ? new File().initFile(source) : source, path);
    return this;
  }

  @api('(I)Landroid/graphics/Typeface$Builder;') setWeight(weight: number): this {
    this.weight = weight;
    return this;
  }

  @api('(Z)Landroid/graphics/Typeface$Builder;') setItalic(italic: boolean): this {
    this.italic = italic;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/graphics/Typeface$Builder;') setFallback(
    name: string | null,
  ): this {
    this.fallback = name;
    return this;
  }

  @api('(I)Landroid/graphics/Typeface$Builder;') setTtcIndex(index: number): this {
    return index === 0 ? this : gap('Font collections');
  }

  @api('(Ljava/lang/String;)Landroid/graphics/Typeface$Builder;', { inert: true })
  setFontVariationSettings(): this {
    return this;
  }

  @api('()Landroid/graphics/Typeface;') build(): Typeface | null {
    const { weight, italic, fallback } = this;
    try {
      const face = faceFrom(this.read());
      if (face) return Typeface.fromFiles([{ face, weight, italic }], weight, italic);
    } catch (error) {
      if (!(asThrowable(error) instanceof IOException)) throw error;
    }
    return fallback === null
      ? null
      : Typeface.createWithWeight(Typeface.create(fallback, 0), weight, italic);
  }
}
