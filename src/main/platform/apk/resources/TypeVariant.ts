import type { ByteView } from '../ByteView';
import type { Chunk } from './chunks';
import { readQualifiers, type Qualifiers } from './qualifiers';
import type { StringPool } from './StringPool';
import { resourceValue, ValueType, type ResourceValue } from './values';

const SPARSE_TYPE = 0x01;
const SHORT_OFFSETS_TYPE = 0x02;
const BAG_ENTRY = 0x01;
const COMPACT_ENTRY = 0x08;
const ABSENT = -1;

/** The contents of a style, an array, a plural or an attribute's definition. */
export interface Bag {
  readonly parent: number;
  readonly items: readonly { readonly key: number; readonly value: ResourceValue }[];
}

export interface ResourceEntry {
  /** For a bag, a reference to the entry itself. */
  readonly value: ResourceValue;
  readonly bag: Bag | null;
}

/** The resources of one type for one set of qualifiers, such as `drawable-hdpi`. */
export class TypeVariant {
  private parsedQualifiers?: Qualifiers;
  private readonly flags: number;
  private readonly count: number;
  private readonly entries: number;

  constructor(
    private readonly view: ByteView,
    private readonly chunk: Chunk,
    private readonly strings: StringPool,
  ) {
    this.flags = view.uint8(chunk.start + 9);
    this.count = view.uint32(chunk.start + 12);
    this.entries = chunk.start + view.uint32(chunk.start + 16);
    if (this.count > 0x10000) throw view.damaged('a type has more entries than there are ids');
  }

  get qualifiers(): Qualifiers {
    return (this.parsedQualifiers ??= readQualifiers(this.view, this.chunk.start + 20));
  }

  /** One more than the highest index that may have an entry. */
  get indexLimit(): number {
    if (!(this.flags & SPARSE_TYPE) || this.count === 0) return this.count;
    return this.view.uint16(this.chunk.body + (this.count - 1) * 4) + 1;
  }

  has(index: number): boolean {
    return this.offsetOf(index) !== ABSENT;
  }

  /** Where the name of an entry that is present lies in the package's pool of names. */
  nameIndex(index: number): number {
    const { view } = this;
    const start = this.entries + this.offsetOf(index);
    return view.uint16(start + 2) & COMPACT_ENTRY ? view.uint16(start) : view.int32(start + 4);
  }

  /** Reads an entry that is present. */
  entry(id: number): ResourceEntry {
    const { view, strings } = this;
    const { density } = this.qualifiers;
    const start = this.entries + this.offsetOf(id & 0xffff);
    const flags = view.uint16(start + 2);
    const simple = (type: number, data: number) => resourceValue(type, data, strings, id, density);
    if (flags & COMPACT_ENTRY)
      return { value: simple(flags >> 8, view.int32(start + 4)), bag: null };
    const body = start + view.uint16(start);
    if (!(flags & BAG_ENTRY)) {
      return { value: simple(view.uint8(body + 3), view.int32(body + 4)), bag: null };
    }
    const length = view.uint32(start + 12);
    view.require(body, length * 12);
    const items = Array.from({ length }, (_, index) => {
      const item = body + index * 12;
      const value = resourceValue(view.uint8(item + 7), view.int32(item + 8), strings);
      return { key: view.int32(item), value };
    });
    return {
      value: simple(ValueType.reference, id),
      bag: { parent: view.int32(start + 8), items },
    };
  }

  private offsetOf(index: number): number {
    const { view } = this;
    if (this.flags & SPARSE_TYPE) return this.sparseOffsetOf(index);
    if (index >= this.count) return ABSENT;
    if (!(this.flags & SHORT_OFFSETS_TYPE)) return view.int32(this.chunk.body + index * 4);
    const words = view.uint16(this.chunk.body + index * 2);
    return words === 0xffff ? ABSENT : words * 4;
  }

  private sparseOffsetOf(index: number): number {
    for (let low = 0, high = this.count; low < high;) {
      const middle = (low + high) >> 1;
      const pair = this.chunk.body + middle * 4;
      const found = this.view.uint16(pair);
      if (found === index) return this.view.uint16(pair + 2) * 4;
      if (found < index) low = middle + 1;
      else high = middle;
    }
    return ABSENT;
  }
}
