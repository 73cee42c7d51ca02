import { useEffect, useRef, useState } from 'react';
import { useTheme } from '../../ui/settings';
import { peripheralOf } from '../peripheral-store';
import { mountChart } from './chart';
import { useSeries, type Series } from './series';

const SPANS = [2, 10, 30, 120];

/** React only mounts the chart, which follows its series by itself. */
export default function Plot({
  choices,
  namesPeripherals,
}: {
  choices: Series[];
  namesPeripherals: boolean;
}) {
  // Until the user chooses, a value that keeps coming is worth more than one that was read once.
  const series = useSeries(
    ({ chosen }) =>
      choices.find(({ key }) => key === chosen) ??
      choices.find(({ times }) => times.length > 2) ??
      choices.find(({ times }) => times.length > 1) ??
      choices[choices.length - 1],
  );
  const [span, setSpan] = useState(30);
  const area = useRef<HTMLDivElement>(null);
  const readout = useRef<HTMLOutputElement>(null);
  const theme = useTheme();
  useEffect(() => {
    if (area.current && readout.current)
      return mountChart(area.current, readout.current, series, span);
  }, [series, span, theme]);
  return (
    <section className="plot" aria-label="Plot">
      <header className="monitor-row">
        <select
          className="small"
          aria-label="Value to plot"
          value={series.key}
          onChange={({ target }) => useSeries.setState({ chosen: target.value })}
        >
          {choices.map(({ key, spec, name }) => (
            <option key={key} value={key}>
              {namesPeripherals ? `${name} · ${peripheralOf(spec)?.name ?? spec}` : name}
            </option>
          ))}
        </select>
        <output ref={readout} aria-live="off" />
        <select
          className="small"
          aria-label="Time shown"
          value={span}
          onChange={({ target }) => setSpan(Number(target.value))}
        >
          {SPANS.map((seconds) => (
            <option key={seconds} value={seconds}>
              {seconds} s
            </option>
          ))}
        </select>
      </header>
      <div className="plot-area" ref={area} role="img" aria-label={`${series.name} over time`} />
    </section>
  );
}
