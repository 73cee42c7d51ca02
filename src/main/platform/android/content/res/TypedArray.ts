import { api, java, JavaObject } from '@vm';
import { EMPTY_DATA, isIntegerType, ValueType, type ResourceValue } from '@apk/resources/values';
import type { CharSequence } from '@java/lang/CharSequence';
import {
  ArrayIndexOutOfBoundsException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Typeface } from '@android/graphics/Typeface';
import type { AttributeSet } from '@android/util/AttributeSet';
import { TypedValue } from '@android/util/TypedValue';
import { AttributeLayers, orNull } from './AttributeLayers';
import { AttributeValues } from './AttributeValues';
import type { ColorStateList } from './ColorStateList';
import type { Resources } from './Resources';
import type { Theme } from './Theme';
import { CompiledXmlParser, positionOfLine } from './XmlResourceParser';

class IndexedValues extends AttributeValues<number> {
  constructor(
    resources: Resources,
    theme: Theme | null,
    readonly items: readonly (ResourceValue | null)[],
    private readonly attributes: ArrayLike<number>,
    private readonly line: number | undefined,
  ) {
    super(resources, theme);
  }

  get positionDescription(): string {
    return this.line === undefined ? '<internal>' : positionOfLine(this.line);
  }

  peek(index: number): ResourceValue | null {
    if (index < 0)
      throw new ArrayIndexOutOfBoundsException(`length=${this.items.length}; index=${index}`);
    if (this.items[index] === null) this.theme?.reportIfLabLacks(this.attributes[index]);
    // Android pools its arrays, so an index past the end reads as unset more often than it throws.
    return orNull(this.items[index]);
  }
}

function isEmpty(value: ResourceValue | null | undefined): boolean {
  return value?.type === ValueType.null && value.data === EMPTY_DATA;
}

@java('android.content.res.TypedArray')
export class TypedArray extends JavaObject {
  private readonly values: IndexedValues;
  private presentIndices?: number[];

  constructor(
    resources: Resources,
    theme: Theme | null,
    items: (ResourceValue | null)[],
    attributes: ArrayLike<number> = [],
    line?: number,
  ) {
    super();
    this.values = new IndexedValues(resources, theme, items, attributes, line);
  }

  static obtain(
    resources: Resources,
    theme: Theme | null,
    set: AttributeSet | null,
    attributes: ArrayLike<number>,
    defaultStyleAttribute: number,
    defaultStyle: number,
  ): TypedArray {
    const element = set && CompiledXmlParser.from(set).element;
    const layers = new AttributeLayers(
      resources.lookup,
      element,
      theme,
      defaultStyleAttribute,
      defaultStyle,
    );
    const items: (ResourceValue | null)[] = [];
    for (let index = 0; index < attributes.length; index++) {
      const id = attributes[index];
      const written = id === 0 ? null : layers.written(id);
      items.push(written && layers.resolve(written));
    }
    return new TypedArray(resources, theme, items, attributes, element?.line);
  }

  @api('()I') length(): number {
    return this.values.items.length;
  }

  @api('()I') getIndexCount(): number {
    return this.present.length;
  }

  @api('(I)I') getIndex(at: number): number {
    return this.present[at] ?? 0;
  }

  @api('()Landroid/content/res/Resources;') getResources(): Resources {
    return this.values.resources;
  }

  @api('()Ljava/lang/String;') getPositionDescription(): string {
    return this.values.positionDescription;
  }

  /** The lab does not track which configuration changes would alter a value. */
  @api('()I', { since: 21 }) getChangingConfigurations(): number {
    return 0;
  }

  /** Nothing is pooled, so there is nothing to give back. */
  @api('()V')
  @api('close()V', { since: 31 })
  recycle(): void {}

  @api('(I)Z') hasValue(index: number): boolean {
    return this.values.has(index);
  }

  @api('(I)Z', { since: 22 }) hasValueOrEmpty(index: number): boolean {
    return this.values.has(index) || isEmpty(this.values.items[index]);
  }

  @api('(I)I', { since: 21 }) getType(index: number): number {
    return this.values.peek(index)?.type ?? ValueType.null;
  }

  @api('(ILandroid/util/TypedValue;)Z') getValue(index: number, out: TypedValue): boolean {
    const value = this.values.peek(index);
    if (value) this.values.resources.fill(out, value);
    return value !== null;
  }

  @api('(I)Landroid/util/TypedValue;') peekValue(index: number): TypedValue | null {
    const out = new TypedValue();
    return this.getValue(index, out) ? out : null;
  }

  @api('(I)Ljava/lang/CharSequence;') getText(index: number): CharSequence | null {
    return this.values.text(index);
  }

  @api('(I)Ljava/lang/String;') getString(index: number): string | null {
    return this.values.string(index);
  }

  @api('(I)Ljava/lang/String;') getNonResourceString(index: number): string | null {
    const value = this.values.peek(index);
    return value?.type === ValueType.string && value.resourceId === 0
      ? this.getString(index)
      : null;
  }

  @api('(I)[Ljava/lang/CharSequence;') getTextArray(index: number): (CharSequence | null)[] | null {
    return this.values.textArray(index);
  }

  @api('(IZ)Z') getBoolean(index: number, otherwise: boolean): boolean {
    return this.values.boolean(index, otherwise);
  }

  @api('(II)I') getInt(index: number, otherwise: number): number {
    return this.values.int(index, otherwise);
  }

  @api('(II)I') getInteger(index: number, otherwise: number): number {
    return this.values.integer(index, otherwise);
  }

  @api('(IF)F') getFloat(index: number, otherwise: number): number {
    return this.values.float(index, otherwise);
  }

  @api('(II)I') getColor(index: number, otherwise: number): number {
    return this.values.color(index, otherwise);
  }

  @api('(I)Landroid/content/res/ColorStateList;') getColorStateList(
    index: number,
  ): ColorStateList | null {
    return this.values.colorStateList(index);
  }

  @api('(IF)F') getDimension(index: number, otherwise: number): number {
    return this.values.dimension(index, otherwise);
  }

  @api('(II)I') getDimensionPixelOffset(index: number, otherwise: number): number {
    return this.values.pixelOffset(index, otherwise);
  }

  @api('(II)I') getDimensionPixelSize(index: number, otherwise: number): number {
    return this.values.pixelSize(index, otherwise);
  }

  @api('(II)I', { since: 3 }) getLayoutDimension(index: number, otherwise: number): number {
    return this.values.layoutDimension(index, otherwise);
  }

  @api('getLayoutDimension(ILjava/lang/String;)I') getRequiredLayoutDimension(
    index: number,
    name: string,
  ): number {
    const type = this.values.value(index)?.type ?? ValueType.null;
    if (type === ValueType.dimension || isIntegerType(type))
      return this.getLayoutDimension(index, 0);
    const position = this.getPositionDescription();
    throw new UnsupportedOperationException(`${position}: You must supply a ${name} attribute.`);
  }

  @api('(IIIF)F') getFraction(
    index: number,
    base: number,
    parentBase: number,
    otherwise: number,
  ): number {
    return this.values.fraction(index, base, parentBase, otherwise);
  }

  @api('(II)I') getResourceId(index: number, otherwise: number): number {
    return this.values.resourceId(index, otherwise);
  }

  @api('(I)Landroid/graphics/drawable/Drawable;') getDrawable(index: number): Drawable | null {
    return this.values.drawable(index);
  }

  @api('(I)Landroid/graphics/Typeface;', { since: 26 }) getFont(index: number): Typeface | null {
    return this.values.font(index);
  }

  private get present(): number[] {
    return (this.presentIndices ??= [...this.values.items.keys()].filter(
      (index) => this.values.items[index] !== null && this.hasValueOrEmpty(index),
    ));
  }
}
