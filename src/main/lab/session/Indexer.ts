import type { SessionDevice } from '@shared/session/session';
import type { Extent } from './format';

const CHUNKS_IN_SPAN = 256;

/** A stretch of the file, and the times that each lane of each device has in it. */
export interface Span {
  start: number;
  end: number;
  extents: Extent[];
}

export interface Contents {
  /** The session's last moment. */
  end: number;
  devices: SessionDevice[];
  spans: Span[];
}

/** Gathers a file's index from its chunks, as they are written or as a scan finds them. */
export class Indexer {
  private readonly devices = new Map<number, SessionDevice>();
  private readonly spans: Span[] = [];
  private room = 0;
  private end = 0;

  add(start: number, end: number, chunk: Extent, describes?: SessionDevice): void {
    if (this.room-- === 0) {
      this.spans.push({ start, end, extents: [] });
      this.room = CHUNKS_IN_SPAN - 1;
    }
    const span = this.spans[this.spans.length - 1];
    const { device, lane, from, to } = chunk;
    const extent = span.extents.find((each) => each.device === device && each.lane === lane);
    if (extent) {
      extent.from = Math.min(extent.from, from);
      extent.to = Math.max(extent.to, to);
    } else span.extents.push({ device, lane, from, to });
    span.end = end;
    this.end = Math.max(this.end, to);
    // A later boot does not bring back the journal of an earlier one.
    if (describes) this.devices.set(device, { ...this.devices.get(device), ...describes });
  }

  get contents(): Contents {
    const devices = [...this.devices.values()].sort((a, b) => a.id - b.id);
    return { end: this.end, devices, spans: this.spans };
  }
}
