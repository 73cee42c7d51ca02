/** The seam between `PendingIntent` and `IntentSender` and the system, which holds their intents. */
import type { JavaObject } from '@vm';
import type { ResultRequest } from '../app/ActivityHost';
import type { IBinder } from '../os/IBinder';
import type { BroadcastResult } from './broadcast-service';
import type { Intent } from './Intent';
import { serviceSlot } from './service-slot';

export type TokenKind = 'activity' | 'broadcast' | 'service' | 'foregroundService' | 'result';

/** An activity that waits for a result, by its token. */
export interface ResultTarget {
  activity: IBinder;
  request: ResultRequest | null;
}

export interface TokenRequest {
  kind: TokenKind;
  requestCode: number;
  /** Several only for activities. The last one is the token's identity. */
  intents: Intent[];
  flags: number;
  /** For the kind `result`. */
  resultTo?: ResultTarget;
}

export interface Sending {
  code?: number;
  fillIn?: Intent | null;
  /** Which of the intent's flags to set, and to what. */
  flagsMask?: number;
  flagsValues?: number;
  /** What a receiver must hold. */
  permission?: string | null;
  /** The activity that starts it. */
  from?: ResultTarget;
  /** Called on any thread or none. For a broadcast that is after its last receiver. */
  finished?(intent: Intent, result: BroadcastResult): void;
}

/** The right to send an intent as the app that made the token. */
export interface IntentToken extends JavaObject {
  readonly kind: TokenKind;
  readonly creatorPackage: string;
  readonly creatorUid: number;
  readonly immutable: boolean;
  readonly cancelled: boolean;
  /** False if it was cancelled. */
  send(sending: Sending): boolean;
  cancel(): void;
}

export interface IntentTokenService {
  /** For the running app. Null where `FLAG_NO_CREATE` finds none. */
  obtain(request: TokenRequest): IntentToken | null;
}

export const intentTokenService = serviceSlot<IntentTokenService>('pending intent');
