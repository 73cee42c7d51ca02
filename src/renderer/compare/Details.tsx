import { useMemo } from 'react';
import { useBench } from '../lab/bench-store';
import { TreeComparison } from '../inspector/TreeComparison';
import { ScreenComparison } from '../screen-comparison/ScreenComparison';
import { Columns } from './Columns';
import './compare.css';
import { useComparison } from './comparison-store';

/** The chosen tab, which lies over the bench. */
export default function Details() {
  const { tab, excluded } = useComparison();
  const all = useBench((bench) => bench.devices.map(({ id }) => id).join());
  const devices = useMemo(
    () => (all ? all.split(',').map(Number) : []).filter((id) => !excluded.includes(id)),
    [all, excluded],
  );
  if (tab === 'devices') return null;
  return (
    <section className="compare-details" role="tabpanel" aria-label="Comparison">
      {tab === 'screens' ? (
        <ScreenComparison devices={devices} />
      ) : tab === 'tree' ? (
        <TreeComparison devices={devices} />
      ) : (
        <Columns key={tab} aspect={tab} />
      )}
    </section>
  );
}
