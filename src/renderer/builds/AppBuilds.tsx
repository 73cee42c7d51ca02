import { GitCompareArrows } from 'lucide-react';
import { useRef, type ChangeEvent } from 'react';
import type { BenchState } from '@shared/lab-protocol';
import { buildName } from '@shared/profiles/text';
import { deviceName } from '../device/names';
import { readApk } from '../install/install-files';
import { select, useBench, useSelectedDevice } from '../lab/bench-store';
import { ask } from '../lab/connection';
import { IconButton } from '../ui/IconButton';
import './builds.css';

type App = BenchState['apps'][number];

async function compare(
  app: App,
  device: number,
  build: string | { name: string; apk: Uint8Array },
): Promise<void> {
  // The twin comes last on the bench, where it would take the selection.
  select(device);
  await ask({ type: 'compareBuild', device, package: app.package, build });
}

/** Asks for another build of the app, and puts it on a twin of the selected device. */
export function CompareFileButton({ app }: { app: App }) {
  const device = useSelectedDevice();
  const chooser = useRef<HTMLInputElement>(null);
  if (!device) return null;
  const chosen = async ({ target }: ChangeEvent<HTMLInputElement>) => {
    const file = target.files?.[0];
    const apk = file && (await readApk(file));
    target.value = '';
    if (apk) await compare(app, device.id, { name: file.name, apk });
  };
  return (
    <>
      <IconButton
        icon={GitCompareArrows}
        label="Compare with another build"
        onClick={() => chooser.current?.click()}
      />
      <input ref={chooser} type="file" accept=".apk,.apks,.xapk,.zip" hidden onChange={chosen} />
    </>
  );
}

/** The builds of an app that the bench holds, where it has more than one. */
export function AppBuilds({ app }: { app: App }) {
  const devices = useBench((bench) => bench.devices);
  const selected = useSelectedDevice();
  if (!app.builds) return null;
  return (
    <ul className="app-builds" aria-label={`Builds of ${app.label}`}>
      {app.builds.map((build, index) => {
        const holders = devices.filter(({ status }) =>
          status.apps.some((each) => each.build === build.build),
        );
        const place = index === 0 ? 'latest' : holders.map(deviceName).join(', ') || 'kept';
        return (
          <li key={build.build}>
            <span>
              {buildName(build)} <span className="muted">{place}</span>
            </span>
            {selected && !holders.map(deviceName).includes(deviceName(selected)) && index > 0 && (
              <button
                title={`Add a twin of ${deviceName(selected)} with this build`}
                onClick={() => void compare(app, selected.id, build.build)}
              >
                <GitCompareArrows /> Compare
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
