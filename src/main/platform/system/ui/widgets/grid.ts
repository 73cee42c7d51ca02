/** The cells that widgets take. The grid has as many rows as they need. */
import type { AppWidgetProviderInfo } from '@android/appwidget/AppWidgetProviderInfo';
import type { Place } from '../../widgets/stored-widgets';

export const COLUMNS = 4;
export const TALLEST = 6;

/** By Android's guide, n cells hold 70 n - 30 dp. */
export function cellsFor(pixels: number, density: number, most: number): number {
  return Math.min(most, Math.max(1, Math.ceil((Math.round(pixels / density) + 30) / 70)));
}

export const overlap = (one: Place, other: Place) =>
  one.column < other.column + other.width &&
  other.column < one.column + one.width &&
  one.row < other.row + other.height &&
  other.row < one.row + one.height;

export function sizeFor(info: AppWidgetProviderInfo, density: number) {
  return {
    width: Math.min(COLUMNS, info.targetCellWidth) || cellsFor(info.minWidth, density, COLUMNS),
    height: Math.min(TALLEST, info.targetCellHeight) || cellsFor(info.minHeight, density, TALLEST),
  };
}

export function firstFree(size: Pick<Place, 'width' | 'height'>, taken: Place[]): Place {
  for (let row = 0; ; row++) {
    for (let column = 0; column + size.width <= COLUMNS; column++) {
      const place = { ...size, column, row };
      if (!taken.some((each) => overlap(each, place))) return place;
    }
  }
}

/** The other places, each moved down until it is clear of `fixed` and of those above it. */
export function clearOf(fixed: Place, others: Place[]): Place[] {
  const moved = others.map((each) => ({ ...each }));
  const settled = [fixed];
  for (const place of moved.toSorted((one, other) => one.row - other.row)) {
    while (settled.some((each) => overlap(each, place))) place.row++;
    settled.push(place);
  }
  return moved;
}
