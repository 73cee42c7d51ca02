import { Power } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { DeviceBuilds } from '../builds/DeviceBuilds';
import { tell } from '../lab/connection';
import { useIsRecorded } from '../playback/session-store';
import { DeviceSettings } from '../profiles/DeviceSettings';
import { SoundControls } from '../sound/SoundControls';
import { SecondDisplayControl } from '../screen/SecondScreen';
import { TiltControls } from '../tilt/TiltControls';
import { androidVersion } from './names';
import { SystemUpdate } from './SystemUpdate';
import { DeviceUsers } from '../users/DeviceUsers';
import { IncomingCall } from './IncomingCall';

const CONTROLS = [
  ['Back', 'Esc, right click'],
  ['Home', 'F1, middle click'],
  ['Menu', 'F2'],
  ['Recent apps', 'F3'],
  ['Leave the screen', 'F6'],
  ['Paste', 'Ctrl+V'],
];

const PLAYBACK_KEYS = [
  ['Play, pause', 'Space'],
  ['Frame', '← →'],
  ['Second', 'Shift+← →'],
  ['Step', '[ ]'],
  ['Start, end', 'Home, End'],
  ['Speed', '< >'],
  ['Zoom in time', '+ − 0, wheel'],
];

function Facts({ facts }: { facts: string[][] }) {
  return (
    <dl className="facts">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function DeviceDetails({ device }: { device: DeviceState }) {
  const { id, profile, level, status, inert } = device;
  const isLive = !useIsRecorded();
  const facts = [
    ['System', `${androidVersion(level)}, API ${level}`],
    ['Screen', `${profile.width} × ${profile.height}, ${profile.dpi} dpi`],
    [status.dreaming ? 'Dreaming' : 'In front', status.foreground ?? 'The launcher'],
  ];
  return (
    <div className="panel-content">
      <section>
        <Facts facts={facts} />
        {isLive && (
          <button onClick={() => tell({ type: 'restartDevice', device: id })}>
            <Power /> Restart device
          </button>
        )}
      </section>
      {isLive && (
        <>
          <DeviceSettings device={device} />
          <TiltControls device={device} />
          <SecondDisplayControl device={device} />
          <DeviceUsers device={device} />
          <SoundControls device={device} />
          <IncomingCall device={device} />
          <DeviceBuilds device={device} />
          <SystemUpdate key={id} device={device} />
        </>
      )}
      <section>
        <h3>Calls with no effect here</h3>
        <p className="muted">
          {inert.length > 0
            ? 'These return as they do on Android, but mean nothing on a desk.'
            : 'None so far. Calls that mean nothing on a desk, such as haptics, are listed here.'}
        </p>
        <ul aria-label="Inert members">
          {[...new Set(inert.map(({ member }) => member))].map((member) => (
            <li key={member}>
              <code>{member}</code>
            </li>
          ))}
        </ul>
      </section>
      <section>
        <h3>Keys</h3>
        <Facts facts={isLive ? CONTROLS : PLAYBACK_KEYS} />
      </section>
    </div>
  );
}
