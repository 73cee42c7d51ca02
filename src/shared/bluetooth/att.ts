/** The attribute protocol, as one simulated device speaks it to another's GATT server. */
import type { GattService } from './gatt';

export type AttRequest =
  | { type: 'connect' }
  | { type: 'discover' }
  | { type: 'mtu'; mtu: number }
  | { type: 'read'; handle: number; offset: number }
  | { type: 'write'; handle: number; value: Uint8Array; withResponse: boolean }
  | { type: 'prepare'; handle: number; offset: number; value: Uint8Array }
  | { type: 'execute'; commit: boolean };

export interface AttReply {
  status: number;
  value?: Uint8Array;
  services?: GattService[];
  mtu?: number;
}

/** Each device can be the other's client, and those are two connections. */
export type AttPacket =
  | { type: 'att-request'; id: number; request: AttRequest }
  | { type: 'att-reply'; id: number; reply: AttReply }
  | { type: 'att-notification'; handle: number; value: Uint8Array }
  | { type: 'att-end'; by: 'client' | 'server' };

/** What a read's reply, and a prepared write, spend on other things than the value. */
export const READ_OVERHEAD = 1;
export const PREPARE_OVERHEAD = 5;
