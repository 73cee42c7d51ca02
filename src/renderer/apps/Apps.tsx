import { useState } from 'react';
import { deviceName } from '../device/names';
import { useBench, useSelectedDevice } from '../lab/bench-store';
import { AppEntry } from './AppEntry';
import './apps.css';

export function Apps() {
  const apps = useBench((bench) => bench.apps);
  const selected = useSelectedDevice();
  const [isForOne, setForOne] = useState(false);
  const only = isForOne ? selected : undefined;
  return (
    <>
      <header className="panel-row">
        <h2>Apps</h2>
        <button className="quiet" aria-pressed={!only} onClick={() => setForOne(false)}>
          All devices
        </button>
        {selected && (
          <button className="quiet" aria-pressed={!!only} onClick={() => setForOne(true)}>
            {deviceName(selected)}
          </button>
        )}
      </header>
      <div className="panel-content">
        {apps.toReversed().map((app) => (
          <AppEntry key={app.package} app={app} only={only} />
        ))}
        <p className="panel-note">Drop an APK anywhere to install it on every device.</p>
      </div>
    </>
  );
}
