import { Maximize, MoonStar, RotateCcw, Sunrise } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { deviceName } from '../device/names';
import { useBench } from '../lab/bench-store';
import { tell } from '../lab/connection';
import { PowerControls } from '../power/PowerControls';
import { screenOf } from '../screen/screens';
import { IconButton } from '../ui/IconButton';
import './dreams.css';
import { FrameGraph } from './FrameGraph';
import { fillMonitor } from './FullMonitor';

interface Entry {
  /** As a device's status names it. */
  component: string;
  package: string;
  name: string;
  label: string;
}

function dreamsOf(devices: DeviceState[]): Entry[] {
  const entries = new Map<string, Entry>();
  for (const app of devices.flatMap(({ status }) => status.apps)) {
    for (const dream of app.dreams) {
      const isInside = dream.name.startsWith(`${app.package}.`);
      const component = `${app.package}/${dream.name.slice(isInside ? app.package.length : 0)}`;
      entries.set(component, { ...dream, component, package: app.package });
    }
  }
  return [...entries.values()].sort((a, b) => a.label.localeCompare(b.label));
}

function restartCounts(devices: DeviceState[]): void {
  for (const { id } of devices) screenOf(id).times.reset();
}

/** The dream view: every dream of the bench, the selected device's power, and what frames cost. */
export function Dreams({ selected }: { selected: DeviceState }) {
  const devices = useBench((bench) => bench.devices);
  const dreams = dreamsOf(devices);
  const start = (dream: Entry) => {
    restartCounts(devices);
    tell({ type: 'startDream', package: dream.package, dream: dream.name });
  };
  return (
    <div className="panel-content">
      <section aria-label="Dreams on every device">
        <h3>Start on every device</h3>
        {dreams.length === 0 && <p className="muted">No app on the bench has a dream.</p>}
        <div className="dream-list">
          {dreams.map((dream) => (
            <button
              key={dream.component}
              title={dream.component}
              aria-pressed={devices.some(({ status }) => status.foreground === dream.component)}
              onClick={() => start(dream)}
            >
              <MoonStar /> <span>{dream.label}</span>
            </button>
          ))}
          <button onClick={() => tell({ type: 'power', change: { action: 'wake' } })}>
            <Sunrise /> Wake all
          </button>
        </div>
      </section>
      <PowerControls device={selected} />
      <section aria-label="Frame times">
        <header className="graph-heading">
          <h3>Frame times</h3>
          <span className="legend work">device</span>
          <span className="legend painting">painting</span>
          <IconButton
            icon={RotateCcw}
            label="Restart the counts"
            onClick={() => restartCounts(devices)}
          />
        </header>
        {devices.map((device) => (
          <div key={device.id} role="group" aria-label={`Frames of ${deviceName(device)}`}>
            <header className="graph-heading">
              <h4>{deviceName(device)}</h4>
              <IconButton
                icon={Maximize}
                label="Fill the monitor"
                onClick={() => fillMonitor(device.id)}
              />
            </header>
            <FrameGraph device={device.id} />
          </div>
        ))}
      </section>
    </div>
  );
}
