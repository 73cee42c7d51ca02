/** Fetches values for `Resources`, which throws where there is none or it has the wrong type. */
import type { Bag } from '@apk/resources/TypeVariant';
import { isIntegerType, ValueType, type ResourceValue } from '@apk/resources/values';
import { NotFoundException } from './NotFoundException';
import { NO_STYLE, type ResourceLookup } from './ResourceLookup';
import { isSystemId, missingSystemResource } from './system-resources';

/** A number as Android's messages write it. */
export function hex(value: number): string {
  return `0x${(value >>> 0).toString(16)}`;
}

export function wrongType(id: number, { type }: ResourceValue): NotFoundException {
  return new NotFoundException(`Resource ID #${hex(id)} type #${hex(type)} is not valid`);
}

/** Reports a gap for a reference to a system resource that the lab lacks. */
export function checkReference(lookup: ResourceLookup, { type, data }: ResourceValue): void {
  if (type === ValueType.reference && isSystemId(data) && !lookup.entry(data))
    missingSystemResource(data);
}

export function resolveFully(lookup: ResourceLookup, written: ResourceValue): ResourceValue {
  const value = lookup.resolve(written, NO_STYLE);
  checkReference(lookup, value);
  return value;
}

/** A resource's value, at the end of its references. `kind` begins the exception's message. */
export function requiredValue(
  lookup: ResourceLookup,
  id: number,
  kind = 'Resource',
): ResourceValue {
  const entry = lookup.entry(id);
  if (entry) return resolveFully(lookup, entry.value);
  if (isSystemId(id)) missingSystemResource(id);
  throw new NotFoundException(`${kind} ID #${hex(id)}`);
}

/** The data of a value of that type, where `decimal` stands for any integer. */
export function requiredData(lookup: ResourceLookup, id: number, type: number): number {
  const value = requiredValue(lookup, id);
  if (type === ValueType.decimal ? isIntegerType(value.type) : value.type === type)
    return value.data;
  throw wrongType(id, value);
}

export function requiredBag(lookup: ResourceLookup, id: number, kind: string): Bag {
  const bag = lookup.entry(requiredValue(lookup, id, kind).resourceId)?.bag;
  if (!bag) throw new NotFoundException(`${kind} ID #${hex(id)}`);
  return bag;
}

export function arrayItems(lookup: ResourceLookup, id: number, kind: string): ResourceValue[] {
  return requiredBag(lookup, id, kind).items.map(({ value }) => resolveFully(lookup, value));
}

/** An array's items, with null for each that is not a string. */
export function textItems(
  lookup: ResourceLookup,
  id: number,
  kind: string,
): (ResourceValue | null)[] {
  return arrayItems(lookup, id, kind).map((item) => (item.type === ValueType.string ? item : null));
}
