/** Which two of the compared devices are held against each other. Screens and trees share the choice. */
import { create } from 'zustand';
import type { DeviceState } from '@shared/lab-protocol';
import { fullName } from '../device/traits';
import { useBench } from '../lab/bench-store';

export type Pair = [DeviceState, DeviceState];

const useChosen = create<number[]>(() => []);

export function useDevices(ids: number[]): DeviceState[] {
  const all = useBench((bench) => bench.devices);
  return ids.flatMap((id) => all.find((device) => device.id === id) ?? []);
}

/** Null where there are fewer than two. */
export function usePair(devices: DeviceState[]): Pair | null {
  const chosen = useChosen().flatMap((id) => devices.find((device) => device.id === id) ?? []);
  if (devices.length < 2) return null;
  return devices.length > 2 && chosen.length === 2
    ? [chosen[0], chosen[1]]
    : [devices[0], devices[1]];
}

/** Names one side of the pair, and lets the user change it where there is a choice. */
export function PairSide({
  devices,
  pair,
  side,
}: {
  devices: DeviceState[];
  pair: Pair;
  side: number;
}) {
  if (devices.length === 2)
    return <strong className="pair-name">{fullName(pair[side], devices)}</strong>;
  const choose = (id: number) => {
    const ids = pair.map((device) => device.id);
    useChosen.setState(ids.includes(id) ? ids.toReversed() : ids.with(side, id), true);
  };
  return (
    <select
      aria-label={side === 0 ? 'First device' : 'Second device'}
      value={pair[side].id}
      onChange={({ target }) => choose(Number(target.value))}
    >
      {devices.map((device) => (
        <option key={device.id} value={device.id}>
          {fullName(device, devices)}
        </option>
      ))}
    </select>
  );
}
