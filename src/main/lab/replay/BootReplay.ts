import type { DeviceNotice } from '@shared/device-protocol';
import type { SessionRecord } from '@shared/session/records';
import type { DifferingPictures, ReplayDifference } from '@shared/session/replay-protocol';
import type { SessionSummary } from '@shared/session/session';
import { BOOT_UPTIME } from '@vm/threads/clock';
import { DeviceFailure } from '../device-failure';
import type { RunResult } from '../run-result';
import type { ReplayChunk, ReplayNews } from '../worker/messages';
import type { RunMark } from '../worker/packed-journal';
import type { BootRecords } from './BootRecords';
import { FrameCheck, type FrameDifference } from './FrameCheck';
import { pngOf } from './pictures';
import { ProblemCheck } from './ProblemCheck';
import { runInWorker, type ReplayListener } from './run-in-worker';
import { RunTally } from './RunTally';

/** What adding a session's offset to a time, and taking it off, may lose. */
const ROUNDING_MILLIS = 0.001;

export interface ReplayedRun extends RunResult {
  identical: boolean;
  /** How many recorded frames were drawn again alike. */
  framesChecked: number;
  /** The first, after which the device was stopped. */
  difference: ReplayDifference | null;
  pictures: DifferingPictures | null;
}

export interface BootSources {
  summary: SessionSummary;
  inputs: BootRecords<'journal' | 'halt'>;
  outputs: BootRecords<'frame' | 'problem'>;
}

export interface BootOptions {
  screenshots: boolean;
  signal: AbortSignal;
  /** The replay has come to this time on the session's clock. */
  reached(time: number): void;
}

/** @param start The session's first viewable moment, from which people count its time. */
function describeDifference({ frame, time, what }: ReplayDifference, start: number): string {
  if (time === null) return what;
  const seconds = `${(Math.abs(time - start) / 1000).toFixed(3)} s`;
  const when = time < start ? `${seconds} before the recording` : `at ${seconds}`;
  return frame === null
    ? `The replay differs ${when}: ${what}`
    : `Frame ${frame} differs ${when}: ${what}`;
}

/** Replays one device from a boot to its halt. That is one run, unless `dreamlab run` marked several. */
export class BootReplay implements ReplayListener {
  private readonly runs: ReplayedRun[] = [];
  private readonly frames: FrameCheck;
  private readonly problems = new ProblemCheck();
  /** Null between marked runs. */
  private tally: RunTally | null;
  private isMarked = false;
  private refusal: string | null = null;
  private framesCounted = 0;
  /** The time of the last chunk that the device was given. */
  private journalEnd: number | null = null;
  private recordedFault: string | null = null;
  private difference: ReplayDifference | null = null;
  private pictures: DifferingPictures | null = null;

  constructor(
    private readonly boot: SessionRecord<'boot'>,
    private readonly sources: BootSources,
    private readonly options: BootOptions,
  ) {
    this.tally = new RunTally(boot.name);
    this.frames = new FrameCheck(() => this.nextRecordedFrame());
  }

  async run(): Promise<ReplayedRun[]> {
    let failure: DeviceFailure | null = null;
    try {
      await runInWorker(this.boot, this, this.options.signal);
    } catch (error) {
      if (!(error instanceof DeviceFailure)) throw error;
      failure = error;
      while (this.nextChunk());
    }
    if (failure && failure.message !== this.recordedFault)
      this.differ({ frame: null, time: null, what: failure.message });
    if (!this.difference) this.checkEnd();
    this.endRun();
    return this.concluded(failure?.message ?? (this.difference ? null : this.recordedFault));
  }

  nextChunk(): ReplayChunk | null {
    for (let record; (record = this.sources.inputs.next());) {
      if (record.type === 'halt') {
        this.recordedFault = record.fault;
      } else {
        const { bytes, blobs, time } = record;
        this.journalEnd = time;
        // A view would take the whole of its buffer to the worker.
        return { bytes: new Uint8Array(bytes), blobs, uptime: time - this.boot.time + BOOT_UPTIME };
      }
    }
    return null;
  }

  hear(news: ReplayNews): boolean {
    if ('notice' in news) this.hearNotice(news.notice, this.boot.time + news.uptime - BOOT_UPTIME);
    else if ('mark' in news) this.hearMark(news.mark, news.framesDrawn);
    else if ('texts' in news) this.tally?.see(news.texts, news.framesDrawn);
    else if ('refusal' in news) this.refusal = news.refusal;
    else if ('damage' in news)
      this.differ({ frame: null, time: null, what: `The journal is damaged: ${news.damage}` });
    return this.difference === null;
  }

  private hearNotice(notice: DeviceNotice, time: number): void {
    const { start, damage } = this.sources.summary;
    this.options.reached(time);
    if (notice.type === 'frame') {
      // A file that is cut off may have kept more of the journal than of the frames.
      const isCovered = !damage && time > start && time < (this.journalEnd ?? 0) - ROUNDING_MILLIS;
      return this.differInFrame(this.frames.take(notice.frame, time, isCovered));
    }
    if (notice.type === 'problem') this.problems.add('replayed', notice.problem, time);
    if (!this.tally) return;
    if (notice.type === 'status' && !this.isMarked)
      this.tally.result.component = notice.status.foreground ?? this.tally.result.component;
    if (time >= start) this.tally.hear(notice);
  }

  private hearMark(mark: RunMark, framesDrawn: number): void {
    this.isMarked = true;
    if (mark.edge === 'begin') {
      this.tally ??= new RunTally(this.boot.name, framesDrawn);
      this.tally.result.component = mark.component;
      this.tally.judge('not-installed', this.refusal);
    } else {
      this.tally?.judge('failed', mark.failure);
      this.endRun();
    }
  }

  private nextRecordedFrame(): SessionRecord<'frame'> | null {
    for (let record; (record = this.sources.outputs.next());) {
      if (record.type === 'frame') return record;
      this.problems.add('recorded', record.problem, record.time);
    }
    return null;
  }

  private checkEnd(): void {
    const { journalEnd, problems } = this;
    if (journalEnd === null)
      return this.differ({ frame: null, time: null, what: 'The file holds none of its journal' });
    this.differInFrame(this.frames.finish(journalEnd));
    if (this.difference) return;
    while (this.nextRecordedFrame());
    const { start, damage } = this.sources.summary;
    if (damage) for (const [text, time] of problems.replayed) problems.recorded.set(text, time);
    const found = problems.firstDifference(start, journalEnd + ROUNDING_MILLIS);
    if (found) this.differ({ frame: null, ...found });
  }

  private differInFrame(found: FrameDifference | null): void {
    if (!found) return;
    this.differ({ frame: found.number, time: found.time, what: found.what });
    this.pictures = { recorded: pngOf(found.recorded), replayed: pngOf(found.replayed) };
  }

  private differ(difference: ReplayDifference): void {
    this.difference ??= difference;
  }

  private endRun(): void {
    const { tally, frames } = this;
    if (!tally) return;
    const hasPicture = this.options.screenshots && tally.result.outcome !== 'not-installed';
    this.runs.push({
      ...tally.result,
      png: hasPicture ? pngOf(frames.screen) : null,
      identical: true,
      framesChecked: frames.checked - this.framesCounted,
      difference: null,
      pictures: null,
    });
    this.framesCounted = frames.checked;
    this.tally = null;
  }

  /** Whatever ended the replay belongs to its last run. The app is not blamed for a difference. */
  private concluded(fault: string | null): ReplayedRun[] {
    const { runs, difference, pictures } = this;
    const last = runs[runs.length - 1];
    if (difference) {
      const error = describeDifference(difference, this.sources.summary.start);
      Object.assign(last, { identical: false, difference, pictures, outcome: 'failed', error });
      Object.assign(last, { hint: null, stack: null, unsupported: [] });
    }
    if (fault) Object.assign(last, { outcome: 'unsupported', error: fault, unsupported: [fault] });
    return runs;
  }
}
