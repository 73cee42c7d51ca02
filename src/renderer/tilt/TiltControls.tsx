import { Undo2 } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { isTurned, LARGEST_TILT, TILT_ANGLES } from '@shared/tilt';
import { putAtRest, steerTilt, useTilt } from './tilt-store';
import './tilt.css';

const LABELS = { pitch: 'Pitch', roll: 'Roll', yaw: 'Yaw' };

/** Shows on the bench while a device is out of its resting pose. */
export function RestButton({ device }: { device: DeviceState }) {
  const tilt = useTilt(device);
  if (!isTurned(tilt) && !tilt.flat) return null;
  return (
    <button className="rest-button" onClick={() => putAtRest(device.id)}>
      <Undo2 /> {isTurned(tilt) ? 'Put at rest' : 'Stand upright'}
    </button>
  );
}

export function TiltControls({ device }: { device: DeviceState }) {
  const tilt = useTilt(device);
  if (device.profile.form === 'tv') return null;
  return (
    <section aria-label="Tilt" className="tilt-controls">
      <h3>Tilt</h3>
      {TILT_ANGLES.map((angle) => (
        <label key={angle} className="tilt-angle">
          <span>{LABELS[angle]}</span>
          <input
            type="range"
            aria-label={LABELS[angle]}
            aria-valuetext={`${tilt[angle]} degrees`}
            min={-LARGEST_TILT}
            max={LARGEST_TILT}
            value={tilt[angle]}
            onChange={({ target }) =>
              steerTilt(device.id, { ...tilt, [angle]: target.valueAsNumber })
            }
          />
          <span>{tilt[angle]}°</span>
        </label>
      ))}
      <label className="tilt-flat">
        <input
          type="checkbox"
          checked={tilt.flat ?? false}
          onChange={({ target }) => steerTilt(device.id, { ...tilt, flat: target.checked })}
        />
        Lying flat, seen from above
      </label>
    </section>
  );
}
