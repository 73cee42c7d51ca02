import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import { IOException } from '@java/io/exceptions';
import { mappingFor } from '@shared/nfc/mappings';
import type { NdefContent, NdefMapping } from '@shared/nfc/mappings/mapping';
import { familyOf, TagRefusal, type Exchange, type TagIdentity } from '@shared/nfc/tag';
import { clock, WaitQueue, type Steps } from '@vm';
import { TagLostException } from './exceptions';

export type Technology =
  | 'NfcA'
  | 'NfcB'
  | 'NfcF'
  | 'NfcV'
  | 'IsoDep'
  | 'MifareClassic'
  | 'MifareUltralight'
  | 'Ndef'
  | 'NdefFormatable';

export type Outcome<Result> =
  { kind: 'done'; result: Result } | { kind: 'refused'; message: string } | { kind: 'lost' };

const DEFAULT_TIMEOUT = 618;

/** One stay of a tag in the device's field. Every `Tag` object from that discovery shares it. */
export class TagSession {
  readonly mapping: NdefMapping;
  /** What the tag held when it was discovered. Undefined if that was not looked for. */
  ndef: NdefContent | null | undefined;
  /** The technology object that has the tag, if one has. */
  holder: object | null = null;
  timeout = DEFAULT_TIMEOUT;
  present = true;
  /** Another tag was discovered since, or this one again. */
  superseded = false;
  private readonly waiters = new WaitQueue();
  private busy = false;
  private abort: ((outcome: Outcome<never>) => void) | null = null;

  constructor(
    readonly link: PeripheralLink<'nfc'>,
    readonly identity: TagIdentity,
  ) {
    this.mapping = mappingFor(identity);
  }

  get technologies(): Technology[] {
    const family = familyOf(this.identity);
    const list: Technology[] = [`Nfc${this.identity.radio}`];
    if (family === 'iso-dep') list.unshift('IsoDep');
    if (family === 'classic') list.push('MifareClassic');
    if (family === 'ultralight') list.push('MifareUltralight');
    if (this.ndef) list.push('Ndef');
    else if (this.ndef === null && this.mapping.format) list.push('NdefFormatable');
    return list;
  }

  /** The name of each technology's class. */
  get techList(): string[] {
    return this.technologies.map((name) => `android.nfc.tech.${name}`);
  }

  lose(): void {
    this.present = false;
    this.abort?.({ kind: 'lost' });
  }

  /** Ends what is under way, and leaves the tag as if it had just been found. */
  release(): void {
    this.abort?.({ kind: 'refused', message: 'The connection was closed' });
    this.holder = null;
    this.timeout = DEFAULT_TIMEOUT;
    if (this.present) this.link.send({ type: 'reselect' });
  }

  /** Carries out an exchange with no thread. A command that gets no reply in time loses it. */
  start<Result>(exchange: Exchange<Result>, done: (outcome: Outcome<Result>) => void): void {
    let ended = false;
    const end = (outcome: Outcome<Result>) => {
      if (ended) return;
      ended = true;
      this.abort = null;
      done(outcome);
    };
    const proceed = (answer: Uint8Array | null) => {
      let step;
      try {
        step = exchange.next(answer);
      } catch (error) {
        if (error instanceof TagRefusal) return end({ kind: 'refused', message: error.message });
        throw error;
      }
      if (step.done) return end({ kind: 'done', result: step.value });
      const timer = clock.schedule(clock.uptime() + this.timeout, () => end({ kind: 'lost' }));
      this.link.send<'transceive'>({ type: 'transceive', data: step.value }, (reply) => {
        timer.cancel();
        if (!reply.ok) end({ kind: 'lost' });
        else if (!ended) proceed(reply.value);
      });
    };
    this.abort = end;
    if (this.present) proceed(null);
    else end({ kind: 'lost' });
  }

  /** Carries out an exchange for an app's thread, one thread at a time. */
  *perform<Result>(exchange: Exchange<Result>): Steps<Result> {
    yield* this.waiters.wait(() => !this.busy, false);
    this.busy = true;
    const outcomes: Outcome<Result>[] = [];
    this.start(exchange, (outcome) => {
      outcomes.push(outcome);
      this.busy = false;
      this.waiters.wakeAll();
    });
    yield* this.waiters.wait(() => outcomes.length > 0, false);
    const [outcome] = outcomes;
    if (outcome.kind === 'done') return outcome.result;
    throw outcome.kind === 'lost'
      ? new TagLostException('Tag was lost.')
      : new IOException(outcome.message);
  }
}
