import { api, java, JavaObject } from '@vm';

/** Styles of breaking Chinese and Japanese, for which no font is bundled. Other scripts break alike in all. */
@java('android.graphics.text.LineBreakConfig', { since: 33 })
export class LineBreakConfig extends JavaObject {
  constructor(
    private readonly style = 0,
    private readonly wordStyle = 0,
  ) {
    super();
  }

  @api('()I') getLineBreakStyle(): number {
    return this.style;
  }

  @api('()I') getLineBreakWordStyle(): number {
    return this.wordStyle;
  }
}

@java('android.graphics.text.LineBreakConfig$Builder', { since: 33, newable: true })
export class LineBreakConfigBuilder extends JavaObject {
  private style = 0;
  private wordStyle = 0;

  @api('(I)Landroid/graphics/text/LineBreakConfig$Builder;') setLineBreakStyle(
    style: number,
  ): this {
    this.style = style;
    return this;
  }

  @api('(I)Landroid/graphics/text/LineBreakConfig$Builder;') setLineBreakWordStyle(
    style: number,
  ): this {
    this.wordStyle = style;
    return this;
  }

  @api('()Landroid/graphics/text/LineBreakConfig;') build(): LineBreakConfig {
    return new LineBreakConfig(this.style, this.wordStyle);
  }
}
