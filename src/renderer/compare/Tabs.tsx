import type { KeyboardEvent } from 'react';
import './compare.css';
import { useComparison, type CompareTab } from './comparison-store';

const TABS: [CompareTab, string][] = [
  ['devices', 'Devices'],
  ['screens', 'Screens'],
  ['tree', 'Views'],
  ['views', 'Content'],
  ['lifecycle', 'Lifecycle'],
  ['log', 'Log'],
  ['traffic', 'Traffic'],
  ['outcome', 'Outcome'],
  ['frames', 'Frame times'],
];

const KEY_STEPS: Record<string, number> = { ArrowLeft: TABS.length - 1, ArrowRight: 1 };

export default function Tabs() {
  const { tab: shown, report } = useComparison();
  const move = ({ key, currentTarget }: KeyboardEvent) => {
    if (!(key in KEY_STEPS)) return;
    const place = (TABS.findIndex(([tab]) => tab === shown) + KEY_STEPS[key]) % TABS.length;
    useComparison.setState({ tab: TABS[place][0] });
    currentTarget.querySelectorAll('button')[place].focus();
  };
  return (
    <div className="compare-tabs" role="tablist" aria-label="What to compare" onKeyDown={move}>
      {TABS.map(([tab, label]) => {
        const count = report.findings.filter(
          ({ aspect }) => (aspect === 'step' ? 'outcome' : aspect) === tab,
        ).length;
        return (
          <button
            key={tab}
            role="tab"
            className="quiet"
            aria-selected={tab === shown}
            tabIndex={tab === shown ? 0 : -1}
            onClick={() => useComparison.setState({ tab })}
          >
            {label}
            {count > 0 && <span className="difference-count">{count}</span>}
          </button>
        );
      })}
    </div>
  );
}
