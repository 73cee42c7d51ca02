import { isDeepStrictEqual } from 'node:util';
import type { DeviceStatus } from '@shared/device-protocol';
import type { DeviceState, Report } from '@shared/lab-protocol';
import type { SessionRecord } from '@shared/session/records';
import type { SessionDevice } from '@shared/session/session';
import { countUpTo } from './sorted';

/** A recorded device as the bench would have described it, at each time that this changed. */
export class DeviceHistory {
  private readonly states: { time: number; state: DeviceState }[];
  private state: DeviceState;
  private lastReport = 0;

  constructor({ id, profile, level }: SessionDevice) {
    this.state = {
      id,
      profile,
      level,
      rotation: 0,
      phase: 'starting',
      status: { apps: [], foreground: null, dreaming: false, rotation: 0, notResponding: [] },
      reports: [],
      refusals: [],
      inert: [],
    };
    this.states = [{ time: -Infinity, state: this.state }];
  }

  /** The same object for as long as nothing changes. */
  at(time: number): DeviceState {
    return this.states[countUpTo(this.states, time) - 1].state;
  }

  take(record: SessionRecord): void {
    const changes = this.changesBy(record);
    if (!changes) return;
    this.state = { ...this.state, ...changes };
    this.states.push({ time: record.time, state: this.state });
  }

  private changesBy(record: SessionRecord): Partial<DeviceState> | null {
    switch (record.type) {
      case 'boot': {
        const { profile, level, rotation } = record.setup;
        const status = { ...this.state.status, foreground: null, rotation };
        return { profile, level, rotation, status, phase: 'running', reports: [] };
      }
      case 'halt': {
        if (record.fault === null) return { phase: 'stopped' };
        const fault = { package: '', summary: record.fault, stack: '', hint: null, member: null };
        return { phase: 'stopped', ...this.reporting({ kind: 'fault', ...fault }) };
      }
      case 'status':
        return this.withStatus(record.status);
      case 'problem':
        return this.reporting(record.problem);
      case 'inert': {
        const entry = { package: record.package, member: record.member };
        const { inert } = this.state;
        const isKnown = inert.some((each) => isDeepStrictEqual(each, entry));
        return isKnown ? null : { inert: [...inert, entry] };
      }
      case 'step': {
        const changes = this.afterStep(record);
        // A start that failed has a card of its own.
        const missedStep = changes?.reports ? null : record.missed;
        return missedStep === (this.state.missedStep ?? null)
          ? changes
          : { ...changes, missedStep };
      }
      default:
        return null;
    }
  }

  private withStatus(status: DeviceStatus): Partial<DeviceState> {
    const { apps } = this.state.status;
    return {
      // The list of apps is most of a status, and seldom changes.
      status: isDeepStrictEqual(apps, status.apps) ? { ...status, apps } : status,
      ...this.without(
        (report) => report.kind === 'anr' && !status.notResponding.includes(report.package),
      ),
    };
  }

  /** A card's dismissal is not recorded, so it stays until the user has gone on to something. */
  private afterStep({ step, missed }: SessionRecord<'step'>): Partial<DeviceState> | null {
    if (step.type === 'rotate' && missed === null) return { rotation: step.rotation };
    if (step.type === 'tilt' && missed === null) return { tilt: step.tilt };
    if (step.type === 'launch' || step.type === 'dream') {
      const isOver = ({ kind, package: owner }: Report) =>
        owner === step.package || kind === 'refused';
      const refusal = { package: step.package, stack: '', hint: null, member: null };
      return missed === null
        ? this.without(isOver)
        : this.reporting({ kind: 'refused', summary: missed, ...refusal });
    }
    return step.type === 'tap' && missed === null
      ? this.without(({ kind }) => kind !== 'anr')
      : null;
  }

  private without(isOver: (report: Report) => boolean): Partial<DeviceState> | null {
    const { reports } = this.state;
    return reports.some(isOver) ? { reports: reports.filter((each) => !isOver(each)) } : null;
  }

  private reporting(given: Omit<Report, 'id'>): Partial<DeviceState> {
    const others = this.state.reports.filter((each) => each.package !== given.package);
    return { reports: [...others, { ...given, id: ++this.lastReport }] };
  }
}
