import type { PathData } from '@shared/display/display-list';
import { contoursOf } from '../geometry/Contour';
import type { Paint } from '../Paint';
import { drawableText } from './Face';
import type { Recorder } from './Recorder';

/** Parts of the text size. The offsets are of each line's top edge, below the baseline. */
const LINE_THICKNESS = 1 / 18;
const UNDERLINE_OFFSET = 1 / 9;
const STRIKE_OFFSET = -6 / 21;

/** How much of the text lies before its anchor: none, half or all. */
function alignment(paint: Paint): number {
  return paint.getTextAlign().ordinal() / 2;
}

function recordFromLeft(
  recorder: Recorder,
  text: string,
  x: number,
  y: number,
  paint: Paint,
): void {
  const { font } = paint;
  if (text === '' || font.size === 0) return;
  recorder.draw({
    type: 'text',
    text: drawableText(text),
    x,
    y,
    font,
    paint: paint.describe(recorder),
  });
  const line = (offset: number) => {
    const top = y + font.size * offset;
    const bottom = top + Math.max(1, font.size * LINE_THICKNESS);
    recorder.draw({
      type: 'rect',
      box: [x, top, x + paint.measureText(text), bottom],
      paint: paint.describe(recorder),
    });
  };
  if (paint.isUnderlineText()) line(UNDERLINE_OFFSET);
  if (paint.isStrikeThruText()) line(STRIKE_OFFSET);
}

export function recordText(
  recorder: Recorder,
  text: string,
  x: number,
  y: number,
  paint: Paint,
): void {
  const share = alignment(paint);
  recordFromLeft(recorder, text, share ? x - paint.measureText(text) * share : x, y, paint);
}

/** Stands each character on the path at its middle. */
export function recordTextOnPath(
  recorder: Recorder,
  text: string,
  path: PathData,
  along: number,
  across: number,
  paint: Paint,
): void {
  const [contour] = contoursOf(path.commands);
  if (!contour) return;
  const { matrix } = recorder;
  const advances = paint.charWidths(text);
  let distance = along + (contour.length - paint.measureText(text)) * alignment(paint);
  for (const { 0: cluster, index } of text.matchAll(/.\p{M}*/gsu)) {
    const half = advances[index] / 2;
    const [x, y, cosine, sine] = contour.at(distance + half);
    recorder.concat([cosine, -sine, x, sine, cosine, y, 0, 0, 1]);
    recordFromLeft(recorder, cluster, -half, across, paint);
    recorder.matrix = matrix;
    distance += advances[index];
  }
}
