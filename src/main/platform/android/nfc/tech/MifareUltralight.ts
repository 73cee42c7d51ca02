import { IndexOutOfBoundsException } from '@java/lang/exceptions';
import { frame } from '@shared/nfc/bytes';
import { api, java } from '@vm';
import type { Tag } from '../Tag';
import { BasicTagTechnology, FRAME_LIMIT, offers } from './TagTechnology';

const TYPE_ULTRALIGHT = 1;
const TYPE_ULTRALIGHT_C = 2;

function checked(page: number): number {
  if (page < 0 || page > 255) throw new IndexOutOfBoundsException(`page out of bounds: ${page}`);
  return page;
}

@java('android.nfc.tech.MifareUltralight', { since: 10 })
export class MifareUltralight extends BasicTagTechnology<'A'> {
  @api('(Landroid/nfc/Tag;)Landroid/nfc/tech/MifareUltralight;') static get(
    tag: Tag,
  ): MifareUltralight | null {
    return offers(tag, 'MifareUltralight') ? new MifareUltralight(tag) : null;
  }

  /** As on phones, a tag with more room than the first Ultralight counts as an Ultralight C. */
  @api('()I') getType(): number {
    return (this.getTag().session.ndef?.capacity ?? 0) > 48 ? TYPE_ULTRALIGHT_C : TYPE_ULTRALIGHT;
  }

  @api('(I)[B', { blocks: true }) readPages(page: number): Int8Array {
    return this.send(frame(0x30, checked(page)));
  }

  @api('(I[B)V', { blocks: true }) writePage(page: number, data: Int8Array): void {
    return this.order(frame(0xa2, checked(page), data));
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
}
