import { Columns } from './Columns';
import './compare.css';
import { useComparison } from './comparison-store';

/** The chosen tab, which lies over the bench. */
export default function Details() {
  const tab = useComparison((store) => store.tab);
  if (tab === 'devices' || tab === 'screens' || tab === 'tree') return null;
  return (
    <section className="compare-details" role="tabpanel" aria-label="Comparison">
      <Columns key={tab} aspect={tab} />
    </section>
  );
}
