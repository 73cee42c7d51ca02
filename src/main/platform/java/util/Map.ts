import { javaInterface, type JavaObject } from '@vm';
import type { Collection } from './Collection';
import { iterate } from './Iterator';
import type { JavaSet } from './Set';

export interface MapEntry<K = unknown, V = unknown> {
  getKey(): K;
  getValue(): V;
  setValue(value: V): V;
}
export const MapEntry = javaInterface<MapEntry>('java.util.Map$Entry', {
  methods: {
    getKey: '()Ljava/lang/Object;',
    getValue: '()Ljava/lang/Object;',
    setValue: '(Ljava/lang/Object;)Ljava/lang/Object;',
  },
});

export interface JavaMap<K = unknown, V = unknown> extends Pick<JavaObject, 'equals' | 'hashCode'> {
  size(): number;
  isEmpty(): boolean;
  containsKey(key: unknown): boolean;
  containsValue(value: unknown): boolean;
  get(key: unknown): V | null;
  put(key: K, value: V): V | null;
  remove(key: unknown): V | null;
  putAll(other: JavaMap<K, V>): void;
  clear(): void;
  keySet(): JavaSet<K>;
  values(): Collection<V>;
  entrySet(): JavaSet<MapEntry<K, V>>;
}
export const JavaMap = javaInterface<JavaMap>('java.util.Map', {
  methods: {
    size: '()I',
    isEmpty: '()Z',
    containsKey: '(Ljava/lang/Object;)Z',
    containsValue: '(Ljava/lang/Object;)Z',
    get: '(Ljava/lang/Object;)Ljava/lang/Object;',
    put: '(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;',
    remove: '(Ljava/lang/Object;)Ljava/lang/Object;',
    putAll: '(Ljava/util/Map;)V',
    clear: '()V',
    keySet: '()Ljava/util/Set;',
    values: '()Ljava/util/Collection;',
    entrySet: '()Ljava/util/Set;',
  },
});

/** The pairs of any Java map, in a new array. */
export function entriesOf<K, V>(map: JavaMap<K, V>): [K, V][] {
  // Some maps hand out one entry object again and again, so each is read before the next is taken.
  const pairs: [K, V][] = [];
  for (const entry of iterate(map.entrySet())) pairs.push([entry.getKey(), entry.getValue()]);
  return pairs;
}
