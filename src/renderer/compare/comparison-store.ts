/** What the lab's comparison says of the stage, and what the user has chosen to see of it. */
import { create } from 'zustand';
import type { Aspect, ComparisonReport, Finding } from '@shared/compare/report';
import { useBench } from '../lab/bench-store';
import { onLab, tell } from '../lab/connection';
import { isRecorded, seek, usePlayback } from '../playback/session-store';
import { useSettings } from '../ui/settings';

/** `devices` is the bench itself. `tree` is the inspector, and `views` what the findings rest on. */
export type CompareTab = 'devices' | 'screens' | 'tree' | Exclude<Aspect, 'step'>;

const fresh = () => ({
  report: { devices: [], steps: 0, findings: [] } as ComparisonReport,
  progress: 1,
  /** The devices that the user has left out. */
  excluded: [] as number[],
  /** The finding that was chosen last. */
  chosen: null as Finding | null,
  tab: 'devices' as CompareTab,
});

export const useComparison = create(fresh);

export const useFindings = (): Finding[] => useComparison(({ report }) => report.findings);

let watched = '';

function watch(): void {
  const { excluded } = useComparison.getState();
  const all = useBench.getState().devices.map(({ id }) => id);
  const devices = excluded.length > 0 ? all.filter((id) => !excluded.includes(id)) : null;
  const wanted = JSON.stringify([devices, usePlayback.getState().session?.id]);
  if (wanted !== watched) tell({ type: 'watchComparison', devices, ofSession: isRecorded() });
  watched = wanted;
}

export function followComparison(): void {
  onLab('comparison', ({ report, progress, ofSession }) => {
    if (ofSession === isRecorded()) useComparison.setState({ report, progress });
  });
  usePlayback.subscribe(({ session }, before) => {
    if (session?.id !== before.session?.id) useComparison.setState(fresh());
  });
  useComparison.subscribe(watch);
  useBench.subscribe(watch);
}

export function toggleDevice(id: number): void {
  useComparison.setState(({ excluded }) => ({
    excluded: excluded.includes(id) ? excluded.filter((each) => each !== id) : [...excluded, id],
  }));
}

/** Moves a session's cursor to a finding, and leaves the devices in sight if they are. */
export function chooseFinding(finding: Finding): void {
  useSettings.setState({ tab: 'compare' });
  seek(finding.time);
  if (useComparison.getState().tab === 'devices') useComparison.setState({ chosen: finding });
  else showDetails(finding);
}

export function showDetails(finding: Finding): void {
  const tab = finding.aspect === 'step' ? 'outcome' : finding.aspect;
  useComparison.setState({ chosen: { ...finding }, tab });
}

export const isSame = (a: Finding, b: Finding | null): boolean =>
  a.step === b?.step && a.aspect === b.aspect;
