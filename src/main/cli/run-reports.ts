/** The results of `run`, for a terminal, a browser and a CI server. */
import { basename } from 'node:path';
import type { RunResult } from '../lab/headless-run';

export type ReportedRun = Omit<RunResult, 'png' | 'log'> & { screenshot: string | null };

/** An app's text must not steer the terminal, and XML cannot hold these at all. */
const printable = (text: string) => text.replace(/[^\P{Cc}\t\n]|\p{Cs}|[\ufffe\uffff]/gu, '\ufffd');

const escape = (text: string) =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const DIFFERENCES_SHOWN = 5;

export function describeRun(run: ReportedRun, withStack: boolean): string {
  const details = [
    (withStack && run.stack?.trimEnd()) || run.error,
    run.hint,
    ...run.differences.slice(0, DIFFERENCES_SHOWN).map((text) => `Differs on ${text}`),
    run.inert.length > 0 ? `No effect here: ${run.inert.join(', ')}` : null,
  ];
  const lines = details.flatMap((detail) => detail?.split('\n') ?? []).map((line) => `    ${line}`);
  return printable(
    [`${run.outcome.padEnd(13)} ${run.device}  ${run.component}`, ...lines].join('\n'),
  );
}

export function summarize(runs: ReportedRun[]): string {
  const counts = new Map<string, number>();
  for (const { outcome } of runs) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  return (
    [...counts].map(([outcome, count]) => `${count} ${outcome}`).join(', ') ||
    'No runs in this shard'
  );
}

const STYLE = `
  :root { color-scheme: light dark; font: 14px system-ui, sans-serif }
  body { margin: 24px }
  main { display: grid; grid-template-columns: repeat(auto-fill, minmax(220px, 1fr)); gap: 24px }
  figure { margin: 0; overflow-wrap: anywhere }
  img { width: 100%; border: 1px solid #8886; border-radius: 6px }
  pre { overflow: auto; font-size: 11px }
  b { color: #d93025 } .ok { color: #1e8e3e } .unsupported { color: #b06000 }`;

export function htmlReport(title: string, runs: ReportedRun[]): string {
  const figure = ({
    device,
    component,
    outcome,
    error,
    hint,
    stack,
    screenshot,
  }: ReportedRun) => `<figure>
${screenshot ? `<img loading="lazy" alt="The last frame" src="${escape(encodeURIComponent(basename(screenshot)))}">` : ''}
<figcaption><b class="${outcome}">${outcome}</b> ${escape(device)}<br>${escape(component)}
${[error, hint].map((text) => (text ? `<p>${escape(text)}</p>` : '')).join('')}
${stack ? `<details><summary>Stack</summary><pre>${escape(stack)}</pre></details>` : ''}</figcaption></figure>`;
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>${escape(title)}</title><style>${STYLE}</style>
<h1>${escape(title)}</h1><p>${summarize(runs)}</p><main>${runs.map(figure).join('\n')}</main></html>\n`;
}

/** A gap in the lab is a skipped test, since it says nothing about the app. */
export function junitReport(title: string, runs: ReportedRun[]): string {
  const tagOf = ({ outcome }: ReportedRun) =>
    outcome === 'ok' ? null : outcome === 'unsupported' ? 'skipped' : 'failure';
  const count = (tag: string) => runs.filter((run) => tagOf(run) === tag).length;
  const testCase = (run: ReportedRun) => {
    const tag = tagOf(run);
    const body = tag
      ? `<${tag} message="${escape(run.error ?? run.outcome)}">${escape(run.stack ?? '')}</${tag}>`
      : '';
    return `  <testcase classname="${escape(run.device)}" name="${escape(run.component)}">${body}</testcase>\n`;
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="${escape(title)}" tests="${runs.length}" failures="${count('failure')}" skipped="${count('skipped')}">
${runs.map(testCase).join('')}</testsuite>\n`;
}
