/** The part of the lab's protocol that concerns peripherals. A peripheral is named by its spec. */
import { z } from 'zod';
import type { BusName, DescriptionOf } from './buses';
import type { Faults, Result } from './link';
import { SERIAL_FACES, type SerialFace } from './serial';
import type { TrafficEntry } from './traffic';

/** The buses that have a driver for real hardware. */
export const REAL_BUSES = ['usb', 'serial', 'ble'] as const;
export type RealBus = (typeof REAL_BUSES)[number];

const spec = z.string().min(1).max(1000);
const device = z.int();
/** A request or a control of the peripheral's own bus. */
const message = z.looseObject({ type: z.string() });

function request<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return z.object({ type: z.literal(type), ...shape });
}

export const peripheralRequests = [
  // Starts or stops looking for real peripherals, with hot plug.
  request('discover', { bus: z.enum(REAL_BUSES), looking: z.boolean() }),
  // The spec may be one that is not listed, such as `serial:/dev/pts/3`. The first device drives.
  request('attach', { spec, device, face: z.enum(SERIAL_FACES).optional() }),
  // With no device named, from all.
  request('detach', { spec, device: device.optional() }),
  // Joins two devices over one of `linkBuses`. To detach either end parts them.
  request('linkDevices', { bus: z.string(), devices: z.tuple([device, device]) }),
  request('setFaults', {
    spec,
    faults: z
      .strictObject({
        unplugged: z.boolean(),
        outOfRange: z.boolean(),
        delayMillis: z.number().min(0).max(60_000),
        stalled: z.boolean(),
        gatt133: z.boolean(),
      })
      .partial(),
  }),
  request('controlPeripheral', { spec, control: message }),
  // Holds it open for the window's tools, with or without a device. Its events come as traffic.
  request('openPeripheral', { spec, open: z.boolean() }),
  // Opens it for the tools if need be, and sends it a request, whichever device drives.
  request('askPeripheral', {
    spec,
    request: message,
    timeoutMillis: z.number().min(1).max(120_000).optional(),
  }),
  // The lab keeps a copy. `name` is the file's.
  request('addPeripheralFile', {
    name: z.string().min(1).max(200),
    bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  }),
  request('removePeripheralFile', { spec }),
  // Adds a virtual copy of it, as a peripheral file.
  request('clonePeripheral', { spec }),
  request('watchTraffic', { watching: z.boolean() }),
  request('clearTraffic', {}),
] as const;

export type PeripheralRequest = z.infer<(typeof peripheralRequests)[number]>;

export interface PeripheralReplies {
  askPeripheral: Result;
  controlPeripheral: unknown;
  /** The new peripheral's spec. */
  addPeripheralFile: string;
  clonePeripheral: { spec: string; fileName: string; text: string };
}

/** Why a bus is unavailable. */
export interface BusProblem {
  bus: RealBus;
  message: string;
  fix: string;
}

export interface PeripheralState {
  spec: string;
  name: string;
  bus: BusName;
  /** A `link` stands for another device. */
  kind: 'real' | 'virtual' | 'file' | 'link';
  /** Signal strength, in dBm. */
  rssi: number | null;
  /** One that is `away` is wanted but unplugged, and is attached again when it is back. */
  phase: 'idle' | 'opening' | 'open' | 'away';
  /** Why it is away, with the fix where there is one. */
  trouble: string | null;
  /** Null for a real one that is not open. */
  description: DescriptionOf<BusName> | null;
  faults: Faults;
  possibleFaults: (keyof Faults)[];
  canClone: boolean;
  isOpenForTools: boolean;
  /** `differences` counts the writes of a follower that were not the driver's. */
  devices: { device: number; drives: boolean; face: SerialFace | null; differences: number }[];
}

export interface PeripheralsState {
  peripherals: PeripheralState[];
  /** The buses on which the lab is looking. */
  looking: RealBus[];
  problems: BusProblem[];
  linkBuses: BusName[];
}

export type PeripheralEvent =
  | { type: 'peripherals'; state: PeripheralsState }
  | { type: 'traffic'; entries: TrafficEntry[]; replace: boolean };
