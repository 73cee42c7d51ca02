import { java, javaInterface, JavaObject } from '@vm';
import type { Attributes } from './Attributes';
import type { SAXParseException } from './exceptions';
import type { InputSource } from './InputSource';

export interface Locator {
  getLineNumber(): number;
  getColumnNumber(): number;
  getPublicId(): string | null;
  getSystemId(): string | null;
}
export const Locator = javaInterface<Locator>('org.xml.sax.Locator', {
  methods: {
    getLineNumber: '()I',
    getColumnNumber: '()I',
    getPublicId: '()Ljava/lang/String;',
    getSystemId: '()Ljava/lang/String;',
  },
});

export interface ContentHandler {
  setDocumentLocator(locator: Locator): void;
  startDocument(): void;
  endDocument(): void;
  startPrefixMapping(prefix: string, uri: string): void;
  endPrefixMapping(prefix: string): void;
  startElement(uri: string, localName: string, name: string, attributes: Attributes): void;
  endElement(uri: string, localName: string, name: string): void;
  characters(text: Uint16Array, start: number, length: number): void;
  ignorableWhitespace(text: Uint16Array, start: number, length: number): void;
  processingInstruction(target: string, data: string): void;
  skippedEntity(name: string): void;
}
export const ContentHandler = javaInterface<ContentHandler>('org.xml.sax.ContentHandler', {
  methods: {
    setDocumentLocator: '(Lorg/xml/sax/Locator;)V',
    startDocument: '()V',
    endDocument: '()V',
    startPrefixMapping: '(Ljava/lang/String;Ljava/lang/String;)V',
    endPrefixMapping: '(Ljava/lang/String;)V',
    startElement:
      '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Lorg/xml/sax/Attributes;)V',
    endElement: '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V',
    characters: '([CII)V',
    ignorableWhitespace: '([CII)V',
    processingInstruction: '(Ljava/lang/String;Ljava/lang/String;)V',
    skippedEntity: '(Ljava/lang/String;)V',
  },
});

export interface ErrorHandler {
  warning(failure: SAXParseException): void;
  error(failure: SAXParseException): void;
  fatalError(failure: SAXParseException): void;
}
export const ErrorHandler = javaInterface<ErrorHandler>('org.xml.sax.ErrorHandler', {
  methods: {
    warning: '(Lorg/xml/sax/SAXParseException;)V',
    error: '(Lorg/xml/sax/SAXParseException;)V',
    fatalError: '(Lorg/xml/sax/SAXParseException;)V',
  },
});

export interface DTDHandler {
  notationDecl(name: string, publicId: string, systemId: string): void;
  unparsedEntityDecl(name: string, publicId: string, systemId: string, notation: string): void;
}
export const DTDHandler = javaInterface<DTDHandler>('org.xml.sax.DTDHandler', {
  methods: {
    notationDecl: '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V',
    unparsedEntityDecl:
      '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V',
  },
});

export interface EntityResolver {
  resolveEntity(publicId: string, systemId: string): InputSource | null;
}
export const EntityResolver = javaInterface<EntityResolver>('org.xml.sax.EntityResolver', {
  methods: { resolveEntity: '(Ljava/lang/String;Ljava/lang/String;)Lorg/xml/sax/InputSource;' },
});

export interface LexicalHandler {
  startDTD(name: string, publicId: string | null, systemId: string | null): void;
  endDTD(): void;
  startEntity(name: string): void;
  endEntity(name: string): void;
  startCDATA(): void;
  endCDATA(): void;
  comment(text: Uint16Array, start: number, length: number): void;
}
export const LexicalHandler = javaInterface<LexicalHandler>('org.xml.sax.ext.LexicalHandler', {
  methods: {
    startDTD: '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V',
    endDTD: '()V',
    startEntity: '(Ljava/lang/String;)V',
    endEntity: '(Ljava/lang/String;)V',
    startCDATA: '()V',
    endCDATA: '()V',
    comment: '([CII)V',
  },
});

@java('org.xml.sax.helpers.DefaultHandler', {
  newable: true,
  implements: [ContentHandler, ErrorHandler, DTDHandler, EntityResolver],
})
export class DefaultHandler extends JavaObject implements ContentHandler, ErrorHandler {
  setDocumentLocator(_locator: Locator): void {}
  startDocument(): void {}
  endDocument(): void {}
  startPrefixMapping(_prefix: string, _uri: string): void {}
  endPrefixMapping(_prefix: string): void {}
  startElement(_uri: string, _localName: string, _name: string, _attributes: Attributes): void {}
  endElement(_uri: string, _localName: string, _name: string): void {}
  characters(_text: Uint16Array, _start: number, _length: number): void {}
  ignorableWhitespace(_text: Uint16Array, _start: number, _length: number): void {}
  processingInstruction(_target: string, _data: string): void {}
  skippedEntity(_name: string): void {}
  warning(_failure: SAXParseException): void {}
  error(_failure: SAXParseException): void {}
  notationDecl(_name: string, _publicId: string, _systemId: string): void {}
  unparsedEntityDecl(
    _name: string,
    _publicId: string,
    _systemId: string,
    _notation: string,
  ): void {}
  fatalError(failure: SAXParseException): void {
    throw failure;
  }
  resolveEntity(_publicId: string, _systemId: string): InputSource | null {
    return null;
  }
}

@java('org.xml.sax.ext.DefaultHandler2', { newable: true, implements: [LexicalHandler] })
export class DefaultHandler2 extends DefaultHandler implements LexicalHandler {
  startDTD(_name: string, _publicId: string | null, _systemId: string | null): void {}
  endDTD(): void {}
  startEntity(_name: string): void {}
  endEntity(_name: string): void {}
  startCDATA(): void {}
  endCDATA(): void {}
  comment(_text: Uint16Array, _start: number, _length: number): void {}
}
