import { expect, test } from 'vitest';
import { ByteView } from '@apk/ByteView';
import { childChunks, ChunkType, readChunk } from '@apk/resources/chunks';
import { ResourceResolver } from '@apk/resources/ResourceResolver';
import { ResourceTable } from '@apk/resources/ResourceTable';
import { fixture, phone } from './fixture';
import { contentsOf } from './table-contents';

const { resources } = fixture;

test('strings keep their characters and their markup', () => {
  const resolver = new ResourceResolver(resources, phone());
  const indexOf = (name: string) =>
    resolver.entry(resources.idOf('string', name))?.value.data ?? -1;
  expect(resources.strings?.get(indexOf('unicode'))).toBe('é 日本 😀');
  expect(resources.strings?.spans(indexOf('unicode'))).toBeNull();
  expect(resources.strings?.spans(indexOf('styled'))).toEqual([{ tag: 'b', start: 2, end: 6 }]);
});

/** Rewrites each type chunk in place, since the SDK's tools at level 29 cannot write the newer forms. */
function rewritten(
  rewrite: (bytes: Buffer, start: number, body: number, offsets: number[]) => void,
) {
  const view = new ByteView(Uint8Array.from(fixture.archive.read('resources.arsc')), 'table');
  const [, pack] = childChunks(view, readChunk(view, 0));
  for (const { type, start, body } of childChunks(view, pack)) {
    if (type !== ChunkType.type) continue;
    const offsets = Array.from({ length: view.int32(start + 12) }, (_, index) =>
      view.int32(body + index * 4),
    );
    rewrite(view.bytes, start, body, offsets);
  }
  return contentsOf(new ResourceTable(view.bytes));
}

test('sparse types hold the same as dense ones', () => {
  const sparse = rewritten((bytes, start, body, offsets) => {
    const present = [...offsets.entries()].filter(([, offset]) => offset >= 0);
    bytes[start + 9] = 0x01;
    bytes.writeUInt32LE(present.length, start + 12);
    present.forEach(([index, offset], at) =>
      bytes.writeUInt32LE(index + (offset / 4) * 0x10000, body + at * 4),
    );
  });
  expect(sparse).toEqual(contentsOf(resources));
});

test('16-bit offsets and compact entries hold the same as full ones', () => {
  const compact = rewritten((bytes, start, body, offsets) => {
    bytes[start + 9] = 0x02;
    offsets.forEach((offset, index) => {
      bytes.writeUInt16LE(offset < 0 ? 0xffff : offset / 4, body + index * 2);
      const entry = start + bytes.readUInt32LE(start + 16) + offset;
      if (offset < 0 || bytes[entry + 2] & 0x01) return;
      bytes.writeUInt16LE(bytes.readUInt32LE(entry + 4), entry);
      bytes.writeUInt16LE(0x08 | (bytes[entry + 11] << 8), entry + 2);
      bytes.copyWithin(entry + 4, entry + 12, entry + 16);
      bytes.fill(0, entry + 8, entry + 16);
    });
  });
  expect(compact).toEqual(contentsOf(resources));
});
