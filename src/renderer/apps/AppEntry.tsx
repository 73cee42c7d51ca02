import { Eraser, MoonStar, Play, Square, Trash2 } from 'lucide-react';
import type { BenchState, DeviceState } from '@shared/lab-protocol';
import { AppBuilds, CompareFileButton } from '../builds/AppBuilds';
import { deviceName } from '../device/names';
import { useBench } from '../lab/bench-store';
import { tell } from '../lab/connection';
import { confirmFirst } from '../ui/Confirmation';
import { IconButton } from '../ui/IconButton';

interface Props {
  app: BenchState['apps'][number];
  /** The one device to act on, if not all. */
  only?: DeviceState;
}

function Refusals({ app, devices }: { app: Props['app']; devices: DeviceState[] }) {
  return devices.map((device) => {
    const refusal = device.refusals.find((each) => each.package === app.package);
    return (
      refusal && (
        <p key={device.id} className="app-refusal" title={refusal.error}>
          Not on {deviceName(device)}. {refusal.error.replace(/^\w+: /, '')}.
        </p>
      )
    );
  });
}

export function AppEntry({ app, only }: Props) {
  const all = useBench((bench) => bench.devices);
  const devices = only ? [only] : all;
  const info = devices
    .flatMap(({ status }) => status.apps)
    .find((each) => each.package === app.package);
  const target = { package: app.package, device: only?.id };
  const shortName = (name: string) => name.replace(`${app.package}.`, '.');
  const start = (choice: string) => {
    const [kind, name] = choice.split(' ');
    tell(
      kind === 'dream'
        ? { type: 'startDream', ...target, dream: name }
        : { type: 'launch', ...target, activity: name },
    );
  };
  const clearData = () =>
    confirmFirst({
      title: `Clear the data of ${app.label}?`,
      detail: `What it has stored on ${only ? deviceName(only) : 'every device'} is deleted.`,
      verb: 'Clear data',
      action: () => tell({ type: 'clearData', ...target }),
    });
  const uninstall = () =>
    confirmFirst({
      title: `Uninstall ${app.label}?`,
      detail: 'It is removed from every device, with what it has stored.',
      verb: 'Uninstall',
      action: () => tell({ type: 'uninstall', package: app.package }),
    });

  return (
    <section aria-label={app.label}>
      <header className="app-heading">
        <div>
          <h3>
            {app.label} <span className="muted">{info?.versionName}</span>
          </h3>
          <code className="muted">{app.package}</code>
        </div>
        <CompareFileButton app={app} />
        <IconButton icon={Eraser} label="Clear data" disabled={!info} onClick={clearData} />
        <IconButton icon={Trash2} label="Uninstall" onClick={uninstall} />
      </header>
      {info && (
        <>
          <p className="app-facts">
            Needs API {info.minSdk}, targets {info.targetSdk}
            {info.nativeAbis.length > 0 && '. Has native libraries, which do not run'}
          </p>
          <div className="app-actions">
            {info.launcherActivity && (
              <button onClick={() => tell({ type: 'launch', ...target })}>
                <Play /> Launch
              </button>
            )}
            {info.dreams.length > 0 && (
              <button onClick={() => tell({ type: 'startDream', ...target })}>
                <MoonStar /> Dream
              </button>
            )}
            <button onClick={() => tell({ type: 'forceStop', ...target })}>
              <Square /> Stop
            </button>
          </div>
          {(info.activities.length > (info.launcherActivity ? 1 : 0) || info.dreams.length > 1) && (
            <select
              aria-label="Start a component"
              value=""
              onChange={(event) => start(event.target.value)}
            >
              <option value="">Start an activity{info.dreams.length > 1 && ' or a dream'}…</option>
              {info.dreams.map(({ name }) => (
                <option key={name} value={`dream ${name}`}>
                  {shortName(name)} (dream)
                </option>
              ))}
              {[...new Set(info.activities)].sort().map((name) => (
                <option key={name} value={`activity ${name}`}>
                  {shortName(name)}
                </option>
              ))}
            </select>
          )}
        </>
      )}
      <AppBuilds app={app} />
      <Refusals app={app} devices={devices} />
    </section>
  );
}
