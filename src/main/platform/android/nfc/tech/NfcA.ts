import { api, java } from '@vm';
import { signed } from '../java-bytes';
import type { Tag } from '../Tag';
import { BasicTagTechnology, FRAME_LIMIT, offers } from './TagTechnology';

@java('android.nfc.tech.NfcA', { since: 10 })
export class NfcA extends BasicTagTechnology<'A'> {
  @api('(Landroid/nfc/Tag;)Landroid/nfc/tech/NfcA;') static get(tag: Tag): NfcA | null {
    return offers(tag, 'NfcA') ? new NfcA(tag) : null;
  }

  @api('()[B') getAtqa(): Int8Array {
    return signed(this.identity.atqa);
  }

  @api('()S') getSak(): number {
    return this.identity.sak;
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
