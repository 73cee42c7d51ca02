import { api, field, java, javaInterface } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';

export const DomNode = javaInterface('org.w3c.dom.Node', {
  methods: {
    getNodeName: '()Ljava/lang/String;',
    getNodeValue: '()Ljava/lang/String;',
    setNodeValue: '(Ljava/lang/String;)V',
    getNodeType: '()S',
    getParentNode: '()Lorg/w3c/dom/Node;',
    getChildNodes: '()Lorg/w3c/dom/NodeList;',
    getFirstChild: '()Lorg/w3c/dom/Node;',
    getLastChild: '()Lorg/w3c/dom/Node;',
    getPreviousSibling: '()Lorg/w3c/dom/Node;',
    getNextSibling: '()Lorg/w3c/dom/Node;',
    getAttributes: '()Lorg/w3c/dom/NamedNodeMap;',
    getOwnerDocument: '()Lorg/w3c/dom/Document;',
    insertBefore: '(Lorg/w3c/dom/Node;Lorg/w3c/dom/Node;)Lorg/w3c/dom/Node;',
    replaceChild: '(Lorg/w3c/dom/Node;Lorg/w3c/dom/Node;)Lorg/w3c/dom/Node;',
    removeChild: '(Lorg/w3c/dom/Node;)Lorg/w3c/dom/Node;',
    appendChild: '(Lorg/w3c/dom/Node;)Lorg/w3c/dom/Node;',
    hasChildNodes: '()Z',
    cloneNode: '(Z)Lorg/w3c/dom/Node;',
    normalize: '()V',
    getNamespaceURI: '()Ljava/lang/String;',
    getPrefix: '()Ljava/lang/String;',
    getLocalName: '()Ljava/lang/String;',
    hasAttributes: '()Z',
    getTextContent: ['()Ljava/lang/String;', { since: 8 }],
    setTextContent: ['(Ljava/lang/String;)V', { since: 8 }],
    isSameNode: ['(Lorg/w3c/dom/Node;)Z', { since: 8 }],
    isEqualNode: ['(Lorg/w3c/dom/Node;)Z', { since: 8 }],
    lookupNamespaceURI: ['(Ljava/lang/String;)Ljava/lang/String;', { since: 8 }],
  },
});

export const DomNodeList = javaInterface('org.w3c.dom.NodeList', {
  methods: { item: '(I)Lorg/w3c/dom/Node;', getLength: '()I' },
});

export const NamedNodeMap = javaInterface('org.w3c.dom.NamedNodeMap', {
  methods: {
    item: '(I)Lorg/w3c/dom/Node;',
    getLength: '()I',
    getNamedItem: '(Ljava/lang/String;)Lorg/w3c/dom/Node;',
    getNamedItemNS: '(Ljava/lang/String;Ljava/lang/String;)Lorg/w3c/dom/Node;',
    setNamedItem: '(Lorg/w3c/dom/Node;)Lorg/w3c/dom/Node;',
    removeNamedItem: '(Ljava/lang/String;)Lorg/w3c/dom/Node;',
  },
});

export const DomAttr = javaInterface('org.w3c.dom.Attr', {
  extends: [DomNode],
  methods: {
    getName: '()Ljava/lang/String;',
    getValue: '()Ljava/lang/String;',
    setValue: '(Ljava/lang/String;)V',
    getSpecified: '()Z',
    getOwnerElement: '()Lorg/w3c/dom/Element;',
  },
});

export const CharacterData = javaInterface('org.w3c.dom.CharacterData', {
  extends: [DomNode],
  methods: {
    getData: '()Ljava/lang/String;',
    setData: '(Ljava/lang/String;)V',
    getLength: '()I',
    appendData: '(Ljava/lang/String;)V',
    substringData: '(II)Ljava/lang/String;',
  },
});

export const DomText = javaInterface('org.w3c.dom.Text', { extends: [CharacterData] });

export const CDATASection = javaInterface('org.w3c.dom.CDATASection', { extends: [DomText] });

export const DomComment = javaInterface('org.w3c.dom.Comment', { extends: [CharacterData] });

export const ProcessingInstruction = javaInterface('org.w3c.dom.ProcessingInstruction', {
  extends: [DomNode],
  methods: {
    getTarget: '()Ljava/lang/String;',
    getData: '()Ljava/lang/String;',
    setData: '(Ljava/lang/String;)V',
  },
});

export const DocumentFragment = javaInterface('org.w3c.dom.DocumentFragment', {
  extends: [DomNode],
});

export const DomElement = javaInterface('org.w3c.dom.Element', {
  extends: [DomNode],
  methods: {
    getTagName: '()Ljava/lang/String;',
    getAttribute: '(Ljava/lang/String;)Ljava/lang/String;',
    setAttribute: '(Ljava/lang/String;Ljava/lang/String;)V',
    removeAttribute: '(Ljava/lang/String;)V',
    hasAttribute: '(Ljava/lang/String;)Z',
    getAttributeNode: '(Ljava/lang/String;)Lorg/w3c/dom/Attr;',
    setAttributeNode: '(Lorg/w3c/dom/Attr;)Lorg/w3c/dom/Attr;',
    getAttributeNS: '(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
    setAttributeNS: '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V',
    removeAttributeNS: '(Ljava/lang/String;Ljava/lang/String;)V',
    hasAttributeNS: '(Ljava/lang/String;Ljava/lang/String;)Z',
    getAttributeNodeNS: '(Ljava/lang/String;Ljava/lang/String;)Lorg/w3c/dom/Attr;',
    getElementsByTagName: '(Ljava/lang/String;)Lorg/w3c/dom/NodeList;',
    getElementsByTagNameNS: '(Ljava/lang/String;Ljava/lang/String;)Lorg/w3c/dom/NodeList;',
  },
});

export const DomDocument = javaInterface('org.w3c.dom.Document', {
  extends: [DomNode],
  methods: {
    getDocumentElement: '()Lorg/w3c/dom/Element;',
    createElement: '(Ljava/lang/String;)Lorg/w3c/dom/Element;',
    createElementNS: '(Ljava/lang/String;Ljava/lang/String;)Lorg/w3c/dom/Element;',
    createAttribute: '(Ljava/lang/String;)Lorg/w3c/dom/Attr;',
    createAttributeNS: '(Ljava/lang/String;Ljava/lang/String;)Lorg/w3c/dom/Attr;',
    createTextNode: '(Ljava/lang/String;)Lorg/w3c/dom/Text;',
    createComment: '(Ljava/lang/String;)Lorg/w3c/dom/Comment;',
    createCDATASection: '(Ljava/lang/String;)Lorg/w3c/dom/CDATASection;',
    createProcessingInstruction:
      '(Ljava/lang/String;Ljava/lang/String;)Lorg/w3c/dom/ProcessingInstruction;',
    createDocumentFragment: '()Lorg/w3c/dom/DocumentFragment;',
    getElementsByTagName: '(Ljava/lang/String;)Lorg/w3c/dom/NodeList;',
    getElementsByTagNameNS: '(Ljava/lang/String;Ljava/lang/String;)Lorg/w3c/dom/NodeList;',
    getElementById: '(Ljava/lang/String;)Lorg/w3c/dom/Element;',
    importNode: '(Lorg/w3c/dom/Node;Z)Lorg/w3c/dom/Node;',
    adoptNode: ['(Lorg/w3c/dom/Node;)Lorg/w3c/dom/Node;', { since: 8 }],
    getXmlVersion: ['()Ljava/lang/String;', { since: 8 }],
    getXmlStandalone: ['()Z', { since: 8 }],
    setXmlStandalone: ['(Z)V', { since: 8 }],
  },
});

export const DomError = { HIERARCHY: 3, WRONG_DOCUMENT: 4, INVALID_CHARACTER: 5, NOT_FOUND: 8 };

@java('org.w3c.dom.DOMException')
export class DomException extends RuntimeException {
  @field('S') code = 0;

  @api('<init>(SLjava/lang/String;)V') initDomException(
    code: number,
    message: string | null,
  ): this {
    this.code = code;
    return this.initThrowable(message, null);
  }
}
