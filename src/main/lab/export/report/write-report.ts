/** A session as one HTML page that needs nothing else. */
import { setImmediate } from 'node:timers/promises';
import { COMPARED_TYPES, Comparison } from '@shared/compare/Comparison';
import type { ComparisonReport } from '@shared/compare/report';
import { markup, type Markup } from '../../pages/markup';
import { deviceCards, PAGE_END, pageStart } from '../../pages/page';
import { secondsText, type Excerpt } from '../Excerpt';
import type { OutputFile } from '../OutputFile';
import { findingPanel, problemPanels } from './findings';
import { Pictures } from './pictures';
import { stepPanel, stepsOf } from './steps';
import { lifecycleTables, logTables, trafficTables } from './tables';

const SECTIONS = [
  'Devices',
  'Differences',
  'Problems',
  'Steps',
  'Lifecycle',
  'Log',
  'Traffic',
] as const;
/** The shares of the work that are done once the records are compared, and the steps painted. */
const DONE = { compared: 0.3, painted: 0.9 };

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

function compare(excerpt: Excerpt): ComparisonReport {
  const comparison = new Comparison(excerpt.session.summary.start);
  for (const record of excerpt.history(COMPARED_TYPES)) {
    comparison.add(record);
    excerpt.progress((DONE.compared * record.time) / (excerpt.to || 1));
  }
  return comparison.report({ now: excerpt.to });
}

function summaryOf({ session, devices, from, to }: Excerpt, steps: number): string {
  const { origin, writer } = session.summary;
  const date = new Date(origin + from).toISOString().slice(0, 19).replace('T', ' ');
  const counts = [counted(devices.length, 'device'), counted(steps, 'step')];
  return [
    ...counts,
    `${secondsText(to - from)} from ${date} UTC`,
    `recorded by Dreamlab ${writer}`,
  ].join(' · ');
}

function devicesOf(excerpt: Excerpt, pictures: Pictures, report: ComparisonReport): Markup {
  const cards = excerpt.devices.map(({ id, name, level, profile }) => {
    const compared = report.devices.find((each) => each.id === id);
    return {
      device: name,
      detail: `API ${level} · ${profile.width} × ${profile.height} · ${profile.dpi} dpi`,
      outcome: compared?.outcome ?? 'not started',
      error: compared?.error ?? null,
      picture: pictures.at(id, excerpt.to)?.address ?? null,
    };
  });
  return deviceCards(cards);
}

export async function writeReport(excerpt: Excerpt, file: OutputFile): Promise<void> {
  const write = ({ source }: Markup) => file.append(source);
  const section = (name: (typeof SECTIONS)[number], parts: Markup[], nothing: string | false) => {
    write(markup`<h2 id="${name.toLowerCase()}">${name}</h2>\n`);
    parts.forEach(write);
    if (parts.length === 0 && nothing) write(markup`<p class="muted">${nothing}</p>\n`);
  };
  const report = compare(excerpt);
  const steps = stepsOf(excerpt);
  const pictures = new Pictures(excerpt.session);

  write(pageStart(excerpt.title, summaryOf(excerpt, steps.length), 'inside'));
  write(markup`${excerpt.warnings.map((text) => markup`<p class="panel warning">${text}</p>`)}
<nav>${SECTIONS.map((name) => markup`<a href="#${name.toLowerCase()}">${name}</a>`)}</nav><main>\n`);
  section('Devices', [devicesOf(excerpt, pictures, report)], false);
  section(
    'Differences',
    report.findings.map((finding, at) => findingPanel(excerpt, finding, at === 0)),
    excerpt.devices.length > 1 ? 'No differences were found.' : 'There is only one device.',
  );
  section('Problems', problemPanels(excerpt), 'No app crashed, froze or met a gap in the lab.');
  section('Steps', [], steps.length === 0 && 'No steps were taken.');
  for (const [at, step] of steps.entries()) {
    const differs = report.findings.some((finding) => finding.step === step.number);
    write(stepPanel(excerpt, pictures, step, differs));
    excerpt.progress(DONE.compared + ((DONE.painted - DONE.compared) * (at + 1)) / steps.length);
    // Skia's pixels are freed only between turns of the event loop.
    await setImmediate();
  }
  section('Lifecycle', lifecycleTables(excerpt), 'No component started or stopped.');
  section('Log', logTables(excerpt), 'Nothing was logged.');
  section('Traffic', trafficTables(excerpt), 'No peripheral was used.');
  write(markup`</main>${PAGE_END}`);
}
