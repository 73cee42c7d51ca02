import { useEffect, useRef } from 'react';
import { screenOf } from '../screen/screens';
import { useTheme } from '../ui/settings';
import { drawFrameTimes } from './draw-frame-times';

/** Often enough to look alive, and too seldom to cost the frames that it measures. */
const REDRAW_MILLIS = 200;

/** React only mounts it. A timer draws the graph and writes the figures. */
export function FrameGraph({ device }: { device: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const typical = useRef<HTMLSpanElement>(null);
  const dropped = useRef<HTMLSpanElement>(null);
  const theme = useTheme();
  useEffect(() => {
    const { times } = screenOf(device);
    let drawn = -1;
    const draw = () => {
      if (drawn === times.version || !canvas.current || !typical.current || !dropped.current)
        return;
      drawn = times.version;
      drawFrameTimes(canvas.current, times);
      const totals = times.frames.map((each) => each.device + each.painting).sort((a, b) => a - b);
      const median = totals.at(totals.length >> 1);
      typical.current.textContent =
        median === undefined ? 'no frames' : `median ${median.toFixed(1)} ms`;
      dropped.current.textContent = `${times.dropped} dropped`;
    };
    const timer = setInterval(draw, REDRAW_MILLIS);
    draw();
    return () => clearInterval(timer);
  }, [device, theme]);
  return (
    <figure className="frame-graph">
      <canvas ref={canvas} role="img" aria-label="Frame times" />
      <figcaption>
        <span ref={typical} />
        <span ref={dropped} />
      </figcaption>
    </figure>
  );
}
