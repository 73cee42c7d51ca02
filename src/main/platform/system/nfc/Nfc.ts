import type { Activity } from '@android/app/Activity';
import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import { watchBus } from '@android/hardware/peripherals';
import { messageIn } from '@android/nfc/NdefMessage';
import {
  nfcService,
  type ActivityWishes,
  type ForegroundDispatch,
  type NfcService,
} from '@android/nfc/nfc-service';
import { Tag } from '@android/nfc/Tag';
import { TagSession } from '@android/nfc/TagSession';
import { writeLog } from '@android/util/logcat';
import { hasFeature } from '@rules/features';
import { sameBytes, toHex } from '@shared/nfc/bytes';
import { detectNdef } from '@shared/nfc/mappings';
import { apiLevel, clock, type Timer } from '@vm';
import type { System } from '../System';
import { Push } from './Push';
import { TagDispatcher } from './TagDispatcher';

/** The time from entering the field to being found. */
const POLL_MILLIS = 50;
const LOCKED_POLL_MILLIS = 500;
const READER_FLAGS = { A: 1, B: 2, F: 4, V: 8 };
const SKIP_NDEF_CHECK = 0x80;

/** The device's antenna. It talks to one tag at a time: the last that came into its field. */
export class Nfc implements NfcService {
  private readonly wishes = new WeakMap<Activity, ActivityWishes>();
  private readonly dispatcher: TagDispatcher;
  private readonly push: Push;
  private foreground: { dispatch: ForegroundDispatch; during: object | null } | null = null;
  /** The tag in the field. */
  private link: PeripheralLink<'nfc'> | null = null;
  private session: TagSession | null = null;
  /** No app took the tag, so it is offered again when an activity comes up or asks for tags. */
  private unclaimed = false;
  private ignored: { uid: Uint8Array; millis: number; removed(): void; timer?: Timer } | null =
    null;
  private poll: Timer | null = null;

  constructor(private readonly system: System) {
    this.dispatcher = new TagDispatcher(system);
    this.push = new Push(system, () => this.frontWishes);
    nfcService.provide(this);
    watchBus('nfc', (link) => this.attached(link));
  }

  get present(): boolean {
    return hasFeature(this.system.screen.profile, apiLevel(), 'android.hardware.nfc');
  }

  isResumed(activity: Activity): boolean {
    return this.system.activities.tasks.records.some(
      ({ runner }) => runner?.resumption?.activity === activity,
    );
  }

  wishesOf(activity: Activity): ActivityWishes {
    const wishes = this.wishes.get(activity) ?? {};
    this.wishes.set(activity, wishes);
    return wishes;
  }

  setForegroundDispatch(dispatch: ForegroundDispatch | null): void {
    this.foreground = dispatch && { dispatch, during: this.resumption };
    if (dispatch && this.unclaimed) this.restartDiscovery();
  }

  activityResumed(activity: Activity): void {
    if (this.wishes.get(activity)?.reader || this.unclaimed) this.restartDiscovery();
    this.offerPush();
  }

  restartDiscovery(delay = POLL_MILLIS): void {
    this.poll?.cancel();
    if (this.link) this.poll = clock.schedule(clock.uptime() + delay, () => this.discover());
  }

  offerPush(): void {
    this.push.offer();
  }

  ignore(session: TagSession, millis: number, removed: () => void): boolean {
    if (!session.present) return false;
    this.ignored?.timer?.cancel();
    this.ignored = { uid: session.identity.uid, millis, removed };
    session.lose();
    return true;
  }

  private get listening(): boolean {
    const { screenOn, keyguard } = this.system.power;
    return screenOn && !keyguard.locked;
  }

  private get resumption() {
    return this.system.activities.tasks.top?.runner?.resumption ?? null;
  }

  private get frontWishes(): ActivityWishes {
    return (this.resumption && this.wishes.get(this.resumption.activity)) ?? {};
  }

  private get foregroundDispatch(): ForegroundDispatch | null {
    return this.foreground?.during && this.foreground.during === this.resumption
      ? this.foreground.dispatch
      : null;
  }

  private attached(link: PeripheralLink<'nfc'>): void {
    if (!this.present)
      return writeLog(
        'W',
        'NfcService',
        `This device has no NFC, so it does not notice ${link.name}`,
      );
    if (link.description.kind === 'peer') {
      return this.push.meet(link, (bytes) =>
        this.dispatcher.dispatch({ tag: null, message: messageIn(bytes) }, this.foregroundDispatch),
      );
    }
    link.listen({
      event: () => this.entered(link),
      rangeChanged: (inRange) => (inRange ? this.entered(link) : this.left(link)),
      detached: () => this.left(link),
    });
    this.entered(link);
  }

  private entered(link: PeripheralLink<'nfc'>): void {
    if (this.link) this.left(this.link);
    this.link = link;
    if (!this.listening)
      writeLog(
        'I',
        'NfcService',
        `${link.name} is not noticed until the screen is on and unlocked`,
      );
    this.restartDiscovery();
  }

  private left(link: PeripheralLink<'nfc'>): void {
    if (link !== this.link) return;
    this.link = null;
    this.unclaimed = false;
    this.session?.lose();
    const { ignored } = this;
    if (!ignored) return;
    ignored.timer ??= clock.schedule(clock.uptime() + ignored.millis, () => {
      this.ignored = null;
      ignored.removed();
    });
  }

  private discover(): void {
    const { link, ignored } = this;
    if (!link?.inRange || link.description.kind !== 'tag') return;
    const { identity } = link.description;
    if (ignored && sameBytes(ignored.uid, identity.uid)) {
      ignored.timer?.cancel();
      ignored.timer = undefined;
      return;
    }
    if (!this.listening) return this.restartDiscovery(LOCKED_POLL_MILLIS);
    // An activity on its way up has yet to say what it wants.
    const { top } = this.system.activities.tasks;
    if (top?.requested === 'resumed' && top.reached !== 'resumed') return this.restartDiscovery();
    const { reader } = this.frontWishes;
    this.unclaimed = reader !== undefined && !(reader.flags & READER_FLAGS[identity.radio]);
    if (this.unclaimed) return;
    if (this.session) this.session.superseded = true;
    this.session?.lose();
    const session = (this.session = new TagSession(link, identity));
    session.release();
    if (reader && reader.flags & SKIP_NDEF_CHECK) return this.found(session);
    session.start(detectNdef(session.mapping), (outcome) => {
      if (outcome.kind !== 'done')
        return writeLog('W', 'NfcService', `${link.name} was lost before it had been read`);
      session.ndef = outcome.result;
      session.release();
      this.found(session);
    });
  }

  private found(session: TagSession): void {
    const tag = new Tag(session);
    const { reader } = this.frontWishes;
    if (reader) return reader.discovered(tag);
    this.unclaimed = !this.dispatcher.dispatch(
      { tag, message: session.ndef ? messageIn(session.ndef.message) : null },
      this.foregroundDispatch,
    );
    if (this.unclaimed)
      writeLog(
        'I',
        'NfcDispatcher',
        `No app takes the tag ${toHex(session.identity.uid)} (${session.technologies.join(', ')})`,
      );
  }
}
