import { compareVariants, suits, type ResourceTarget } from './choice';
import type { ResourceTable, ResourceType } from './ResourceTable';
import type { ResourceEntry, TypeVariant } from './TypeVariant';
import { ValueType, type ResourceValue } from './values';

/** How many references in a row are followed before they count as a cycle. */
export const LONGEST_CHAIN = 20;

/** A table as one device sees it. */
export class ResourceResolver {
  private readonly suitable = new Map<ResourceType, TypeVariant[]>();
  private readonly chosen = new Map<number, ResourceEntry | null>();

  constructor(
    readonly table: ResourceTable,
    readonly target: ResourceTarget,
  ) {}

  /** The best variant of a resource, or null where none suits the device. */
  entry(id: number): ResourceEntry | null {
    let entry = this.chosen.get(id);
    if (entry === undefined) this.chosen.set(id, (entry = this.choose(id)));
    return entry;
  }

  /** Follows references as far as this table goes. */
  resolve(value: ResourceValue): ResourceValue {
    for (let step = 0; value.type === ValueType.reference && step < LONGEST_CHAIN; step++) {
      const entry = this.entry(value.data);
      if (!entry) break;
      value = entry.value;
      if (entry.bag) break;
    }
    return value;
  }

  private choose(id: number): ResourceEntry | null {
    const { target } = this;
    const type = this.table.typeOf(id);
    if (!type) return null;
    let variants = this.suitable.get(type);
    if (!variants) {
      variants = type.variants.filter(({ qualifiers }) => suits(qualifiers, target));
      this.suitable.set(type, variants);
    }
    let best: TypeVariant | undefined;
    for (const variant of variants) {
      if (!variant.has(id & 0xffff)) continue;
      if (!best || compareVariants(variant.qualifiers, best.qualifiers, target) > 0) best = variant;
    }
    return best ? best.entry(id) : null;
  }
}
