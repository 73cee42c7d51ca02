import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java, javaInterface, JavaObject } from '@vm';
import { plainText } from './characters';
import type { Editable } from './Editable';
import { readHtml } from './html/read-html';
import { escapeHtml, writeHtml } from './html/write-html';
import type { Spanned } from './Spanned';

export interface ImageGetter {
  getDrawable(source: string | null): Drawable | null;
}
export const ImageGetter = javaInterface<ImageGetter>('android.text.Html$ImageGetter', {
  methods: { getDrawable: '(Ljava/lang/String;)Landroid/graphics/drawable/Drawable;' },
});

export interface TagHandler {
  /** Android passes its SAX reader as well, which the lab does not have. */
  handleTag(opening: boolean, tag: string, output: Editable, reader: null): void;
}
export const TagHandler = javaInterface<TagHandler>('android.text.Html$TagHandler', {
  methods: { handleTag: '(ZLjava/lang/String;Landroid/text/Editable;Lorg/xml/sax/XMLReader;)V' },
});

@java('android.text.Html')
export class Html extends JavaObject {
  @api('(Ljava/lang/String;)Landroid/text/Spanned;')
  @api('(Ljava/lang/String;I)Landroid/text/Spanned;', { since: 24 })
  @api(
    '(Ljava/lang/String;ILandroid/text/Html$ImageGetter;Landroid/text/Html$TagHandler;)Landroid/text/Spanned;',
    { since: 24 },
  )
  static fromHtml(
    html: string,
    flags = 0,
    images: ImageGetter | null = null,
    tags: TagHandler | null = null,
  ): Spanned {
    return readHtml(plainText(html), flags, images, tags);
  }

  @api(
    'fromHtml(Ljava/lang/String;Landroid/text/Html$ImageGetter;Landroid/text/Html$TagHandler;)Landroid/text/Spanned;',
  )
  static fromLegacyHtml(
    html: string,
    images: ImageGetter | null,
    tags: TagHandler | null,
  ): Spanned {
    return Html.fromHtml(html, 0, images, tags);
  }

  @api('(Landroid/text/Spanned;)Ljava/lang/String;')
  @api('(Landroid/text/Spanned;I)Ljava/lang/String;', { since: 24 })
  static toHtml(text: Spanned, option = 0): string {
    return writeHtml(text, option === 1);
  }

  @api('(Ljava/lang/CharSequence;)Ljava/lang/String;', { since: 16 }) static escapeHtml(
    text: CharSequence,
  ): string {
    return escapeHtml(plainText(text));
  }
}
