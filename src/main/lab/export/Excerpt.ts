import type { LogLine } from '@shared/device-protocol';
import type { ExportChoice } from '@shared/session/export';
import type { RecordType, SessionRecord } from '@shared/session/records';
import type { Session, SessionDevice } from '@shared/session/session';
import { InputError } from '../InputError';

export const secondsText = (millis: number) => `${(millis / 1000).toFixed(3)} s`;

/** Devices that share a name are told apart by their places. */
function labelled(devices: SessionDevice[]): SessionDevice[] {
  return devices.map((device, index) =>
    devices.some((other) => other !== device && other.name === device.name)
      ? { ...device, name: `${device.name} (${index + 1})` }
      : device,
  );
}

function choose(all: SessionDevice[], names: string[]): SessionDevice[] {
  const isNamed = (name: string, index: number) =>
    all[index].name === name || String(index + 1) === name;
  const unknown = names.find((name) => !all.some((_, index) => isNamed(name, index)));
  if (unknown !== undefined) {
    const known = all.map(({ name }) => name).join(', ');
    throw new InputError(`The session has no device "${unknown}". It has ${known}`);
  }
  return labelled(all).filter(
    (_, index) => names.length === 0 || names.some((name) => isNamed(name, index)),
  );
}

/** The devices and the stretch of a session that are to be exported. Times are the session's. */
export class Excerpt {
  readonly devices: SessionDevice[];
  readonly from: number;
  readonly to: number;
  readonly warnings: string[] = [];
  private boots: { device: number; time: number; wall: number }[] | undefined;

  constructor(
    readonly session: Session,
    readonly title: string,
    choice: Omit<ExportChoice, 'format'>,
    /** Hears what share of the work is done. */
    readonly progress: (fraction: number) => void = () => {},
  ) {
    const { start, end, devices, damage } = session.summary;
    if (devices.length === 0) throw new InputError('The session has no devices');
    this.devices = choose(devices, choice.devices);
    this.from = start + (choice.from ?? 0);
    this.to = Math.min(end, start + (choice.to ?? Infinity));
    if (this.from > end)
      throw new InputError(
        `The session is ${secondsText(end - start)} long, so nothing starts at ${secondsText(this.from - start)}`,
      );
    if (this.from > this.to) throw new InputError('The time range ends before it starts');
    if (damage) this.warnings.push(damage);
  }

  /** For messages that say what is not there. */
  get subject(): string {
    const { start, end, devices } = this.session.summary;
    const isWhole =
      this.from === start && this.to === end && this.devices.length === devices.length;
    return isWhole ? 'The session' : 'That part of the session';
  }

  /** The chosen devices' records within the excerpt. */
  records<Type extends RecordType>(types: readonly Type[]): Iterable<SessionRecord<Type>> {
    return this.read(types, this.from);
  }

  /** As `records`, with all that led up to the excerpt as well. */
  history<Type extends RecordType>(types: readonly Type[]): Iterable<SessionRecord<Type>> {
    return this.read(types);
  }

  /** Reports progress as the share of the excerpt that lies before a time. */
  reached(time: number): void {
    this.progress(Math.max(0, time - this.from) / (this.to - this.from || 1));
  }

  /** Log lines come in batches, and each has its own time on its device's wall clock. */
  timeOfLine(batch: SessionRecord<'log'>, line: LogLine): number {
    this.boots ??= Array.from(this.history(['boot']), ({ device, time, setup }) => ({
      device,
      time,
      wall: setup.bootTime,
    }));
    const boot = this.boots.findLast(
      ({ device, time }) => device === batch.device && time <= batch.time,
    );
    return boot ? Math.min(batch.time, boot.time + line.time - boot.wall) : batch.time;
  }

  nameOf(device: number): string {
    return this.devices.find(({ id }) => id === device)?.name ?? `device ${device}`;
  }

  /** As the window shows it: from the first moment that can be viewed. */
  timeText(time: number): string {
    return secondsText(time - this.session.summary.start);
  }

  private *read<Type extends RecordType>(types: readonly Type[], from?: number) {
    const ids = this.devices.map(({ id }) => id);
    const device = ids.length === 1 ? ids[0] : undefined;
    for (const record of this.session.records({ types, device, from, to: this.to }))
      if (ids.includes(record.device)) yield record;
  }
}
