/** What shows of the comparison outside its own view, which is loaded when it is first opened. */
import { GitCompareArrows } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { useSettings } from '../ui/settings';
import { chooseFinding, useFindings } from './comparison-store';
import './marks.css';

const Findings = lazy(() => import('./Findings'));
const Details = lazy(() => import('./Details'));
const Tabs = lazy(() => import('./Tabs'));

const useIsOpen = () => useSettings(({ tab }) => tab === 'compare');

export const ComparePanel = () => <Suspense>{<Findings />}</Suspense>;
export const CompareTabs = () => <Suspense>{useIsOpen() && <Tabs />}</Suspense>;
export const CompareDetails = () => <Suspense>{useIsOpen() && <Details />}</Suspense>;

export function DifferenceCount() {
  const count = useFindings().length;
  if (count === 0) return null;
  return (
    <span
      className="difference-count"
      title={`${count} ${count === 1 ? 'difference' : 'differences'}`}
    >
      {count}
    </span>
  );
}

export function DifferenceMark({ device }: { device: number }) {
  const finding = useFindings().find(({ concerns }) => concerns.includes(device));
  if (!finding) return null;
  return (
    <button
      className="difference-mark"
      aria-label="Show where it differs"
      title={finding.summary}
      onClick={() => chooseFinding(finding)}
    >
      <GitCompareArrows />
    </button>
  );
}
