import { Comparison, COMPARED_TYPES } from '@shared/compare/Comparison';
import type { Aspect } from '@shared/compare/report';
import { causeInWords, placeInWords } from '@shared/compare/wording';
import type { DeviceCommand, DeviceNotice, DeviceSetup } from '@shared/device-protocol';
import type { RecordSink, SessionRecord } from '@shared/session/records';
import type { Session } from '@shared/session/session';
import { describeStep } from '@shared/steps/describe';
import type { Step } from '@shared/steps/step';
import { visibleTexts } from '@shared/views';
import { DeviceFailure } from '../device-failure';
import { freshSetup, specName, type DeviceSpec } from '../device-spec';
import { DeviceHandle } from '../DeviceHandle';
import { StepRunner } from '../flows/StepRunner';
import { addFailure, addNotice, emptyResult, type RunResult } from '../run-result';
import { StepLog } from '../StepLog';
import { packageOf, storedApps, type Build } from './new-build';
import type { Deed, RecordedBoot } from './recorded-boots';
import { RecordedBench } from './RecordedBench';

export interface RetargetedRun extends RunResult {
  identical: boolean;
  /** The first thing that was not as recorded. */
  difference: Difference | null;
}

interface Difference {
  /** On the session's clock. */
  time: number;
  what: string;
}

interface Target {
  sink: RecordSink;
  /** The recorded device, where none is given. */
  spec?: DeviceSpec;
  build?: Build;
  screenshots: boolean;
}

/** Lifecycle, log and frame times differ between levels for reasons that are not the app's. */
const JUDGED: Aspect[] = ['outcome', 'step', 'views'];
const [RECORDING, REPLAY] = [1, 2];
/** How long a view may be later than it was. */
const PATIENCE = 5000;
const FIRST_LEVEL_THAT_ASKS = 23;

/** One boot of a recorded device, lived again by another. */
export class RetargetedDevice {
  private readonly setup: DeviceSetup;
  private readonly comparison = new Comparison();
  private readonly log = new StepLog((record) => {
    this.comparison.add(record);
    this.target.sink(record);
  });
  private readonly device: DeviceHandle;
  private readonly runner: StepRunner;
  private readonly bench: RecordedBench;
  private readonly runs: RetargetedRun[] = [];
  private readonly refusals = new Map<string, string>();
  private readonly notices: DeviceNotice[] = [];
  private status: Extract<DeviceNotice, { type: 'status' }>['status'] | undefined;
  private result: RunResult;
  /** The recording's records, which the comparison is given as the replay reaches them. */
  private readonly records: Iterator<SessionRecord>;
  private upcoming: SessionRecord | undefined;
  private firstStep = 0;
  private framesBefore = 0;
  /** How far the replay has fallen behind, by waiting for views. */
  private lag = 0;

  constructor(
    session: Session,
    private readonly recorded: RecordedBoot,
    private readonly target: Target,
  ) {
    const { boot, end } = recorded;
    const { bootTime, seed, timeZone, files } = boot.setup;
    const base = target.spec
      ? { ...freshSetup(target.spec), bootTime, seed, timeZone }
      : boot.setup;
    this.setup = { ...base, files };
    const query = { types: COMPARED_TYPES, device: boot.device, from: boot.time, to: end };
    this.records = session.records(query)[Symbol.iterator]();
    this.comparison.add({ ...boot, device: RECORDING, name: 'the recording' });
    this.result = emptyResult(specName(this.setup), '');
    this.device = new DeviceHandle(
      this.setup,
      'virtual',
      { notice: (notice) => this.hear(notice) },
      { device: REPLAY, time: boot.time, sink: this.log.sink },
    );
    this.bench = new RecordedBench(this.device, () => this.now);
    this.runner = new StepRunner({
      device: this.device,
      setup: this.setup,
      log: this.log,
      pass: (millis) => this.device.advance(millis),
      status: () => this.status,
      hasStopped: () => this.hasStopped,
    });
  }

  /** One for each run that `dreamlab run` recorded, or one for all of a bench's boot. */
  async run(): Promise<RetargetedRun[]> {
    const { deeds, end } = this.recorded;
    try {
      await this.prepareStoredApps();
      let isOpen = true;
      for (const deed of deeds) {
        await this.reach(deed.time);
        await this.perform(deed);
        if (deed.type === 'mark') isOpen = deed.mark.edge === 'begin';
      }
      if (isOpen) {
        await this.reach(end);
        await this.finish(end, null);
      }
    } catch (failure) {
      if (!(failure instanceof DeviceFailure)) throw failure;
      addFailure(this.result, failure);
      this.report({ time: this.now, what: failure.message });
    } finally {
      await this.device.close();
    }
    return this.runs;
  }

  private get now(): number {
    return (this.device.records?.time ?? 0) - this.lag;
  }

  private get hasStopped(): boolean {
    return this.refusals.size > 0 || this.notices.some(({ type }) => type === 'problem');
  }

  private hear(notice: DeviceNotice): void {
    if (notice.type === 'status') this.status = notice.status;
    else if (notice.type !== 'frame') this.notices.push(notice);
  }

  private async reach(time: number): Promise<void> {
    if (time > this.now) await this.device.advance(time - this.now);
  }

  /** The new build replaces the stored one. An app that this level has dropped tells why. */
  private async prepareStoredApps(): Promise<void> {
    await this.device.advance(0);
    for (const app of storedApps(this.setup.files)) {
      const isThere = this.status?.apps.some((each) => each.package === app.package);
      if (isThere && app.package !== this.target.build?.package) await this.keepGrants(app.package);
      else await this.install({ type: 'install', apk: app.apk });
    }
  }

  private async install(command: DeviceCommand<'install'>): Promise<void> {
    const { build } = this.target;
    const name = packageOf(command.apk);
    const apk = build?.package === name ? build.apk : command.apk;
    const { error } = await this.device.send({ ...command, apk });
    if (name === null) return;
    if (error !== null) return void this.refusals.set(name, error);
    this.refusals.delete(name);
    await this.keepGrants(name);
  }

  /** The recorded app was never asked, so the recording has no steps that would answer. */
  private async keepGrants(name: string): Promise<void> {
    if (this.recorded.boot.setup.level < FIRST_LEVEL_THAT_ASKS)
      await this.device.send({ type: 'setPermissions', package: name, granted: { all: true } });
  }

  private async perform(deed: Deed): Promise<unknown> {
    switch (deed.type) {
      case 'command':
        return deed.command.type === 'install'
          ? this.install(deed.command)
          : this.device.send(deed.command);
      case 'step':
        return this.takeStep(deed);
      case 'look': {
        const windows = await this.device.send({ type: 'inspect' });
        return this.device.record({ type: 'views', after: deed.after, windows });
      }
      case 'connect':
        return this.bench.connect(deed.link);
      case 'range':
        return this.bench.setRange(deed.link, deed.inRange);
      case 'disconnect':
        return this.bench.disconnect(deed.link);
      case 'mark':
        if (deed.mark.edge === 'end') return this.finish(deed.time, deed.mark.failure);
        this.result.component = deed.mark.component;
        if (this.runs.length > 0) this.notices.length = 0;
    }
  }

  private async takeStep({ number, step, missed: missedThen }: SessionRecord<'step'>) {
    const { result } = this;
    const before = this.now;
    this.log.next = number;
    const refusal =
      step.type === 'launch' || step.type === 'dream' ? this.refusals.get(step.package) : undefined;
    const missed = await (refusal === undefined
      ? this.attempt(step, missedThen === null && !this.hasStopped)
      : this.runner.miss(step, refusal));
    // A step takes as long as it did, but for the wait for its view.
    const usual = step.type === 'swipe' ? step.millis : step.type === 'longPress' ? 800 : 0;
    this.lag += Math.max(0, this.now - before - usual - 100);
    if (step.type === 'launch' || step.type === 'dream') {
      await this.device.advance(0);
      result.component ||= this.status?.foreground ?? step.package;
    }
    if (result.outcome !== 'ok' || missed === null) return;
    if (refusal !== undefined) Object.assign(result, { outcome: 'not-installed', error: refusal });
    else if (missedThen === null) {
      const error = `Step ${number}, ${describeStep(step)}: ${missed}`;
      Object.assign(result, { outcome: 'failed', error });
    }
  }

  private async attempt(step: Step, isPatient: boolean): Promise<string | null> {
    const { runner } = this;
    const waitMillis = isPatient ? PATIENCE : 0;
    if (step.type !== 'expect') return runner.take(step, { scroll: isPatient, waitMillis });
    if (step.scroll && isPatient) {
      const usual = { timeoutMillis: 60_000, swipeMillis: 600, share: 1, toCenter: false };
      return runner.search({ ...usual, target: step.target, direction: step.scroll });
    }
    await runner.comeTrue([step], waitMillis);
    return runner.take(step);
  }

  /** @param failure What the recorded run failed of, such as a flow's step. */
  private async finish(time: number, failure: string | null): Promise<void> {
    const { device, result } = this;
    const frames = await device.advance(0);
    result.frames = frames - this.framesBefore;
    result.texts = visibleTexts(await device.send({ type: 'inspect' }));
    const departures = this.bench.takeDepartures(this.recorded.boot.pace === 'real');
    if (result.outcome !== 'not-installed') result.differences = departures.map(({ what }) => what);
    result.component ||= this.status?.foreground ?? '';
    if (this.target.screenshots) result.png = await device.send({ type: 'screenshot' });

    const finding = this.firstFinding(time);
    const difference = finding ?? departures.at(0) ?? null;
    if (difference === null && failure !== null && result.outcome === 'ok')
      Object.assign(result, { outcome: 'failed', error: failure });
    this.report(difference);
    this.framesBefore = frames;
    this.firstStep = this.log.next;
  }

  private report(difference: Difference | null): void {
    const { result } = this;
    for (const notice of this.notices.splice(0)) addNotice(result, notice);
    this.runs.push({ ...result, identical: difference === null, difference });
    this.result = emptyResult(result.device, '');
  }

  private firstFinding(time: number): Difference | null {
    // The step that clears up after a run may share the instant at which that run ended.
    const belongs = (record: SessionRecord) =>
      record.time <= time + 1e-6 && !(record.type === 'step' && record.number >= this.log.next);
    for (;;) {
      const record: SessionRecord | undefined = (this.upcoming ??= this.records.next().value);
      if (!record || !belongs(record)) break;
      if (record.type !== 'boot' && record.type !== 'halt')
        this.comparison.add({ ...record, device: RECORDING });
      this.upcoming = undefined;
    }
    const finding = this.comparison
      .report()
      .findings.find(({ aspect, step }) => JUDGED.includes(aspect) && step >= this.firstStep);
    if (!finding) return null;
    const cause = finding.cause.certainty === 'unknown' ? '' : `. ${causeInWords(finding.cause)}`;
    return { time: finding.time, what: `At ${placeInWords(finding)}: ${finding.summary}${cause}` };
  }
}
