import { IllegalArgumentException, IndexOutOfBoundsException } from '@java/lang/exceptions';
import { bigEndian, frame } from '@shared/nfc/bytes';
import {
  authentication,
  blocksIn,
  Classic,
  ClassicKey,
  firstBlockOf,
  sectorOf,
} from '@shared/nfc/classic';
import { CLASSIC_SECTORS, type Exchange } from '@shared/nfc/tag';
import { api, field, java } from '@vm';
import { signed } from '../java-bytes';
import type { Tag } from '../Tag';
import { BasicTagTechnology, FRAME_LIMIT, offers } from './TagTechnology';

const TYPE_CLASSIC = 0;

/** The bounds are the largest tag's: within them, it is the tag that refuses. */
function checkedSector(sector: number): number {
  if (sector < 0 || sector >= 40)
    throw new IndexOutOfBoundsException(`sector out of bounds: ${sector}`);
  return sector;
}

function checkedBlock(block: number): number {
  if (block < 0 || block >= 256)
    throw new IndexOutOfBoundsException(`block out of bounds: ${block}`);
  return block;
}

function operand(value: number): number[] {
  if (value < 0) throw new IllegalArgumentException('value operand negative');
  return bigEndian(value, 4).reverse();
}

function* isAnswered(command: Uint8Array): Exchange<boolean> {
  return (yield command) !== null;
}

@java('android.nfc.tech.MifareClassic', { since: 10 })
export class MifareClassic extends BasicTagTechnology<'A'> {
  @api('(Landroid/nfc/Tag;)Landroid/nfc/tech/MifareClassic;') static get(
    tag: Tag,
  ): MifareClassic | null {
    return offers(tag, 'MifareClassic') ? new MifareClassic(tag) : null;
  }

  @field('[B') static readonly KEY_DEFAULT = signed(ClassicKey.DEFAULT);
  @field('[B') static readonly KEY_MIFARE_APPLICATION_DIRECTORY = signed(ClassicKey.DIRECTORY);
  @field('[B') static readonly KEY_NFC_FORUM = signed(ClassicKey.NFC_FORUM);

  @api('()I') getType(): number {
    return TYPE_CLASSIC;
  }

  @api('()I') getSectorCount(): number {
    return CLASSIC_SECTORS[this.identity.sak];
  }

  @api('()I') getBlockCount(): number {
    return firstBlockOf(this.getSectorCount());
  }

  @api('()I') getSize(): number {
    return this.getBlockCount() * 16;
  }

  @api('(I)I') getBlockCountInSector(sector: number): number {
    return blocksIn(checkedSector(sector));
  }

  @api('(I)I') blockToSector(block: number): number {
    return sectorOf(checkedBlock(block));
  }

  @api('(I)I') sectorToBlock(sector: number): number {
    return firstBlockOf(sector);
  }

  @api('(I[B)Z', { blocks: true }) authenticateSectorWithKeyA(
    sector: number,
    key: Int8Array,
  ): boolean {
    return this.authenticate(Classic.KEY_A, sector, key);
  }

  @api('(I[B)Z', { blocks: true }) authenticateSectorWithKeyB(
    sector: number,
    key: Int8Array,
  ): boolean {
    return this.authenticate(Classic.KEY_B, sector, key);
  }

  @api('(I)[B', { blocks: true }) readBlock(block: number): Int8Array {
    return this.send(frame(Classic.READ, checkedBlock(block)));
  }

  @api('(I[B)V', { blocks: true }) writeBlock(block: number, data: Int8Array): void {
    if (data.length !== 16) throw new IllegalArgumentException('must write 16-bytes');
    return this.command(Classic.WRITE, block, data);
  }

  @api('(II)V', { blocks: true }) increment(block: number, value: number): void {
    return this.command(Classic.INCREMENT, block, operand(value));
  }

  @api('(II)V', { blocks: true }) decrement(block: number, value: number): void {
    return this.command(Classic.DECREMENT, block, operand(value));
  }

  @api('(I)V', { blocks: true }) transfer(block: number): void {
    return this.command(Classic.TRANSFER, block);
  }

  @api('(I)V', { blocks: true }) restore(block: number): void {
    return this.command(Classic.RESTORE, block);
  }

  @api('([B)[B', { blocks: true }) transceive(data: Int8Array): Int8Array {
    return this.send(data);
  }

  @api('()I', { since: 14 }) getMaxTransceiveLength(): number {
    return FRAME_LIMIT;
  }

  @api('()I', { since: 14 }) getTimeout(): number {
    return this.session.timeout;
  }

  @api('(I)V', { since: 14 }) setTimeout(millis: number): void {
    this.setTimeoutMillis(millis);
  }

  private command(code: number, block: number, data: ArrayLike<number> = []): void {
    return this.order(frame(code, checkedBlock(block), data));
  }

  private authenticate(kind: number, sector: number, key: Int8Array): boolean {
    return this.talk(
      isAnswered(
        authentication(kind, checkedSector(sector), this.identity.uid, key.subarray(0, 6)),
      ),
    );
  }
}
