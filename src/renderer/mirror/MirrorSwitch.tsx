import { Link2, Link2Off } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { useBench } from '../lab/bench-store';
import { tell } from '../lab/connection';
import { IconButton } from '../ui/IconButton';

/** Takes one device out of mirroring, or back in. It shows while the bench mirrors. */
export function MirrorSwitch({ device: { id, unmirrored = false } }: { device: DeviceState }) {
  if (!useBench(({ mirroring }) => mirroring)) return null;
  return (
    <IconButton
      icon={unmirrored ? Link2Off : Link2}
      label="Mirror this device"
      aria-pressed={!unmirrored}
      onClick={() => tell({ type: 'mirror', device: id, on: unmirrored })}
    />
  );
}
