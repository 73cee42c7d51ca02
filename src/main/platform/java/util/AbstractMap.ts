import { api, equals, hashCode, java, JavaObject, javaPart, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { AbstractCollection } from './AbstractCollection';
import { AbstractSet, falseIfIncomparable } from './AbstractSet';
import { unsupported } from './checks';
import type { Collection } from './Collection';
import { iterate, MappedIterator, type JavaIterator } from './Iterator';
import { entriesOf, JavaMap, MapEntry } from './Map';
import type { JavaSet } from './Set';

/** What every entry of the platform's maps shares. Java does not see this class. */
export abstract class BaseEntry<K, V> extends JavaObject implements MapEntry<K, V> {
  abstract key: K;
  abstract value: V;

  getKey(): K {
    return this.key;
  }
  getValue(): V {
    return this.value;
  }

  setValue(value: V): V {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  override equals(other: unknown): boolean {
    return (
      MapEntry.is(other) && equals(this.key, other.getKey()) && equals(this.value, other.getValue())
    );
  }
  override hashCode(): number {
    return hashCode(this.key) ^ hashCode(this.value);
  }
  override toString(): string {
    return `${stringOf(this.key)}=${stringOf(this.value)}`;
  }
}

/** An entry that belongs to no map. */
@javaPart('java.util.AbstractMap$SimpleEntry', 'java.util.AbstractMap$SimpleImmutableEntry')
abstract class DetachedEntry<K, V> extends BaseEntry<K, V> {
  constructor(
    public key = null as K,
    public value = null as V,
  ) {
    super();
  }

  @api('<init>(Ljava/lang/Object;Ljava/lang/Object;)V') initEntry(key: K, value: V): this {
    this.key = key;
    this.value = value;
    return this;
  }

  @api('<init>(Ljava/util/Map$Entry;)V') initWithEntry(entry: MapEntry<K, V>): this {
    return this.initEntry(entry.getKey(), entry.getValue());
  }
}

@java('java.util.AbstractMap$SimpleEntry', { since: 9, implements: [MapEntry, Serializable] })
export class SimpleEntry<K = unknown, V = unknown> extends DetachedEntry<K, V> {}

@java('java.util.AbstractMap$SimpleImmutableEntry', {
  since: 9,
  implements: [MapEntry, Serializable],
})
export class SimpleImmutableEntry<K = unknown, V = unknown> extends DetachedEntry<K, V> {
  override setValue(): V {
    return unsupported();
  }
}

export function mapsEqual(map: JavaMap, other: unknown): boolean {
  if (other === map) return true;
  if (!JavaMap.is(other) || other.size() !== map.size()) return false;
  return falseIfIncomparable(() =>
    entriesOf(map).every(
      ([key, value]) => equals(value, other.get(key)) && (value !== null || other.containsKey(key)),
    ),
  );
}

export function mapText(map: JavaMap): string {
  const text = (value: unknown) => (value === map ? '(this Map)' : stringOf(value));
  return `{${entriesOf(map)
    .map(([key, value]) => `${text(key)}=${text(value)}`)
    .join(', ')}}`;
}

@java('java.util.AbstractMap', {
  newable: true,
  implements: [JavaMap],
  abstract: { entrySet: '()Ljava/util/Set;' },
})
export abstract class AbstractMap<K = unknown, V = unknown>
  extends JavaObject
  implements JavaMap<K, V>
{
  abstract entrySet(): JavaSet<MapEntry<K, V>>;

  size(): number {
    return this.entrySet().size();
  }
  isEmpty(): boolean {
    return this.size() === 0;
  }
  containsKey(key: unknown): boolean {
    return this.seek(key) !== null;
  }

  containsValue(value: unknown): boolean {
    for (const entry of iterate(this.entrySet())) if (equals(value, entry.getValue())) return true;
    return false;
  }

  get(key: unknown): V | null {
    return this.seek(key)?.entry.getValue() ?? null;
  }
  put(_key: K, _value: V): V | null {
    return unsupported();
  }

  remove(key: unknown): V | null {
    const found = this.seek(key);
    if (!found) return null;
    const value = found.entry.getValue();
    found.iterator.remove();
    return value;
  }

  putAll(other: JavaMap<K, V>): void {
    for (const [key, value] of entriesOf(other)) this.put(key, value);
  }
  clear(): void {
    this.entrySet().clear();
  }
  keySet(): JavaSet<K> {
    return new KeyView(this);
  }
  values(): Collection<V> {
    return new ValueView(this);
  }
  override equals(other: unknown): boolean {
    return mapsEqual(this, other);
  }

  override hashCode(): number {
    let hash = 0;
    for (const entry of iterate(this.entrySet())) hash = (hash + hashCode(entry)) | 0;
    return hash;
  }

  override toString(): string {
    return mapText(this);
  }

  private seek(key: unknown): { entry: MapEntry<K, V>; iterator: JavaIterator } | null {
    for (const iterator = this.entrySet().iterator(); iterator.hasNext();) {
      const entry = iterator.next();
      if (equals(key, entry.getKey())) return { entry, iterator };
    }
    return null;
  }
}

@java('java.util.AbstractMap$1', { hidden: true })
class KeyView<K, V> extends AbstractSet<K> {
  constructor(private readonly map: JavaMap<K, V>) {
    super();
  }
  size(): number {
    return this.map.size();
  }
  iterator(): JavaIterator<K> {
    return new MappedIterator(this.map.entrySet().iterator(), (entry) => entry.getKey());
  }
  override contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }
  override clear(): void {
    this.map.clear();
  }
}

@java('java.util.AbstractMap$2', { hidden: true })
class ValueView<K, V> extends AbstractCollection<V> {
  constructor(private readonly map: JavaMap<K, V>) {
    super();
  }
  size(): number {
    return this.map.size();
  }
  iterator(): JavaIterator<V> {
    return new MappedIterator(this.map.entrySet().iterator(), (entry) => entry.getValue());
  }
  override contains(value: unknown): boolean {
    return this.map.containsValue(value);
  }
  override clear(): void {
    this.map.clear();
  }
}
