import type { Aspect } from '@shared/compare/report';
import type { Lane, TimelineMark } from '@shared/session/playback-protocol';
import { chooseFinding, useFindings } from '../../compare/comparison-store';

/** `choose` is what a click does, where that is more than to move the cursor. */
export type Mark = TimelineMark & { choose?(): void };

const LANE_OF: Record<Aspect, Lane> = {
  outcome: 'lifecycle',
  step: 'input',
  lifecycle: 'lifecycle',
  views: 'input',
  traffic: 'peripherals',
  log: 'log',
  frames: 'input',
};

/** Where the comparison found that devices differ. */
export function useFindingMarks(): Mark[] {
  return useFindings().map((finding) => ({
    lane: LANE_OF[finding.aspect],
    time: finding.time,
    tone: 'difference',
    label: finding.summary,
    device: null,
    choose: () => chooseFinding(finding),
  }));
}
