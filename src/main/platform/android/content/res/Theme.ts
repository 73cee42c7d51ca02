import { api, java, JavaObject } from '@vm';
import { LONGEST_CHAIN } from '@apk/resources/ResourceResolver';
import { ValueType } from '@apk/resources/values';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { TypedValue } from '@android/util/TypedValue';
import { NO_STYLE, type ResourceLookup, type Style } from './ResourceLookup';
import type { Resources } from './Resources';
import { reportThemeGap } from './theme-gaps';
import { TypedArray } from './TypedArray';

interface AppliedStyle {
  readonly id: number;
  readonly force: boolean;
}

function overlay(base: Style, style: Style, force: boolean): Style {
  if (base.size === 0) return style;
  if (style.size === 0 || style === base) return base;
  const [under, over] = force ? [base, style] : [style, base];
  const merged = new Map(under);
  for (const [id, value] of over) merged.set(id, value);
  return merged;
}

@java('android.content.res.Resources$Theme')
export class Theme extends JavaObject {
  private applied: readonly AppliedStyle[] = [];
  /** Never changed in place, so themes and styles share it. */
  private merged: Style = NO_STYLE;
  private mergedFor: ResourceLookup | null = null;

  constructor(readonly resources: Resources) {
    super();
  }

  /** The theme's attributes, for the configuration that its resources have now. */
  get values(): Style {
    const { lookup } = this.resources;
    if (this.mergedFor !== lookup) {
      this.merged = this.applied.reduce(
        (base, { id, force }) => overlay(base, lookup.style(id), force),
        NO_STYLE,
      );
      this.mergedFor = lookup;
    }
    return this.merged;
  }

  /** Called for an attribute that is wanted and unset. It is a gap if Android's theme sets it. */
  reportIfLabLacks(attribute: number): void {
    reportThemeGap(this.values, attribute);
  }

  @api('(IZ)V') applyStyle(id: number, force: boolean): void {
    this.merged = overlay(this.values, this.resources.lookup.style(id), force);
    // Applying a style again makes its earlier turn redundant, which keeps the list short.
    const earlier = force ? this.applied.filter((each) => each.id !== id) : this.applied;
    this.applied = [...earlier, { id, force }];
  }

  @api('(Landroid/content/res/Resources$Theme;)V') setTo(other: Theme): void {
    this.applied = other.applied;
    this.merged = other.merged;
    this.mergedFor = other.mergedFor;
  }

  @api('()V', { since: 29 }) rebase(): void {
    this.mergedFor = null;
  }

  @api('(Landroid/util/AttributeSet;[III)Landroid/content/res/TypedArray;')
  obtainStyledAttributes(
    set: AttributeSet | null,
    attributes: ArrayLike<number>,
    defaultStyleAttribute = 0,
    defaultStyle = 0,
  ): TypedArray {
    return TypedArray.obtain(
      this.resources,
      this,
      set,
      attributes,
      defaultStyleAttribute,
      defaultStyle,
    );
  }

  @api('obtainStyledAttributes([I)Landroid/content/res/TypedArray;') obtainThemeAttributes(
    attributes: ArrayLike<number>,
  ): TypedArray {
    return this.obtainStyledAttributes(null, attributes);
  }

  @api('obtainStyledAttributes(I[I)Landroid/content/res/TypedArray;')
  obtainStyleAttributes(style: number, attributes: ArrayLike<number>): TypedArray {
    return this.obtainStyledAttributes(null, attributes, 0, style);
  }

  @api('(ILandroid/util/TypedValue;Z)Z') resolveAttribute(
    attribute: number,
    out: TypedValue,
    resolveReferences: boolean,
  ): boolean {
    const { values, resources } = this;
    let value = values.get(attribute);
    for (let step = 0; value?.type === ValueType.attribute; step++) {
      value = step < LONGEST_CHAIN ? values.get(value.data) : undefined;
    }
    if (!value) this.reportIfLabLacks(attribute);
    if (!value || value.type === ValueType.null) return false;
    resources.fill(out, resolveReferences ? resources.lookup.resolve(value, values) : value);
    return true;
  }

  @api('()Landroid/content/res/Resources;', { since: 21 }) getResources(): Resources {
    return this.resources;
  }

  @api('(I)Landroid/graphics/drawable/Drawable;', { since: 21 }) getDrawable(id: number): Drawable {
    return this.resources.getThemedDrawable(id, this);
  }

  /** The lab does not track which configuration changes would alter a value. */
  @api('()I', { since: 23 }) getChangingConfigurations(): number {
    return 0;
  }
}
