/** The device commands that concern processes and services. */

export type ImportanceName =
  'foreground' | 'foreground service' | 'visible' | 'perceptible' | 'service' | 'cached';

/** `moderate` only asks apps to trim. `low` kills cached processes, and `critical` started services too. */
export const MEMORY_PRESSURES = ['moderate', 'low', 'critical'] as const;
export type MemoryPressure = (typeof MEMORY_PRESSURES)[number];

export interface ServiceSummary {
  /** As `package/.Class`. */
  component: string;
  started: boolean;
  lastStartId: number;
  /** What `onStartCommand` last returned, while the service is started. */
  mode: 'sticky compatibility' | 'sticky' | 'not sticky' | 'redeliver intent' | null;
  foreground: boolean;
  /** The process of each binding. */
  clients: string[];
}

export interface ProcessSummary {
  pid: number;
  name: string;
  package: string;
  isolated: boolean;
  importance: ImportanceName;
  /** From the front to the back. */
  activities: { component: string; stage: 'stopped' | 'visible' | 'resumed' }[];
  services: ServiceSummary[];
}

export interface ProcessList {
  /** The apps' processes, the oldest first. */
  processes: ProcessSummary[];
  /** The services whose process died, and which the device will start again. */
  restarting: ServiceSummary[];
}

export interface ProcessCommands {
  processes: { request: object; reply: ProcessList };
  /** Kills one process as the kernel would. Unlike after `forceStop`, its services may come back. */
  killProcess: { request: { pid: number }; reply: { error: string | null } };
  /** The reply names the processes that were killed. */
  lowMemory: { request: { pressure: MemoryPressure }; reply: { killed: string[] } };
  /** What a running service's `dump` prints. */
  dumpService: {
    request: { component: string; args?: string[] };
    reply: { text: string; error: null } | { text: null; error: string };
  };
}
