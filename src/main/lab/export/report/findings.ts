/** The report's differences between devices, and its problems. */
import type { Finding } from '@shared/compare/report';
import { causeInWords } from '@shared/compare/wording';
import { markup, type Markup } from '../../pages/markup';
import { outcomeBadge, stackDetails } from '../../pages/page';
import type { Excerpt } from '../Excerpt';

const MOST_PROBLEMS = 200;

export function findingPanel(excerpt: Excerpt, finding: Finding, isFirst: boolean): Markup {
  const { step, action, time, aspect, summary, cause, groups } = finding;
  const group = ({ devices, lines }: Finding['groups'][number]) =>
    markup`<div class="group"><strong>${devices.map((id) => excerpt.nameOf(id)).join(', ')}</strong>
${lines.length > 0 ? markup`<ul>${lines.map((line) => markup`<li><code>${line}</code></li>`)}</ul>` : markup`<p class="muted">None of that</p>`}</div>`;
  const where = step > 0 ? markup`<a href="#step-${step}">Step ${step}: ${action}</a>` : action;
  return markup`<article class="panel${isFirst && ' first'}"><div class="title"><h3>${isFirst && 'First difference · '}${where}</h3>
<span class="badge plain">${aspect}</span><time>${excerpt.timeText(time)}</time></div>
<p>${summary}</p><p class="${cause.certainty === 'unknown' ? 'muted' : 'cause'}">${causeInWords(cause)}</p>
<div class="row">${groups.map(group)}</div></article>\n`;
}

export function problemPanels(excerpt: Excerpt): Markup[] {
  const panels: Markup[] = [];
  let count = 0;
  for (const record of excerpt.records(['problem', 'halt'])) {
    const fault = record.type === 'halt' ? record.fault : null;
    const problem =
      record.type === 'problem'
        ? record.problem
        : fault && {
            kind: 'unsupported',
            package: 'Dreamlab',
            summary: fault,
            hint: null,
            stack: null,
          };
    if (!problem || ++count > MOST_PROBLEMS) continue;
    panels.push(markup`<article class="panel"><div class="title"><h3>${excerpt.nameOf(record.device)}</h3>${outcomeBadge(problem.kind)}
<span class="muted">${problem.package}</span><time>${excerpt.timeText(record.time)}</time></div>
<p>${problem.summary}</p>${problem.hint && markup`<p class="cause">${problem.hint}</p>`}${stackDetails(problem.stack, count === 1)}</article>\n`);
  }
  if (count > MOST_PROBLEMS)
    panels.push(markup`<p class="muted">${count - MOST_PROBLEMS} more are left out.</p>`);
  return panels;
}
