import { writeNdef } from '@shared/nfc/mappings';
import type { NdefContent, NdefMapping } from '@shared/nfc/mappings/mapping';
import { familyOf, TagRefusal, type Exchange } from '@shared/nfc/tag';
import { messageIn, NdefMessage } from '../NdefMessage';
import { parseRecords } from '../NdefRecord';
import { api, blocking, java, type Steps } from '@vm';
import type { Tag } from '../Tag';
import { BasicTagTechnology, offers } from './TagTechnology';

function* locking(lock: Exchange<void> | undefined): Exchange<boolean> {
  try {
    if (lock) yield* lock;
    return lock !== undefined;
  } catch (error) {
    if (error instanceof TagRefusal) return false;
    throw error;
  }
}

@java('android.nfc.tech.Ndef', { since: 10 })
export class Ndef extends BasicTagTechnology {
  @api('(Landroid/nfc/Tag;)Landroid/nfc/tech/Ndef;') static get(tag: Tag): Ndef | null {
    return offers(tag, 'Ndef') ? new Ndef(tag) : null;
  }

  @api('()Ljava/lang/String;') getType(): string {
    return this.mapping.type;
  }

  @api('()I') getMaxSize(): number {
    return this.discovered.capacity;
  }

  @api('()Z') isWritable(): boolean {
    return this.discovered.writable;
  }

  @api('()Z') canMakeReadOnly(): boolean {
    return this.mapping.lock !== undefined && familyOf(this.identity) !== 'classic';
  }

  @api('()Landroid/nfc/NdefMessage;') getCachedNdefMessage(): NdefMessage | null {
    return messageIn(this.discovered.message);
  }

  @api('()Landroid/nfc/NdefMessage;', { blocks: true }) getNdefMessage(): NdefMessage | null {
    return blocking(this.reading());
  }

  @api('(Landroid/nfc/NdefMessage;)V', { blocks: true }) writeNdefMessage(
    message: NdefMessage,
  ): void {
    return this.talk(writeNdef(this.mapping, message.bytes));
  }

  @api('()Z', { blocks: true }) makeReadOnly(): boolean {
    return this.talk(locking(this.canMakeReadOnly() ? this.mapping.lock?.() : undefined));
  }

  private get mapping(): NdefMapping {
    return this.getTag().session.mapping;
  }

  private get discovered(): NdefContent {
    return this.getTag().session.ndef as NdefContent;
  }

  private *reading(): Steps<NdefMessage | null> {
    const content = yield* this.talking(this.mapping.read());
    return content?.message.length ? new NdefMessage(parseRecords(content.message)) : null;
  }
}
