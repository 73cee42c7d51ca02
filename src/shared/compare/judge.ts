/** The findings of one step. */
import { causeOf } from './causes';
import { ASPECTS, type Aspect, type Finding } from './report';
import { refusalOf, tableOf, type Duration, type Table } from './tables';
import { startsApp, type Stretch } from './Trace';
import { actionOf, summaryOf } from './wording';

const MOST_LINES = 12;

/** What is known from the steps before, since the app was started. */
export interface History {
  findings: Finding[];
  /** Differences that have been told, which are not told again while they last. */
  told: ReadonlySet<string>;
}

export const NO_HISTORY: History = { findings: [], told: new Set() };

/** Such a device makes a new process, where the others bring back or replace what they have. */
function startsAfterFailure({ step, previous }: Stretch): boolean {
  if (!startsApp(step) || step.package !== previous?.circumstances.package) return false;
  const isFresh = ['clearData', 'forceStop'].includes(previous.step?.type ?? '');
  return !isFresh && (previous.trouble !== null || previous.isDown);
}

/** A device on which the app stopped differs in all else too, which would say nothing new. */
export function stretchesJudged(aspect: Aspect, all: Stretch[]): Stretch[] {
  const running = all.filter(({ isDown }) => !isDown);
  // Where the app did not start, for a reason other than a refusal, it has no outcome.
  const hasOutcome = (each: Stretch) =>
    !startsApp(each.step) || each.missed === null || refusalOf(each);
  if (aspect === 'outcome') return running.filter(hasOutcome);
  const sound = running.filter((each) => !each.trouble);
  if (aspect === 'step') return sound.filter((each) => !refusalOf(each));
  if (aspect === 'lifecycle' && all.some(startsAfterFailure)) return [];
  // Before any step, each device does what it was left doing.
  return sound.filter(
    ({ missed, step, isPartial }) => missed === null && step !== null && !isPartial,
  );
}

function findingOf(
  aspect: Aspect,
  stretches: Stretch[],
  table: Table,
  earlier: Finding[],
): Finding | null {
  const groups = new Map<string, { side: Stretch[]; lines: string[] }>();
  let time = 0;
  table.columns.forEach((column, index) => {
    const own = column.filter(({ key }) => table.contested.has(key));
    const kind = JSON.stringify(own.map(({ key }) => key).sort());
    const group = groups.get(kind) ?? { side: [], lines: own.map(({ text }) => text) };
    groups.set(kind, group);
    group.side.push(stretches[index]);
    time = Math.max(time, own.at(0)?.time ?? 0);
  });
  if (groups.size < 2) return null;
  const ordered = [...groups.values()].sort(
    (a, b) =>
      Number(b.lines.length > 0) - Number(a.lines.length > 0) || a.side.length - b.side.length,
  );
  const idsOf = (side: Stretch[]) => side.map(({ boot }) => boot.device);
  const largest = Math.max(...ordered.map(({ side }) => side.length));
  const isFailure = aspect === 'outcome' || aspect === 'step' || aspect === 'frames';
  const odd = ordered.filter(({ side, lines }) =>
    isFailure ? lines.length > 0 : side.length < largest,
  );
  return {
    step: Math.max(0, stretches[0].number),
    action: actionOf(stretches[0].step),
    time,
    aspect,
    summary: summaryOf(aspect, ordered),
    cause: causeOf(
      aspect,
      ordered.map(({ side }) => side),
      earlier,
    ),
    groups: ordered.map(({ side, lines }) => ({
      devices: idsOf(side),
      lines: lines.slice(0, MOST_LINES),
    })),
    concerns: (odd.length > 0 ? odd : ordered).flatMap(({ side }) => idsOf(side)),
  };
}

export function judge(
  all: Stretch[],
  duration: Duration,
  before: History,
): { findings: Finding[]; history: History } {
  const history = startsApp(all[0].step) ? NO_HISTORY : before;
  const told = new Set([...history.told].slice(-2000));
  const findings = ASPECTS.flatMap((aspect) => {
    const stretches = stretchesJudged(aspect, all);
    if (stretches.length < 2) return [];
    const { columns, contested } = tableOf(aspect, stretches, duration);
    const lasts = aspect === 'views' || aspect === 'log' || aspect === 'traffic';
    for (const key of lasts ? contested : []) {
      if (told.has(`${aspect} ${key}`)) contested.delete(key);
      else told.add(`${aspect} ${key}`);
    }
    return findingOf(aspect, stretches, { columns, contested }, history.findings) ?? [];
  });
  return { findings, history: { findings: [...history.findings, ...findings].slice(0, 50), told } };
}
