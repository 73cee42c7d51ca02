import type { DeviceState } from '@shared/lab-protocol';
import { buildName } from '@shared/profiles/text';
import { useBench } from '../lab/bench-store';
import { tell } from '../lab/connection';

/** Which build of each app a device has, for the apps that the bench holds several of. */
export function DeviceBuilds({ device: { id, pins = [] } }: { device: DeviceState }) {
  const apps = useBench((bench) => bench.apps).filter((app) => app.builds);
  if (apps.length === 0) return null;
  return (
    <section className="setting-rows" aria-label="Builds">
      <h3>Builds</h3>
      {apps.map((app) => (
        <label key={app.package}>
          {app.label}
          <select
            value={pins.find((pin) => pin.package === app.package)?.build ?? ''}
            onChange={({ target }) =>
              tell({
                type: 'pinBuild',
                device: id,
                package: app.package,
                build: target.value || null,
              })
            }
          >
            <option value="">Follow the latest</option>
            {app.builds?.map((build) => (
              <option key={build.build} value={build.build}>
                Pin to {buildName(build)}
              </option>
            ))}
          </select>
        </label>
      ))}
    </section>
  );
}
