import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { IllegalArgumentException, NullPointerException } from '@java/lang/exceptions';
import { sameBytes } from '@shared/nfc/bytes';
import { encodeMessage, recordsIn } from '@shared/nfc/ndef';
import { api, field, java, JavaObject } from '@vm';
import { signed, unsigned } from './java-bytes';
import { NdefRecord, parseRecords } from './NdefRecord';

@java('android.nfc.NdefMessage', { since: 9, implements: [Parcelable] })
export class NdefMessage extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) =>
      new NdefMessage(
        Array.from({ length: parcel.readInt() }, () => NdefRecord.CREATOR.createFromParcel(parcel)),
      ),
  );

  constructor(private records: NdefRecord[] = []) {
    super();
  }

  get bytes(): Uint8Array {
    return encodeMessage(this.records.map(({ data }) => data));
  }

  @api('<init>([Landroid/nfc/NdefRecord;)V') initNdefMessage(records: (NdefRecord | null)[]): this {
    if (records.length === 0) throw new IllegalArgumentException('must have at least one record');
    this.records = Array.from(records, (record) => {
      if (record === null) throw new NullPointerException('records cannot contain null');
      return record;
    });
    return this;
  }

  @api('<init>(Landroid/nfc/NdefRecord;[Landroid/nfc/NdefRecord;)V', { since: 16 }) initFromRecords(
    first: NdefRecord | null,
    rest: NdefRecord[],
  ): this {
    return this.initNdefMessage([first, ...rest]);
  }

  @api('<init>([B)V') initFromBytes(bytes: Int8Array | null): this {
    if (bytes === null) throw new NullPointerException('data is null');
    this.records = parseRecords(unsigned(bytes));
    return this;
  }

  @api('()[Landroid/nfc/NdefRecord;') getRecords(): NdefRecord[] {
    return this.records;
  }

  @api('()I', { since: 16 }) getByteArrayLength(): number {
    return this.bytes.length;
  }

  @api('()[B') toByteArray(): Int8Array {
    return signed(this.bytes);
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.records.length);
    for (const record of this.records) record.writeToParcel(parcel);
  }

  override equals(other: unknown): boolean {
    return other instanceof NdefMessage && sameBytes(this.bytes, other.bytes);
  }

  override hashCode(): number {
    return this.records.reduce((hash, record) => (hash * 31 + record.hashCode()) | 0, 1);
  }

  override toString(): string {
    return `NdefMessage [${this.records.map((record) => record.toString()).join(', ')}]`;
  }
}

/** Null for bytes that are no message. */
export function messageIn(bytes: Uint8Array): NdefMessage | null {
  const records = recordsIn(bytes);
  return records && new NdefMessage(records.map((data) => new NdefRecord(data)));
}
