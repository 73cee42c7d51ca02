/** `android.sax`: listeners on a tree of the elements that an app expects. */
import { api, java, javaInterface, JavaObject } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import type { Attributes } from '@java/org/xml/sax/Attributes';
import { SAXParseException } from '@java/org/xml/sax/exceptions';
import { DefaultHandler, type ContentHandler, type Locator } from '@java/org/xml/sax/handlers';

type StartListener = { start(attributes: Attributes): void };
type EndListener = { end(): void };
type TextListener = { endText(body: string): void };

export const StartElementListener = javaInterface<StartListener>(
  'android.sax.StartElementListener',
  { methods: { start: '(Lorg/xml/sax/Attributes;)V' } },
);
export const EndElementListener = javaInterface<EndListener>('android.sax.EndElementListener', {
  methods: { end: '()V' },
});
export const EndTextElementListener = javaInterface<TextListener>(
  'android.sax.EndTextElementListener',
  { methods: { endText: 'end(Ljava/lang/String;)V' } },
);
export const ElementListener = javaInterface('android.sax.ElementListener', {
  extends: [StartElementListener, EndElementListener],
});
export const TextElementListener = javaInterface('android.sax.TextElementListener', {
  extends: [StartElementListener, EndTextElementListener],
});

const describe = (uri: string, name: string) => `'${uri && `${uri}:`}${name}'`;

@java('android.sax.Element')
export class SaxElement extends JavaObject {
  readonly children = new Map<string, SaxElement>();
  readonly required = new Set<SaxElement>();
  readonly listeners: { start?: StartListener; end?: EndListener; text?: TextListener } = {};

  constructor(public label = '') {
    super();
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/sax/Element;') getChild(
    uri: string,
    name: string,
  ): SaxElement {
    if (this.listeners.text)
      throw new IllegalStateException(
        'This element already has an end text element listener. It cannot have children.',
      );
    const label = describe(uri, name);
    const child = this.children.get(label) ?? new SaxElement(label);
    this.children.set(label, child);
    return child;
  }
  @api('getChild(Ljava/lang/String;)Landroid/sax/Element;') getPlainChild(
    name: string,
  ): SaxElement {
    return this.getChild('', name);
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/sax/Element;') requireChild(
    uri: string,
    name: string,
  ): SaxElement {
    const child = this.getChild(uri, name);
    this.required.add(child);
    return child;
  }
  @api('requireChild(Ljava/lang/String;)Landroid/sax/Element;') requirePlainChild(
    name: string,
  ): SaxElement {
    return this.requireChild('', name);
  }
  @api('(Landroid/sax/StartElementListener;)V') setStartElementListener(
    listener: StartListener,
  ): void {
    if (this.listeners.start)
      throw new IllegalStateException('Start element listener has already been set.');
    this.listeners.start = listener;
  }
  @api('(Landroid/sax/EndElementListener;)V') setEndElementListener(listener: EndListener): void {
    if (this.listeners.end)
      throw new IllegalStateException('End element listener has already been set.');
    this.listeners.end = listener;
  }
  @api('(Landroid/sax/EndTextElementListener;)V') setEndTextElementListener(
    listener: TextListener,
  ): void {
    if (this.listeners.text || this.children.size > 0)
      throw new IllegalStateException(
        'This element already has children or an end text element listener.',
      );
    this.listeners.text = listener;
  }
  @api('(Landroid/sax/ElementListener;)V') setElementListener(
    listener: StartListener & EndListener,
  ): void {
    this.setStartElementListener(listener);
    this.setEndElementListener(listener);
  }
  @api('(Landroid/sax/TextElementListener;)V') setTextElementListener(
    listener: StartListener & TextListener,
  ): void {
    this.setStartElementListener(listener);
    this.setEndTextElementListener(listener);
  }
  override toString(): string {
    return this.label;
  }
}

@java('android.sax.RootElement$Handler', { hidden: true })
class Walker extends DefaultHandler {
  private readonly open: { element?: SaxElement; missing: Set<SaxElement>; text: string }[] = [];
  private locator: Locator | null = null;

  constructor(private readonly root: SaxElement) {
    super();
  }

  override setDocumentLocator(locator: Locator): void {
    this.locator = locator;
    this.open.length = 0;
  }
  override startElement(
    uri: string,
    name: string,
    _qualified: string,
    attributes: Attributes,
  ): void {
    const [parent, label] = [this.open.at(-1), describe(uri, name)];
    if (!parent && label !== this.root.label)
      this.fail(`Root element name does not match. Expected: ${this.root.label}, Got: ${label}`);
    if (parent?.element?.listeners.text)
      this.fail(`Encountered mixed content within text element named ${parent.element.label}.`);
    const element = parent ? parent.element?.children.get(label) : this.root;
    if (element) parent?.missing.delete(element);
    this.open.push({ element, missing: new Set(element?.required), text: '' });
    element?.listeners.start?.start(attributes);
  }
  override characters(units: Uint16Array, start: number, length: number): void {
    const top = this.open.at(-1);
    if (top?.element?.listeners.text)
      for (const unit of units.subarray(start, start + length))
        top.text += String.fromCharCode(unit);
  }
  override endElement(): void {
    const { element, missing = [], text = '' } = this.open.pop() ?? {};
    for (const child of missing)
      this.fail(
        `Element named ${element?.label} is missing required child element named ${child.label}.`,
      );
    element?.listeners.end?.end();
    element?.listeners.text?.endText(text);
  }

  private fail(message: string): never {
    throw new SAXParseException().initAt(
      `Line ${this.locator?.getLineNumber()}: ${message}`,
      this.locator,
    );
  }
}

@java('android.sax.RootElement')
export class RootElement extends SaxElement {
  private readonly handler = new Walker(this);

  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V') initRootElement(
    uri: string,
    name: string,
  ): this {
    this.label = describe(uri, name);
    return this;
  }
  @api('<init>(Ljava/lang/String;)V') initPlain(name: string): this {
    return this.initRootElement('', name);
  }
  @api('()Lorg/xml/sax/ContentHandler;') getContentHandler(): ContentHandler {
    return this.handler;
  }
}
