/** What a window asks of the lab's comparison: of its open session, or else of the live bench. */
import { z } from 'zod';
import { ASPECTS, type ComparisonReport, type StepColumns } from './report';

/** Null for all. */
const devices = z.array(z.int()).max(64).nullable();

export const comparisonRequests = [
  z.object({ type: z.literal('watchComparison'), devices, ofSession: z.boolean() }),
  z.object({ type: z.literal('comparisonColumns'), aspect: z.enum(ASPECTS) }),
  z.object({ type: z.literal('clearComparison') }),
] as const;

export type ComparisonRequest = z.infer<(typeof comparisonRequests)[number]>;

export function isComparisonRequest(given: { type: string }): given is ComparisonRequest {
  return comparisonRequests.some(({ shape }) => shape.type.value === given.type);
}

export interface ComparisonColumns {
  devices: number[];
  steps: StepColumns[];
  /** How many earlier steps are left out for their bulk. */
  omitted: number;
}

export interface ComparisonReplies {
  comparisonColumns: ComparisonColumns;
}

export interface ComparisonEvent {
  type: 'comparison';
  report: ComparisonReport;
  ofSession: boolean;
  /** How much of a session has been read, from 0 to 1. */
  progress: number;
}
