import { attributeWithId, type XmlElement } from '@apk/resources/binary-xml';
import { EMPTY_DATA, ValueType, type ResourceValue } from '@apk/resources/values';
import { NO_STYLE, type ResourceLookup, type Style } from './ResourceLookup';
import type { Theme } from './Theme';

/** Whether a layer has its say on an attribute. `@null` and `@empty` do, and hide those below. */
function isGiven(value: ResourceValue | undefined): value is ResourceValue {
  return value !== undefined && (value.type !== ValueType.null || value.data === EMPTY_DATA);
}

/** Null for `@null` and `@empty`. */
export function orNull(value: ResourceValue | null | undefined): ResourceValue | null {
  if (!value || value.type === ValueType.null) return null;
  return value.type === ValueType.reference && value.data === 0 ? null : value;
}

/**
 * Where an attribute's value comes from, in order of precedence: the element, its `style`, the
 * default style, and the theme. The default style is the one that the theme gives for
 * `defaultStyleAttribute`, and `defaultStyle` only where the theme gives none.
 */
export class AttributeLayers {
  readonly style: Style = NO_STYLE;
  readonly defaults: Style;
  readonly themeValues: Style;

  constructor(
    private readonly lookup: ResourceLookup,
    readonly element: XmlElement | null,
    theme: Theme | null,
    defaultStyleAttribute: number,
    defaultStyle: number,
  ) {
    this.themeValues = theme?.values ?? NO_STYLE;
    if (element?.style) {
      const style = this.resolve(element.style);
      if (style.type === ValueType.reference) this.style = lookup.style(style.data);
      else if (style.type === ValueType.attribute) theme?.reportIfLabLacks(style.data);
    }
    if (defaultStyleAttribute !== 0) {
      const named = this.themeValues.get(defaultStyleAttribute);
      const style = named && this.resolve(named);
      if (style?.type === ValueType.reference) defaultStyle = style.data;
      else if (!named) theme?.reportIfLabLacks(defaultStyleAttribute);
    }
    this.defaults = lookup.style(defaultStyle);
  }

  /** The value as its layer has it. */
  written(id: number): ResourceValue | null {
    let value = this.element ? attributeWithId(this.element, id)?.value : undefined;
    if (isGiven(value)) return value;
    if (isGiven((value = this.style.get(id)))) return value;
    if (isGiven((value = this.defaults.get(id)))) return value;
    return this.themeValues.get(id) ?? null;
  }

  resolve(value: ResourceValue): ResourceValue {
    return this.lookup.resolve(value, this.themeValues);
  }
}
