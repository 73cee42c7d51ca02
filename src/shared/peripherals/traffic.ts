import type { BusName, EventOf } from './buses';

/** How many entries the lab and a window each keep. */
export const TRAFFIC_KEPT = 5000;

/** One line of the traffic view. What a following device repeats is left out. */
export interface TrafficEntry {
  /** Counts from 1, so a hole shows where entries were dropped. */
  number: number;
  /** Milliseconds on the hub's clock. */
  time: number;
  spec: string;
  /** Null for the window's own tools. */
  device: number | null;
  /** `request` goes to the peripheral. `difference` is a follower's write that is not the driver's. */
  kind: 'request' | 'reply' | 'failure' | 'event' | 'link' | 'difference';
  summary: string;
  /** Of a request, for tools that share the peripheral with an app. */
  requestType?: string;
  data?: Uint8Array;
  /** A number to plot. */
  sample?: { series: string; value: number };
  /** As the peripheral gave it, for tools that show its state. */
  event?: EventOf<BusName>;
}
