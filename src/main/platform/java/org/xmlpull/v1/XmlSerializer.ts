import { java, javaInterface, JavaObject } from '@vm';
import type { OutputStream } from '@java/io/OutputStream';
import { OutputStreamWriter } from '@java/io/OutputStreamWriter';
import type { Writer } from '@java/io/Writer';
import {
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '@java/lang/exceptions';

const INDENT = 'http://xmlpull.org/v1/doc/features.html#indent-output';
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export interface XmlSerializer extends Omit<TextXmlSerializer, keyof JavaObject> {}

export const XmlSerializer = javaInterface<XmlSerializer>('org.xmlpull.v1.XmlSerializer', {
  methods: {
    setFeature: '(Ljava/lang/String;Z)V',
    getFeature: '(Ljava/lang/String;)Z',
    setOutput: '(Ljava/io/Writer;)V',
    setOutputStream: 'setOutput(Ljava/io/OutputStream;Ljava/lang/String;)V',
    startDocument: '(Ljava/lang/String;Ljava/lang/Boolean;)V',
    endDocument: '()V',
    setPrefix: '(Ljava/lang/String;Ljava/lang/String;)V',
    getDepth: '()I',
    getNamespace: '()Ljava/lang/String;',
    getName: '()Ljava/lang/String;',
    startTag: '(Ljava/lang/String;Ljava/lang/String;)Lorg/xmlpull/v1/XmlSerializer;',
    attribute:
      '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Lorg/xmlpull/v1/XmlSerializer;',
    endTag: '(Ljava/lang/String;Ljava/lang/String;)Lorg/xmlpull/v1/XmlSerializer;',
    text: '(Ljava/lang/String;)Lorg/xmlpull/v1/XmlSerializer;',
    cdsect: '(Ljava/lang/String;)V',
    entityRef: '(Ljava/lang/String;)V',
    processingInstruction: '(Ljava/lang/String;)V',
    comment: '(Ljava/lang/String;)V',
    docdecl: '(Ljava/lang/String;)V',
    ignorableWhitespace: '(Ljava/lang/String;)V',
    flush: '()V',
  },
});

interface OpenTag {
  namespace: string | null;
  name: string;
  written: string;
  /** The prefixes in scope, by namespace. */
  prefixes: Map<string, string>;
  holdsText: boolean;
}

@java('org.kxml2.io.KXmlSerializer', { hidden: true, implements: [XmlSerializer] })
export class TextXmlSerializer extends JavaObject {
  private writer: Writer | null = null;
  private encoding: string | null = null;
  private indents = false;
  private open: OpenTag[] = [];
  /** The prefixes that the start tag being written, or the next one, has yet to declare. */
  private undeclared = new Map<string, string>();
  private inStartTag = false;
  private generatedPrefixes = 0;

  setFeature(name: string, enabled: boolean): void {
    if (name !== INDENT) throw new RuntimeException('Unsupported Feature');
    this.indents = enabled;
  }

  getFeature(name: string): boolean {
    return name === INDENT && this.indents;
  }

  setOutput(writer: Writer): void {
    this.writer = writer;
    this.encoding = null;
    this.open = [];
    this.undeclared.clear();
    this.inStartTag = false;
  }

  setOutputStream(stream: OutputStream | null, encoding: string | null): void {
    if (!stream) throw new IllegalArgumentException('os == null');
    this.setOutput(new OutputStreamWriter().initOutputStreamWriter(stream, encoding ?? undefined));
    this.encoding = encoding;
  }

  startDocument(encoding: string | null, standalone: { booleanValue(): boolean } | null): void {
    this.encoding = encoding ?? this.encoding;
    const declared = this.encoding === null ? '' : `encoding='${this.encoding}' `;
    const alone = standalone ? `standalone='${standalone.booleanValue() ? 'yes' : 'no'}' ` : '';
    this.write(`<?xml version='1.0' ${declared}${alone}?>`);
  }

  endDocument(): void {
    for (const { namespace, name } of this.open.slice().reverse()) this.endTag(namespace, name);
    this.flush();
  }

  setPrefix(prefix: string | null, namespace: string | null): void {
    this.closeStartTag();
    this.undeclared.set(namespace ?? '', prefix ?? '');
  }

  getDepth(): number {
    return this.open.length;
  }

  getNamespace(): string | null {
    return this.open.at(-1)?.namespace ?? null;
  }

  getName(): string | null {
    return this.open.at(-1)?.name ?? null;
  }

  startTag(namespace: string | null, name: string): this {
    this.closeStartTag();
    const parent = this.open.at(-1);
    if (!parent?.holdsText) this.breakLine();
    const shadowed = new Set(this.undeclared.values());
    const inherited =
      parent?.prefixes ?? new Map([['http://www.w3.org/XML/1998/namespace', 'xml']]);
    const prefixes = new Map([
      ...[...inherited].filter(([, prefix]) => !shadowed.has(prefix)),
      ...this.undeclared,
    ]);
    const written = this.qualified(prefixes, namespace, name, true);
    this.open.push({ namespace, name, written, prefixes, holdsText: parent?.holdsText ?? false });
    this.write(`<${written}`);
    this.inStartTag = true;
    return this;
  }

  attribute(namespace: string | null, name: string, value: string): this {
    const tag = this.open.at(-1);
    if (!tag || !this.inStartTag) throw new IllegalStateException('illegal position for attribute');
    const written = this.qualified(tag.prefixes, namespace, name, false);
    // A value with double quotes goes in single ones.
    const [quote, special] = value.includes('"') ? ["'", /[&<>'\t\r\n]/g] : ['"', /[&<>\t\r\n]/g];
    this.write(` ${written}=${quote}${this.escaped(value, special)}${quote}`);
    return this;
  }

  endTag(namespace: string | null, name: string): this {
    const tag = this.open.at(-1);
    if (tag?.name !== name || tag.namespace !== namespace) {
      throw new IllegalArgumentException(`</{${namespace}}${name}> does not match start`);
    }
    this.open.pop();
    if (this.inStartTag) {
      this.closeStartTag(' />');
    } else {
      if (!tag.holdsText) this.breakLine();
      this.write(`</${tag.written}>`);
    }
    return this;
  }

  text(text: string): this {
    const tag = this.open.at(-1);
    if (tag) tag.holdsText = true;
    this.markup(this.escaped(text, /[&<>]/g));
    return this;
  }

  cdsect(text: string): void {
    this.markup(`<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`);
  }

  entityRef(name: string): void {
    this.markup(`&${name};`);
  }

  processingInstruction(text: string): void {
    this.markup(`<?${text}?>`);
  }

  comment(text: string): void {
    this.markup(`<!--${text}-->`);
  }

  docdecl(text: string): void {
    this.markup(`<!DOCTYPE${text}>`);
  }

  ignorableWhitespace(text: string): void {
    this.text(text);
  }

  flush(): void {
    this.closeStartTag();
    this.writer?.flush();
  }

  /** The default namespace serves for tags but not for attributes. */
  private qualified(
    prefixes: Map<string, string>,
    namespace: string | null,
    name: string,
    isTag: boolean,
  ): string {
    if (!namespace) return name;
    let prefix = prefixes.get(namespace);
    if (prefix === undefined || (prefix === '' && !isTag)) {
      if (prefix === '') this.declarePrefixes();
      prefix = `n${this.generatedPrefixes++}`;
      prefixes.set(namespace, prefix);
      this.undeclared.set(namespace, prefix);
    }
    return prefix === '' ? name : `${prefix}:${name}`;
  }

  private escaped(text: string, special: RegExp): string {
    const numbered = (character: string) => `&#${character.codePointAt(0)};`;
    const marked = text.replace(special, (character) => ESCAPES[character] ?? numbered(character));
    return /^utf/i.test(this.encoding ?? '') ? marked : marked.replace(/\P{ASCII}/gu, numbered);
  }

  private declarePrefixes(): void {
    for (const [namespace, prefix] of this.undeclared) {
      this.write(` xmlns${prefix && `:${prefix}`}="${this.escaped(namespace, /[&<>"]/g)}"`);
    }
    this.undeclared.clear();
  }

  private closeStartTag(ending = '>'): void {
    if (!this.inStartTag) return;
    this.inStartTag = false;
    this.declarePrefixes();
    this.write(ending);
  }

  private breakLine(): void {
    if (this.indents) this.write(`\r\n${'  '.repeat(this.open.length)}`);
  }

  private markup(text: string): void {
    this.closeStartTag();
    this.write(text);
  }

  private write(text: string): void {
    if (!this.writer) throw new IllegalStateException('setOutput() must be called first');
    this.writer.writeString(text);
  }
}
