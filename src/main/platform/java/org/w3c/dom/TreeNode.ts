import { java, JavaObject } from '@vm';
import { DomError, DomException, DomNode, DomNodeList } from './interfaces';

export const NodeType = {
  ELEMENT: 1,
  ATTRIBUTE: 2,
  TEXT: 3,
  CDATA: 4,
  INSTRUCTION: 7,
  COMMENT: 8,
  DOCUMENT: 9,
  FRAGMENT: 11,
};

export const domFailure = (code: number, message: string): DomException =>
  new DomException().initDomException(code, message);

/** Counts changes to any tree, so that a live list is searched again only after one. */
let revision = 0;

@java('org.apache.harmony.xml.dom.NodeListImpl', { hidden: true, implements: [DomNodeList] })
export class LiveList extends JavaObject {
  private found: { revision: number; nodes: TreeNode[] } | null = null;

  constructor(private readonly search: () => TreeNode[]) {
    super();
  }

  item(index: number): TreeNode | null {
    return this.nodes[index] ?? null;
  }
  getLength(): number {
    return this.nodes.length;
  }

  private get nodes(): TreeNode[] {
    if (this.found?.revision !== revision) this.found = { revision, nodes: this.search() };
    return this.found.nodes;
  }
}

/** What all of a document's nodes have. */
@java('org.apache.harmony.xml.dom.NodeImpl', { hidden: true, implements: [DomNode] })
export class TreeNode extends JavaObject {
  children: TreeNode[] = [];
  attributes: TreeNode[] = [];
  /** An attribute's is its element. */
  parent: TreeNode | null = null;
  private position = 0;

  /** @param namespace Undefined for a node that was made with no regard to namespaces. */
  constructor(
    public document: TreeNode | null,
    readonly type: number,
    readonly name: string,
    public value: string | null = null,
    readonly namespace?: string | null,
  ) {
    super();
  }

  getNodeName(): string {
    return this.name;
  }
  getNodeType(): number {
    return this.type;
  }
  getNodeValue(): string | null {
    return this.value;
  }
  setNodeValue(value: string | null): void {
    if (this.value !== null) this.value = value ?? '';
  }
  getNamespaceURI(): string | null {
    return this.namespace || null;
  }
  getPrefix(): string | null {
    return this.namespace === undefined ? null : (/^(.*):/.exec(this.name)?.[1] ?? null);
  }
  getLocalName(): string | null {
    return this.namespace === undefined ? null : this.name.replace(/.*:/, '');
  }
  getOwnerDocument(): TreeNode | null {
    return this.document;
  }
  getParentNode(): TreeNode | null {
    return this.type === NodeType.ATTRIBUTE ? null : this.parent;
  }
  getChildNodes(): LiveList {
    return new LiveList(() => this.children);
  }
  hasChildNodes(): boolean {
    return this.children.length > 0;
  }
  getFirstChild(): TreeNode | null {
    return this.children[0] ?? null;
  }
  getLastChild(): TreeNode | null {
    return this.children.at(-1) ?? null;
  }
  getPreviousSibling(): TreeNode | null {
    return this.getParentNode()?.children[this.position - 1] ?? null;
  }
  getNextSibling(): TreeNode | null {
    return this.getParentNode()?.children[this.position + 1] ?? null;
  }
  getAttributes(): object | null {
    return null;
  }
  hasAttributes(): boolean {
    return this.attributes.length > 0;
  }
  isSameNode(other: TreeNode | null): boolean {
    return other === this;
  }
  isEqualNode(other: TreeNode | null): boolean {
    return (
      other?.type === this.type &&
      other.name === this.name &&
      other.value === this.value &&
      other.getNamespaceURI() === this.getNamespaceURI() &&
      other.children.length === this.children.length &&
      other.attributes.length === this.attributes.length &&
      this.children.every((child, index) => child.isEqualNode(other.children[index])) &&
      this.attributes.every((mine) => other.attributes.some((theirs) => mine.isEqualNode(theirs)))
    );
  }
  lookupNamespaceURI(prefix: string | null): string | null {
    if (this.type === NodeType.ELEMENT && this.namespace && this.getPrefix() === prefix)
      return this.namespace;
    const declared = this.attributes.find(
      ({ name }) => name === (prefix === null ? 'xmlns' : `xmlns:${prefix}`),
    );
    return declared ? declared.value || null : (this.parent?.lookupNamespaceURI(prefix) ?? null);
  }

  appendChild(child: TreeNode): TreeNode {
    return this.insertBefore(child, null);
  }
  insertBefore(child: TreeNode, before: TreeNode | null): TreeNode {
    if (before) this.checkOwn(before);
    if (child.document !== (this.document ?? this))
      throw domFailure(DomError.WRONG_DOCUMENT, 'The node belongs to another document');
    const isSecondRoot =
      !this.document &&
      child.type === NodeType.ELEMENT &&
      this.children.some((each) => each.type === child.type && each !== child);
    if (
      this.value !== null ||
      child.type === NodeType.ATTRIBUTE ||
      isSecondRoot ||
      this.isWithin(child)
    )
      throw domFailure(DomError.HIERARCHY, 'The node may not be inserted here');
    for (const node of child.type === NodeType.FRAGMENT ? [...child.children] : [child]) {
      node.parent?.removeChild(node);
      node.parent = this;
      const at = before?.position ?? this.children.length;
      this.children.splice(at, 0, node);
      this.renumber(at);
    }
    return child;
  }
  removeChild(child: TreeNode): TreeNode {
    this.checkOwn(child);
    this.children.splice(child.position, 1);
    this.renumber(child.position);
    child.parent = null;
    return child;
  }
  replaceChild(child: TreeNode, old: TreeNode): TreeNode {
    const next = old.getNextSibling();
    this.removeChild(old);
    this.insertBefore(child, next === child ? child.getNextSibling() : next);
    return old;
  }
  cloneNode(isDeep: boolean): TreeNode {
    return this.copyInto(this.document, isDeep);
  }
  normalize(): void {
    for (const child of [...this.children]) {
      child.normalize();
      const previous = child.getPreviousSibling();
      if (child.type !== NodeType.TEXT) continue;
      if (previous?.type === NodeType.TEXT) previous.value = `${previous.value}${child.value}`;
      if (previous?.type === NodeType.TEXT || child.value === '') this.removeChild(child);
    }
  }
  getTextContent(): string | null {
    if (this.value !== null || !this.document) return this.value;
    const counted = this.children.filter(
      ({ type }) => type !== NodeType.COMMENT && type !== NodeType.INSTRUCTION,
    );
    return counted.map((child) => child.getTextContent()).join('');
  }
  setTextContent(text: string | null): void {
    this.setNodeValue(text);
  }

  getElementsByTagName(name: string): LiveList {
    return new LiveList(() => this.elements().filter((each) => name === '*' || each.name === name));
  }
  getElementsByTagNameNS(namespace: string | null, name: string): LiveList {
    const matches = (each: TreeNode) =>
      (namespace === '*' || each.getNamespaceURI() === (namespace || null)) &&
      (name === '*' || each.getLocalName() === name);
    return new LiveList(() => this.elements().filter(matches));
  }

  /** All that are inside it, in the document's order. */
  elements(found: TreeNode[] = []): TreeNode[] {
    for (const child of this.children)
      if (child.type === NodeType.ELEMENT && found.push(child)) child.elements(found);
    return found;
  }

  copyInto(document: TreeNode | null, isDeep: boolean): TreeNode {
    const Kind = this.constructor as typeof TreeNode;
    const copy = new Kind(
      this.document && document,
      this.type,
      this.name,
      this.value,
      this.namespace,
    );
    copy.attributes = this.attributes.map((each) =>
      Object.assign(each.copyInto(document, false), { parent: copy }),
    );
    if (isDeep)
      for (const child of this.children)
        copy.appendChild(child.copyInto(copy.document ?? copy, true));
    return copy;
  }

  private isWithin(other: TreeNode): boolean {
    return this === other || (other.hasChildNodes() && (this.parent?.isWithin(other) ?? false));
  }

  private checkOwn(child: TreeNode): void {
    if (child.getParentNode() !== this)
      throw domFailure(DomError.NOT_FOUND, 'The node is not a child of this one');
  }

  private renumber(from: number): void {
    revision++;
    for (let at = from; at < this.children.length; at++) this.children[at].position = at;
  }
}
