/** The default methods of `Map`. They are atomic on a map that says how. */
import { api, blocking, call, equals, javaDefaults, type Steps } from '@vm';
import { nonNull } from './checks';
import type { BiConsumer, BiFunction, JavaFunction } from './function/interfaces';
import { HashMap } from './HashMap';
import { iterate } from './Iterator';
import { JavaMap } from './Map';

export interface AtomicUpdates {
  /** Runs `update` while no other thread can change the key's mapping. */
  exclusively?<T>(key: unknown, update: () => Steps<T>): Steps<T>;
}

/** `HashMap` does all this without its public methods, and subclasses build those on these. */
function read(map: JavaMap, key: unknown): unknown {
  return map instanceof HashMap ? map.fetch(key) : map.get(key);
}

function holds(map: JavaMap, key: unknown, value: unknown): boolean {
  return equals(read(map, key), value) && (value !== null || map.containsKey(key));
}

/** `next` gives the new value from the old: null removes the key, and undefined leaves it be. */
function update(
  map: JavaMap & AtomicUpdates,
  key: unknown,
  next: (old: unknown) => Steps<unknown>,
): unknown {
  function* steps(): Steps<unknown> {
    const old = read(map, key);
    const value = yield* next(old);
    if (value === undefined) return old;
    if (value === null) map.remove(key);
    else if (map instanceof HashMap) map.storeComputed(key, value);
    else map.put(key, value);
    return value;
  }
  return blocking(map.exclusively ? map.exclusively(key, steps) : steps());
}

export function putIfAbsent(map: JavaMap, key: unknown, value: unknown): unknown {
  return read(map, key) ?? (map instanceof HashMap ? map.store(key, value) : map.put(key, value));
}

export function removeMapping(map: JavaMap, key: unknown, value: unknown): boolean {
  const found = holds(map, key, value);
  if (found) map.remove(key);
  return found;
}

export function replace(map: JavaMap, key: unknown, value: unknown): unknown {
  return map.containsKey(key) ? map.put(key, value) : null;
}

export function replaceMapping(
  map: JavaMap,
  key: unknown,
  expected: unknown,
  value: unknown,
): boolean {
  const found = holds(map, key, expected);
  if (found) map.put(key, value);
  return found;
}

function* consuming(map: JavaMap, action: BiConsumer): Steps<void> {
  for (const entry of iterate(map.entrySet()))
    yield* call(action, 'accept', entry.getKey(), entry.getValue());
}

@javaDefaults(JavaMap)
export class MapDefaults {
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;', { since: 24 }) getOrDefault(
    this: JavaMap,
    key: unknown,
    fallback: unknown,
  ): unknown {
    return read(this, key) ?? (this.containsKey(key) ? null : fallback);
  }
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;', { since: 24 }) putIfAbsent(
    this: JavaMap,
    key: unknown,
    value: unknown,
  ): unknown {
    return putIfAbsent(this, key, value);
  }
  @api('remove(Ljava/lang/Object;Ljava/lang/Object;)Z', { since: 24 }) removeMapping(
    this: JavaMap,
    key: unknown,
    value: unknown,
  ): boolean {
    return removeMapping(this, key, value);
  }
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;', { since: 24 }) replace(
    this: JavaMap,
    key: unknown,
    value: unknown,
  ): unknown {
    return replace(this, key, value);
  }
  @api('replace(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Z', { since: 24 })
  replaceMapping(this: JavaMap, key: unknown, expected: unknown, value: unknown): boolean {
    return replaceMapping(this, key, expected, value);
  }
  @api('forEach(Ljava/util/function/BiConsumer;)V', { since: 24, blocks: true }) forEachMapping(
    this: JavaMap,
    action: BiConsumer,
  ): void {
    return blocking(consuming(this, nonNull(action)));
  }

  @api('replaceAll(Ljava/util/function/BiFunction;)V', { since: 24 }) replaceValues(
    this: JavaMap,
    change: BiFunction,
  ): void {
    for (const entry of iterate(this.entrySet()))
      entry.setValue(change.apply(entry.getKey(), entry.getValue()));
  }

  @api('(Ljava/lang/Object;Ljava/util/function/Function;)Ljava/lang/Object;', {
    since: 24,
    blocks: true,
  })
  computeIfAbsent(this: JavaMap, key: unknown, make: JavaFunction): unknown {
    nonNull(make);
    return (
      read(this, key) ??
      update(this, key, function* (old) {
        return old === null ? ((yield* call(make, 'apply', key)) ?? undefined) : undefined;
      })
    );
  }

  @api('(Ljava/lang/Object;Ljava/util/function/BiFunction;)Ljava/lang/Object;', {
    since: 24,
    blocks: true,
  })
  computeIfPresent(this: JavaMap, key: unknown, change: BiFunction): unknown {
    return update(this, key, function* (old) {
      return old === null ? undefined : yield* call(change, 'apply', key, old);
    });
  }

  @api('(Ljava/lang/Object;Ljava/util/function/BiFunction;)Ljava/lang/Object;', {
    since: 24,
    blocks: true,
  })
  compute(this: JavaMap, key: unknown, change: BiFunction): unknown {
    return update(this, key, (old) => call(change, 'apply', key, old));
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;Ljava/util/function/BiFunction;)Ljava/lang/Object;', {
    since: 24,
    blocks: true,
  })
  merge(this: JavaMap, key: unknown, value: unknown, combine: BiFunction): unknown {
    nonNull(value);
    return update(this, key, function* (old) {
      return old === null ? value : yield* call(combine, 'apply', old, value);
    });
  }
}
