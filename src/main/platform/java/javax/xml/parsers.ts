/** `javax.xml.parsers`. */
import { api, blocking, java, JavaObject, javaPart, type Steps } from '@vm';
import { Exception } from '@java/lang/exceptions';
import { DocumentNode } from '@java/org/w3c/dom/nodes';
import { TreeBuilder, type TreeOptions } from '@java/org/w3c/dom/TreeBuilder';
import { SAXNotRecognizedException } from '@java/org/xml/sax/exceptions';
import type { DefaultHandler, ErrorHandler, LexicalHandler } from '@java/org/xml/sax/handlers';
import type { XmlInput } from '@java/org/xml/sax/InputSource';
import { LEXICAL_HANDLER, NAMESPACES, PREFIXES, SaxReader } from '@java/org/xml/sax/XMLReader';

@java('javax.xml.parsers.ParserConfigurationException')
export class ParserConfigurationException extends Exception {}

@javaPart('javax.xml.parsers.SAXParserFactory', 'javax.xml.parsers.DocumentBuilderFactory')
class ParserFactory extends JavaObject {
  protected readonly features = new Map<string, boolean>();
  private validates = false;

  @api('(Z)V') setNamespaceAware(isAware: boolean): void {
    this.features.set(NAMESPACES, isAware);
  }
  @api('()Z') isNamespaceAware(): boolean {
    return this.getFeature(NAMESPACES);
  }
  @api('(Z)V') setValidating(validates: boolean): void {
    this.validates = validates;
  }
  @api('()Z') isValidating(): boolean {
    return this.validates;
  }
  @api('(Ljava/lang/String;)Z') getFeature(name: string): boolean {
    return this.features.get(name) ?? false;
  }
  /** Android knows only SAX's own features, and apps that harden their parsers are ready for that. */
  @api('(Ljava/lang/String;Z)V') setFeature(name: string, isOn: boolean): void {
    if (!name.startsWith('http://xml.org/sax/features/'))
      throw this instanceof SAXParserFactory
        ? new SAXNotRecognizedException(name)
        : new ParserConfigurationException(name);
    this.features.set(name, isOn);
  }

  protected checkNotValidating(): void {
    if (this.validates)
      throw new ParserConfigurationException('No validating parser implementation available');
  }
}

@java('javax.xml.parsers.SAXParserFactory')
export class SAXParserFactory extends ParserFactory {
  @api('()Ljavax/xml/parsers/SAXParserFactory;') static newInstance(): SAXParserFactory {
    return new SAXParserFactory();
  }
  @api('()Ljavax/xml/parsers/SAXParser;') newSAXParser(): SAXParser {
    this.checkNotValidating();
    const reader = new SaxReader();
    for (const [name, isOn] of this.features) reader.setFeature(name, isOn);
    return new SAXParser(reader);
  }
}

@java('javax.xml.parsers.SAXParser')
export class SAXParser extends JavaObject {
  constructor(private readonly reader: SaxReader) {
    super();
  }

  @api('()Lorg/xml/sax/XMLReader;') getXMLReader(): SaxReader {
    return this.reader;
  }
  @api('()Z') isNamespaceAware(): boolean {
    return this.reader.getFeature(NAMESPACES);
  }
  @api('(Ljava/lang/String;Ljava/lang/Object;)V') setProperty(
    name: string,
    value: LexicalHandler | null,
  ): void {
    this.reader.setProperty(name, value);
  }
  @api('(Lorg/xml/sax/InputSource;Lorg/xml/sax/helpers/DefaultHandler;)V', { blocks: true })
  @api('(Ljava/io/InputStream;Lorg/xml/sax/helpers/DefaultHandler;)V', { blocks: true })
  @api('(Ljava/io/InputStream;Lorg/xml/sax/helpers/DefaultHandler;Ljava/lang/String;)V', {
    blocks: true,
  })
  @api('(Ljava/io/File;Lorg/xml/sax/helpers/DefaultHandler;)V', { blocks: true })
  @api('(Ljava/lang/String;Lorg/xml/sax/helpers/DefaultHandler;)V', { blocks: true })
  parse(input: XmlInput, handler: DefaultHandler | null): void {
    if (handler) {
      this.reader.setContentHandler(handler);
      this.reader.setErrorHandler(handler);
    }
    return blocking(this.reader.parsing(input));
  }
}

@java('javax.xml.parsers.DocumentBuilderFactory')
export class DocumentBuilderFactory extends ParserFactory {
  private dropsComments = false;
  private coalesces = false;

  @api('()Ljavax/xml/parsers/DocumentBuilderFactory;')
  static newInstance(): DocumentBuilderFactory {
    return new DocumentBuilderFactory();
  }
  @api('(Z)V') setIgnoringComments(ignores: boolean): void {
    this.dropsComments = ignores;
  }
  @api('(Z)V') setCoalescing(coalesces: boolean): void {
    this.coalesces = coalesces;
  }
  /** Only a validating parser knows which space is ignorable, and references are always expanded. */
  @api('(Z)V') @api('setExpandEntityReferences(Z)V') setIgnoringElementContentWhitespace(
    _ignores: boolean,
  ): void {}
  @api('()Ljavax/xml/parsers/DocumentBuilder;') newDocumentBuilder(): DocumentBuilder {
    this.checkNotValidating();
    const { dropsComments, coalesces } = this;
    return new DocumentBuilder({ isAware: this.isNamespaceAware(), dropsComments, coalesces });
  }
}

@java('javax.xml.parsers.DocumentBuilder')
export class DocumentBuilder extends JavaObject {
  private readonly reader = new SaxReader();

  constructor(private readonly options: TreeOptions) {
    super();
    this.reader.setFeature(NAMESPACES, options.isAware);
    this.reader.setFeature(PREFIXES, true);
  }

  @api('()Lorg/w3c/dom/Document;') newDocument(): DocumentNode {
    return new DocumentNode();
  }
  @api('()Z') isNamespaceAware(): boolean {
    return this.options.isAware;
  }
  @api('(Lorg/xml/sax/ErrorHandler;)V') setErrorHandler(handler: ErrorHandler | null): void {
    this.reader.setErrorHandler(handler);
  }
  @api('(Lorg/xml/sax/EntityResolver;)V') setEntityResolver(resolver: object | null): void {
    this.reader.setEntityResolver(resolver);
  }
  @api('(Lorg/xml/sax/InputSource;)Lorg/w3c/dom/Document;', { blocks: true })
  @api('(Ljava/io/InputStream;)Lorg/w3c/dom/Document;', { blocks: true })
  @api('(Ljava/io/InputStream;Ljava/lang/String;)Lorg/w3c/dom/Document;', { blocks: true })
  @api('(Ljava/io/File;)Lorg/w3c/dom/Document;', { blocks: true })
  @api('(Ljava/lang/String;)Lorg/w3c/dom/Document;', { blocks: true })
  parse(input: XmlInput): DocumentNode {
    return blocking(this.parsing(input));
  }

  private *parsing(input: XmlInput): Steps<DocumentNode> {
    const builder = new TreeBuilder(this.options);
    this.reader.setContentHandler(builder);
    this.reader.setProperty(LEXICAL_HANDLER, builder);
    yield* this.reader.parsing(input);
    return builder.document;
  }
}
