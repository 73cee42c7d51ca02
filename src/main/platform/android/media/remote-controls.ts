/** The clients that apps have registered, and the displays that show the latest. */
import { currentProcess, type VmProcess } from '@vm';
import type { RemoteControlClient } from './RemoteControlClient';

let clients: { client: RemoteControlClient; process: VmProcess }[] = [];

/** Each is called on any thread, or none. */
export const remoteDisplays = new Set<() => void>();

export function remoteControlChanged(): void {
  for (const display of remoteDisplays) display();
}

export function unregisterRemoteControl(client: RemoteControlClient | null): void {
  clients = clients.filter((each) => each.client !== client && each.process.alive);
  remoteControlChanged();
}

export function registerRemoteControl(client: RemoteControlClient | null): void {
  if (!client) return;
  const process = currentProcess();
  if (!process.endListeners.includes(remoteControlChanged))
    process.endListeners.push(remoteControlChanged);
  unregisterRemoteControl(client);
  clients.push({ client, process });
}

export function currentRemoteControl(): RemoteControlClient | undefined {
  return clients.findLast(({ process }) => process.alive)?.client;
}
