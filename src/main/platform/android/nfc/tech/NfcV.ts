import { api, java } from '@vm';
import type { Tag } from '../Tag';
import { BasicTagTechnology, FRAME_LIMIT, offers } from './TagTechnology';

@java('android.nfc.tech.NfcV', { since: 10 })
export class NfcV extends BasicTagTechnology<'V'> {
  @api('(Landroid/nfc/Tag;)Landroid/nfc/tech/NfcV;') static get(tag: Tag): NfcV | null {
    return offers(tag, 'NfcV') ? new NfcV(tag) : null;
  }

  @api('()B') getDsfId(): number {
    return this.identity.dsfId;
  }

  @api('()B') getResponseFlags(): number {
    return this.identity.responseFlags;
  }

  @api('([B)[B', { blocks: true }) transceive(data: Int8Array): Int8Array {
    return this.send(data);
  }

  @api('()I', { since: 14 }) getMaxTransceiveLength(): number {
    return FRAME_LIMIT;
  }
}
