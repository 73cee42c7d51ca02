import { useTouches } from './follow-session';
import './playback.css';

const percent = (fraction: number) => `${100 * fraction}%`;

/** Shows over a recorded screen where it has just been touched. */
export function TouchMarks({ device }: { device: number }) {
  const touches = useTouches((all) => all.touches).filter((touch) => touch.device === device);
  return touches.map(({ time, x, y, to }) => (
    <svg key={time} className="touch-mark" role="img" aria-label={to ? 'Swipe' : 'Tap'}>
      {to && <line x1={percent(x)} y1={percent(y)} x2={percent(to.x)} y2={percent(to.y)} />}
      <circle cx={percent(x)} cy={percent(y)} r={12} />
    </svg>
  ));
}
