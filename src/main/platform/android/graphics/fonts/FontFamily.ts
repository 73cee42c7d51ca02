import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import type { Font } from './Font';

@java('android.graphics.fonts.FontFamily', { since: 29 })
export class FontFamily extends JavaObject {
  constructor(readonly fonts: readonly Font[]) {
    super();
  }

  @api('()I') getSize(): number {
    return this.fonts.length;
  }

  @api('(I)Landroid/graphics/fonts/Font;') getFont(index: number): Font {
    return this.fonts[index];
  }
}

@java('android.graphics.fonts.FontFamily$Builder', { since: 29 })
export class FontFamilyBuilder extends JavaObject {
  private readonly fonts: Font[] = [];

  @api('<init>(Landroid/graphics/fonts/Font;)V') initFontFamilyBuilder(font: Font): this {
    return this.addFont(font);
  }

  @api('(Landroid/graphics/fonts/Font;)Landroid/graphics/fonts/FontFamily$Builder;') addFont(
    font: Font,
  ): this {
    if (this.fonts.some((each) => each.getStyle().equals(font.getStyle())))
      throw new IllegalArgumentException(`${font} has already been added`);
    this.fonts.push(font);
    return this;
  }

  @api('()Landroid/graphics/fonts/FontFamily;') build(): FontFamily {
    return new FontFamily([...this.fonts]);
  }
}
