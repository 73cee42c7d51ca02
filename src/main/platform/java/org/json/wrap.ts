import { classOf, platformConstructor, stringOf } from '@vm';
import { JavaBoolean } from '@java/lang/Boolean';
import { Character } from '@java/lang/Character';
import { JavaNumber } from '@java/lang/Number';
import { Collection } from '@java/util/Collection';
import { JavaMap } from '@java/util/Map';
import { jsonWrapsCollections } from '@rules/text-library';
import { NULL } from './coercion';
import type { JSONArray } from './JSONArray';
import { JsonContainer } from './JsonContainer';
import type { JSONObject } from './JSONObject';

/** `JSONObject.wrap`. */
export function wrap(value: unknown): unknown {
  if (value === null || value === NULL) return NULL;
  if (typeof value === 'string' || value instanceof JsonContainer) return value;
  if (JavaMap.is(value))
    return new (platformConstructor<typeof JSONObject>('org.json.JSONObject'))().initWithMap(value);
  const type = classOf(value as object);
  if (type.componentType || Collection.is(value)) {
    return new (platformConstructor<typeof JSONArray>('org.json.JSONArray'))().initWithElements(
      value as object,
    );
  }
  const isBox = value instanceof JavaNumber && type.packageName === 'java.lang';
  if (isBox || value instanceof JavaBoolean || value instanceof Character) return value;
  return type.packageName.startsWith('java.') ? stringOf(value) : null;
}

/** What a container keeps for an element of the map or collection that it is made from. */
export function copied(value: unknown): unknown {
  return jsonWrapsCollections() ? wrap(value) : value;
}
