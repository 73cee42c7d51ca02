import { existsSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { RecorderRequest, RecordingState } from '@shared/session/recorder-protocol';
import type { SessionRecord } from '@shared/session/records';
import type { Bench } from '../bench/Bench';
import { InputError } from '../InputError';
import { Chunker, FLUSH_MILLIS } from '../session/Chunker';
import { causeOf } from '../session/file-problems';
import type { Chunk } from '../session/format';
import { SessionFile } from '../session/SessionFile';
import { sessionsFolder } from '../session/sessions-folder';
import { DeviceLife, LIMITS } from './DeviceLife';

const MINUTE = 60_000;
/** How long the minute before a crash is held, as far as there is room. */
const CRASH_HELD = 15 * MINUTE;
/** While no file waits for them, chunks may grow larger, and so pack better. */
const RESTING_FLUSH_MILLIS = 5000;

/** Such as `session-20260131-140509.dreamlab`, in local time. */
function freePath(folder: string, stem: string): string {
  const local = new Date(Date.now() - new Date().getTimezoneOffset() * MINUTE);
  const stamp = local.toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  for (let number = 1; ; number++) {
    const path = join(folder, `${stem}-${stamp}${number > 1 ? `-${number}` : ''}.dreamlab`);
    if (!existsSync(path)) return path;
  }
}

/** Remembers the bench's last minute, and writes recordings. Each record is packed once for both. */
export class Recorder {
  private readonly chunker = new Chunker((chunk) => this.keep(chunk));
  private lives: DeviceLife[] = [];
  /** When an app or the device itself last stopped, by device. */
  private readonly crashes = new Map<number, number>();
  private current: { file: SessionFile; state: RecordingState } | null = null;
  private readonly hear = (record: SessionRecord) => this.write(record);

  /** @param changed Told when a recording starts or stops. */
  constructor(
    private readonly bench: Bench,
    private readonly home: string,
    private readonly changed: () => void,
    private readonly limits = LIMITS,
  ) {
    this.chunker.flushMillis = RESTING_FLUSH_MILLIS;
    bench.on('record', this.hear);
  }

  get state(): RecordingState | null {
    return this.current?.state ?? null;
  }

  /** Gives the name of the file, or null where a notice tells why it could not be written. */
  async perform(request: RecorderRequest): Promise<string | null> {
    if (request.type === 'startRecording') return this.start();
    await this.flushJournals();
    return request.type === 'stopRecording' ? this.stop() : this.saveLastMinute(request.crashOn);
  }

  async close(): Promise<void> {
    if (this.current) await this.flushJournals();
    this.stop();
    this.bench.off('record', this.hear);
    this.chunker.flush();
    for (const life of this.lives.splice(0)) life.close();
  }

  private start(): string | null {
    if (this.current) return this.current.state.name;
    const { file, name } = this.begin('session', this.bench.time);
    if (file.isWriting) this.setCurrent({ file, state: { name, startedAt: Date.now() } });
    return file.hasFailed ? null : name;
  }

  private stop(): string | null {
    this.chunker.flush();
    const { current } = this;
    if (!current) return null;
    current.file.close(this.bench.time);
    this.setCurrent(null);
    return current.file.hasFailed ? null : current.state.name;
  }

  private saveLastMinute(crashOn?: number): string | null {
    this.forgetOld();
    const { time } = this.bench;
    const moment = crashOn === undefined ? time : (this.crashes.get(crashOn) ?? time);
    const { file, name } = this.begin('last-minute', Math.max(0, moment - MINUTE));
    file.close(time);
    return file.hasFailed ? null : name;
  }

  /** Makes a file, with all that is remembered for a session that starts at a time. */
  private begin(stem: string, start: number): { file: SessionFile; name: string } {
    const { bench } = this;
    const folder = sessionsFolder(this.home);
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw new InputError(`Cannot record in ${folder}: ${causeOf(error)}`);
    }
    const path = freePath(folder, stem);
    const file: SessionFile = new SessionFile(path, {
      origin: bench.origin,
      start,
      failed: ({ message }) => {
        if (this.current?.file === file) this.setCurrent(null);
        bench.notify('error', message);
      },
    });
    this.chunker.flush();
    const lives = this.lives.filter((life) => life.endedAt >= start);
    try {
      for (const life of lives) for (const chunk of life.chunksFor(start)) file.append(chunk);
    } catch (error) {
      file.discard();
      throw new InputError(`Cannot read back what the bench has kept: ${causeOf(error)}`);
    }
    const shortfalls = lives.flatMap((life) => life.shortfalls(start, bench.time));
    if (file.isWriting && shortfalls.length > 0) bench.notify('warning', shortfalls.join(' '));
    return { file, name: basename(path) };
  }

  private setCurrent(current: Recorder['current']): void {
    if (current === this.current) return;
    this.current = current;
    this.chunker.flushMillis = current ? FLUSH_MILLIS : RESTING_FLUSH_MILLIS;
    this.changed();
  }

  private write(record: SessionRecord): void {
    const { type, device, time } = record;
    this.chunker.write(record);
    if (type === 'problem' || (type === 'halt' && record.fault)) this.crashes.set(device, time);
    if (type !== 'halt') return;
    this.chunker.forget(device);
    const life = this.lifeOf(device);
    if (life) life.endedAt = time;
  }

  private keep(chunk: Chunk): void {
    const neededFrom = this.forgetOld();
    if (chunk.describes) this.lives.push(new DeviceLife(chunk.describes, this.home, this.limits));
    this.lifeOf(chunk.device)?.keep(chunk, neededFrom);
    this.current?.file.append(chunk);
  }

  /** Gives the earliest time that a saved minute can begin at. */
  private forgetOld(): number {
    const { time } = this.bench;
    for (const [device, at] of this.crashes)
      if (at < time - CRASH_HELD) this.crashes.delete(device);
    const neededFrom = Math.min(time, ...this.crashes.values()) - MINUTE;
    for (const life of this.lives) if (life.endedAt < neededFrom) life.close();
    this.lives = this.lives.filter((life) => life.endedAt >= neededFrom);
    return neededFrom;
  }

  private lifeOf(device: number): DeviceLife | undefined {
    return this.lives.findLast((life) => life.device.id === device);
  }

  private async flushJournals(): Promise<void> {
    await Promise.all(this.bench.devices.map((device) => device.flushJournal()));
  }
}
