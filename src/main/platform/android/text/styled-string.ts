/** Turns a string resource's style tags into spans. */
import type { CharSequence } from '@java/lang/CharSequence';
import type { JavaObject } from '@vm';
import { Annotation } from './Annotation';
import { SPAN_EXCLUSIVE_EXCLUSIVE } from './Spanned';
import { SpannedString } from './SpannedString';
import { BackgroundColorSpan, ForegroundColorSpan } from './style/appearance-spans';
import { AbsoluteSizeSpan, TypefaceSpan } from './style/font-spans';
import { URLSpan } from './style/URLSpan';
import { markupColor, spanForTag } from './tag-spans';

export interface StyleTag {
  /** The tag's name and attributes, as aapt stores them: `font;color=red;size=12`. */
  tag: string;
  start: number;
  /** Exclusive. */
  end: number;
}

function fontSpan(attribute: string, value: string): JavaObject | null {
  if (attribute === 'size')
    return new AbsoluteSizeSpan().initAbsoluteSizeSpan(parseInt(value) || 0, true);
  if (attribute === 'face') return new TypefaceSpan().initTypefaceSpan(value);
  const color = attribute.endsWith('color') ? markupColor(value) : null;
  if (color === null) return null;
  return attribute === 'bgcolor'
    ? new BackgroundColorSpan().initBackgroundColorSpan(color)
    : new ForegroundColorSpan().initForegroundColorSpan(color);
}

function spansFor(tag: string): (JavaObject | null)[] {
  const [name, ...attributes] = tag.split(/;(?=[\w:.-]+=)/);
  const fromAttributes = attributes.map((attribute) => {
    const key = attribute.slice(0, attribute.indexOf('='));
    const value = attribute.slice(key.length + 1);
    if (name === 'font') return fontSpan(key, value);
    if (name === 'annotation') return new Annotation().initAnnotation(key, value);
    return name === 'a' && key === 'href' ? new URLSpan().initURLSpan(value) : null;
  });
  return [spanForTag(name), ...fromAttributes];
}

export function styledString(text: string, tags: readonly StyleTag[]): CharSequence {
  const styled = new SpannedString().initSpannedString(text);
  for (const { tag, ...range } of tags) {
    const end = Math.min(range.end, text.length);
    const start = Math.min(range.start, end);
    for (const span of spansFor(tag))
      if (span) styled.entries.push({ span, start, end, flags: SPAN_EXCLUSIVE_EXCLUSIVE });
  }
  return styled;
}
