/** What tells a device from others of the same profile and level. */
import type { DeviceState } from '@shared/lab-protocol';
import { unusualSettings } from '@shared/profiles/settings';
import { buildName } from '@shared/profiles/text';
import { deviceName } from './names';

/** Its builds of the apps that it is pinned to, or that another device has another build of. */
export function distinctBuilds(device: DeviceState, among: DeviceState[]): string[] {
  const installed = among.flatMap(({ status }) => status.apps);
  const apps = device.status.apps.filter(
    (app) =>
      device.pins?.some((pin) => pin.package === app.package) ||
      installed.some((other) => other.package === app.package && other.build !== app.build),
  );
  return apps.map((app) => (apps.length > 1 ? `${app.label} ${buildName(app)}` : buildName(app)));
}

export function traitsOf(device: DeviceState, among: DeviceState[]): string[] {
  const { settings } = device.status;
  return [
    ...distinctBuilds(device, among),
    ...(settings ? unusualSettings(settings, device.profile) : []),
  ];
}

export function fullName(device: DeviceState, among: DeviceState[]): string {
  return [deviceName(device), ...traitsOf(device, among)].join(' · ');
}
