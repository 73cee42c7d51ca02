/** The report's steps, each with the screens that it led to. */
import type { Step } from '@shared/steps/step';
import { describeStep } from '@shared/steps/describe';
import { markup, type Markup } from '../../pages/markup';
import type { Excerpt } from '../Excerpt';
import type { Pictures } from './pictures';

/** A step's own first frame may have the step's very time. */
const JUST_BEFORE = 0.001;
const FLEETING_MILLIS = 1;

interface Taking {
  time: number;
  missed: string | null;
  /** When the screen came to rest after it, or else was last seen before the next step. */
  shown: number;
  hasSettled: boolean;
}

export interface ReportedStep {
  number: number;
  step: Step;
  time: number;
  /** By device. */
  takings: Map<number, Taking>;
}

export function stepsOf(excerpt: Excerpt): ReportedStep[] {
  const steps = new Map<number, ReportedStep>();
  const latest = new Map<number, Taking>();
  for (const record of excerpt.records(['step', 'views'])) {
    const { time, device } = record;
    if (record.type === 'views') {
      const taking = steps.get(record.after)?.takings.get(device);
      if (taking && taking === latest.get(device))
        Object.assign(taking, { shown: time, hasSettled: true });
      continue;
    }
    const { number, step, missed } = record;
    const before = latest.get(device);
    if (before && !before.hasSettled) before.shown = Math.max(before.time, time - JUST_BEFORE);
    const taking = { time, missed, shown: excerpt.to, hasSettled: false };
    const reported = steps.get(number) ?? { number, step, time, takings: new Map() };
    steps.set(number, reported);
    reported.takings.set(device, taking);
    latest.set(device, taking);
  }
  return [...steps.values()].sort((a, b) => a.number - b.number);
}

export function stepPanel(
  excerpt: Excerpt,
  pictures: Pictures,
  { number, step, time, takings }: ReportedStep,
  differs: boolean,
): Markup {
  const latest = Math.max(...[...takings.values()].map(({ shown }) => shown));
  // A step that the next followed at once has no screen of its own.
  const isFleeting = [...takings.values()].every(
    (each) => !each.missed && each.shown - each.time < FLEETING_MILLIS && each.shown < excerpt.to,
  );
  const shots = (isFleeting ? [] : excerpt.devices).map(({ id, name }) => {
    const taking = takings.get(id);
    const picture = pictures.at(id, taking?.shown ?? latest);
    return markup`<figure class="shot"><figcaption><strong>${name}</strong></figcaption>
${picture ? markup`<img loading="lazy" alt="${name} after step ${number}" width="${picture.width}" height="${picture.height}" src="${picture.address}">` : markup`<p class="muted">No picture</p>`}
${taking ? taking.missed && markup`<p class="error">${taking.missed}</p>` : markup`<p class="muted">Did not take this step</p>`}</figure>`;
  });
  return markup`<article class="panel" id="step-${number}"><div class="title"><h3>${number}. ${describeStep(step)}</h3>
${differs && markup`<a class="badge plain" href="#differences">devices differ</a>`}<time>${excerpt.timeText(time)}</time></div>
${!isFleeting && markup`<div class="row">${shots}</div>`}</article>\n`;
}
