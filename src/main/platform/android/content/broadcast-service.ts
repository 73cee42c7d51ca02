/** The seam between those who send or receive broadcasts and the system, which delivers them. */
import type { Bundle } from '../os/Bundle';
import type { Handler } from '../os/Handler';
import type { BroadcastReceiver } from './BroadcastReceiver';
import type { Context } from './Context';
import type { Intent } from './Intent';
import type { IntentFilter } from './IntentFilter';
import { serviceSlot } from './service-slot';

/** What an ordered broadcast carries from one receiver to the next. */
export interface BroadcastResult {
  code: number;
  data: string | null;
  extras: Bundle | null;
}

export interface BroadcastOptions {
  /** What a receiver's app must hold. */
  permission?: string | null;
  sticky?: boolean;
  /** Leaves out the receivers of manifests. */
  registeredOnly?: boolean;
  /** The result code that the receivers of an unordered broadcast find. */
  code?: number;
  /** Makes it an ordered broadcast, which starts with this result. */
  ordered?: BroadcastResult;
  /** Called after the last receiver, on any thread or none. */
  finished?(result: BroadcastResult): void;
}

export interface ReceiverRequest {
  context: Context;
  /** Null only to read a sticky broadcast. */
  receiver: BroadcastReceiver | null;
  filter: IntentFilter;
  /** What a sender must hold. */
  permission: string | null;
  handler: Handler | null;
  flags: number;
}

export interface BroadcastService {
  /** Sends as the system. */
  send(intent: Intent, options?: BroadcastOptions): void;
  removeSticky(intent: Intent): void;
  /** The rest act for the running app, and throw what Android throws to it. */
  sendAsCaller(intent: Intent, options: BroadcastOptions): void;
  /** Gives the first sticky broadcast that the filter matches. */
  register(request: ReceiverRequest): Intent | null;
  unregister(context: Context, receiver: BroadcastReceiver): void;
}

export const broadcastService = serviceSlot<BroadcastService>('broadcast');

export function sendSystemBroadcast(intent: Intent, options?: BroadcastOptions): void {
  broadcastService().send(intent, options);
}
