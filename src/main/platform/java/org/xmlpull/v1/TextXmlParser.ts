import type { SaxesAttributeNS, SaxesParser, SaxesTag } from 'saxes';
import { loadLater } from '@apk/load-later';
import { gap, java } from '@vm';
import { InputStreamReader } from '@java/io/InputStreamReader';
import type { InputStream } from '@java/io/InputStream';
import type { Reader } from '@java/io/Reader';
import { IllegalArgumentException, IndexOutOfBoundsException } from '@java/lang/exceptions';
import { PullParserBase } from './PullParserBase';
import { sniffEncoding } from './sniff-encoding';
import { XmlPullParser } from './XmlPullParser';
import { XmlPullParserException } from './XmlPullParserException';

const CDATA = 5;
const IGNORABLE_WHITESPACE = 7;
const INSTRUCTION = 8;
const COMMENT = 9;
const DOCUMENT_TYPE = 10;
const RELAXED = 'http://xmlpull.org/v1/doc/features.html#relaxed';
const PROCESS_DOCUMENT_TYPE = 'http://xmlpull.org/v1/doc/features.html#process-docdecl';
const DECLARATIONS_URI = 'http://www.w3.org/2000/xmlns/';
const saxes = loadLater<typeof import('saxes')>('saxes');

/** What saxes objects to, and Android's parser lets pass. */
const TOLERATED =
  /disallowed character|only one root|must contain a root|duplicate attribute|version number|"\]\]>"/;

interface Named {
  name: string;
  prefix: string | null;
  namespace: string;
}

interface Token {
  type: number;
  line: number;
  column: number;
  text?: string;
  tag?: Named & { attributes: (Named & { value: string })[]; empty: boolean };
  /** The token stands for a fault, which is thrown when the app gets that far. */
  fault?: string;
}

const START: Token = { type: XmlPullParser.START_DOCUMENT, line: 1, column: 1 };

/** A pull parser for XML text. It reads only as far as it has to, so the input may be a live stream. */
@java('org.kxml2.io.KXmlParser', { hidden: true, implements: [XmlPullParser] })
export class TextXmlParser extends PullParserBase implements XmlPullParser {
  private readonly features = new Set<string>();
  private reader: Reader | null = null;
  private encoding: string | null = null;
  private tokenizer: SaxesParser | null = null;
  private ahead: Token[] = [];
  private token = START;
  private depth = 0;

  setFeature(name: string, enabled: boolean): void {
    if (
      ![XmlPullParser.FEATURE_PROCESS_NAMESPACES, PROCESS_DOCUMENT_TYPE, RELAXED].includes(name)
    ) {
      throw this.failure(`unsupported feature: ${name}`);
    }
    if (enabled) this.features.add(name);
    else this.features.delete(name);
  }

  getFeature(name: string): boolean {
    return this.features.has(name);
  }

  setInput(reader: Reader | null): void {
    this.reader = reader;
    this.encoding = this.tokenizer = null;
    this.ahead = [];
    this.token = START;
    this.depth = 0;
  }

  setInputStream(stream: InputStream | null, encoding: string | null): void {
    if (!stream) throw new IllegalArgumentException('is == null');
    const source = encoding === null ? sniffEncoding(stream) : { stream, encoding };
    this.setInput(new InputStreamReader().initInputStreamReader(source.stream, source.encoding));
    this.encoding = source.encoding;
  }

  getInputEncoding(): string | null {
    return this.encoding;
  }

  nextToken(): number {
    const token = this.peek();
    if (token.fault) throw this.failureAt(token, token.fault);
    if (token.type !== XmlPullParser.END_DOCUMENT) this.ahead.shift();
    if (this.token.type === XmlPullParser.END_TAG) this.depth--;
    if (token.type === XmlPullParser.START_TAG) this.depth++;
    const outside = token.type === XmlPullParser.TEXT && this.depth === 0;
    this.token = outside ? { ...token, type: IGNORABLE_WHITESPACE } : token;
    return this.token.type;
  }

  /** Skips comments and the like, and joins the text around them. */
  next(): number {
    let text = '';
    for (;;) {
      if (text !== '' && this.peek().type < XmlPullParser.TEXT) break;
      const type = this.nextToken();
      if (type < XmlPullParser.TEXT) return type;
      if (type === XmlPullParser.TEXT || type === CDATA) text += this.token.text;
    }
    this.token = { ...this.token, type: XmlPullParser.TEXT, text };
    return XmlPullParser.TEXT;
  }

  getEventType(): number {
    return this.token.type;
  }

  getDepth(): number {
    return this.depth;
  }

  getLineNumber(): number {
    return this.token.line;
  }

  getColumnNumber(): number {
    return this.token.column;
  }

  getPositionDescription(): string {
    const { tag, line, column } = this.token;
    return `${tag ? `<${tag.name}>` : ''}@${line}:${column}`;
  }

  getText(): string | null {
    return this.token.text ?? null;
  }

  getName(): string | null {
    return this.token.tag?.name ?? null;
  }

  getNamespace(): string | null {
    return this.token.tag?.namespace ?? null;
  }

  getPrefix(): string | null {
    return this.token.tag?.prefix ?? null;
  }

  isEmptyElementTag(): boolean {
    if (this.token.type !== XmlPullParser.START_TAG) throw this.failure('Wrong event type');
    return this.token.tag?.empty === true;
  }

  getAttributeCount(): number {
    return this.token.type === XmlPullParser.START_TAG
      ? (this.token.tag?.attributes.length ?? 0)
      : -1;
  }

  getAttributeName(index: number): string {
    return this.attribute(index).name;
  }

  getAttributeNamespace(index: number): string {
    return this.attribute(index).namespace;
  }

  getAttributePrefix(index: number): string | null {
    return this.attribute(index).prefix;
  }

  getAttributeValueAt(index: number): string {
    return this.attribute(index).value;
  }

  getAttributeValue(namespace: string | null, name: string): string | null {
    const found = this.token.tag?.attributes.find(
      (each) => each.name === name && (namespace === null || each.namespace === namespace),
    );
    return found?.value ?? null;
  }

  protected failure(message: string): XmlPullParserException {
    return new XmlPullParserException().initAtPosition(message, this, null);
  }

  private failureAt(token: Token, message: string): XmlPullParserException {
    if (this.features.has(RELAXED)) gap('Relaxed parsing of XML that is not well formed');
    this.token = { ...this.token, line: token.line, column: token.column };
    return this.failure(message);
  }

  private attribute(index: number) {
    const attribute = this.token.tag?.attributes[index];
    if (!attribute) throw new IndexOutOfBoundsException();
    return attribute;
  }

  private peek(): Token {
    if (!this.reader) throw this.failure('setInput() must be called first.');
    const tokenizer = (this.tokenizer ??= this.createTokenizer());
    while (this.ahead.length === 0) {
      const buffer = new Uint16Array(4096);
      const count = this.reader.readRange(buffer, 0, buffer.length);
      const { line, column } = tokenizer;
      if (count >= 0) {
        tokenizer.write(String.fromCharCode(...buffer.subarray(0, count)));
      } else {
        tokenizer.close();
        this.ahead.push({ type: XmlPullParser.END_DOCUMENT, line, column });
      }
    }
    return this.ahead[0];
  }

  private createTokenizer(): SaxesParser {
    const xmlns = this.features.has(XmlPullParser.FEATURE_PROCESS_NAMESPACES);
    const tokenizer: SaxesParser = new (saxes().SaxesParser)({ xmlns });
    const add = (type: number, details: Partial<Token>) =>
      void this.ahead.push({
        type,
        line: tokenizer.line,
        column: tokenizer.column + 1,
        ...details,
      });
    tokenizer.on('opentag', (tag) => add(XmlPullParser.START_TAG, { tag: tagOf(tag) }));
    tokenizer.on('closetag', (tag) =>
      add(XmlPullParser.END_TAG, { tag: { ...tagOf(tag), attributes: [] } }),
    );
    tokenizer.on('text', (text) => add(XmlPullParser.TEXT, { text }));
    tokenizer.on('cdata', (text) => add(CDATA, { text }));
    tokenizer.on('comment', (text) => add(COMMENT, { text }));
    tokenizer.on('processinginstruction', ({ target, body }) =>
      add(INSTRUCTION, { text: `${target} ${body}` }),
    );
    tokenizer.on('doctype', (text) => {
      if (text.includes('<!ENTITY')) gap("Entities that an XML document's type declares");
      add(DOCUMENT_TYPE, { text });
    });
    tokenizer.on('error', ({ message }) => {
      if (!TOLERATED.test(message))
        add(XmlPullParser.END_DOCUMENT, { fault: message.replace(/^\d+:\d+: /, '') });
    });
    return tokenizer;
  }
}

function namedOf({
  name,
  local,
  prefix,
  uri,
}: {
  name: string;
  local?: string;
  prefix?: string;
  uri?: string;
}): Named {
  return { name: local ?? name, prefix: prefix || null, namespace: uri ?? '' };
}

function tagOf(tag: SaxesTag): NonNullable<Token['tag']> {
  const attributes = Object.entries<string | SaxesAttributeNS>(tag.attributes)
    .map(([name, each]) =>
      typeof each === 'string'
        ? { ...namedOf({ name }), value: each }
        : { ...namedOf(each), value: each.value },
    )
    .filter(({ namespace }) => namespace !== DECLARATIONS_URI);
  return { ...namedOf(tag), attributes, empty: tag.isSelfClosing };
}
