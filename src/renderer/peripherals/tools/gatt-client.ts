/** The window's own GATT client. It shares a peripheral's one connection with the apps. */
import { create } from 'zustand';
import type { GattCharacteristic, GattService } from '@shared/bluetooth/gatt';
import { Property } from '@shared/bluetooth/gatt';
import { attributeName, describeLoss, describeStatus } from '@shared/bluetooth/names';
import { CLIENT_CONFIGURATION } from '@shared/bluetooth/uuids';
import type { Result } from '@shared/peripherals/link';
import { tell } from '../../lab/connection';
import { seriesKey, useSeries } from '../monitor/series';
import { onTraffic } from '../monitor/traffic-store';
import { peripheralOf, usePeripherals } from '../peripheral-store';
import { requester } from '../requests';
import type { Outcome } from './ValueRow';
import { publishValues, putValue } from './values';

interface Session {
  phase: 'closed' | 'connecting' | 'connected';
  services: GattService[];
  /** The handles of the characteristics that the user has subscribed to. */
  subscribed: number[];
  problem: string | null;
}

const CLOSED: Session = { phase: 'closed', services: [], subscribed: [], problem: null };

const request = requester<'ble'>();
const useSessions = create<Record<string, Session | undefined>>(() => ({}));

const sessionOf = (spec: string) => useSessions.getState()[spec] ?? CLOSED;
export const useGattSession = (spec: string): Session => useSessions((all) => all[spec] ?? CLOSED);

function update(spec: string, changes: Partial<Session>): void {
  useSessions.setState({ [spec]: { ...sessionOf(spec), ...changes } });
}

function problemOf(result: Result<{ status: number }>): string | null {
  if (!result.ok) return result.message;
  return result.value.status === 0 ? null : `Failed with ${describeStatus(result.value.status)}`;
}

function lose(spec: string, problem: string): void {
  if (sessionOf(spec).phase === 'connected') update(spec, { ...CLOSED, problem });
}

export async function connect(spec: string): Promise<void> {
  update(spec, { ...CLOSED, phase: 'connecting' });
  const refusal = problemOf(await request(spec, { type: 'connect' }));
  if (sessionOf(spec).phase !== 'connecting') return;
  if (refusal) return update(spec, { ...CLOSED, problem: refusal });
  const found = await request(spec, { type: 'discover' });
  if (sessionOf(spec).phase !== 'connecting') return;
  const problem = problemOf(found);
  update(
    spec,
    found.ok && !problem
      ? { phase: 'connected', services: found.value.services }
      : { ...CLOSED, problem },
  );
}

/** An app that shares the connection keeps it. */
export function disconnect(spec: string): void {
  update(spec, CLOSED);
  tell({ type: 'openPeripheral', spec, open: false });
}

export async function read(spec: string, handle: number): Outcome {
  const result = await request(spec, { type: 'read', handle });
  const problem = problemOf(result);
  if (result.ok && !problem) putValue({ spec, at: handle }, result.value.value);
  return problem;
}

export async function write(
  spec: string,
  handle: number,
  value: Uint8Array,
  withResponse: boolean,
): Outcome {
  const problem = problemOf(await request(spec, { type: 'write', handle, value, withResponse }));
  if (!problem) putValue({ spec, at: handle }, value);
  return problem;
}

export async function subscribe(
  spec: string,
  characteristic: GattCharacteristic,
  isOn: boolean,
): Outcome {
  const { handle, properties, descriptors } = characteristic;
  const configuration = descriptors.find(({ uuid }) => uuid === CLIENT_CONFIGURATION);
  if (!configuration) return 'It has no client configuration descriptor';
  if (isOn) useSeries.setState({ chosen: seriesKey(spec, attributeName(characteristic.uuid)) });
  const bits = !isOn ? 0 : properties & Property.notify ? 1 : 2;
  const problem = await write(spec, configuration.handle, Uint8Array.of(bits, 0), true);
  const others = sessionOf(spec).subscribed.filter((each) => each !== handle);
  if (!problem) update(spec, { subscribed: isOn ? [...others, handle] : others });
  return problem;
}

onTraffic((entries) => {
  for (const { spec, time, event, device, requestType } of entries) {
    if (event?.type === 'notification') putValue({ spec, at: event.handle }, event.value, time);
    else if (event?.type === 'disconnected')
      lose(spec, `Disconnected with ${describeLoss(event.status)}`);
    else if (requestType === 'disconnect' && device !== null)
      lose(spec, 'An app ended the connection');
  }
  publishValues();
});

usePeripherals.subscribe((_now, before) => {
  for (const { spec, devices, isOpenForTools } of before.peripherals) {
    if (!isOpenForTools) continue;
    const now = peripheralOf(spec);
    if (!now?.isOpenForTools || now.phase !== 'open') lose(spec, 'The connection was closed');
    else if (now.faults.outOfRange) lose(spec, 'It went out of range');
    else if (devices.length > 0 && now.devices.length === 0)
      lose(spec, 'The connection ended when its last device left');
  }
});
