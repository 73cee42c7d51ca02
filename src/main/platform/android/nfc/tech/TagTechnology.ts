import { Closeable } from '@java/io/Closeable';
import { IOException } from '@java/io/exceptions';
import {
  IllegalArgumentException,
  IllegalStateException,
  SecurityException,
} from '@java/lang/exceptions';
import { staleTagsAreRefused } from '@rules/nfc';
import { toHex } from '@shared/nfc/bytes';
import { ask, type Exchange, type TagIdentity } from '@shared/nfc/tag';
import { api, blocking, java, javaInterface, JavaObject, type Steps } from '@vm';
import { signed, unsigned } from '../java-bytes';
import { requireNfcPermission } from '../permission';
import type { Tag } from '../Tag';
import type { TagSession, Technology } from '../TagSession';

export interface TagTechnology extends Closeable {
  getTag(): Tag;
  connect(): void;
  isConnected(): boolean;
}
export const TagTechnology = javaInterface<TagTechnology>('android.nfc.tech.TagTechnology', {
  since: 10,
  extends: [Closeable],
  methods: { getTag: '()Landroid/nfc/Tag;', connect: '()V', isConnected: '()Z', close: '()V' },
});

/** The longest frame that common controllers carry. */
export const FRAME_LIMIT = 253;

export function offers(tag: Tag, technology: Technology): boolean {
  return tag.session.technologies.includes(technology);
}

/** What all the technologies share: one of them at a time is connected to a tag. */
@java('android.nfc.tech.BasicTagTechnology', { hidden: true, implements: [TagTechnology] })
export abstract class BasicTagTechnology<Radio extends TagIdentity['radio'] = TagIdentity['radio']>
  extends JavaObject
  implements TagTechnology
{
  constructor(private readonly tag: Tag) {
    super();
  }

  protected get identity(): TagIdentity & { radio: Radio } {
    return this.tag.session.identity as TagIdentity & { radio: Radio };
  }

  /** For a call that reaches the tag. */
  protected get session(): TagSession {
    const { session } = this.tag;
    requireNfcPermission();
    if (session.superseded && staleTagsAreRefused.noted()) {
      throw new SecurityException(
        `Permission Denial: Tag ( ID: ${toHex(session.identity.uid, ' ')} ) is out of date`,
      );
    }
    return session;
  }

  @api('()Landroid/nfc/Tag;') getTag(): Tag {
    return this.tag;
  }

  @api('()V') connect(): void {
    const { session } = this;
    if (!session.present) throw new IOException();
    if (session.holder) throw new IllegalStateException('Close other technology first!');
    session.holder = this;
  }

  @api('()Z') isConnected(): boolean {
    return this.tag.session.holder === this && this.session.present;
  }

  @api('()V') close(): void {
    if (this.tag.session.holder === this) this.session.release();
  }

  protected setTimeoutMillis(millis: number): void {
    if (millis <= 0) throw new IllegalArgumentException('The supplied timeout is not valid');
    this.session.timeout = millis;
  }

  protected *talking<Result>(exchange: Exchange<Result>): Steps<Result> {
    if (this.tag.session.holder !== this) throw new IllegalStateException('Call connect() first!');
    return yield* this.session.perform(exchange);
  }

  protected talk<Result>(exchange: Exchange<Result>): Result {
    return blocking(this.talking(exchange));
  }

  /** Sends a command whose answer is only an acknowledgement. */
  protected order(command: Uint8Array): void {
    return this.talk(
      (function* () {
        yield* ask(command);
      })(),
    );
  }

  protected send(command: Int8Array | Uint8Array, limit = FRAME_LIMIT): Int8Array {
    const data = command instanceof Int8Array ? unsigned(command) : command;
    if (data.length > limit) throw new IOException('Transceive length exceeds supported maximum');
    return this.talk(
      (function* () {
        return signed(yield* ask(data));
      })(),
    );
  }
}
