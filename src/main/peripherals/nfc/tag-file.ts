/** NFC's part of a peripheral file, and the tag that it describes. */
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { frame, fromHex, utf8 } from '@shared/nfc/bytes';
import { detectNdef, mappingFor, writeNdef } from '@shared/nfc/mappings';
import { encodeMessage, Tnf, type RecordData } from '@shared/nfc/ndef';
import { applicationRecord, textRecord, typedRecord, uriRecord } from '@shared/nfc/records';
import { ClassicChip } from './tags/ClassicChip';
import { FelicaChip } from './tags/FelicaChip';
import { IsoDepChip } from './tags/IsoDepChip';
import { runOn, type TagChip } from './tags/TagChip';
import { ULTRALIGHT_MODELS, UltralightChip } from './tags/UltralightChip';
import { VicinityChip } from './tags/VicinityChip';

interface Model {
  name: string;
  /** The UID's fixed bytes, in hex. Each `..` is made from the tag's name. */
  uid: string;
  create(uid: Uint8Array): TagChip;
}

const NXP_UID = '04..........80';

const ultralight = (name: string, model: keyof typeof ULTRALIGHT_MODELS): Model => ({
  name,
  uid: NXP_UID,
  create: (uid) => new UltralightChip(ULTRALIGHT_MODELS[model], uid),
});
const classic = (name: string, sak: number): Model => ({
  name,
  uid: '5A......',
  create: (uid) => new ClassicChip(sak, uid),
});

export const MODELS = {
  ntag213: ultralight('NTAG213', 'ntag213'),
  ntag215: ultralight('NTAG215', 'ntag215'),
  ntag216: ultralight('NTAG216', 'ntag216'),
  'mifare-ultralight': ultralight('MIFARE Ultralight', 'ultralight'),
  'mifare-classic': classic('MIFARE Classic 1K', 0x08),
  'mifare-classic-4k': classic('MIFARE Classic 4K', 0x18),
  'iso-dep': {
    name: 'ISO-DEP card (NFC-A)',
    uid: NXP_UID,
    create: (uid) =>
      new IsoDepChip({
        radio: 'A',
        uid,
        atqa: fromHex('4403'),
        sak: 0x20,
        historicalBytes: fromHex('80'),
      }),
  },
  'nfc-b': {
    name: 'ISO-DEP card (NFC-B)',
    uid: '........',
    create: (uid) =>
      new IsoDepChip({
        radio: 'B',
        uid,
        applicationData: fromHex('00000000'),
        protocolInfo: fromHex('008171'),
        hiLayerResponse: frame(),
      }),
  },
  felica: { name: 'FeliCa card', uid: '012E............', create: (uid) => new FelicaChip(uid) },
  'nfc-v': {
    name: 'ISO 15693 label',
    uid: '........500104E0',
    create: (uid) => new VicinityChip(uid),
  },
} satisfies Record<string, Model>;

export type ModelName = keyof typeof MODELS;

const HEX_ADVICE = 'expected pairs of hex digits in quotes, such as "04 A2 1F"';
const hex = z
  .string(HEX_ADVICE)
  .regex(/^[\s:]*([0-9a-f]{2}[\s:]*)*$/i, HEX_ADVICE)
  .transform(fromHex);
const word = z
  .string()
  .min(1)
  .max(255)
  .regex(/^[!-~]+$/, 'expected ASCII with no spaces');
const payload = { text: z.string().optional(), hex: hex.optional() };
const bytesOf = (record: { text?: string; hex?: Uint8Array }) =>
  record.hex ?? utf8(record.text ?? '');

const recordSchema = z.union(
  [
    z.strictObject({ uri: z.string().min(1) }).transform(({ uri }) => uriRecord(uri)),
    z
      .strictObject({ text: z.string(), language: word.max(63).default('en') })
      .transform(({ text, language }) => textRecord(text, language)),
    z.strictObject({ app: word }).transform(({ app }) => applicationRecord(app)),
    z
      .strictObject({ mime: word, ...payload })
      .transform((record) => typedRecord(Tnf.MIME, record.mime, bytesOf(record))),
    z
      .strictObject({ external: word, ...payload })
      .transform((record) => typedRecord(Tnf.EXTERNAL, record.external, bytesOf(record))),
  ],
  'expected a record: uri, text, app, or mime or external with text or hex',
);

export const tagSchema = z.strictObject({
  tag: z.enum(Object.keys(MODELS) as ModelName[]),
  uid: hex.optional(),
  records: z.array(recordSchema).optional(),
  readOnly: z.boolean().optional(),
  memory: z.record(z.string().regex(/^\d+$/, 'expected a page or block number'), hex).optional(),
  apdus: z.array(z.strictObject({ command: hex, response: hex })).optional(),
});

export type TagDefinition = z.infer<typeof tagSchema>;

function uidFor({ name, uid }: Model, given: Uint8Array | undefined, tagName: string): Uint8Array {
  if (given && given.length * 2 !== uid.length)
    throw new Error(`uid: ${name} has a UID of ${uid.length / 2} bytes, not ${given.length}`);
  const digest = createHash('sha256').update(tagName).digest('hex');
  return given ?? fromHex(uid.replace(/\./g, (_, at: number) => digest[at]));
}

function store(chip: TagChip, records: RecordData[], readOnly: boolean): void {
  const mapping = mappingFor(chip.identity);
  if (mapping.format && !runOn(chip, detectNdef(mapping))) runOn(chip, mapping.format());
  runOn(chip, writeNdef(mapping, encodeMessage(records)));
  if (!readOnly) return;
  if (mapping.lock) runOn(chip, mapping.lock());
  chip.protect?.();
}

/** Throws an error that names the key at fault. */
export function buildChip(definition: TagDefinition, tagName: string): TagChip {
  const { records, readOnly = false, memory = {}, apdus } = definition;
  const model: Model = MODELS[definition.tag];
  const chip = model.create(uidFor(model, definition.uid, tagName));
  try {
    if (records || readOnly) store(chip, records ?? [], readOnly);
  } catch (error) {
    throw new Error(`records: ${(error as Error).message}`, { cause: error });
  }
  for (const [block, bytes] of Object.entries(memory)) {
    const offset = Number(block) * chip.blockSize;
    if (offset + bytes.length > chip.memory.length)
      throw new Error(
        `memory.${block}: ${model.name} ends at ${chip.memory.length / chip.blockSize - 1}`,
      );
    chip.memory.set(bytes, offset);
  }
  if (!apdus) return chip;
  if (!(chip instanceof IsoDepChip)) throw new Error('apdus: only iso-dep and nfc-b take APDUs');
  chip.script = apdus;
  chip.hasNdef = records !== undefined;
  return chip;
}
