import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { useSeries, type Series } from './series';

const figure = new Intl.NumberFormat('en', { maximumSignificantDigits: 7, useGrouping: false });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

/** Draws a series' last `span` seconds, with its latest value or the one pointed at. Gives a way to stop. */
export function mountChart(
  area: HTMLElement,
  readout: HTMLElement,
  series: Series,
  span: number,
): () => void {
  const { times, values } = series;
  const style = getComputedStyle(area);
  const color = (name: string) => style.getPropertyValue(name);
  const end = () => times.at(-1) ?? 0;
  const size = () => ({ width: area.clientWidth, height: area.clientHeight });
  const axis = {
    stroke: color('--muted'),
    font: '10px Interface',
    gap: 2,
    ticks: { show: false },
    grid: { stroke: color('--line'), width: 1 },
  };
  const read = ({ cursor }: uPlot) => {
    readout.textContent = figure.format(values[cursor.idx ?? values.length - 1]);
  };
  const chart = new uPlot(
    {
      ...size(),
      padding: [10, 16, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: false, y: false } },
      scales: { x: { time: false, range: () => [end() - span, end()] } },
      axes: [
        {
          ...axis,
          size: 22,
          gap: 7,
          splits: () => [span, span / 2, 0].map((ago) => end() - ago),
          values: () => [`−${span} s`, `−${span / 2} s`, 'last'],
        },
        {
          ...axis,
          size: 42,
          space: 24,
          values: (_chart, ticks) => ticks.map((tick) => compact.format(tick)),
        },
      ],
      // A line wider than one pixel is slow to draw where it is dense.
      series: [
        {},
        { stroke: color('--accent'), width: 1, points: { size: 4, fill: color('--accent') } },
      ],
      hooks: { setCursor: [read], draw: [read] },
    },
    [times, values],
    area,
  );
  let drawn = end();
  const stop = useSeries.subscribe(() => {
    if (drawn !== end()) chart.setData([times, values]);
    drawn = end();
  });
  const observer = new ResizeObserver(() => chart.setSize(size()));
  observer.observe(area);
  return () => {
    stop();
    observer.disconnect();
    chart.destroy();
  };
}
