import type { CharSequence } from '@java/lang/CharSequence';
import { api, java } from '@vm';
import type { Alignment } from './Alignment';
import { ChangeWatcher } from './ChangeWatcher';
import { Layout } from './Layout';
import { defaultOptions } from './layout/lines';
import { TextShaper } from './layout/TextShaper';
import { Spannable } from './Spannable';
import type { TextPaint } from './TextPaint';
import type { TruncateAt } from './TruncateAt';

@java('android.text.DynamicLayout')
export class DynamicLayout extends Layout {
  @api(
    '<init>(Ljava/lang/CharSequence;Landroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFZ)V',
  )
  initDynamicLayout(
    text: CharSequence,
    paint: TextPaint,
    width: number,
    alignment: Alignment,
    spacingMultiplier: number,
    spacingExtra: number,
    includePadding: boolean,
  ): this {
    return this.initWithDisplay(
      text,
      text,
      paint,
      width,
      alignment,
      spacingMultiplier,
      spacingExtra,
      includePadding,
    );
  }

  @api(
    '<init>(Ljava/lang/CharSequence;Ljava/lang/CharSequence;Landroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFZ)V',
  )
  @api(
    '<init>(Ljava/lang/CharSequence;Ljava/lang/CharSequence;Landroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFZLandroid/text/TextUtils$TruncateAt;I)V',
  )
  initWithDisplay(
    text: CharSequence,
    display: CharSequence,
    paint: TextPaint,
    width: number,
    alignment: Alignment,
    spacingMultiplier: number,
    spacingExtra: number,
    includePadding: boolean,
    ellipsize: TruncateAt | null = null,
    ellipsizedWidth = width,
  ): this {
    const reflow = () => this.layOut(new TextShaper(display, paint), this.options);
    this.options = {
      ...defaultOptions(width),
      alignment,
      spacingMultiplier,
      spacingExtra,
      includePadding,
      ellipsize,
      ellipsizedWidth,
    };
    reflow();
    if (Spannable.is(text))
      new ChangeWatcher({ onTextChanged: reflow, spanChanged: reflow }).watch(text);
    return this;
  }
}
