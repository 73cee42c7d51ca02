import { useLayoutEffect, useRef } from 'react';
import type { DeviceState } from '@shared/lab-protocol';
import { DISPLAY_MODES } from '@shared/second-display';
import type { Placement } from '../bench/layout';
import { deviceName } from '../device/names';
import { tell } from '../lab/connection';
import { screenOf } from './screens';

/** The display that is plugged into a device, which stands to the right of it. */
export function SecondScreen({ placement: { device, second } }: { placement: Placement }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = [second?.width ?? 0, second?.height ?? 0].map((side) =>
    Math.round(side * devicePixelRatio),
  );
  useLayoutEffect(() => {
    const target = canvas.current;
    if (!target) return;
    const screen = screenOf(device.id);
    screen.paintSecondOn(target);
    return screen.onPainted(() => screen.paintSecondOn(target));
  }, [device.id, width, height]);
  if (!second) return null;
  return (
    <canvas
      ref={canvas}
      className="second-screen"
      style={second}
      width={width}
      height={height}
      role="img"
      aria-label={`Second display of ${deviceName(device)}`}
    />
  );
}

export function SecondDisplayControl({ device }: { device: DeviceState }) {
  const choose = (value: string) =>
    tell({
      type: 'secondDisplay',
      device: device.id,
      mode: DISPLAY_MODES.find((mode) => mode === value) ?? null,
    });
  return (
    <section>
      <h3>Second display</h3>
      <select
        aria-label="Second display"
        value={device.status.secondDisplay ?? ''}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="">Unplugged</option>
        {DISPLAY_MODES.map((mode) => (
          <option key={mode} value={mode}>
            HDMI, {mode}
          </option>
        ))}
      </select>
    </section>
  );
}
