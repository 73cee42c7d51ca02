import { attributeWithId, type XmlDocument, type XmlElement } from '@apk/resources/binary-xml';
import { isIntegerType, ValueType, type ResourceValue } from '@apk/resources/values';
import type { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { XmlPullParserException } from '@java/org/xmlpull/v1/XmlPullParserException';
import type { Resources } from './Resources';
import { StyledAttributes } from './StyledAttributes';
import type { Theme } from './Theme';
import { CompiledXmlParser } from './XmlResourceParser';

/** An element of a drawable's or a colour's file, with all that it takes to read it. */
export class XmlSource extends StyledAttributes {
  constructor(
    resources: Resources,
    theme: Theme | null,
    readonly document: XmlDocument,
    override readonly element: XmlElement,
    readonly system: boolean,
    private readonly parent: XmlSource | null = null,
  ) {
    super(resources, theme, element, system);
  }

  /** The element that the parser is on, or else the next one. */
  static at(resources: Resources, xml: XmlPullParser, theme: Theme | null): XmlSource {
    const parser = CompiledXmlParser.from(xml);
    return new XmlSource(resources, theme, parser.document, parser.seekElement(), parser.system);
  }

  /** As `at`, and leaves the parser on the element's end tag. */
  static take(resources: Resources, xml: XmlPullParser, theme: Theme | null): XmlSource {
    const source = XmlSource.at(resources, xml, theme);
    CompiledXmlParser.from(xml).skipElement();
    return source;
  }

  get tag(): string {
    return this.element.name;
  }

  children(tag?: string): XmlSource[] {
    const { resources, theme, document, system } = this;
    return this.element.children
      .filter(({ name }) => tag === undefined || name === tag)
      .map((child) => new XmlSource(resources, theme, document, child, system, this));
  }

  withTheme(theme: Theme): XmlSource {
    return new XmlSource(this.resources, theme, this.document, this.element, this.system);
  }

  /** A parser on the element's start tag, for an app's own `inflate`. */
  parser(): CompiledXmlParser {
    return new CompiledXmlParser(this.document, this.system).seekTo(this.element);
  }

  /** Reads the element's attributes as a state specification, leaving out those with other meanings. */
  states(except: readonly number[]): Int32Array {
    const states = this.element.attributes
      .filter(({ id }) => id !== 0 && !except.includes(id))
      .map(({ id, value }) => (isIntegerType(value.type) && value.data !== 0 ? id : -id));
    return Int32Array.from(states);
  }

  /** A number that may be written as `50%` or as `0.5`. */
  proportion(name: string, otherwise: number): number {
    const isFraction = this.value(name)?.type === ValueType.fraction;
    return isFraction ? this.fraction(name, 1, 1, otherwise) : this.float(name, otherwise);
  }

  error(message: string): XmlPullParserException {
    return new XmlPullParserException(`${this.positionDescription}: ${message}`);
  }

  /** Only the element counts: a theme's `gravity` or `color` is not meant for its drawables. */
  protected override written(id: number): ResourceValue | null {
    return attributeWithId(this.element, id)?.value ?? null;
  }

  protected override missTheme(): void {
    super.missTheme();
    this.parent?.missTheme();
  }
}
