import type { Apk } from '@apk/Apk';
import type { ResourceTarget } from '@apk/resources/choice';
import { LONGEST_CHAIN, ResourceResolver } from '@apk/resources/ResourceResolver';
import type { ResourceEntry } from '@apk/resources/TypeVariant';
import { ValueType, type ResourceValue } from '@apk/resources/values';
import { isSystemId, missingSystemResource, systemApk } from './system-resources';

/** A style's values by attribute id, with those that it inherits. */
export type Style = ReadonlyMap<number, ResourceValue>;

export const NO_STYLE: Style = new Map();

const lookups = new WeakMap<Apk, Map<string, ResourceLookup>>();

/** An app's resources over the system's, for one configuration. All who have it share its caches. */
export class ResourceLookup {
  private readonly resolver: ResourceResolver;
  private readonly system: ResourceLookup;
  private readonly styles = new Map<number, Style>();

  private constructor(
    readonly apk: Apk,
    readonly target: ResourceTarget,
  ) {
    this.resolver = new ResourceResolver(apk.resources, target);
    this.system = apk === systemApk() ? this : ResourceLookup.of(systemApk(), target);
  }

  static of(apk: Apk, target: ResourceTarget): ResourceLookup {
    const byTarget = lookups.get(apk) ?? new Map<string, ResourceLookup>();
    const key = Object.values(target).join();
    const lookup = byTarget.get(key) ?? new ResourceLookup(apk, target);
    lookups.set(apk, byTarget.set(key, lookup));
    return lookup;
  }

  /** The same resources, chosen as for a screen of another density. */
  atDensity(density: number): ResourceLookup {
    return density > 0 ? ResourceLookup.of(this.apk, { ...this.target, density }) : this;
  }

  /** The APK that holds a resource's file. */
  apkOf(id: number): Apk {
    return isSystemId(id) ? this.system.apk : this.apk;
  }

  entry(id: number): ResourceEntry | null {
    return (isSystemId(id) ? this.system : this).resolver.entry(id);
  }

  /**
   * Follows `@` references, and `?` references into the theme. It stops at a style or an array,
   * at `@null`, and at a reference that leads nowhere, each of which it returns.
   */
  resolve(value: ResourceValue, theme: Style): ResourceValue {
    for (let step = 0; step < LONGEST_CHAIN; step++) {
      let next: ResourceValue | undefined;
      if (value.type === ValueType.attribute) next = theme.get(value.data);
      else if (value.type === ValueType.reference && value.data !== value.resourceId) {
        next = this.entry(value.data)?.value;
      }
      if (!next) break;
      value = next;
    }
    return value;
  }

  style(id: number): Style {
    if (id === 0) return NO_STYLE;
    if (isSystemId(id) && this.system !== this) return this.system.style(id);
    let style = this.styles.get(id);
    if (!style) {
      const entry = this.entry(id);
      if (!entry && isSystemId(id)) missingSystemResource(id);
      // A style that is its own ancestor finds this, and the recursion ends.
      this.styles.set(id, NO_STYLE);
      try {
        style = entry ? this.flatten(entry) : NO_STYLE;
      } finally {
        this.styles.delete(id);
      }
      this.styles.set(id, style);
    }
    return style;
  }

  private flatten({ bag, value }: ResourceEntry): Style {
    if (!bag) return value.type === ValueType.reference ? this.style(value.data) : NO_STYLE;
    const inherited = this.style(bag.parent);
    if (bag.items.length === 0) return inherited;
    const style = new Map(inherited);
    for (const item of bag.items) style.set(item.key, item.value);
    return style;
  }
}
