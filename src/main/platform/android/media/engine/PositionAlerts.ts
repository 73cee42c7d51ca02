import type { Handler } from '@android/os/Handler';
import { clock, type Timer } from '@vm';

interface Head {
  /** In frames. */
  position: number;
  /** 0 while it stands still. */
  framesPerSecond: number;
  /** Where it will stop unless it is given more. */
  limit: number;
}

/** Tells a track's or a record's listener when its head passes a marker, and at each period. */
export class PositionAlerts {
  marker = 0;
  period = 0;
  listener: { handler: Handler; marker(): void; periodic(): void } | null = null;
  private told = 0;
  private timer: Timer | null = null;

  constructor(private readonly head: () => Head) {}

  /** Counts from the head's present place, with no alert for how it came there. */
  restart(): void {
    this.told = this.head().position;
    this.update();
  }

  /** It is called whenever the head's course changes. */
  update(): void {
    this.timer?.cancel();
    const { listener, marker, period, told } = this;
    if (!listener) return;
    const { position, framesPerSecond, limit } = this.head();
    this.told = position;
    if (marker > told && marker <= position) listener.handler.schedule(() => listener.marker());
    const periods = period > 0 ? Math.floor(position / period) - Math.floor(told / period) : 0;
    for (let count = 0; count < periods; count++)
      listener.handler.schedule(() => listener.periodic());
    const next = Math.min(
      marker > position ? marker : Infinity,
      period > 0 ? (Math.floor(position / period) + 1) * period : Infinity,
    );
    if (framesPerSecond === 0 || next > limit || next === Infinity) return;
    this.timer = clock.schedule(clock.uptime() + ((next - position) * 1000) / framesPerSecond, () =>
      this.update(),
    );
  }
}
