/** Compiled XML: the manifest, layouts, drawables and the like. */
import { ByteView } from '../ByteView';
import { childChunks, ChunkType, readChunk, type Chunk } from './chunks';
import { StringPool } from './StringPool';
import { resourceValue, type ResourceValue } from './values';

/** Deeper than any real document, and shallow enough for those who walk it by recursion. */
const DEEPEST_NESTING = 500;

export interface XmlAttribute {
  /** Empty where there is none. */
  readonly namespace: string;
  /** Shrinkers blank the names of attributes that have an id, so go by `id` where there is one. */
  readonly name: string;
  readonly id: number;
  /** The text as it was written, where the compiler kept it. */
  readonly raw: string | null;
  readonly value: ResourceValue;
}

export interface XmlElement {
  readonly namespace: string;
  readonly name: string;
  readonly line: number;
  readonly attributes: readonly XmlAttribute[];
  /** The value of the `style` attribute. */
  readonly style: ResourceValue | null;
  readonly children: XmlElement[];
}

/** A step of a walk through the document. Text comes with the element that holds it. */
export interface XmlEvent {
  readonly kind: 'start' | 'end' | 'text';
  readonly element: XmlElement;
  readonly text: string | null;
  readonly line: number;
}

export interface XmlDocument {
  readonly file: string;
  readonly root: XmlElement;
  readonly events: readonly XmlEvent[];
}

export function parseBinaryXml(bytes: Uint8Array, file: string): XmlDocument {
  const view = new ByteView(bytes, file);
  // Android does not look at the type of the outer chunk, and some packers change it.
  if (view.length < 8 || view.uint16(2) !== 8) throw view.damaged('it is not compiled XML');
  let strings: StringPool | undefined;
  let ids: number[] = [];
  const events: XmlEvent[] = [];
  const open: XmlElement[] = [];

  for (const chunk of childChunks(view, readChunk(view, 0))) {
    const parent = open.at(-1);
    if (events.length > 0 && !parent) break;
    if (chunk.type === ChunkType.stringPool) {
      strings ??= new StringPool(view, chunk);
    } else if (chunk.type === ChunkType.attributeIds) {
      const length = (chunk.end - chunk.body) >> 2;
      ids = Array.from({ length }, (_, index) => view.int32(chunk.body + index * 4));
    } else if (chunk.type === ChunkType.elementStart && strings) {
      const element = readElement(view, chunk, strings, ids);
      parent?.children.push(element);
      if (open.push(element) > DEEPEST_NESTING) throw view.damaged('its elements nest too deeply');
      events.push({ kind: 'start', element, text: null, line: element.line });
    } else if (chunk.type === ChunkType.elementEnd && parent) {
      open.pop();
      events.push({ kind: 'end', element: parent, text: null, line: view.int32(chunk.start + 8) });
    } else if (chunk.type === ChunkType.text && parent && strings) {
      const text = strings.find(view.int32(chunk.body)) ?? '';
      events.push({ kind: 'text', element: parent, text, line: view.int32(chunk.start + 8) });
    }
  }
  if (events.length === 0) throw view.damaged('it has no root element');
  for (const element of open.reverse()) {
    events.push({ kind: 'end', element, text: null, line: element.line });
  }
  return { file, root: events[0].element, events };
}

function readElement(view: ByteView, chunk: Chunk, strings: StringPool, ids: number[]): XmlElement {
  const { body } = chunk;
  const stride = view.uint16(body + 10);
  const count = view.uint16(body + 12);
  const first = body + view.uint16(body + 8);
  if (count > 0 && (stride < 20 || first + count * stride > chunk.end)) {
    throw view.damaged('an element is too short for its attributes');
  }
  const attributes: XmlAttribute[] = [];
  for (let offset = first; attributes.length < count; offset += stride) {
    const nameIndex = view.int32(offset + 4);
    attributes.push({
      namespace: strings.find(view.int32(offset)) ?? '',
      name: strings.find(nameIndex) ?? '',
      id: ids[nameIndex] ?? 0,
      raw: strings.find(view.int32(offset + 8)),
      value: resourceValue(view.uint8(offset + 15), view.int32(offset + 16), strings),
    });
  }
  return {
    namespace: strings.find(view.int32(body)) ?? '',
    name: strings.get(view.int32(body + 4)),
    line: view.int32(chunk.start + 8),
    attributes,
    style: attributes[view.uint16(body + 18) - 1]?.value ?? null,
    children: [],
  };
}

export function attributeWithId(element: XmlElement, id: number): XmlAttribute | undefined {
  const { attributes } = element;
  for (let index = 0; index < attributes.length; index++) {
    if (attributes[index].id === id) return attributes[index];
  }
  return undefined;
}
