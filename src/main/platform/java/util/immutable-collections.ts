/** `List.of`, `Set.of`, `Map.of` and their kin. */
import { api, javaDefaults, stringOf } from '@vm';
import { SimpleImmutableEntry } from './AbstractMap';
import { ArrayList } from './ArrayList';
import { checkArgument, nonNull } from './checks';
import type { Collection } from './Collection';
import { guardedList, GuardedMap, GuardedSet, READ_ONLY } from './guarded-collections';
import { elementsOf } from './Iterator';
import { LinkedHashMap } from './LinkedHashMap';
import { LinkedHashSet } from './LinkedHashSet';
import { List } from './List';
import { entriesOf, JavaMap, type MapEntry } from './Map';
import { JavaSet } from './Set';

@javaDefaults(List)
export class ListFactories {
  @api('()Ljava/util/List;', { since: 30 })
  @api('(Ljava/lang/Object;)Ljava/util/List;', { since: 30 })
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/List;', { since: 30 })
  @api('(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/List;', { since: 30 })
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/List;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/List;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/List;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/List;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/List;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/List;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/List;',
    { since: 30 },
  )
  static of(...elements: unknown[]): List {
    return ListFactories.ofArray(elements);
  }

  @api('of([Ljava/lang/Object;)Ljava/util/List;', { since: 30 }) static ofArray(
    elements: unknown[],
  ): List {
    return guardedList(new ArrayList(elements.map((element) => nonNull(element))), READ_ONLY);
  }
  @api('(Ljava/util/Collection;)Ljava/util/List;', { since: 31 }) static copyOf(
    source: Collection,
  ): List {
    return ListFactories.ofArray(elementsOf(source));
  }
}

function immutableSet(elements: unknown[], allowsDuplicates: boolean): JavaSet {
  const set = new LinkedHashSet();
  for (const element of elements)
    if (!set.add(nonNull(element)))
      checkArgument(allowsDuplicates, `duplicate element: ${stringOf(element)}`);
  return new GuardedSet(set, READ_ONLY);
}

@javaDefaults(JavaSet)
export class SetFactories {
  @api('()Ljava/util/Set;', { since: 30 })
  @api('(Ljava/lang/Object;)Ljava/util/Set;', { since: 30 })
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Set;', { since: 30 })
  @api('(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Set;', { since: 30 })
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Set;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Set;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Set;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Set;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Set;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Set;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Set;',
    { since: 30 },
  )
  static of(...elements: unknown[]): JavaSet {
    return immutableSet(elements, false);
  }

  @api('of([Ljava/lang/Object;)Ljava/util/Set;', { since: 30 }) static ofArray(
    elements: unknown[],
  ): JavaSet {
    return immutableSet(elements, false);
  }
  @api('(Ljava/util/Collection;)Ljava/util/Set;', { since: 31 }) static copyOf(
    source: Collection,
  ): JavaSet {
    return immutableSet(elementsOf(source), true);
  }
}

function immutableMap(pairs: unknown[][]): JavaMap {
  const map = new LinkedHashMap();
  for (const [key, value] of pairs)
    if (map.put(nonNull(key), nonNull(value)) !== null)
      checkArgument(false, `duplicate key: ${stringOf(key)}`);
  return new GuardedMap(map, READ_ONLY);
}

@javaDefaults(JavaMap)
export class MapFactories {
  @api('()Ljava/util/Map;', { since: 30 })
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;', { since: 30 })
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;',
    { since: 30 },
  )
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;',
    { since: 30 },
  )
  static of(...parts: unknown[]): JavaMap {
    return immutableMap(
      Array.from({ length: parts.length / 2 }, (_, index) => parts.slice(2 * index, 2 * index + 2)),
    );
  }

  @api('([Ljava/util/Map$Entry;)Ljava/util/Map;', { since: 30 }) static ofEntries(
    entries: MapEntry[],
  ): JavaMap {
    return immutableMap(entries.map((entry) => [entry.getKey(), entry.getValue()]));
  }
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map$Entry;', { since: 30 }) static entry(
    key: unknown,
    value: unknown,
  ): MapEntry {
    return new SimpleImmutableEntry(nonNull(key), nonNull(value));
  }
  @api('(Ljava/util/Map;)Ljava/util/Map;', { since: 31 }) static copyOf(source: JavaMap): JavaMap {
    return immutableMap(entriesOf(source));
  }
}
