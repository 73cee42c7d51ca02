import { java } from '@vm';
import { attributesIn, type Attributes } from '../../xml/sax/Attributes';
import { DefaultHandler2 } from '../../xml/sax/handlers';
import { DocumentNode } from './nodes';
import { NodeType, type TreeNode } from './TreeNode';

export interface TreeOptions {
  isAware: boolean;
  dropsComments: boolean;
  /** CDATA sections become text. */
  coalesces: boolean;
}

const textOf = (units: Uint16Array) =>
  Buffer.from(units.buffer, units.byteOffset, units.byteLength).toString('utf16le');

/** Builds a document from the lab's own SAX reader, which gives each run of text whole. */
@java('dreamlab.TreeBuilder', { hidden: true })
export class TreeBuilder extends DefaultHandler2 {
  readonly document = new DocumentNode();
  private open: TreeNode = this.document;
  private isInCdata = false;

  constructor(private readonly options: TreeOptions) {
    super();
  }

  override startElement(
    uri: string,
    _localName: string,
    name: string,
    attributes: Attributes,
  ): void {
    const { isAware } = this.options;
    const element = this.document.createElementNS(isAware ? uri : undefined, name);
    for (const each of attributesIn(attributes))
      element.setAttributeNS(isAware ? each.uri : undefined, each.name, each.value);
    this.open = this.open.appendChild(element);
  }
  override endElement(): void {
    this.open = this.open.parent ?? this.document;
  }
  override characters(units: Uint16Array): void {
    const { document, open } = this;
    const last = open.getLastChild();
    if (this.isInCdata) open.appendChild(document.createCDATASection(textOf(units)));
    else if (last?.type === NodeType.TEXT) last.value += textOf(units);
    else open.appendChild(document.createTextNode(textOf(units)));
  }
  override startCDATA(): void {
    this.isInCdata = !this.options.coalesces;
  }
  override endCDATA(): void {
    this.isInCdata = false;
  }
  override comment(units: Uint16Array): void {
    if (!this.options.dropsComments)
      this.open.appendChild(this.document.createComment(textOf(units)));
  }
  override processingInstruction(target: string, data: string): void {
    this.open.appendChild(this.document.createProcessingInstruction(target, data));
  }
}
