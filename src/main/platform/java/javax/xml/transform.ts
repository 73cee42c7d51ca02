/** `javax.xml.transform`, for the identity transform only. */
import { api, gap, java, javaInterface, JavaObject } from '@vm';
import type { File } from '@java/io/File';
import { FileOutputStream } from '@java/io/FileOutputStream';
import { OutputStream } from '@java/io/OutputStream';
import { Writer } from '@java/io/Writer';
import { Exception } from '@java/lang/exceptions';
import { Charset } from '@java/nio/charset/Charset';
import { DocumentNode } from '@java/org/w3c/dom/nodes';
import { NodeType, type TreeNode } from '@java/org/w3c/dom/TreeNode';
import { SAXException } from '@java/org/xml/sax/exceptions';
import type { XmlInput } from '@java/org/xml/sax/InputSource';
import { DocumentBuilder } from './parsers';
import { printTree } from './print-tree';

export const Source = javaInterface('javax.xml.transform.Source', { since: 8 });
export const Result = javaInterface('javax.xml.transform.Result', { since: 8 });

@java('javax.xml.transform.TransformerException', { since: 8 })
export class TransformerException extends Exception {}

@java('javax.xml.transform.TransformerConfigurationException', { since: 8 })
export class TransformerConfigurationException extends TransformerException {}

@java('javax.xml.transform.dom.DOMSource', { since: 8, implements: [Source] })
export class DOMSource extends JavaObject {
  private node: TreeNode | null = null;

  @api('<init>()V') @api('<init>(Lorg/w3c/dom/Node;)V') initDOMSource(
    node: TreeNode | null = null,
  ): this {
    this.node = node;
    return this;
  }
  @api('()Lorg/w3c/dom/Node;') getNode(): TreeNode | null {
    return this.node;
  }
  @api('(Lorg/w3c/dom/Node;)V') setNode(node: TreeNode | null): void {
    this.node = node;
  }
}

@java('javax.xml.transform.dom.DOMResult', { since: 8, implements: [Result] })
export class DOMResult extends JavaObject {
  private node: TreeNode = new DocumentNode();

  @api('<init>()V') @api('<init>(Lorg/w3c/dom/Node;)V') initDOMResult(
    node: TreeNode | null = null,
  ): this {
    this.node = node ?? this.node;
    return this;
  }
  @api('()Lorg/w3c/dom/Node;') getNode(): TreeNode {
    return this.node;
  }
}

@java('javax.xml.transform.stream.StreamSource', { since: 8, implements: [Source] })
export class StreamSource extends JavaObject {
  input: XmlInput = '';

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/Reader;)V')
  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/lang/String;)V')
  initStreamSource(input: XmlInput): this {
    this.input = input;
    return this;
  }
}

@java('javax.xml.transform.stream.StreamResult', { since: 8, implements: [Result] })
export class StreamResult extends JavaObject {
  private target!: OutputStream | Writer | File;

  @api('<init>(Ljava/io/OutputStream;)V')
  @api('<init>(Ljava/io/Writer;)V')
  @api('<init>(Ljava/io/File;)V')
  initStreamResult(target: OutputStream | Writer | File): this {
    this.target = target;
    return this;
  }
  @api('()Ljava/io/Writer;') getWriter(): Writer | null {
    return this.target instanceof Writer ? this.target : null;
  }
  @api('()Ljava/io/OutputStream;') getOutputStream(): OutputStream | null {
    return this.target instanceof OutputStream ? this.target : null;
  }

  write(text: string, encoding: string): void {
    const { target } = this;
    if (target instanceof Writer) {
      target.writeString(text);
      return target.flush();
    }
    const stream =
      target instanceof OutputStream ? target : new FileOutputStream().initFileOutputStream(target);
    stream.writeArray(Charset.forName(encoding).encodeText(text));
    return stream === target ? stream.flush() : stream.close();
  }
}

const INDENT_AMOUNT = '{http://xml.apache.org/xslt}indent-amount';

@java('javax.xml.transform.Transformer', { since: 8 })
export class Transformer extends JavaObject {
  private readonly properties = new Map([
    ['method', 'xml'],
    ['version', '1.0'],
    ['encoding', 'UTF-8'],
    ['indent', 'no'],
  ]);

  @api('(Ljava/lang/String;Ljava/lang/String;)V') setOutputProperty(
    name: string,
    value: string,
  ): void {
    if (
      name.startsWith('doctype') ||
      name.startsWith('cdata') ||
      (name === 'method' && value === 'html')
    )
      gap(`The output property ${name}=${value}`);
    this.properties.set(name, value);
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;') getOutputProperty(name: string): string | null {
    return this.properties.get(name) ?? null;
  }
  @api('(Ljavax/xml/transform/Source;Ljavax/xml/transform/Result;)V') transform(
    source: object,
    result: object,
  ): void {
    const node = treeOf(source);
    if (result instanceof StreamResult)
      return result.write(this.print(node), this.getOutputProperty('encoding') ?? 'UTF-8');
    const parent =
      result instanceof DOMResult ? result.getNode() : gap('A transform to this kind of result');
    for (const each of node.type === NodeType.DOCUMENT ? node.children : [node])
      parent.appendChild(each.copyInto(parent.document ?? parent, true));
  }

  private print(node: TreeNode): string {
    const property = (name: string) => this.getOutputProperty(name);
    if (property('method') === 'text')
      return (
        node.getTextContent() ??
        node.children
          .map((child) => (child.type === NodeType.ELEMENT ? child.getTextContent() : ''))
          .join('')
      );
    const step =
      property('indent') === 'yes' ? ' '.repeat(Number(property(INDENT_AMOUNT)) || 0) : null;
    const end = step === null ? '' : '\n';
    const standalone = property('standalone') ? ` standalone="${property('standalone')}"` : '';
    const declaration = `<?xml version="${property('version')}" encoding="${property('encoding')}"${standalone}?>${end}`;
    const text =
      (property('omit-xml-declaration') === 'yes' ? '' : declaration) + printTree(node, step) + end;
    return /^utf/i.test(property('encoding') ?? '')
      ? text
      : text.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);
  }
}

function treeOf(source: object): TreeNode {
  if (source instanceof DOMSource) return source.getNode() ?? new DocumentNode();
  if (!(source instanceof StreamSource)) return gap('A transform from this kind of source');
  try {
    return new DocumentBuilder({ isAware: true, dropsComments: false, coalesces: false }).parse(
      source.input,
    );
  } catch (error) {
    throw error instanceof SAXException ? new TransformerException(error.toString(), error) : error;
  }
}

@java('javax.xml.transform.TransformerFactory', { since: 8 })
export class TransformerFactory extends JavaObject {
  @api('()Ljavax/xml/transform/TransformerFactory;') static newInstance(): TransformerFactory {
    return new TransformerFactory();
  }
  @api('()Ljavax/xml/transform/Transformer;') newTransformer(): Transformer {
    return new Transformer();
  }
}
