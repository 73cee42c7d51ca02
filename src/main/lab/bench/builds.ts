/** The builds of an app that the bench holds, and which of them a device is to have. */
import type { BenchState } from '@shared/lab-protocol';
import type { Build, Pin } from '@shared/profiles/protocol';
import { openApk } from '../files';
import type { BenchApp } from './saved-bench';

const described = new WeakMap<Uint8Array, Build>();

export function describeBuild(apk: Uint8Array): Build {
  let build = described.get(apk);
  if (!build) {
    const { archive, manifest } = openApk('An app of the bench', apk);
    const { versionName, versionCode } = manifest;
    described.set(apk, (build = { build: archive.fingerprint, versionName, versionCode }));
  }
  return build;
}

/** The bench's own comes first. */
export function buildsOf({ apk, others = [] }: BenchApp): Uint8Array[] {
  return [apk, ...others];
}

/** As a window is told of it. */
export function listed(app: BenchApp): BenchState['apps'][number] {
  const builds = app.others?.length ? { builds: buildsOf(app).map(describeBuild) } : {};
  return { package: app.package, label: app.label, ...builds };
}

export function findBuild(app: BenchApp, build: string | undefined): Uint8Array | undefined {
  return buildsOf(app).find((apk) => describeBuild(apk).build === build);
}

export function pinnedBuild(owner: string, pins: readonly Pin[] = []): string | undefined {
  return pins.find((pin) => pin.package === owner)?.build;
}

export function buildFor(app: BenchApp, pins?: readonly Pin[]): Uint8Array {
  const pinned = pinnedBuild(app.package, pins);
  return (pinned && findBuild(app, pinned)) || app.apk;
}

/** Of the builds beside `current`, the bench keeps the first, and any that a device is pinned to. */
export function buildsToKeep(current: Uint8Array, held: Uint8Array[], pins: Pin[]): Uint8Array[] {
  const distinct = new Map(held.map((apk) => [describeBuild(apk).build, apk]));
  distinct.delete(describeBuild(current).build);
  return [...distinct]
    .filter(([build], index) => index === 0 || pins.some((pin) => pin.build === build))
    .map(([, apk]) => apk);
}
