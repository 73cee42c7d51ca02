import type { RecordType, SessionRecord } from '@shared/session/records';
import type { Session } from '@shared/session/session';

/** Reads a device's records of some types, one boot after another. */
export class BootRecords<Type extends RecordType> {
  private readonly records: Iterator<SessionRecord<Type | 'boot'>, undefined>;
  private head: SessionRecord | undefined;

  constructor(session: Session, device: number, types: Type[]) {
    this.records = session.records({ types: ['boot', ...types], device })[Symbol.iterator]();
    this.advance();
  }

  /** Passes over the rest of this boot. Null after the last. */
  nextBoot(): SessionRecord<'boot'> | null {
    while (this.head && this.head.type !== 'boot') this.advance();
    const boot = this.head;
    if (boot) this.advance();
    return boot ?? null;
  }

  /** Null at the end of this boot. */
  next(): SessionRecord<Type> | null {
    const record = this.head;
    if (!record || record.type === 'boot') return null;
    this.advance();
    return record as unknown as SessionRecord<Type>;
  }

  private advance(): void {
    this.head = this.records.next().value as SessionRecord | undefined;
  }
}
