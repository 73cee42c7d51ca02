import { useRef, type CSSProperties, type KeyboardEvent, type PointerEvent } from 'react';
import type { DeviceState } from '@shared/lab-protocol';
import { LARGEST_TILT, type Tilt } from '@shared/tilt';
import { deviceName } from '../device/names';
import { putAtRest, steerTilt, tiltOf } from './tilt-store';
import './tilt.css';

const DEGREES_PER_PIXEL = 0.35;
const DEGREES_PER_KEY = 5;
/** A click that wanders no further than this, in pixels, only selects the device. */
const SLOP = 3;
const ARROWS: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Sideways is whichever turn lowers a side, so that gravity follows. Shift gives the other. */
function pushed(tilt: Tilt, right: number, down: number, shift: boolean): Tilt {
  const limited = (angle: number) =>
    Math.round(Math.max(-LARGEST_TILT, Math.min(LARGEST_TILT, angle)));
  const sideways = Boolean(tilt.flat) === shift ? 'roll' : 'yaw';
  return {
    ...tilt,
    pitch: limited(tilt.pitch - down),
    [sideways]: limited(tilt[sideways] + right),
  };
}

/** Lies over a device's body and under its screen, to tilt it by. */
export function BodyGrip({ device, outline }: { device: DeviceState; outline: CSSProperties }) {
  const grab = useRef<{ x: number; y: number; tilt: Tilt; hasMoved: boolean }>(null);

  const press = (event: PointerEvent) => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grab.current = { x: event.clientX, y: event.clientY, tilt: tiltOf(device), hasMoved: false };
  };

  const drag = ({ clientX, clientY, shiftKey }: PointerEvent) => {
    const held = grab.current;
    if (!held) return;
    const [right, down] = [clientX - held.x, clientY - held.y];
    if (!(held.hasMoved ||= Math.hypot(right, down) > SLOP)) return;
    steerTilt(
      device.id,
      pushed(held.tilt, right * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL, shiftKey),
    );
  };

  const type = (event: KeyboardEvent) => {
    if (event.key in ARROWS) {
      const [right, down] = ARROWS[event.key].map((sign) => sign * DEGREES_PER_KEY);
      steerTilt(device.id, pushed(tiltOf(device), right, down, event.shiftKey));
    } else if (event.key === 'Home') putAtRest(device.id);
    else return;
    event.preventDefault();
  };

  return (
    <div
      className="body-grip"
      style={outline}
      role="application"
      tabIndex={0}
      aria-label={`Body of ${deviceName(device)}. The arrow keys tilt it, and Home puts it at rest.`}
      title="Drag to tilt. Double-click to put at rest."
      onPointerDown={press}
      onPointerMove={drag}
      onLostPointerCapture={() => (grab.current = null)}
      onDoubleClick={() => putAtRest(device.id)}
      onKeyDown={type}
    />
  );
}
