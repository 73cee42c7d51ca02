/** What was done to a recorded device, from each of its boots, in terms that hold on another. */
import type { CommandName, DeviceCommand } from '@shared/device-protocol';
import type { SessionRecord } from '@shared/session/records';
import type { Session, SessionDevice } from '@shared/session/session';
import { BOOT_UPTIME } from '@vm/threads/clock';
import { recordedLinks, type RecordedLink } from '../../peripherals/recorded/recorded-links';
import { InputError } from '../InputError';
import { unpackJournal, type RunMark } from '../worker/packed-journal';

/** What a user does that is no step. All else in a journal follows from a step, or only looks. */
const DEEDS: CommandName[] = [
  'install',
  'uninstall',
  'setPermission',
  'lowMemory',
  'stopDream',
  'gamepad',
];

/** Times are on the session's clock. */
export type Deed = { time: number } & (
  | { type: 'command'; command: DeviceCommand }
  | { type: 'mark'; mark: RunMark }
  | SessionRecord<'step'>
  /** The screen was looked at. */
  | { type: 'look'; after: number }
  | { type: 'connect' | 'disconnect'; link: RecordedLink }
  | { type: 'range'; link: RecordedLink; inRange: boolean }
);

export interface RecordedBoot {
  boot: SessionRecord<'boot'>;
  end: number;
  deeds: Deed[];
}

/** Of deeds at one instant, the app is installed before it is started, and a run ends last. */
function rankOf(deed: Deed): number {
  if (deed.type === 'connect') return 0;
  if (deed.type === 'mark') return deed.mark.edge === 'begin' ? 2 : 4;
  return deed.type === 'command' ? 1 : 3;
}

function* deedsOfLink(link: RecordedLink): Generator<Deed> {
  yield { type: 'connect', time: link.start, link };
  for (const range of link.ranges) yield { type: 'range', ...range, link };
  if (link.end !== null) yield { type: 'disconnect', time: link.end, link };
}

function* deedsOfJournal(record: SessionRecord<'journal'>, at: { boot: number; time: number }) {
  try {
    for (const item of unpackJournal(record)) {
      if ('mark' in item) yield { type: 'mark', time: at.time, mark: item.mark } satisfies Deed;
      if (!('time' in item)) continue;
      at.time = at.boot + item.time - BOOT_UPTIME;
      const command = item.event && 'command' in item.event ? item.event.command : null;
      if (command && DEEDS.includes(command.type))
        yield { type: 'command', time: at.time, command } satisfies Deed;
    }
  } catch (error) {
    throw new InputError(`The session's journal is damaged: ${(error as Error).message}`);
  }
}

export function recordedBoots(session: Session, device: SessionDevice): RecordedBoot[] {
  const boots: (RecordedBoot & { traffic: SessionRecord<'traffic'>[] })[] = [];
  const types = ['boot', 'journal', 'step', 'views', 'traffic', 'halt'] as const;
  const at = { boot: 0, time: 0 };
  for (const record of session.records({ types, device: device.id })) {
    const { time } = record;
    if (record.type === 'boot') {
      boots.push({ boot: record, end: time, deeds: [], traffic: [] });
      at.boot = at.time = time;
    }
    const current = boots.at(-1);
    if (!current) continue;
    current.end = time;
    if (record.type === 'journal')
      for (const deed of deedsOfJournal(record, at)) current.deeds.push(deed);
    if (record.type === 'step') current.deeds.push(record);
    if (record.type === 'views') current.deeds.push({ type: 'look', time, after: record.after });
    if (record.type === 'traffic') current.traffic.push(record);
  }
  return boots.map(({ boot, end, deeds, traffic }) => ({
    boot,
    end,
    deeds: [...deeds, ...recordedLinks(traffic).flatMap((link) => [...deedsOfLink(link)])].sort(
      (a, b) => (Math.abs(a.time - b.time) > 1e-6 && a.time - b.time) || rankOf(a) - rankOf(b),
    ),
  }));
}

/** The device that took the most steps, and of those the first. */
export function busiestDevice(session: Session): SessionDevice {
  const counts = new Map<number, number>();
  for (const { device, missed } of session.records({ types: ['step'] }))
    if (missed === null) counts.set(device, (counts.get(device) ?? 0) + 1);
  const countOf = ({ id }: SessionDevice) => counts.get(id) ?? 0;
  const busiest = session.summary.devices.toSorted((a, b) => countOf(b) - countOf(a)).at(0);
  if (!busiest) throw new InputError('The session has no device');
  return busiest;
}
