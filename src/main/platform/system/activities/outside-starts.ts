/** What the lab starts an activity with, as `am start` does: extras, or a link. */
import { Intent } from '@android/content/Intent';
import { Uri } from '@android/net/Uri';
import type { DeviceCommand } from '@shared/device-protocol';
import type { System } from '../System';

export type Extras = DeviceCommand<'launch'>['extras'];

export function putExtras(intent: Intent, extras: Extras = {}): void {
  for (const [key, value] of Object.entries(extras)) {
    if (typeof value === 'string') intent.putExtra(key, value);
    else if (typeof value === 'boolean') intent.putBooleanExtra(key, value);
    else if (value === (value | 0)) intent.putIntExtra(key, value);
    else intent.putDoubleExtra(key, value);
  }
}

/** Gives the reason if nothing opens it. */
export function openLink(system: System, url: string): string | null {
  const intent = new Intent(Intent.ACTION_VIEW).setData(Uri.parse(url));
  intent.setFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
  if (system.packages.resolve('activities', intent, true).length === 0)
    return `No activity opens ${url}`;
  system.makeWay();
  system.activities.start(intent, null, null);
  return null;
}
