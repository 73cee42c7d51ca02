import { api, java } from '@vm';
import { signed } from '../java-bytes';
import type { Tag } from '../Tag';
import { BasicTagTechnology, FRAME_LIMIT, offers } from './TagTechnology';

@java('android.nfc.tech.NfcB', { since: 10 })
export class NfcB extends BasicTagTechnology<'B'> {
  @api('(Landroid/nfc/Tag;)Landroid/nfc/tech/NfcB;') static get(tag: Tag): NfcB | null {
    return offers(tag, 'NfcB') ? new NfcB(tag) : null;
  }

  @api('()[B') getApplicationData(): Int8Array {
    return signed(this.identity.applicationData);
  }

  @api('()[B') getProtocolInfo(): Int8Array {
    return signed(this.identity.protocolInfo);
  }

  @api('([B)[B', { blocks: true }) transceive(data: Int8Array): Int8Array {
    return this.send(data);
  }

  @api('()I', { since: 14 }) getMaxTransceiveLength(): number {
    return FRAME_LIMIT;
  }
}
