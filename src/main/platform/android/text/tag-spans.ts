/** The spans for the markup that string resources and HTML have in common. */
import { Color } from '@android/graphics/Color';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { asThrowable, type JavaObject } from '@vm';
import { StrikethroughSpan, UnderlineSpan } from './style/appearance-spans';
import {
  BOLD,
  ITALIC,
  RelativeSizeSpan,
  StyleSpan,
  SubscriptSpan,
  SuperscriptSpan,
  TypefaceSpan,
} from './style/font-spans';
import { BulletSpan } from './style/paragraph-spans';

export function spanForTag(name: string): JavaObject | null {
  switch (name) {
    case 'b':
      return new StyleSpan().initStyleSpan(BOLD);
    case 'i':
      return new StyleSpan().initStyleSpan(ITALIC);
    case 'u':
      return new UnderlineSpan();
    case 'tt':
      return new TypefaceSpan().initTypefaceSpan('monospace');
    case 'big':
      return new RelativeSizeSpan().initRelativeSizeSpan(1.25);
    case 'small':
      return new RelativeSizeSpan().initRelativeSizeSpan(0.8);
    case 'sub':
      return new SubscriptSpan();
    case 'sup':
      return new SuperscriptSpan();
    case 'strike':
      return new StrikethroughSpan();
    case 'li':
      return new BulletSpan().initBulletSpan(10);
    default:
      return null;
  }
}

/** A colour by its name or in hexadecimal. Markup with any other is shown without it. */
export function markupColor(value: string): number | null {
  try {
    return Color.parseColor(value.trim());
  } catch (error) {
    if (asThrowable(error) instanceof IllegalArgumentException) return null;
    throw error;
  }
}
