import { field, javaDefaults, javaInterface } from '@vm';
import type { InputStream } from '@java/io/InputStream';
import type { Reader } from '@java/io/Reader';

export interface XmlPullParser {
  setFeature(name: string, enabled: boolean): void;
  getFeature(name: string): boolean;
  setInput(reader: Reader | null): void;
  setInputStream(stream: InputStream | null, encoding: string | null): void;
  getInputEncoding(): string | null;
  getDepth(): number;
  getPositionDescription(): string;
  getLineNumber(): number;
  getColumnNumber(): number;
  isWhitespace(): boolean;
  getText(): string | null;
  getNamespace(): string | null;
  getName(): string | null;
  getPrefix(): string | null;
  isEmptyElementTag(): boolean;
  getAttributeCount(): number;
  getAttributeNamespace(index: number): string;
  getAttributeName(index: number): string;
  getAttributePrefix(index: number): string | null;
  getAttributeType(index: number): string;
  isAttributeDefault(index: number): boolean;
  getAttributeValueAt(index: number): string | null;
  getAttributeValue(namespace: string | null, name: string): string | null;
  getEventType(): number;
  next(): number;
  nextToken(): number;
  require(type: number, namespace: string | null, name: string | null): void;
  nextText(): string;
  nextTag(): number;
}

const declared = javaInterface<XmlPullParser>('org.xmlpull.v1.XmlPullParser', {
  methods: {
    setFeature: '(Ljava/lang/String;Z)V',
    getFeature: '(Ljava/lang/String;)Z',
    setInput: '(Ljava/io/Reader;)V',
    setInputStream: 'setInput(Ljava/io/InputStream;Ljava/lang/String;)V',
    getInputEncoding: '()Ljava/lang/String;',
    getDepth: '()I',
    getPositionDescription: '()Ljava/lang/String;',
    getLineNumber: '()I',
    getColumnNumber: '()I',
    isWhitespace: '()Z',
    getText: '()Ljava/lang/String;',
    getNamespace: '()Ljava/lang/String;',
    getName: '()Ljava/lang/String;',
    getPrefix: '()Ljava/lang/String;',
    isEmptyElementTag: '()Z',
    getAttributeCount: '()I',
    getAttributeNamespace: '(I)Ljava/lang/String;',
    getAttributeName: '(I)Ljava/lang/String;',
    getAttributePrefix: '(I)Ljava/lang/String;',
    getAttributeType: '(I)Ljava/lang/String;',
    isAttributeDefault: '(I)Z',
    getAttributeValueAt: 'getAttributeValue(I)Ljava/lang/String;',
    getAttributeValue: '(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
    getEventType: '()I',
    next: '()I',
    nextToken: '()I',
    require: '(ILjava/lang/String;Ljava/lang/String;)V',
    nextText: '()Ljava/lang/String;',
    nextTag: '()I',
  },
});

export const XmlPullParser = {
  ...declared,
  START_DOCUMENT: 0 as number,
  END_DOCUMENT: 1 as number,
  START_TAG: 2 as number,
  END_TAG: 3 as number,
  TEXT: 4 as number,
  FEATURE_PROCESS_NAMESPACES: 'http://xmlpull.org/v1/doc/features.html#process-namespaces',
};

@javaDefaults(declared)
export class XmlEventNames {
  @field('[Ljava/lang/String;') static readonly TYPES = [
    'START_DOCUMENT',
    'END_DOCUMENT',
    'START_TAG',
    'END_TAG',
    'TEXT',
    'CDSECT',
    'ENTITY_REF',
    'IGNORABLE_WHITESPACE',
    'PROCESSING_INSTRUCTION',
    'COMMENT',
    'DOCDECL',
  ];
}
