/** Sets of split APKs, made from the parts that aapt built in test/apps/splits. */
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';

export const BASE = readFileSync('test/apps/splits/app.apk');
export const split = (name: string) => readFileSync(`test/apps/splits/splits/${name}.apk`);

/** The base and every split, with files added, or taken out where they are null. */
export function splitSet(changes: Record<string, Uint8Array | null> = {}) {
  const splits = ['mdpi', 'xhdpi', 'fr', 'de', 'extra'].map((name) => [`${name}.apk`, split(name)]);
  const files = Object.entries({ 'base.apk': BASE, ...Object.fromEntries(splits), ...changes });
  return Buffer.from(zipSync(Object.fromEntries(files.filter(([, bytes]) => bytes))));
}

const varint = (value: number): number[] =>
  value < 128 ? [value] : [(value % 128) + 128, ...varint(value >> 7)];

/** A protocol buffer, from its fields by number. An array is a repeated field. */
export function protobuf(fields: object): Buffer {
  const encode = (number: number, value) => {
    if (typeof value === 'number') return [number * 8, ...varint(value)];
    const bytes = typeof value === 'string' ? Buffer.from(value) : protobuf(value);
    return [number * 8 + 2, ...varint(bytes.length), ...bytes];
  };
  return Buffer.from(
    Object.entries(fields).flatMap(([number, values]) =>
      [values].flat().flatMap((value) => encode(Number(number), value)),
    ),
  );
}
