import { Power } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { tell } from '../lab/connection';
import './power.css';

/** Shows that a black screen is asleep, and offers the way back. */
export function DarkScreen({ device }: { device: DeviceState }) {
  const { power } = device.status;
  if (!power || power.screenOn) return null;
  const isFlat = power.level === 0 && power.charger === 'none';
  const change = { action: 'wake', charger: isFlat ? 'ac' : undefined } as const;
  return (
    <button
      className="dark-screen"
      title={isFlat ? 'The battery is flat' : 'The device is asleep'}
      onClick={() => tell({ type: 'power', device: device.id, change })}
    >
      <Power /> {isFlat ? 'Plug in' : 'Wake'}
    </button>
  );
}
