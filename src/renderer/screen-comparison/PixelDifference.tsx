import pixelmatch from 'pixelmatch';
import { useEffect, useRef, useState } from 'react';
import type { Size } from '../bench/shapes';
import { screenOf } from '../screen/screens';
import type { Pair } from './DevicePair';
import { followPaints } from './follow-paints';
import { Fitted } from './ScreenPicture';
import { combined, shareOf } from './sizes';

const PAUSE = 400;
const MATCHING = {
  threshold: 0.1,
  alpha: 0.25,
  diffColor: [230, 30, 110] as [number, number, number],
};

function pixelsIn(device: number, size: Size, shared: Size): Uint8ClampedArray | null {
  const canvas = Object.assign(document.createElement('canvas'), size);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context || screenOf(device).scene.width === 0) return null;
  screenOf(device).paintOn(canvas);
  return context.getImageData(0, 0, shared.width, shared.height).data;
}

function verdict(differing: number | null, shared: Size, whole: Size): string {
  if (differing === null) return 'A screen has shown nothing yet.';
  const percent = (100 * differing) / (shared.width * shared.height);
  const amount =
    differing === 0
      ? 'No pixels'
      : percent < 0.1
        ? 'Under 0.1% of the pixels'
        : `${percent.toFixed(1)}% of the pixels`;
  const isWhole = shared.width === whole.width && shared.height === whole.height;
  return `${amount} differ${isWhole ? '' : ' in the part that both screens have'}.`;
}

/** The first screen, faded, with the pixels marked that differ on the second. */
export function PixelDifference({ pair, sizes }: { pair: Pair; sizes: Size[] }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [differing, setDiffering] = useState<number | null>(null);
  const [{ id: first }, { id: second }] = pair;
  const [{ width: firstWidth, height: firstHeight }, { width, height }] = sizes;
  useEffect(() => {
    const both = [
      { width: firstWidth, height: firstHeight },
      { width, height },
    ];
    const part = combined(both, Math.min);
    return followPaints([first, second], PAUSE, () => {
      const [a, b] = [first, second].map((device, side) => pixelsIn(device, both[side], part));
      if (!a || !b) return setDiffering(null);
      const marked = new ImageData(part.width, part.height);
      setDiffering(pixelmatch(a, b, marked.data, part.width, part.height, MATCHING));
      canvas.current?.getContext('2d')?.putImageData(marked, 0, 0);
    });
  }, [first, second, firstWidth, firstHeight, width, height]);
  const [whole, shared] = [Math.max, Math.min].map((choose) => combined(sizes, choose));
  return (
    <>
      <Fitted shape={whole}>
        <canvas
          ref={canvas}
          {...shared}
          style={shareOf(shared, whole)}
          role="img"
          aria-label="Pixels that differ"
        />
      </Fitted>
      <p className="comparison-caption">{verdict(differing, shared, whole)}</p>
    </>
  );
}
