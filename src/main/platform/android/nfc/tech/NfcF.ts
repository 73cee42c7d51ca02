import { api, java } from '@vm';
import { signed } from '../java-bytes';
import type { Tag } from '../Tag';
import { BasicTagTechnology, FRAME_LIMIT, offers } from './TagTechnology';

@java('android.nfc.tech.NfcF', { since: 10 })
export class NfcF extends BasicTagTechnology<'F'> {
  @api('(Landroid/nfc/Tag;)Landroid/nfc/tech/NfcF;') static get(tag: Tag): NfcF | null {
    return offers(tag, 'NfcF') ? new NfcF(tag) : null;
  }

  @api('()[B') getManufacturer(): Int8Array {
    return signed(this.identity.manufacturer);
  }

  @api('()[B') getSystemCode(): Int8Array {
    return signed(this.identity.systemCode);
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
