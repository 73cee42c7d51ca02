/** Package 0x01, which is the project's own framework.apk, and the device's configuration. */
import { readFileSync } from 'node:fs';
import { gap } from '@vm';
import { Apk } from '@apk/Apk';
import { projectFile } from '@apk/project-files';
import type { ResourceTarget } from '@apk/resources/choice';
import type { ResourceName } from '@apk/resources/ResourceTable';
import { formatId } from '@apk/resources/values';
import { R } from '@android/R';
import { DisplayMetrics } from '@android/util/DisplayMetrics';
import { Configuration } from './Configuration';
import { resourceTarget } from './resource-target';

const publicIds: Record<string, Record<string, number> | undefined> = R;
let framework: Apk | undefined;

export function systemApk(): Apk {
  return (framework ??= new Apk(readFileSync(projectFile('resources/system/framework.apk'))));
}

export function isSystemId(id: number): boolean {
  return id >>> 24 === 0x01;
}

let publicDrawables: Set<number> | undefined;

export function isPublicDrawable(id: number): boolean {
  return (publicDrawables ??= new Set(Object.values(R.drawable))).has(id);
}

/** The id of a system resource, or 0. A public one has its id even where the lab lacks it. */
export function findSystemResource(type: string, entry: string): number {
  const id = publicIds[type]?.[entry.replaceAll('.', '_')];
  return typeof id === 'number' ? id : systemApk().resources.idOf(type, entry);
}

/** The id of a system resource, public or private: `systemResource('layout/alert_dialog')`. */
export function systemResource(name: string): number {
  const [type, entry] = name.split('/');
  return findSystemResource(type, entry) || gap(`The system resource android:${name}`);
}

export function systemResourceName(id: number): ResourceName | null {
  const own = systemApk().resources.nameOf(id);
  if (own) return { ...own, type: own.type === '^attr-private' ? 'attr' : own.type };
  for (const [type, ids] of Object.entries(R)) {
    const entry = Object.entries(ids).find(([, each]) => each === id)?.[0];
    if (entry === undefined) continue;
    return {
      package: 'android',
      type,
      entry: type === 'style' ? entry.replaceAll('_', '.') : entry,
    };
  }
  return null;
}

/** Android has thousands of resources that framework.apk does not, which is no fault of an app's. */
export function missingSystemResource(id: number): never {
  const name = systemResourceName(id);
  if (name?.type === 'attr') return gap(`The theme attribute android:${name.entry}`);
  return gap(`The system resource ${name ? `android:${name.type}/${name.entry}` : formatId(id)}`);
}

let screen = {
  configuration: new Configuration(),
  metrics: new DisplayMetrics().setScreen(0, 0, DisplayMetrics.DENSITY_DEFAULT),
};

/** The device's present configuration. A change replaces the object, so identity tells of one. */
export function systemScreen(): Readonly<typeof screen> {
  return screen;
}

export function setSystemConfiguration(
  configuration: Configuration,
  metrics: DisplayMetrics,
): void {
  screen = {
    configuration: new Configuration().initConfiguration(configuration),
    metrics: new DisplayMetrics(),
  };
  screen.metrics.setTo(metrics);
  DisplayMetrics.DENSITY_DEVICE_STABLE = metrics.xdpi;
}

export function deviceTarget(): ResourceTarget {
  return resourceTarget(screen.configuration, screen.metrics);
}
