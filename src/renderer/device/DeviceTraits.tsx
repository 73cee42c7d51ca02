import { Pin } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { useBench } from '../lab/bench-store';
import { androidVersion } from './names';
import { traitsOf } from './traits';

/** The line under a device's name. Its build and settings come first, as there is little room. */
export function DeviceTraits({ device }: { device: DeviceState }) {
  const devices = useBench((bench) => bench.devices);
  const traits = traitsOf(device, devices).join(' · ');
  const version = androidVersion(device.level);
  if (!traits) return <p>{version}</p>;
  return (
    <p className="device-traits" title={`${traits} · ${version}`}>
      {!!device.pins?.length && <Pin role="img" aria-label="Pinned to a build" />}
      <strong>{traits}</strong> · {version}
    </p>
  );
}
