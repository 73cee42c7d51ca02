import { SearchX, X } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { tell } from '../lab/connection';
import { useIsRecorded } from '../playback/session-store';
import { IconButton } from '../ui/IconButton';
import './mirror.css';

/** Says why a device did not follow the last mirrored step. */
export function MissedStep({ device: { id, missedStep } }: { device: DeviceState }) {
  const isLive = !useIsRecorded();
  if (!missedStep) return null;
  return (
    <div className="missed-step" role="status">
      <SearchX />
      <p>{missedStep}</p>
      {isLive && (
        <IconButton
          icon={X}
          label="Dismiss"
          onClick={() => tell({ type: 'dismissMissedStep', device: id })}
        />
      )}
    </div>
  );
}
