import { java, javaInterface } from '@vm';
import type { XmlAttribute, XmlDocument, XmlElement, XmlEvent } from '@apk/resources/binary-xml';
import { floatOfBits, isIntegerType, ValueType } from '@apk/resources/values';
import { AutoCloseable } from '@java/lang/AutoCloseable';
import {
  ClassCastException,
  IndexOutOfBoundsException,
  RuntimeException,
} from '@java/lang/exceptions';
import { PullParserBase } from '@java/org/xmlpull/v1/PullParserBase';
import { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { XmlPullParserException } from '@java/org/xmlpull/v1/XmlPullParserException';
import { AttributeSet } from '@android/util/AttributeSet';
import { TypedValue } from '@android/util/TypedValue';

export interface XmlResourceParser extends XmlPullParser, AttributeSet {
  close(): void;
}

export const XmlResourceParser = javaInterface<XmlResourceParser>(
  'android.content.res.XmlResourceParser',
  { extends: [XmlPullParser, AttributeSet, AutoCloseable], methods: { close: '()V' } },
);

const EVENT_TYPES = {
  start: XmlPullParser.START_TAG,
  end: XmlPullParser.END_TAG,
  text: XmlPullParser.TEXT,
};

/** Walks a compiled XML file. */
@java('android.content.res.XmlBlock$Parser', { hidden: true, implements: [XmlResourceParser] })
export class CompiledXmlParser extends PullParserBase implements XmlResourceParser {
  private position = -1;
  private event: XmlEvent | null = null;
  private depth = 0;

  /** @param system Whether the file is the system's, which the device's level does not limit. */
  constructor(
    readonly document: XmlDocument,
    readonly system: boolean,
  ) {
    super();
  }

  /** Only compiled XML can be styled, and Android fails on any other with this exception. */
  static from(set: AttributeSet | XmlPullParser): CompiledXmlParser {
    if (set instanceof CompiledXmlParser) return set;
    throw new ClassCastException(
      'android.util.XmlPullAttributes cannot be cast to android.content.res.XmlBlock$Parser',
    );
  }

  /** The element whose start tag the parser is on. */
  get element(): XmlElement | null {
    return this.event?.kind === 'start' ? this.event.element : null;
  }

  /** Moves to the next start tag, unless the parser is on one. */
  seekElement(): XmlElement {
    while (!this.element) {
      if (this.next() === XmlPullParser.END_DOCUMENT)
        throw new XmlPullParserException('No start tag found');
    }
    return this.element;
  }

  /** Moves to a start tag that lies ahead. */
  seekTo(element: XmlElement): this {
    while (this.element !== element && this.next() !== XmlPullParser.END_DOCUMENT);
    return this;
  }

  /** Moves from a start tag to its end tag. */
  skipElement(): void {
    const { element } = this;
    while (
      element &&
      this.event &&
      !(this.event.kind === 'end' && this.event.element === element)
    ) {
      this.next();
    }
  }

  next(): number {
    const { events } = this.document;
    if (this.event?.kind === 'end') this.depth--;
    this.position = Math.min(this.position + 1, events.length);
    this.event = events[this.position] ?? null;
    if (this.event?.kind === 'start') this.depth++;
    return this.getEventType();
  }

  nextToken(): number {
    return this.next();
  }

  close(): void {
    this.position = this.document.events.length;
    this.event = null;
  }

  getEventType(): number {
    if (this.event) return EVENT_TYPES[this.event.kind];
    return this.position < 0 ? XmlPullParser.START_DOCUMENT : XmlPullParser.END_DOCUMENT;
  }

  getDepth(): number {
    return this.depth;
  }

  getName(): string | null {
    return this.event && this.event.kind !== 'text' ? this.event.element.name : null;
  }

  getNamespace(): string {
    return this.event?.element.namespace ?? '';
  }

  getText(): string | null {
    return this.event?.text ?? null;
  }

  getLineNumber(): number {
    return this.event?.line ?? -1;
  }

  getColumnNumber(): number {
    return -1;
  }

  getPositionDescription(): string {
    return positionOfLine(this.getLineNumber());
  }

  override isWhitespace(): boolean {
    return false;
  }

  isEmptyElementTag(): boolean {
    return false;
  }

  getInputEncoding(): null {
    return null;
  }

  getFeature(name: string): boolean {
    return /#(process-namespaces|report-namespace-prefixes)$/.test(name);
  }

  setFeature(name: string, enabled: boolean): void {
    if (!enabled || !this.getFeature(name))
      throw new XmlPullParserException(`Unsupported feature: ${name}`);
  }

  setInput(): never {
    throw new XmlPullParserException('setInput() not supported');
  }

  setInputStream(): never {
    return this.setInput();
  }

  getPrefix(): never {
    throw new RuntimeException('getPrefix not supported');
  }

  getAttributePrefix(): never {
    throw new RuntimeException('getAttributePrefix not supported');
  }

  getAttributeCount(): number {
    return this.element?.attributes.length ?? -1;
  }

  getAttributeName(index: number): string {
    return this.at(index).name;
  }

  getAttributeNamespace(index: number): string {
    return this.at(index).namespace;
  }

  getAttributeNameResource(index: number): number {
    return this.element?.attributes[index]?.id ?? 0;
  }

  getIdAttribute(): string | null {
    return this.getAttributeValue(null, 'id');
  }

  getClassAttribute(): string | null {
    return this.getAttributeValue(null, 'class');
  }

  getIdAttributeResourceValue(otherwise: number): number {
    return this.getAttributeResourceValue(null, 'id', otherwise);
  }

  getStyleAttribute(): number {
    const style = this.element?.style;
    return style?.type === ValueType.reference || style?.type === ValueType.attribute
      ? style.data
      : 0;
  }

  getAttributeValue(namespace: string | null, name: string): string | null {
    const index = this.indexOf(namespace, name);
    return index < 0 ? null : this.getAttributeValueAt(index);
  }

  getAttributeBooleanValue(namespace: string | null, name: string, otherwise: boolean): boolean {
    return this.getAttributeBooleanValueAt(this.indexOf(namespace, name), otherwise);
  }

  getAttributeResourceValue(namespace: string | null, name: string, otherwise: number): number {
    return this.getAttributeResourceValueAt(this.indexOf(namespace, name), otherwise);
  }

  getAttributeIntValue(namespace: string | null, name: string, otherwise: number): number {
    return this.getAttributeIntValueAt(this.indexOf(namespace, name), otherwise);
  }

  getAttributeUnsignedIntValue(namespace: string | null, name: string, otherwise: number): number {
    return this.getAttributeIntValue(namespace, name, otherwise);
  }

  getAttributeFloatValue(namespace: string | null, name: string, otherwise: number): number {
    const index = this.indexOf(namespace, name);
    return index < 0 ? otherwise : this.getAttributeFloatValueAt(index);
  }

  getAttributeListValue(
    namespace: string | null,
    name: string,
    options: string[],
    otherwise: number,
  ): number {
    return this.getAttributeListValueAt(this.indexOf(namespace, name), options, otherwise);
  }

  getAttributeValueAt(index: number): string | null {
    const { raw, value } = this.at(index);
    if (raw !== null) return raw;
    const { type, data } = value;
    return type === ValueType.string ? value.strings.get(data) : TypedValue.describe(type, data);
  }

  getAttributeBooleanValueAt(index: number, otherwise: boolean): boolean {
    return this.getAttributeIntValueAt(index, Number(otherwise)) !== 0;
  }

  getAttributeResourceValueAt(index: number, otherwise: number): number {
    const value = this.element?.attributes[index]?.value;
    return value?.type === ValueType.reference ? value.data : otherwise;
  }

  getAttributeIntValueAt(index: number, otherwise: number): number {
    const value = this.element?.attributes[index]?.value;
    return value && isIntegerType(value.type) ? value.data : otherwise;
  }

  getAttributeUnsignedIntValueAt(index: number, otherwise: number): number {
    return this.getAttributeIntValueAt(index, otherwise);
  }

  getAttributeFloatValueAt(index: number): number {
    const { type, data } = this.at(index).value;
    if (type !== ValueType.float) throw new RuntimeException('not a float!');
    return floatOfBits(data);
  }

  getAttributeListValueAt(index: number, options: string[], otherwise: number): number {
    const value = this.element?.attributes[index]?.value;
    if (!value) return otherwise;
    if (value.type !== ValueType.string) return value.data;
    const found = options.indexOf(value.strings.get(value.data));
    return found < 0 ? otherwise : found;
  }

  protected failure(message: string): XmlPullParserException {
    return new XmlPullParserException().initAtPosition(message, this, null);
  }

  private at(index: number): XmlAttribute {
    const attribute = this.element?.attributes[index];
    if (!attribute) throw new IndexOutOfBoundsException(String(index));
    return attribute;
  }

  private indexOf(namespace: string | null, name: string): number {
    const uri = namespace ?? '';
    return (
      this.element?.attributes.findIndex((each) => each.name === name && each.namespace === uri) ??
      -1
    );
  }
}

export function positionOfLine(line: number): string {
  return `Binary XML file line #${line}`;
}
