import { Wifi, WifiOff } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { tell } from '../lab/connection';
import { IconButton } from '../ui/IconButton';

/** Lets one device's apps use this machine's network, or cuts them off. */
export function NetworkSwitch({ device: { id, network = false } }: { device: DeviceState }) {
  return (
    <IconButton
      icon={network ? Wifi : WifiOff}
      label="Network"
      aria-pressed={network}
      onClick={() => tell({ type: 'network', device: id, on: !network })}
    />
  );
}
