import type { KeyboardEvent, PointerEvent } from 'react';
import { Apps } from '../apps/Apps';
import { ComparePanel } from '../compare/marks';
import { DeviceDetails } from '../device/DeviceDetails';
import { androidVersion } from '../device/names';
import { fullName } from '../device/traits';
import { ViewInspector } from '../inspector/ViewInspector';
import { select, useBench, useSelectedDevice } from '../lab/bench-store';
import { Logcat } from '../logcat/Logcat';
import { Peripherals } from '../peripherals/lazy-parts';
import { Events } from '../playback/Events';
import { Processes } from '../processes/Processes';
import { useSettings } from '../ui/settings';
import { Dreams } from '../dreams/Dreams';
import './panel.css';
import { useTab } from './use-tab';

const NARROWEST = 280;
const LEAST_BENCH = 320;
const KEY_STEPS: Record<string, number> = { ArrowLeft: 40, ArrowRight: -40 };
const TITLES = {
  apps: 'Apps',
  events: 'Events',
  dreams: 'Dreams',
  peripherals: 'Peripherals',
  compare: 'Compare',
  logcat: 'Logcat',
  processes: 'Processes',
  views: 'Views',
  device: 'Device',
};

function resize(width: number): void {
  const panelWidth = Math.round(Math.max(NARROWEST, Math.min(innerWidth - LEAST_BENCH, width)));
  useSettings.setState({ panelWidth });
}

function Splitter({ width }: { width: number }) {
  const drag = ({ currentTarget, pointerId, clientX }: PointerEvent) => {
    if (currentTarget.hasPointerCapture(pointerId)) resize(innerWidth - clientX);
  };
  return (
    <div
      className="splitter"
      role="separator"
      aria-label="Width of the panel"
      aria-orientation="vertical"
      aria-valuenow={width}
      tabIndex={0}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={({ key }: KeyboardEvent) => resize(width + (KEY_STEPS[key] ?? 0))}
    />
  );
}

function DeviceChoice({ selected }: { selected: number }) {
  const devices = useBench((bench) => bench.devices);
  return (
    <select
      aria-label="Selected device"
      value={selected}
      onChange={({ target }) => select(Number(target.value))}
    >
      {devices.map((device) => (
        <option key={device.id} value={device.id}>
          {fullName(device, devices)} · {androidVersion(device.level)}
        </option>
      ))}
    </select>
  );
}

export function Panel() {
  const { panelWidth } = useSettings();
  const tab = useTab();
  const device = useSelectedDevice();
  if (!tab) return null;
  return (
    <aside className="panel" style={{ width: panelWidth }} aria-label={TITLES[tab]}>
      <Splitter width={panelWidth} />
      {tab === 'apps' ? (
        <Apps />
      ) : tab === 'compare' ? (
        <ComparePanel />
      ) : tab === 'peripherals' ? (
        <Peripherals />
      ) : (
        <header className="panel-row">
          <h2>{TITLES[tab]}</h2>
          {device ? (
            <DeviceChoice selected={device.id} />
          ) : (
            <span className="muted">No device</span>
          )}
        </header>
      )}
      {device && tab === 'events' && <Events device={device.id} />}
      {device && tab === 'dreams' && <Dreams selected={device} />}
      {device && tab === 'logcat' && <Logcat key={device.id} device={device} />}
      {device && tab === 'processes' && <Processes key={device.id} device={device} />}
      {device && tab === 'views' && <ViewInspector key={device.id} device={device} />}
      {device && tab === 'device' && <DeviceDetails device={device} />}
    </aside>
  );
}
