/** A serial port on the user's behalf. */
import { create } from 'zustand';
import type { RequestOf } from '@shared/peripherals/buses';
import type { LineCoding } from '@shared/peripherals/serial';
import { peripheralOf } from '../peripheral-store';
import { requester } from '../requests';

export const ENDINGS = { 'CR LF': '\r\n', LF: '\n', CR: '\r' };

/** A port does not say how it is set, so this holds only what the user has chosen. */
interface PortSettings {
  coding: LineCoding | null;
  dtr: boolean;
  rts: boolean;
  ending: keyof typeof ENDINGS;
  echoes: boolean;
  problem: string | null;
}

const UNSET: PortSettings = {
  coding: null,
  dtr: false,
  rts: false,
  ending: 'CR LF',
  echoes: false,
  problem: null,
};

const request = requester<'serial'>();
const usePorts = create<Record<string, PortSettings | undefined>>(() => ({}));

export const settingsOf = (spec: string): PortSettings => usePorts.getState()[spec] ?? UNSET;
export const usePortSettings = (spec: string): PortSettings =>
  usePorts((all) => all[spec] ?? UNSET);

export function changeSettings(spec: string, changes: Partial<PortSettings>): void {
  usePorts.setState({ [spec]: { ...settingsOf(spec), ...changes } });
}

async function send(spec: string, asked: RequestOf<'serial'>, changes?: Partial<PortSettings>) {
  const result = await request(spec, asked);
  if (!result.ok) changeSettings(spec, { problem: result.message });
  else if (changes || settingsOf(spec).problem) changeSettings(spec, { ...changes, problem: null });
}

export const writePort = (spec: string, data: Uint8Array): void =>
  void send(spec, { type: 'write', data });

export const configure = (spec: string, coding: LineCoding): void =>
  void send(spec, { type: 'configure', ...coding }, { coding });

export const signal = (spec: string, lines: { dtr?: boolean; rts?: boolean }): void =>
  void send(spec, { type: 'signal', ...lines }, lines);

/** Raises DTR and RTS as any terminal does, unless the port is an app's. */
export function prepare(spec: string): void {
  const peripheral = peripheralOf(spec);
  if (!peripheral?.isOpenForTools || peripheral.devices.length > 0) return;
  const { coding } = settingsOf(spec);
  if (coding) configure(spec, coding);
  signal(spec, { dtr: true, rts: true });
}
