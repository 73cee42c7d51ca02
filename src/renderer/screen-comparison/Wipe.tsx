import { useState } from 'react';
import type { Size } from '../bench/shapes';
import type { Pair } from './DevicePair';
import { Fitted, ScreenPicture } from './ScreenPicture';
import { combined, shareOf } from './sizes';

/** Two screens, one over the other: the first to the left of a slider, and the second to its right. */
export function Wipe({ pair, sizes }: { pair: Pair; sizes: Size[] }) {
  const whole = combined(sizes, Math.max);
  const [chosen, setChosen] = useState<number | null>(null);
  const at = chosen ?? Math.round((50 * combined(sizes, Math.min).width) / whole.width);
  const clips = [`inset(0 ${100 - at}% 0 0)`, `inset(0 0 0 ${at}%)`];
  return (
    <Fitted shape={whole}>
      {pair.map((device, side) => (
        <div key={device.id} className="wipe-side" style={{ clipPath: clips[side] }}>
          <div style={shareOf(sizes[side], whole)}>
            <ScreenPicture device={device} />
          </div>
        </div>
      ))}
      <input
        className="wipe-input"
        type="range"
        aria-label="Boundary between the screens"
        value={at}
        onChange={({ target }) => setChosen(target.valueAsNumber)}
      />
      <div className="wipe-line" style={{ left: `${at}%` }} />
    </Fitted>
  );
}
