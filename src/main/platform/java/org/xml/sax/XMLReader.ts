import type { SaxesAttributeNS, SaxesTag } from 'saxes';
import { loadLater } from '@apk/load-later';
import { api, blocking, java, javaInterface, JavaObject, spend, type Steps } from '@vm';
import { AttributesImpl } from './Attributes';
import {
  SAXNotRecognizedException,
  SAXNotSupportedException,
  SAXParseException,
} from './exceptions';
import { Locator, type ContentHandler, type ErrorHandler, type LexicalHandler } from './handlers';
import { InputSource, type XmlInput } from './InputSource';

const saxes = loadLater<typeof import('saxes')>('saxes');

const FEATURES = 'http://xml.org/sax/features/';
export const NAMESPACES = `${FEATURES}namespaces`;
export const PREFIXES = `${FEATURES}namespace-prefixes`;
export const LEXICAL_HANDLER = 'http://xml.org/sax/properties/lexical-handler';
const NEVER_ON = ['validation', 'external-general-entities', 'external-parameter-entities'].map(
  (name) => FEATURES + name,
);
const ENTITY = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const LONGEST_ENTITY = 65_536;

export const XMLReader = javaInterface('org.xml.sax.XMLReader', {
  methods: {
    getFeature: '(Ljava/lang/String;)Z',
    setFeature: '(Ljava/lang/String;Z)V',
    getProperty: '(Ljava/lang/String;)Ljava/lang/Object;',
    setProperty: '(Ljava/lang/String;Ljava/lang/Object;)V',
    getContentHandler: '()Lorg/xml/sax/ContentHandler;',
    setContentHandler: '(Lorg/xml/sax/ContentHandler;)V',
    getErrorHandler: '()Lorg/xml/sax/ErrorHandler;',
    setErrorHandler: '(Lorg/xml/sax/ErrorHandler;)V',
    getEntityResolver: '()Lorg/xml/sax/EntityResolver;',
    setEntityResolver: '(Lorg/xml/sax/EntityResolver;)V',
    getDTDHandler: '()Lorg/xml/sax/DTDHandler;',
    setDTDHandler: '(Lorg/xml/sax/DTDHandler;)V',
    parse: ['(Lorg/xml/sax/InputSource;)V', { blocks: true }],
    parseAt: ['parse(Ljava/lang/String;)V', { blocks: true }],
  },
});

@java('org.xml.sax.helpers.LocatorImpl', { implements: [Locator] })
class Place extends JavaObject implements Locator {
  constructor(private readonly position: { line: number; column: number }) {
    super();
  }
  getLineNumber(): number {
    return this.position.line;
  }
  getColumnNumber(): number {
    return this.position.column;
  }
  getPublicId(): null {
    return null;
  }
  getSystemId(): null {
    return null;
  }
}

/** Adds the entities that a document declares. One that lies outside it is never read, and is empty. */
function declareEntities(doctype: string, entities: Record<string, string>): void {
  const expand = (whole: string, name: string) => {
    const code = Number(name.replace(/^#/, '0'));
    return name.startsWith('#') && code <= 0x10ffff
      ? String.fromCodePoint(code)
      : (entities[name] ?? whole);
  };
  for (const [, name, double, single] of doctype.matchAll(ENTITY))
    entities[name] = (double ?? single ?? '')
      .replace(/&([^;&]+);/g, expand)
      .slice(0, LONGEST_ENTITY);
}

function characters(text: string): [Uint16Array, number, number] {
  const units = new Uint16Array(text.length);
  for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
  return [units, 0, text.length];
}

@java('org.apache.harmony.xml.ExpatReader', { hidden: true, implements: [XMLReader] })
export class SaxReader extends JavaObject {
  private readonly features = new Map([
    [NAMESPACES, true],
    [PREFIXES, false],
    [`${FEATURES}string-interning`, true],
  ]);
  private content: ContentHandler | null = null;
  private errors: ErrorHandler | null = null;
  private lexical: LexicalHandler | null = null;
  private resolver: object | null = null;
  private declarations: object | null = null;

  getFeature(name: string): boolean {
    if (!this.features.has(name) && !NEVER_ON.includes(name))
      throw new SAXNotRecognizedException(name);
    return this.features.get(name) ?? false;
  }
  setFeature(name: string, isOn: boolean): void {
    if (this.getFeature(name) === isOn) return;
    if (NEVER_ON.includes(name)) throw new SAXNotSupportedException(`Cannot enable ${name}`);
    this.features.set(name, isOn);
  }
  getProperty(name: string): LexicalHandler | null {
    if (name !== LEXICAL_HANDLER) throw new SAXNotRecognizedException(name);
    return this.lexical;
  }
  setProperty(name: string, handler: LexicalHandler | null): void {
    this.getProperty(name);
    this.lexical = handler;
  }
  getContentHandler(): ContentHandler | null {
    return this.content;
  }
  setContentHandler(value: ContentHandler | null): void {
    this.content = value;
  }
  getErrorHandler(): ErrorHandler | null {
    return this.errors;
  }
  setErrorHandler(value: ErrorHandler | null): void {
    this.errors = value;
  }
  getEntityResolver(): object | null {
    return this.resolver;
  }
  setEntityResolver(value: object | null): void {
    this.resolver = value;
  }
  getDTDHandler(): object | null {
    return this.declarations;
  }
  setDTDHandler(value: object | null): void {
    this.declarations = value;
  }
  @api('(Lorg/xml/sax/InputSource;)V', { blocks: true }) parse(source: InputSource): void {
    return blocking(this.parsing(source));
  }
  @api('parse(Ljava/lang/String;)V', { blocks: true }) parseAt(systemId: string): void {
    return blocking(this.parsing(systemId));
  }

  *parsing(input: XmlInput): Steps<void> {
    this.parseText(yield* InputSource.of(input).text());
  }

  /** A handler may put another in its place, so each event looks for the present one. */
  parseText(text: string): void {
    spend(text.length);
    const isAware = this.getFeature(NAMESPACES);
    const parser = new (saxes().SaxesParser)({ xmlns: isAware });
    const place = new Place(parser);
    const names = ({ uri = '', local, name }: SaxesTag) => [uri, local ?? '', name] as const;
    let depth = 0;
    parser.on('error', ({ message }) => {
      const reason = message.replace(/^\d+:\d+: /, '');
      const failure = new SAXParseException().initAt(
        `At line ${parser.line}, column ${parser.column}: ${reason}`,
        place,
      );
      this.errors?.fatalError(failure);
      throw failure;
    });
    parser.on('doctype', (doctype) => declareEntities(doctype, parser.ENTITIES));
    parser.on('opentag', (tag) => {
      depth++;
      for (const [prefix, uri] of Object.entries(tag.ns ?? {}))
        this.content?.startPrefixMapping(prefix, uri);
      const attributes = Object.entries<string | SaxesAttributeNS>(tag.attributes)
        .filter(([name]) => !isAware || this.getFeature(PREFIXES) || !/^xmlns(:|$)/.test(name))
        .map(([name, given]) =>
          typeof given === 'string'
            ? { uri: '', localName: name, name, value: given }
            : { uri: given.uri, localName: given.local, name, value: given.value },
        );
      this.content?.startElement(...names(tag), new AttributesImpl(attributes));
    });
    parser.on('closetag', (tag) => {
      depth--;
      this.content?.endElement(...names(tag));
      for (const prefix of Object.keys(tag.ns ?? {})) this.content?.endPrefixMapping(prefix);
    });
    parser.on('text', (data) => depth > 0 && this.content?.characters(...characters(data)));
    parser.on('cdata', (data) => {
      this.lexical?.startCDATA();
      this.content?.characters(...characters(data));
      this.lexical?.endCDATA();
    });
    parser.on('comment', (data) => this.lexical?.comment(...characters(data)));
    parser.on('processinginstruction', ({ target, body }) =>
      this.content?.processingInstruction(target, body),
    );
    this.content?.setDocumentLocator(place);
    this.content?.startDocument();
    parser.write(text).close();
    this.content?.endDocument();
  }
}

@java('org.xml.sax.helpers.XMLReaderFactory', { final: true })
export class XMLReaderFactory extends JavaObject {
  @api('()Lorg/xml/sax/XMLReader;')
  @api('(Ljava/lang/String;)Lorg/xml/sax/XMLReader;')
  static createXMLReader(): SaxReader {
    return new SaxReader();
  }
}
