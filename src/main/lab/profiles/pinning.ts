/** Puts two builds of one app on the bench. */
import { dependsOnLevel } from '@rules/install';
import type { Pin } from '@shared/profiles/protocol';
import type { Bench } from '../bench/Bench';
import type { BenchDevice } from '../bench/BenchDevice';
import { buildFor, buildsToKeep, describeBuild, findBuild } from '../bench/builds';
import type { BenchApp, Start } from '../bench/saved-bench';
import { openApk } from '../files';
import { InputError } from '../InputError';

function repinned(pins: Pin[] = [], owner: string, build: string | null): Pin[] {
  const others = pins.filter((pin) => pin.package !== owner);
  return build === null ? others : [...others, { package: owner, build }];
}

function heldBuild(app: BenchApp, build: string): Uint8Array {
  const apk = findBuild(app, build);
  if (!apk) throw new InputError(`The bench has no build ${build} of ${app.label}`);
  return apk;
}

function buildInFile(app: BenchApp, { name, apk }: { name: string; apk: Uint8Array }): Uint8Array {
  const { package: owner } = openApk(name, apk).manifest;
  if (owner !== app.package)
    throw new InputError(`${name} is a build of ${owner}, and not of ${app.package}`);
  return new Uint8Array(apk);
}

/** With no build, the device takes the bench's own, and follows it from then on. */
export async function pinBuild(
  bench: Bench,
  device: BenchDevice,
  owner: string,
  build: string | null,
): Promise<void> {
  const app = bench.app(owner);
  if (build !== null) heldBuild(app, build);
  device.state.pins = repinned(device.state.pins, owner, build);
  device.forget(owner);
  await bench.alignApps(device);
}

/** Adds a twin of a device, with a copy of its storage and the other build, and starts the app on both. */
export async function compareBuild(
  bench: Bench,
  device: BenchDevice,
  owner: string,
  wanted: string | { name: string; apk: Uint8Array },
): Promise<number> {
  const app = bench.app(owner);
  const apk = typeof wanted === 'string' ? heldBuild(app, wanted) : buildInFile(app, wanted);
  const { build } = describeBuild(apk);
  if (build === describeBuild(buildFor(app, device.state.pins)).build)
    throw new InputError(`The device already has that build of ${app.label}`);

  const { saved } = device;
  const { others = [] } = app;
  app.others = [apk, ...others];
  let twin: BenchDevice;
  try {
    twin = await bench.addAs({ ...saved, running: null, pins: repinned(saved.pins, owner, build) });
    const refusal = twin.state.refusals.find((each) => each.package === owner)?.error;
    if (refusal && !dependsOnLevel(refusal)) {
      await bench.remove(twin);
      throw new InputError(`${typeof wanted === 'string' ? app.label : wanted.name}: ${refusal}`);
    }
  } catch (error) {
    app.others = others;
    throw error;
  }
  app.others = buildsToKeep(app.apk, app.others, bench.pins);
  bench.emit('changed');

  const info = device.state.status.apps.find((each) => each.package === owner);
  const isDream =
    device.running?.package === owner ? device.running.kind === 'dream' : !info?.launcherActivity;
  if (!isDream || info?.dreams.length) {
    const start: Start = { kind: isDream ? 'dream' : 'activity', package: owner };
    await device.send({ type: 'forceStop', package: owner });
    await bench.start(start, [device.id, twin.id]);
  }
  return twin.id;
}
