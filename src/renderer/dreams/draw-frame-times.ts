import type { FrameTimes } from '../screen/FrameTimes';

const BUDGET_MILLIS = 1000 / 60;
const TALLEST_MILLIS = 2 * BUDGET_MILLIS;

/** A bar for each frame, the newest at the right, against the line of one frame at 60 Hz. */
export function drawFrameTimes(canvas: HTMLCanvasElement, times: FrameTimes): void {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d');
  if (!pen) return;
  const style = getComputedStyle(canvas);
  const [work, paint, late, line] = ['accent', 'good', 'error', 'muted'].map((name) =>
    style.getPropertyValue(`--${name}`),
  );
  const step = width / times.capacity;
  const tall = (millis: number) => (millis / TALLEST_MILLIS) * height;
  pen.clearRect(0, 0, width, height);
  times.frames.forEach(({ device, painting }, index) => {
    const left = Math.round(width - (times.frames.length - index) * step);
    const wide = Math.round(width - (times.frames.length - index - 1) * step) - left;
    const isLate = device + painting > BUDGET_MILLIS;
    pen.fillStyle = isLate ? late : paint;
    pen.fillRect(left, height, wide, -Math.max(1, tall(device + painting)));
    pen.fillStyle = isLate ? late : work;
    pen.fillRect(left, height, wide, -tall(device));
  });
  const y = Math.round(height - tall(BUDGET_MILLIS));
  pen.clearRect(0, y - 14 * devicePixelRatio, 38 * devicePixelRatio, 14 * devicePixelRatio);
  pen.fillStyle = line;
  pen.fillRect(0, y, width, 1);
  pen.font = `${10 * devicePixelRatio}px Code, monospace`;
  pen.fillText('16 ms', 4 * devicePixelRatio, y - 4 * devicePixelRatio);
}
