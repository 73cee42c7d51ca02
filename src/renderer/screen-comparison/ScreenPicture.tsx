import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import type { DeviceState } from '@shared/lab-protocol';
import type { Size } from '../bench/shapes';
import { deviceName } from '../device/names';
import { screenOf } from '../screen/screens';
import { followPaints } from './follow-paints';
import './screen-comparison.css';
import { pixelsOf } from './sizes';

const PAUSE = 30;
const LONGEST_SIDE = 1000;

/** The largest box of a shape that fits in the room there is. */
export function Fitted({ shape, children }: { shape: Size; children: ReactNode }) {
  return (
    <div className="fitted">
      <div style={{ '--ratio': shape.width / shape.height } as CSSProperties}>{children}</div>
    </div>
  );
}

/** One more picture of a device's screen, which takes no input. */
export function ScreenPicture({ device }: { device: DeviceState }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { id } = device;
  const own = pixelsOf(device);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(own.width, own.height));
  const [width, height] = [own.width, own.height].map((side) => Math.round(side * scale));
  useEffect(
    () => followPaints([id], PAUSE, () => canvas.current && screenOf(id).paintOn(canvas.current)),
    [id, width, height],
  );
  return (
    <canvas
      ref={canvas}
      className="screen-picture"
      width={width}
      height={height}
      role="img"
      aria-label={`Picture of ${deviceName(device)}`}
    />
  );
}
