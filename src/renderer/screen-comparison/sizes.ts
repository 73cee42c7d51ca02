/** How large screens of different sizes are drawn, when they are compared. */
import type { DeviceState } from '@shared/lab-protocol';
import { turned, type Size } from '../bench/shapes';

/** By dp, a button is as large on both. By width, the screens are. */
export type Matching = 'dp' | 'width';

export const pixelsOf = ({ profile, status }: DeviceState): Size =>
  turned(profile, status.rotation);

export const densityOf = ({ profile, status }: DeviceState): number =>
  status.settings?.density ?? profile.dpi;

/** Each screen's size in common pixels. The coarsest keeps its own, so that like screens compare exactly. */
export function commonSizes(devices: DeviceState[], matching: Matching): Size[] {
  const measures = devices.map((device) =>
    matching === 'dp' ? densityOf(device) : pixelsOf(device).width,
  );
  const least = Math.min(...measures);
  return devices.map((device, index) => {
    const { width, height } = pixelsOf(device);
    const scale = least / measures[index];
    return { width: Math.round(width * scale), height: Math.round(height * scale) };
  });
}

/** With `Math.max`, what covers them all. With `Math.min`, what they share. */
export function combined(sizes: Size[], choose: (...lengths: number[]) => number): Size {
  return {
    width: choose(...sizes.map(({ width }) => width)),
    height: choose(...sizes.map(({ height }) => height)),
  };
}

/** The style of something at the top left of a frame. */
export function shareOf(size: Size, frame: Size): { width: string; height: string } {
  return {
    width: `${(100 * size.width) / frame.width}%`,
    height: `${(100 * size.height) / frame.height}%`,
  };
}
