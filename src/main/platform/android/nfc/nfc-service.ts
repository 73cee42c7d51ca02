/** The seam between `NfcAdapter` and the system, which finds tags and dispatches them. */
import type { Activity } from '@android/app/Activity';
import type { PendingIntent } from '@android/app/PendingIntent';
import { serviceSlot } from '@android/content/service-slot';
import type { ManifestFilter } from '@apk/manifest';
import type { NdefMessage } from './NdefMessage';
import type { Tag } from './Tag';
import type { TagSession } from './TagSession';

export interface ForegroundDispatch {
  target: PendingIntent;
  filters: ManifestFilter[] | null;
  techLists: string[][] | null;
}

/** What an activity has asked for. It counts only while that activity is resumed. */
export interface ActivityWishes {
  /** `flags` are `NfcAdapter.FLAG_READER_*`. `discovered` may be called between threads. */
  reader?: { flags: number; discovered(tag: Tag): void };
  message?: NdefMessage | null;
  /** Asks the app, off its main thread. It goes before `message`. */
  createMessage?: (done: (message: NdefMessage | null) => void) => void;
  pushed?: () => void;
}

export interface NfcService {
  /** Whether the device has the hardware. */
  readonly present: boolean;
  isResumed(activity: Activity): boolean;
  wishesOf(activity: Activity): ActivityWishes;
  /** It lasts until the resumed activity is paused. */
  setForegroundDispatch(dispatch: ForegroundDispatch | null): void;
  /** Looks again at the tag in the field. */
  restartDiscovery(): void;
  /** Offers the front activity's message to a device that is in the field. */
  offerPush(): void;
  /** Gives false if the tag has gone already. */
  ignore(session: TagSession, debounceMillis: number, removed: () => void): boolean;
}

export const nfcService = serviceSlot<NfcService>('NFC');
