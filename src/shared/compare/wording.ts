/** Findings in words. */
import { describeStep } from '../steps/describe';
import type { Step } from '../steps/step';
import { shortened } from './Facts';
import type { Aspect, Cause, ComparisonReport, Finding } from './report';
import type { Stretch } from './Trace';

export function listed(words: string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

export const namesOf = (side: Stretch[]): string => listed(side.map(({ boot }) => boot.name));

export const actionOf = (step: Step | null): string => (step ? describeStep(step) : 'Start');

const WORDS: Record<Aspect, { did: string; didNot: string }> = {
  outcome: { did: '', didNot: 'ran on' },
  step: { did: '', didNot: 'took it' },
  lifecycle: { did: 'had ', didNot: 'did not' },
  views: { did: 'showed ', didNot: 'did not' },
  traffic: { did: 'sent ', didNot: 'did not' },
  log: { did: 'logged ', didNot: 'did not' },
  frames: { did: '', didNot: 'kept up' },
};

/** Each group is named by a line that no other has, where there is one. */
export function summaryOf(aspect: Aspect, groups: { side: Stretch[]; lines: string[] }[]): string {
  const { did, didNot } = WORDS[aspect];
  const clauses = groups.map(({ side, lines }) => {
    const isOwn = (line: string) =>
      groups.every((other) => other.side === side || !other.lines.includes(line));
    const line = lines.find(isOwn) ?? lines.at(0);
    if (line === undefined) return `${namesOf(side)} ${didNot}`;
    const more = lines.length > 1 ? ` and ${lines.length - 1} more` : '';
    return `${namesOf(side)} ${did}${shortened(line, 160).replace(/\s+/g, ' ')}${more}`;
  });
  return clauses.join('; ');
}

export function causeInWords({ certainty, text }: Cause): string {
  return { known: `Cause: ${text}`, likely: `Likely cause: ${text}`, unknown: text }[certainty];
}

export function placeInWords({ step, action }: Pick<Finding, 'step' | 'action'>): string {
  return step > 0 ? `step ${step}, ${action}` : 'the start';
}

/** The first difference, for a terminal. */
export function reportInWords({ findings }: ComparisonReport): string {
  const first = findings.at(0);
  if (!first) return 'The devices behaved alike';
  const rest = findings.length - 1;
  return [
    `First difference, at ${placeInWords(first)}:`,
    `    ${first.summary}`,
    `    ${causeInWords(first.cause)}`,
    ...(rest > 0 ? [`    ${rest} more ${rest === 1 ? 'follows' : 'follow'}`] : []),
  ].join('\n');
}
