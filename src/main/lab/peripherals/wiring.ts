/** Joins a device's worker to a hub, at either pace. */
import type { Arrival } from '@shared/peripherals/link';
import type { VirtualClock } from '../../peripherals/clock';
import type { Hub, Witness } from '../../peripherals/Hub';
import type { Socket } from '../../peripherals/Socket';
import type { DeviceHandle } from '../DeviceHandle';

/** Keeps a timer that is due from being missed through rounding. */
const ROUNDING_MILLIS = 1e-6;

/** Sets apart the copies of a peripheral that the devices of a run have. Records leave it out. */
export const copySpec = (spec: string, device: number, index: number): string =>
  `${spec} (${device}.${index})`;
const COPY_SUFFIX = / \(\d+\.\d+\)$/;

function recordTraffic({ records }: DeviceHandle): Witness | undefined {
  if (!records) return undefined;
  return (stationSpec, message, line) => {
    const spec = stationSpec.replace(COPY_SUFFIX, '');
    const entry = line && { ...line, spec, device: records.device, time: records.catchUp() };
    records.add({ type: 'traffic', spec, message, entry });
  };
}

export function wireRealTime(hub: Hub, id: number, device: DeviceHandle): Socket {
  const arrivals: Arrival[] = [];
  const socket = hub.connect(
    id,
    (arrival) => {
      if (arrivals.push(arrival) === 1) queueMicrotask(() => device.deliver(arrivals.splice(0)));
    },
    recordTraffic(device),
  );
  device.wire = { sent: (departure) => socket.fromDevice(departure) };
  return socket;
}

/** The hub's clock is moved by the device, which stops for the hub whenever either has news. */
export function wireVirtualTime(
  hub: Hub,
  clock: VirtualClock,
  id: number,
  device: DeviceHandle,
): Socket {
  const arrivals: Arrival[] = [];
  const socket = hub.connect(id, (arrival) => arrivals.push(arrival), recordTraffic(device));
  let offset: number | undefined;
  device.wire = {
    reached(uptime, departures) {
      offset ??= clock.now() - uptime;
      const time = uptime + offset + ROUNDING_MILLIS;
      clock.advanceTo(time);
      for (const departure of departures) socket.fromDevice(departure);
      clock.advanceTo(Math.max(time, clock.now()));
      return { arrivals: arrivals.splice(0), horizon: clock.nextDeadline - offset };
    },
  };
  return socket;
}
