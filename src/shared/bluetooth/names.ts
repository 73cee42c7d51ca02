/** The names of services, characteristics and descriptors, for people. No device loads this. */
import characteristics from '@abandonware/noble/lib/characteristics.json';
import descriptors from '@abandonware/noble/lib/descriptors.json';
import services from '@abandonware/noble/lib/services.json';
import { NordicUart, shortUuid } from './uuids';

const NAMES: Record<string, { name: string } | undefined> = {
  ...services,
  ...characteristics,
  ...descriptors,
  [NordicUart.service]: { name: 'Nordic UART' },
  [NordicUart.receive]: { name: 'UART RX' },
  [NordicUart.transmit]: { name: 'UART TX' },
};

/** The UUID itself, for one with no known name. */
export function attributeName(uuid: string): string {
  return NAMES[shortUuid(uuid)]?.name ?? shortUuid(uuid);
}

const STATUS_NAMES: Record<number, string | undefined> = {
  1: 'invalid handle',
  2: 'read not permitted',
  3: 'write not permitted',
  5: 'insufficient authentication',
  6: 'request not supported',
  7: 'invalid offset',
  13: 'invalid length',
  15: 'insufficient encryption',
  133: 'GATT error',
};

const LOSS_NAMES: Record<number, string | undefined> = {
  8: 'timed out',
  19: 'ended by the peripheral',
  22: 'ended by the host',
  62: 'not established',
};

const numbered = (status: number, name?: string) => `status ${status}${name ? ` (${name})` : ''}`;

export const describeStatus = (status: number): string => numbered(status, STATUS_NAMES[status]);
export const describeLoss = (status: number): string => numbered(status, LOSS_NAMES[status]);
