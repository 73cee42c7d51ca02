import { CircleArrowUp } from 'lucide-react';
import { useState } from 'react';
import { HIGHEST_LEVEL } from '@shared/device-protocol';
import type { DeviceState } from '@shared/lab-protocol';
import { tell } from '../lab/connection';
import { androidVersion } from './names';

export function SystemUpdate({ device: { id, level } }: { device: DeviceState }) {
  const [chosen, setChosen] = useState(0);
  if (level === HIGHEST_LEVEL) return null;
  const newer = Array.from({ length: HIGHEST_LEVEL - level }, (_, index) => level + 1 + index);
  const next = Math.max(chosen, level + 1);
  return (
    <section>
      <h3>System update</h3>
      <p className="muted">
        Keeps the device’s data, and checks its apps again. There is no way back.
      </p>
      <div className="system-update">
        <select
          aria-label="Update to"
          value={next}
          onChange={(event) => setChosen(Number(event.target.value))}
        >
          {newer.map((each) => (
            <option key={each} value={each}>
              API {each}, {androidVersion(each)}
            </option>
          ))}
        </select>
        <button onClick={() => tell({ type: 'updateSystem', device: id, level: next })}>
          <CircleArrowUp /> Update
        </button>
      </div>
    </section>
  );
}
