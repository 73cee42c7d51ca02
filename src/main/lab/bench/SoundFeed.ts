import type { LabEvent } from '@shared/lab-protocol';
import type { Bench } from './Bench';

/** Every window's feed on a bench, since a device speaks while any of them listens. */
const feeds = new Set<SoundFeed>();

/** The sound of the one device that a window listens to. */
export class SoundFeed {
  private device: number | null = null;

  constructor(
    private readonly bench: Bench,
    private readonly send: (event: LabEvent) => void,
  ) {}

  listenTo(device: number | null): void {
    const before = this.device;
    if (device === before) return;
    this.device = device;
    this.bench.off('sound', this.hear).off('booted', this.tell);
    feeds.delete(this);
    if (before !== null) this.tell(before);
    if (device === null) return;
    feeds.add(this);
    this.bench.on('sound', this.hear).on('booted', this.tell);
    this.tell(device);
  }

  private readonly hear = (device: number, samples: Int16Array): void => {
    if (device === this.device)
      this.send({ type: 'sound', device, pcm: new Uint8Array(samples.buffer) });
  };

  private readonly tell = (device: number): void => {
    const listening = [...feeds].some(
      (feed) => feed.bench === this.bench && feed.device === device,
    );
    void this.bench.devices.find(({ id }) => id === device)?.send({ type: 'listen', listening });
  };
}
