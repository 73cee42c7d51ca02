import { api, java, javaInterface, JavaObject } from '@vm';

export interface Attribute {
  uri: string;
  localName: string;
  name: string;
  value: string;
}

export interface Attributes {
  getLength(): number;
  getURI(index: number): string | null;
  getLocalName(index: number): string | null;
  getQName(index: number): string | null;
  getValue(index: number): string | null;
}
export const Attributes = javaInterface('org.xml.sax.Attributes', {
  methods: {
    getLength: '()I',
    getURI: '(I)Ljava/lang/String;',
    getLocalName: '(I)Ljava/lang/String;',
    getQName: '(I)Ljava/lang/String;',
    getValue: '(I)Ljava/lang/String;',
    valueNamed: 'getValue(Ljava/lang/String;)Ljava/lang/String;',
    valueIn: 'getValue(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
    getType: '(I)Ljava/lang/String;',
    typeNamed: 'getType(Ljava/lang/String;)Ljava/lang/String;',
    typeIn: 'getType(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
    getIndex: '(Ljava/lang/String;)I',
    indexIn: 'getIndex(Ljava/lang/String;Ljava/lang/String;)I',
  },
});

export const attributesIn = (source: Attributes): Attribute[] =>
  Array.from({ length: source.getLength() }, (_, index) => ({
    uri: source.getURI(index) ?? '',
    localName: source.getLocalName(index) ?? '',
    name: source.getQName(index) ?? '',
    value: source.getValue(index) ?? '',
  }));

@java('org.xml.sax.helpers.AttributesImpl', { newable: true, implements: [Attributes] })
export class AttributesImpl extends JavaObject implements Attributes {
  constructor(private list: Attribute[] = []) {
    super();
  }

  @api('<init>(Lorg/xml/sax/Attributes;)V') initAttributesImpl(source: Attributes): this {
    this.list = attributesIn(source);
    return this;
  }
  @api(
    '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V',
  )
  addAttribute(uri: string, localName: string, name: string, _type: string, value: string): void {
    this.list.push({ uri, localName, name, value });
  }
  @api('()V') clear(): void {
    this.list = [];
  }
  getLength(): number {
    return this.list.length;
  }
  getURI(index: number): string | null {
    return this.list[index]?.uri ?? null;
  }
  getLocalName(index: number): string | null {
    return this.list[index]?.localName ?? null;
  }
  getQName(index: number): string | null {
    return this.list[index]?.name ?? null;
  }
  getValue(index: number): string | null {
    return this.list[index]?.value ?? null;
  }
  getType(index: number): string | null {
    return this.list[index] ? 'CDATA' : null;
  }
  getIndex(name: string): number {
    return this.list.findIndex((each) => each.name === name);
  }
  indexIn(uri: string, localName: string): number {
    return this.list.findIndex((each) => each.uri === uri && each.localName === localName);
  }
  valueNamed(name: string): string | null {
    return this.getValue(this.getIndex(name));
  }
  valueIn(uri: string, localName: string): string | null {
    return this.getValue(this.indexIn(uri, localName));
  }
  typeNamed(name: string): string | null {
    return this.getType(this.getIndex(name));
  }
  typeIn(uri: string, localName: string): string | null {
    return this.getType(this.indexIn(uri, localName));
  }
}
