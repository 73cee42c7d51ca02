import { api, java } from '@vm';
import { signed } from '../java-bytes';
import type { Tag } from '../Tag';
import { BasicTagTechnology, offers } from './TagTechnology';

const SHORT_APDU_LIMIT = 261;

@java('android.nfc.tech.IsoDep', { since: 10 })
export class IsoDep extends BasicTagTechnology<'A' | 'B'> {
  @api('(Landroid/nfc/Tag;)Landroid/nfc/tech/IsoDep;') static get(tag: Tag): IsoDep | null {
    return offers(tag, 'IsoDep') ? new IsoDep(tag) : null;
  }

  @api('()[B') getHistoricalBytes(): Int8Array | null {
    const { identity } = this;
    return identity.radio === 'A' && identity.historicalBytes
      ? signed(identity.historicalBytes)
      : null;
  }

  @api('()[B') getHiLayerResponse(): Int8Array | null {
    const { identity } = this;
    return identity.radio === 'B' ? signed(identity.hiLayerResponse) : null;
  }

  @api('()Z', { since: 16 }) isExtendedLengthApduSupported(): boolean {
    return false;
  }

  @api('([B)[B', { blocks: true }) transceive(data: Int8Array): Int8Array {
    return this.send(data, SHORT_APDU_LIMIT);
  }

  @api('()I', { since: 14 }) getMaxTransceiveLength(): number {
    return SHORT_APDU_LIMIT;
  }

  @api('()I', { since: 14 }) getTimeout(): number {
    return this.session.timeout;
  }

  @api('(I)V') setTimeout(millis: number): void {
    this.setTimeoutMillis(millis);
  }
}
