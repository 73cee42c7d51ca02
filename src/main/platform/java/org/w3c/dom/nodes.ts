import { java, JavaObject } from '@vm';
import {
  CDATASection,
  DocumentFragment,
  DomAttr,
  DomComment,
  DomDocument,
  DomElement,
  DomError,
  DomText,
  NamedNodeMap,
  ProcessingInstruction,
} from './interfaces';
import { domFailure, NodeType, TreeNode } from './TreeNode';

function checkName(name: string): string {
  if (/^[\p{L}_:][\p{L}\p{N}\p{M}_:.\u00b7-]*$/u.test(name)) return name;
  throw domFailure(DomError.INVALID_CHARACTER, name);
}

@java('org.apache.harmony.xml.dom.CharacterDataImpl', { hidden: true })
class DataNode extends TreeNode {
  getData(): string {
    return this.value ?? '';
  }
  setData(data: string): void {
    this.setNodeValue(data);
  }
  getLength(): number {
    return this.getData().length;
  }
  appendData(data: string): void {
    this.value = this.getData() + data;
  }
  substringData(offset: number, count: number): string {
    return this.getData().slice(offset, offset + count);
  }
  getTarget(): string {
    return this.name;
  }
}

@java('org.apache.harmony.xml.dom.TextImpl', { hidden: true, implements: [DomText] })
class TextNode extends DataNode {}
@java('org.apache.harmony.xml.dom.CDATASectionImpl', { hidden: true, implements: [CDATASection] })
class CdataNode extends TextNode {}
@java('org.apache.harmony.xml.dom.CommentImpl', { hidden: true, implements: [DomComment] })
class CommentNode extends DataNode {}
@java('org.apache.harmony.xml.dom.ProcessingInstructionImpl', {
  hidden: true,
  implements: [ProcessingInstruction],
})
class InstructionNode extends DataNode {}
@java('org.apache.harmony.xml.dom.DocumentFragmentImpl', {
  hidden: true,
  implements: [DocumentFragment],
})
class FragmentNode extends TreeNode {}

@java('org.apache.harmony.xml.dom.AttrImpl', { hidden: true, implements: [DomAttr] })
class AttributeNode extends TreeNode {
  getName(): string {
    return this.name;
  }
  getValue(): string | null {
    return this.value;
  }
  setValue(value: string): void {
    this.setNodeValue(value);
  }
  getSpecified(): boolean {
    return true;
  }
  getOwnerElement(): TreeNode | null {
    return this.parent;
  }
}

@java('org.apache.harmony.xml.dom.NamedNodeMapImpl', { hidden: true, implements: [NamedNodeMap] })
class AttributeMap extends JavaObject {
  constructor(private readonly element: ElementNode) {
    super();
  }

  item(index: number): TreeNode | null {
    return this.element.attributes[index] ?? null;
  }
  getLength(): number {
    return this.element.attributes.length;
  }
  getNamedItem(name: string): TreeNode | null {
    return this.element.getAttributeNode(name);
  }
  getNamedItemNS(namespace: string | null, name: string): TreeNode | null {
    return this.element.getAttributeNodeNS(namespace, name);
  }
  setNamedItem(attribute: TreeNode): TreeNode | null {
    return this.element.setAttributeNode(attribute);
  }
  removeNamedItem(name: string): TreeNode {
    const attribute = this.getNamedItem(name);
    if (!attribute) throw domFailure(DomError.NOT_FOUND, name);
    this.element.removeAttribute(name);
    return attribute;
  }
}

@java('org.apache.harmony.xml.dom.ElementImpl', { hidden: true, implements: [DomElement] })
export class ElementNode extends TreeNode {
  getTagName(): string {
    return this.name;
  }
  override getAttributes(): object {
    return new AttributeMap(this);
  }
  getAttributeNode(name: string): TreeNode | null {
    return this.attributes.find((each) => each.name === name) ?? null;
  }
  getAttributeNodeNS(namespace: string | null, name: string): TreeNode | null {
    return (
      this.attributes.find(
        (each) =>
          each.getNamespaceURI() === (namespace || null) &&
          (each.getLocalName() ?? each.name) === name,
      ) ?? null
    );
  }
  getAttribute(name: string): string {
    return this.getAttributeNode(name)?.value ?? '';
  }
  getAttributeNS(namespace: string | null, name: string): string {
    return this.getAttributeNodeNS(namespace, name)?.value ?? '';
  }
  hasAttribute(name: string): boolean {
    return this.getAttributeNode(name) !== null;
  }
  hasAttributeNS(namespace: string | null, name: string): boolean {
    return this.getAttributeNodeNS(namespace, name) !== null;
  }
  setAttribute(name: string, value: string | null): void {
    const present = this.getAttributeNode(name);
    if (present) present.setNodeValue(value);
    else this.setAttributeNS(undefined, name, value);
  }
  setAttributeNS(namespace: string | null | undefined, name: string, value: string | null): void {
    this.setAttributeNode(
      new AttributeNode(this.document, NodeType.ATTRIBUTE, checkName(name), value ?? '', namespace),
    );
  }
  setAttributeNode(attribute: TreeNode): TreeNode | null {
    const old = this.getAttributeNode(attribute.name);
    if (old) this.attributes[this.attributes.indexOf(old)] = attribute;
    else this.attributes.push(attribute);
    attribute.parent = this;
    return old;
  }
  removeAttribute(name: string): void {
    this.attributes = this.attributes.filter((each) => each.name !== name);
  }
  removeAttributeNS(namespace: string | null, name: string): void {
    this.removeAttribute(this.getAttributeNodeNS(namespace, name)?.name ?? '');
  }
  override setTextContent(text: string | null): void {
    for (const child of [...this.children].reverse()) this.removeChild(child);
    if (text) this.appendChild(new TextNode(this.document, NodeType.TEXT, '#text', text));
  }
}

@java('org.apache.harmony.xml.dom.DocumentImpl', { hidden: true, implements: [DomDocument] })
export class DocumentNode extends TreeNode {
  private isStandalone = false;

  constructor() {
    super(null, NodeType.DOCUMENT, '#document');
  }

  getDocumentElement(): TreeNode | null {
    return this.children.find(({ type }) => type === NodeType.ELEMENT) ?? null;
  }
  getElementById(id: string): TreeNode | null {
    return this.elements().find((each) => (each as ElementNode).getAttribute('id') === id) ?? null;
  }
  createElement(name: string): ElementNode {
    return this.createElementNS(undefined, name);
  }
  createElementNS(namespace: string | null | undefined, name: string): ElementNode {
    return new ElementNode(this, NodeType.ELEMENT, checkName(name), null, namespace);
  }
  createAttribute(name: string): TreeNode {
    return this.createAttributeNS(undefined, name);
  }
  createAttributeNS(namespace: string | null | undefined, name: string): TreeNode {
    return new AttributeNode(this, NodeType.ATTRIBUTE, checkName(name), '', namespace);
  }
  createTextNode(text: string | null): TreeNode {
    return new TextNode(this, NodeType.TEXT, '#text', text ?? '');
  }
  createCDATASection(text: string | null): TreeNode {
    return new CdataNode(this, NodeType.CDATA, '#cdata-section', text ?? '');
  }
  createComment(text: string | null): TreeNode {
    return new CommentNode(this, NodeType.COMMENT, '#comment', text ?? '');
  }
  createProcessingInstruction(target: string, data: string | null): TreeNode {
    return new InstructionNode(this, NodeType.INSTRUCTION, checkName(target), data ?? '');
  }
  createDocumentFragment(): TreeNode {
    return new FragmentNode(this, NodeType.FRAGMENT, '#document-fragment');
  }
  importNode(node: TreeNode, isDeep: boolean): TreeNode {
    return node.copyInto(this, isDeep);
  }
  adoptNode(node: TreeNode): TreeNode {
    const claim = (each: TreeNode) => {
      each.document = this;
      [...each.attributes, ...each.children].forEach(claim);
    };
    node.getParentNode()?.removeChild(node);
    claim(node);
    return node;
  }
  getXmlVersion(): string {
    return '1.0';
  }
  getXmlStandalone(): boolean {
    return this.isStandalone;
  }
  setXmlStandalone(isStandalone: boolean): void {
    this.isStandalone = isStandalone;
  }
}
