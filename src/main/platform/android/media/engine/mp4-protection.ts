/** Common Encryption (ISO/IEC 23001-7) in MP4: what each sample needs to be decrypted. */
import type * as Mp4Box from 'mp4box';
import { viewOf } from '@java/io/bytes';
import type { SampleCrypto } from '@shared/media/tracks';
import { gap } from '@vm';

type Trak = Mp4Box.ISOFile['moov']['traks'][number];

interface Place {
  start: number;
  size: number;
}

/** A sample table, or a track's fragment. mp4box's types leave these boxes out. */
interface Table {
  boxes?: (Place & { type: string; offset?: number[] })[];
  tfhd?: { track_id: number; flags: number; base_data_offset: number };
  truns?: { sample_count: number }[];
  stsz?: { sample_sizes: number[] };
}

interface Protection {
  schm?: { scheme_type: string };
  schi?: {
    tenc?: { default_isProtected: number; default_Per_Sample_IV_Size: number; default_KID: string };
  };
}

/** A sample group, which changes the key for some samples. */
interface KeyGroup {
  grouping_type: string;
  description?: { isProtected: number; Per_Sample_IV_Size: number; KID: string };
}

const HAS_BASE_OFFSET = 1;
const HAS_SUBSAMPLES = 2;
const SUBSAMPLE_SIZE = 6;
const IV_SIZE = 16;

/** Each protection system's own data, by its identifier in hexadecimal. */
export function readPssh(movie: Mp4Box.ISOFile): Map<string, Uint8Array> {
  const boxes = [movie.moov, ...movie.moofs].flatMap((box) => box.boxes ?? []);
  const headers = boxes.filter(({ type }) => type === 'pssh') as unknown as {
    system_id: string;
    protection_data?: Uint8Array;
  }[];
  return new Map(headers.map((box) => [box.system_id, new Uint8Array(box.protection_data ?? [])]));
}

/** Gives what reads a table's records, one sample after another. */
function recordReader(file: Uint8Array, table: Table, base: number) {
  const view = viewOf(file);
  const [senc, saio, saiz] = ['senc', 'saio', 'saiz'].map((wanted) =>
    table.boxes?.find(({ type }) => type === wanted),
  );
  const sizes = saiz as
    { default_sample_info_size: number; sample_info_size: number[] } | undefined;
  if (!senc && !(saio?.offset?.length && sizes)) return null;
  if (!senc && saio?.offset?.length !== 1) gap('Encryption data in several runs with no senc box');
  // After a senc box's header come its version, its flags and a count.
  let at = senc ? senc.start + 16 : base + (saio?.offset?.[0] ?? 0);
  return (index: number, ivSize: number, size: number): Omit<SampleCrypto, 'keyId'> | null => {
    const isSplit = senc
      ? (file[senc.start + 11] & HAS_SUBSAMPLES) !== 0
      : (sizes?.default_sample_info_size || sizes?.sample_info_size[index] || 0) > ivSize;
    if (ivSize > IV_SIZE || at + ivSize + (isSplit ? 2 : 0) > file.length) return null;
    const iv = new Uint8Array(IV_SIZE);
    iv.set(file.subarray(at, (at += ivSize)));
    if (!isSplit) return { iv, clear: [0], encrypted: [size] };
    const end = at + 2 + view.getUint16(at) * SUBSAMPLE_SIZE;
    if (end > file.length) return null;
    const record = { iv, clear: [] as number[], encrypted: [] as number[] };
    for (at += 2; at < end; at += SUBSAMPLE_SIZE) {
      record.clear.push(view.getUint16(at));
      record.encrypted.push(view.getUint32(at + 2));
    }
    return record;
  };
}

/** By the number of the sample. One that is in the clear has no entry. */
export function readSampleCrypto(
  file: Uint8Array,
  movie: Mp4Box.ISOFile,
  trak: Trak,
): Map<number, SampleCrypto> {
  const found = new Map<number, SampleCrypto>();
  const own = trak.mdia.minf.stbl as unknown as Table;
  const tables = [{ table: own, base: 0, count: own.stsz?.sample_sizes.length ?? 0 }];
  for (const moof of movie.moofs)
    for (const table of (moof.trafs ?? []) as unknown as Table[]) {
      const { tfhd, truns = [] } = table;
      if (tfhd?.track_id !== trak.tkhd.track_id) continue;
      const base = tfhd.flags & HAS_BASE_OFFSET ? tfhd.base_data_offset : (moof.start ?? 0);
      tables.push({ table, base, count: truns.reduce((sum, run) => sum + run.sample_count, 0) });
    }

  let first = 0;
  for (const { table, base, count } of tables) {
    const next = recordReader(file, table, base);
    for (const [index, row] of trak.samples.slice(first, (first += count)).entries()) {
      const protection = (row.description as { sinf?: Protection } | undefined)?.sinf;
      const defaults = protection?.schi?.tenc;
      if (!defaults) continue;
      const scheme = protection.schm?.scheme_type ?? 'cenc';
      if (scheme !== 'cenc') gap(`The encryption scheme ${scheme}`);
      const groups = (row.sample_groups ?? []) as unknown as (KeyGroup | undefined)[];
      const group = groups.find((each) => each?.grouping_type === 'seig')?.description;
      const ivSize = group?.Per_Sample_IV_Size ?? defaults.default_Per_Sample_IV_Size;
      const record = next?.(index, ivSize, row.size);
      if (!record || !(group?.isProtected ?? defaults.default_isProtected)) continue;
      const keyId = new Uint8Array(Buffer.from(group?.KID ?? defaults.default_KID, 'hex'));
      found.set(first - count + index, { ...record, keyId });
    }
  }
  return found;
}
