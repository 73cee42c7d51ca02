import { Intent } from '@android/content/Intent';
import { Uri } from '@android/net/Uri';
import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { IllegalArgumentException, NullPointerException } from '@java/lang/exceptions';
import { Locale } from '@java/util/Locale';
import { sameBytes, toHex, utf8 } from '@shared/nfc/bytes';
import {
  decodeMessage,
  encodeMessage,
  faultOf,
  MalformedNdef,
  Tnf,
  type RecordData,
} from '@shared/nfc/ndef';
import {
  applicationRecord,
  mimeTypeOf,
  textRecord,
  typedRecord,
  uriOf,
  uriRecord,
} from '@shared/nfc/records';
import { api, field, java, JavaObject } from '@vm';
import { FormatException } from './exceptions';
import { signed, unsigned } from './java-bytes';

type Bytes = Int8Array | null;

const typeName = (name: string) => Int8Array.from(name, (letter) => letter.charCodeAt(0));

function required<T>(value: T | null, name: string): T {
  if (value === null) throw new NullPointerException(`${name} is null`);
  return value;
}

function filled(text: string, name: string): string {
  if (text === '') throw new IllegalArgumentException(`${name} is empty`);
  return text;
}

export function parseRecords(bytes: Uint8Array, single = false): NdefRecord[] {
  try {
    return decodeMessage(bytes, single).map((data) => new NdefRecord(data));
  } catch (error) {
    throw error instanceof MalformedNdef ? new FormatException(error.message) : error;
  }
}

@java('android.nfc.NdefRecord', { since: 9, implements: [Parcelable] })
export class NdefRecord extends JavaObject implements Parcelable {
  @field('[B') static readonly RTD_TEXT = typeName('T');
  @field('[B') static readonly RTD_URI = typeName('U');
  @field('[B') static readonly RTD_SMART_POSTER = typeName('Sp');
  @field('[B') static readonly RTD_ALTERNATIVE_CARRIER = typeName('ac');
  @field('[B') static readonly RTD_HANDOVER_CARRIER = typeName('Hc');
  @field('[B') static readonly RTD_HANDOVER_REQUEST = typeName('Hr');
  @field('[B') static readonly RTD_HANDOVER_SELECT = typeName('Hs');
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    new NdefRecord().initNdefRecord(
      parcel.readInt(),
      parcel.createByteArray(),
      parcel.createByteArray(),
      parcel.createByteArray(),
    ),
  );

  constructor(public data: RecordData = typedRecord(Tnf.EMPTY, '', new Uint8Array())) {
    super();
  }

  @api('<init>(S[B[B[B)V') initNdefRecord(
    tnf: number,
    type: Bytes,
    id: Bytes,
    payload: Bytes,
  ): this {
    this.data = {
      tnf,
      type: Uint8Array.from(type ?? []),
      id: Uint8Array.from(id ?? []),
      payload: Uint8Array.from(payload ?? []),
    };
    const fault = faultOf(this.data);
    if (fault) throw new IllegalArgumentException(fault);
    return this;
  }

  @api('<init>([B)V') initFromBytes(bytes: Int8Array): this {
    this.data = parseRecords(unsigned(bytes), true)[0].data;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/nfc/NdefRecord;', { since: 14 })
  @api('(Landroid/net/Uri;)Landroid/nfc/NdefRecord;', { since: 14 })
  static createUri(uri: Uri | string | null): NdefRecord {
    const given = required(uri, 'uri');
    const parsed = typeof given === 'string' ? Uri.parse(given) : given;
    return new NdefRecord(uriRecord(filled(parsed.normalizeScheme().toString(), 'uri')));
  }

  @api('(Ljava/lang/String;[B)Landroid/nfc/NdefRecord;', { since: 16 }) static createMime(
    mimeType: string | null,
    data: Bytes,
  ): NdefRecord {
    const type = filled(Intent.normalizeMimeType(required(mimeType, 'mimeType')) ?? '', 'mimeType');
    if (type.startsWith('/')) throw new IllegalArgumentException('mimeType must have major type');
    if (type.endsWith('/')) throw new IllegalArgumentException('mimeType must have minor type');
    return new NdefRecord(typedRecord(Tnf.MIME, type, Uint8Array.from(data ?? [])));
  }

  @api('(Ljava/lang/String;Ljava/lang/String;[B)Landroid/nfc/NdefRecord;', { since: 16 })
  static createExternal(domain: string | null, type: string | null, data: Bytes): NdefRecord {
    const part = (text: string | null, name: string) =>
      filled(required(text, name).trim().toLowerCase(), name);
    return new NdefRecord(
      typedRecord(
        Tnf.EXTERNAL,
        `${part(domain, 'domain')}:${part(type, 'type')}`,
        Uint8Array.from(data ?? []),
      ),
    );
  }

  @api('(Ljava/lang/String;)Landroid/nfc/NdefRecord;', { since: 14 })
  static createApplicationRecord(packageName: string | null): NdefRecord {
    return new NdefRecord(
      applicationRecord(filled(required(packageName, 'packageName'), 'packageName')),
    );
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/nfc/NdefRecord;', { since: 21 })
  static createTextRecord(language: string | null, text: string | null): NdefRecord {
    const code = language || Locale.getDefault().getLanguage();
    if (utf8(code).length >= 64)
      throw new IllegalArgumentException('language code is too long, must be <64 bytes.');
    return new NdefRecord(textRecord(required(text, 'text'), code));
  }

  @api('()S') getTnf(): number {
    return this.data.tnf;
  }

  @api('()[B') getType(): Int8Array {
    return signed(this.data.type);
  }

  @api('()[B') getId(): Int8Array {
    return signed(this.data.id);
  }

  @api('()[B') getPayload(): Int8Array {
    return signed(this.data.payload);
  }

  @api('()[B') toByteArray(): Int8Array {
    return signed(encodeMessage([this.data]));
  }

  @api('()Ljava/lang/String;', { since: 16 }) toMimeType(): string | null {
    return mimeTypeOf(this.data);
  }

  @api('()Landroid/net/Uri;', { since: 16 }) toUri(): Uri | null {
    const uri = uriOf(this.data);
    return uri === null ? null : Uri.parse(uri).normalizeScheme();
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.data.tnf);
    for (const part of [this.getType(), this.getId(), this.getPayload()])
      parcel.writeByteArray(part);
  }

  override equals(other: unknown): boolean {
    return other instanceof NdefRecord && sameBytes(this.toByteArray(), other.toByteArray());
  }

  override hashCode(): number {
    return this.toByteArray().reduce((hash, byte) => (hash * 31 + byte) | 0, 1);
  }

  override toString(): string {
    const { tnf, type, id, payload } = this.data;
    const parts = Object.entries({ type, id, payload }).filter(([, bytes]) => bytes.length > 0);
    return `NdefRecord tnf=${tnf}${parts.map(([name, bytes]) => ` ${name}=${toHex(bytes)}`).join('')}`;
  }
}
