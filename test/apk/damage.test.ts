import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Apk } from '@apk/Apk';
import { ApkError } from '@apk/ApkError';
import { parseBinaryXml } from '@apk/resources/binary-xml';
import { ResourceTable } from '@apk/resources/ResourceTable';
import { fixture, fixtureBytes } from './fixture';
import { contentsOf } from './table-contents';

const files = unzipSync(fixtureBytes);
const text = (value: string) => new TextEncoder().encode(value);

test.each([
  ['an empty file', new Uint8Array(), 'it is empty'],
  ['text', text('hello, this is no archive at all'), 'it is not a zip archive'],
  ['half an APK', fixtureBytes.subarray(0, fixtureBytes.length / 2), 'The file is cut off'],
  ['an APK less its last byte', fixtureBytes.subarray(0, -1), 'The file is cut off'],
  ['another zip', zipSync({ 'a.txt': text('a') }), 'no AndroidManifest.xml'],
  ['an app bundle', zipSync({ 'base/manifest/AndroidManifest.xml': text('a') }), 'an app bundle'],
  ['a zip of no real APKs', zipSync({ 'base.apk': text('a') }), '"base.apk" in the set'],
  [
    'a manifest in plain text',
    zipSync({ 'AndroidManifest.xml': text('<manifest package="a.b"/>') }),
    'not compiled XML',
  ],
])('%s is refused with its cause', (_name, bytes, cause) => {
  expect(() => new Apk(bytes).manifest).toThrow(cause);
});

test.each([0, 6] as const)(
  'a changed byte in an entry at compression level %i names the entry',
  (level) => {
    const bytes = zipSync({ 'classes.dex': files['classes.dex'], ...files }, { level });
    bytes[500] ^= 0x55;
    expect(() => new Apk(bytes).dexFiles()).toThrow(/^classes\.dex is damaged/);
  },
);

test('DEX files come in numeric order, up to the first gap', () => {
  const numbers = [10, 9, 8, 7, 6, 5, 4, 3, 2, 12];
  const extra = Object.fromEntries(
    numbers.map((number) => [`classes${number}.dex`, Uint8Array.of(number)]),
  );
  const apk = new Apk(zipSync({ ...extra, ...files, 'lib/x86/liba.so': text('a') }));
  expect(
    apk
      .dexFiles()
      .slice(1)
      .map(([first]) => first),
  ).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(apk.nativeAbis).toEqual(['x86']);
});

test.each([
  ['app.apk', fixtureBytes, (bytes: Uint8Array) => new Apk(bytes).manifest],
  [
    'AndroidManifest.xml',
    files['AndroidManifest.xml'],
    (bytes: Uint8Array) => parseBinaryXml(bytes, 'file'),
  ],
  [
    'resources.arsc',
    fixture.archive.read('resources.arsc'),
    (bytes: Uint8Array) => contentsOf(new ResourceTable(bytes)),
  ],
])('whatever is changed in %s, it is read or gives an ApkError', (_name, original, read) => {
  let refusals = 0;
  let seed = 1;
  const next = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  for (let round = 0; round < 500; round++) {
    const bytes = Uint8Array.from(original);
    for (let change = 0; change < 12; change++) bytes[next(bytes.length)] = next(256);
    try {
      read(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(ApkError);
      refusals++;
    }
  }
  expect(refusals).toBeGreaterThan(0);
});
