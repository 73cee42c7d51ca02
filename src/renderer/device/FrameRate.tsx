import { useEffect, useState } from 'react';
import { screenOf } from '../screen/screens';

/** Frames painted in the last second. A screen on which nothing moves draws none. */
export function FrameRate({ device }: { device: number }) {
  const [rate, setRate] = useState(0);
  useEffect(() => {
    const screen = screenOf(device);
    const sample = () => ({ time: performance.now(), frames: screen.framesPainted });
    let last = sample();
    const timer = setInterval(() => {
      const now = sample();
      setRate(Math.round(((now.frames - last.frames) * 1000) / (now.time - last.time)));
      last = now;
    }, 1000);
    return () => clearInterval(timer);
  }, [device]);
  return (
    <span
      className={rate > 0 ? 'frame-rate live' : 'frame-rate'}
      title="Frames painted each second"
    >
      {rate} fps
    </span>
  );
}
