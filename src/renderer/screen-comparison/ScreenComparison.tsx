import { useState, type CSSProperties } from 'react';
import type { DeviceState } from '@shared/lab-protocol';
import type { Size } from '../bench/shapes';
import { fullName } from '../device/traits';
import { PairSide, useDevices, usePair } from './DevicePair';
import { PixelDifference } from './PixelDifference';
import { ScreenPicture } from './ScreenPicture';
import { combined, commonSizes, type Matching } from './sizes';
import { Wipe } from './Wipe';

const MODES = ['Side by side', 'Slider', 'Difference'] as const;

function SideBySide({ devices, sizes }: { devices: DeviceState[]; sizes: Size[] }) {
  const row = {
    '--across': sizes.reduce((sum, { width }) => sum + width, 0),
    '--down': combined(sizes, Math.max).height,
    '--count': devices.length,
  };
  return (
    <div className="side-by-side" style={row as CSSProperties}>
      {devices.map((device, index) => (
        <figure key={device.id} style={{ '--width': sizes[index].width } as CSSProperties}>
          <figcaption title={fullName(device, devices)}>{fullName(device, devices)}</figcaption>
          <ScreenPicture device={device} />
        </figure>
      ))}
    </div>
  );
}

/** The screens of some devices on the stage: all side by side, or two with a slider or as a difference. */
export function ScreenComparison({ devices: ids }: { devices: number[] }) {
  const devices = useDevices(ids);
  const pair = usePair(devices);
  const [mode, setMode] = useState<(typeof MODES)[number]>('Side by side');
  const [matching, setMatching] = useState<Matching>('dp');
  if (!pair) return <p className="panel-note">Comparing screens takes two devices.</p>;
  const shown = mode === 'Side by side' ? devices : pair;
  const sizes = commonSizes(shown, matching);
  const isUneven = new Set(commonSizes(shown, 'dp').map(({ width }) => width)).size > 1;
  return (
    <div className="screen-comparison">
      <div className="comparison-tools">
        <div role="group" aria-label="Way to compare screens">
          {MODES.map((each) => (
            <button
              key={each}
              className="quiet"
              aria-pressed={each === mode}
              onClick={() => setMode(each)}
            >
              {each}
            </button>
          ))}
        </div>
        {isUneven && (
          <select
            aria-label="Scale"
            value={matching}
            onChange={({ target }) => setMatching(target.value as Matching)}
          >
            <option value="dp">Same dp</option>
            <option value="width">Same width</option>
          </select>
        )}
        <span className="spacer" />
        {mode !== 'Side by side' && (
          <>
            <PairSide devices={devices} pair={pair} side={0} />
            <span className="muted">and</span>
            <PairSide devices={devices} pair={pair} side={1} />
          </>
        )}
      </div>
      {mode === 'Side by side' && <SideBySide devices={devices} sizes={sizes} />}
      {mode === 'Slider' && <Wipe pair={pair} sizes={sizes} />}
      {mode === 'Difference' && <PixelDifference pair={pair} sizes={sizes} />}
    </div>
  );
}
