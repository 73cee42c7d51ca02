import { decode } from '@msgpack/msgpack';
import { expect, test } from 'vitest';
import { tableCrc32 } from '../../src/main/lab/session/crc32';
import { ARRAY_KINDS, pack } from '../../src/main/lab/session/pack';
import { Malformed, unpack } from '../../src/main/lab/session/unpack';

test('values come back exactly as they went in', () => {
  const value = {
    numbers: [0, -0, NaN, -Infinity, 0.1, 1.5, 127, 128, -32, -33, 32_768, -(2 ** 31), 2 ** 53],
    bigints: [0n, -(2n ** 63n), 2n ** 100n],
    texts: ['', 'é', '\ufeffmarked', '\ud800 alone', 'a😀', 'long '.repeat(9000), 'Aa', 'BB'],
    nothing: { absent: undefined, empty: null, list: [undefined] },
    bytes: new Uint8Array(5000).fill(7).subarray(3),
    arrays: ARRAY_KINDS.map((Kind) => new Kind(Uint8Array.from('1234567887654321').buffer, 8)),
    wide: Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`key${index}`, true])),
  };
  expect(unpack(pack(value))).toStrictEqual(value);
});

test('another MessagePack reader reads it', () => {
  const value = { list: [1, -200, 70_000, 0.5, 0.1, 'é', null, false], bytes: Uint8Array.of(1) };
  expect(decode(new Uint8Array(pack(value)))).toEqual(value);
});

test('the checksum for a Node that has none gives CRC-32’s check value', () => {
  expect(tableCrc32(Buffer.from('6789'), tableCrc32(Buffer.from('12345')))).toBe(0xcbf43926);
});

test('a field named __proto__ stays a field', () => {
  const value = unpack(pack(JSON.parse('{"__proto__":{"polluted":true}}')));
  expect(Object.keys(value)).toEqual(['__proto__']);
  expect(value.polluted).toBeUndefined();
});

test('refuses what it could not give back', () => {
  expect(() => pack({ map: new Map() })).toThrow('it holds [object Map]');
});

test.each([
  ['a list longer than its bytes', [0xdd, 0, 1, 0, 0]],
  ['a list longer than memory', [0xdd, 0xff, 0xff, 0xff, 0xff]],
  ['endless nesting', new Array(100_000).fill(0x91)],
])('refuses %s', (_name, bytes) => {
  expect(() => unpack(Uint8Array.from(bytes))).toThrow(Malformed);
});
