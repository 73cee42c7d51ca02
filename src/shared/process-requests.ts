/** What the window's panel of processes asks of the lab. */
import { z } from 'zod';
import { MEMORY_PRESSURES, type ProcessList } from './process-protocol';

const device = z.int();

export const processRequests = [
  z.object({ type: z.literal('processes'), device }),
  z.object({ type: z.literal('killProcess'), device, pid: z.int() }),
  z.object({ type: z.literal('lowMemory'), device, pressure: z.enum(MEMORY_PRESSURES) }),
  z.object({ type: z.literal('dumpService'), device, component: z.string().min(1).max(1000) }),
] as const;

export type ProcessRequest = z.infer<(typeof processRequests)[number]>;

export interface ProcessReplies {
  /** Empty for a device that is not running. */
  processes: ProcessList;
  /** The names of the processes that were killed. */
  lowMemory: string[];
  dumpService: string;
}
