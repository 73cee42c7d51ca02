/** Where each device goes in a video. Every size and place is even, as H.264's chroma needs. */
import type { Place } from './YuvPicture';

/** The room that a screen needs in all of its rotations, in its own pixels. */
export interface Extent {
  width: number;
  height: number;
  dpi: number;
}

export interface Cell {
  screen: Place;
  scale: number;
  label: Place | null;
}

export interface Layout {
  width: number;
  height: number;
  cells: Cell[];
  caption: Place | null;
}

/** Full HD, which every player decodes. */
const LONG_SIDE = 1920;
const SHORT_SIDE = 1080;
const GAP = 24;
const TEXT_HEIGHT = 36;
const NARROWEST_BENCH = 640;

export const evenAbove = (size: number) => Math.max(2, Math.ceil(Math.round(size) / 2) * 2);
export const evenBelow = (size: number) => Math.floor(size / 2) * 2;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function alone(extent: Extent): Layout {
  const scale = Math.min(
    1,
    LONG_SIDE / Math.max(extent.width, extent.height),
    Math.sqrt((LONG_SIDE * SHORT_SIDE) / (extent.width * extent.height)),
  );
  const size = { width: evenAbove(extent.width * scale), height: evenAbove(extent.height * scale) };
  return {
    ...size,
    cells: [{ screen: { x: 0, y: 0, ...size }, scale, label: null }],
    caption: null,
  };
}

/** The rows that show the devices largest, and the video's pixels for each inch of a screen. */
function bestRows(extents: Extent[]): { rows: Extent[][]; dpi: number } {
  const choices = extents.map((_, index) => {
    const columns = extents.length - index;
    const rows = Array.from({ length: Math.ceil(extents.length / columns) }, (_, row) =>
      extents.slice(row * columns, (row + 1) * columns),
    );
    // Each screen may be rounded up by two pixels.
    const across = (row: Extent[]) =>
      (LONG_SIDE - GAP - row.length * (GAP + 2)) / sum(row.map(({ width, dpi }) => width / dpi));
    const down =
      (SHORT_SIDE - TEXT_HEIGHT - GAP - rows.length * (TEXT_HEIGHT + GAP / 2 + 2)) /
      sum(rows.map((row) => Math.max(...row.map(({ height, dpi }) => height / dpi))));
    const sharpest = Math.max(...extents.map(({ dpi }) => dpi));
    return { rows, dpi: Math.min(sharpest, down, ...rows.map(across)) };
  });
  return choices.reduce((best, choice) => (choice.dpi > best.dpi ? choice : best));
}

/** One device fills the video. Several keep their sizes relative to each other, under labels. */
export function layOut(extents: Extent[]): Layout {
  if (extents.length === 1) return alone(extents[0]);
  const { rows, dpi } = bestRows(extents);
  const widthOf = (extent: Extent) => evenAbove(extent.width * (dpi / extent.dpi));
  const rowWidth = (row: Extent[]) => sum(row.map((extent) => widthOf(extent) + GAP)) + GAP;
  const width = Math.max(NARROWEST_BENCH, ...rows.map(rowWidth));
  const cells: Cell[] = [];
  let y = GAP / 2;
  for (const row of rows) {
    let x = evenBelow((width - rowWidth(row)) / 2) + GAP;
    let tallest = 0;
    for (const extent of row) {
      const scale = dpi / extent.dpi;
      const size = { width: widthOf(extent), height: evenAbove(extent.height * scale) };
      const label = { x, y, width: size.width, height: TEXT_HEIGHT };
      cells.push({ screen: { x, y: y + TEXT_HEIGHT, ...size }, scale, label });
      x += size.width + GAP;
      tallest = Math.max(tallest, size.height);
    }
    y += TEXT_HEIGHT + tallest + GAP / 2;
  }
  const caption = { x: GAP, y, width: width - 2 * GAP, height: TEXT_HEIGHT };
  return { width, height: y + TEXT_HEIGHT + GAP / 2, cells, caption };
}
