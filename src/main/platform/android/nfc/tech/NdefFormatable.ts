import { writeNdef } from '@shared/nfc/mappings';
import type { NdefMapping } from '@shared/nfc/mappings/mapping';
import type { Exchange } from '@shared/nfc/tag';
import type { NdefMessage } from '../NdefMessage';
import { api, java } from '@vm';
import type { Tag } from '../Tag';
import { BasicTagTechnology, offers } from './TagTechnology';

function* formatting(
  mapping: NdefMapping,
  first: NdefMessage | null,
  locks: boolean,
): Exchange<void> {
  if (mapping.format) yield* mapping.format();
  if (first) yield* writeNdef(mapping, first.bytes);
  if (locks && mapping.lock) yield* mapping.lock();
}

@java('android.nfc.tech.NdefFormatable', { since: 10 })
export class NdefFormatable extends BasicTagTechnology {
  @api('(Landroid/nfc/Tag;)Landroid/nfc/tech/NdefFormatable;') static get(
    tag: Tag,
  ): NdefFormatable | null {
    return offers(tag, 'NdefFormatable') ? new NdefFormatable(tag) : null;
  }

  @api('(Landroid/nfc/NdefMessage;)V', { blocks: true }) format(first: NdefMessage | null): void {
    return this.talk(formatting(this.getTag().session.mapping, first, false));
  }

  @api('(Landroid/nfc/NdefMessage;)V', { blocks: true }) formatReadOnly(
    first: NdefMessage | null,
  ): void {
    return this.talk(formatting(this.getTag().session.mapping, first, true));
  }
}
