import { useEffect, useState } from 'react';
import type { ViewRow } from '@shared/inspection/view-rows';
import { useMarking } from './ViewOverlay';

interface Place {
  device: number;
  key: string;
}

/** One device's part in an inspection. */
export interface Side {
  device: number;
  rows: ViewRow[];
  hovered: ViewRow | null;
  chosen: ViewRow | null;
  hover(row: ViewRow | null): void;
  choose(row: ViewRow): void;
}

export interface Inspection {
  sides: Side[];
  isPicking: boolean;
  setPicking(isPicking: boolean): void;
}

/** Which view is pointed at and which is chosen, with its like on the other device. Screens show both. */
export function useInspection(
  trees: { device: number; rows: ViewRow[] }[],
  counterparts?: Map<ViewRow, ViewRow>,
): Inspection {
  const [hovered, setHovered] = useState<Place | null>(null);
  const [chosen, setChosen] = useState<Place | null>(null);
  const [isPicking, setPicking] = useState(false);

  useEffect(() => {
    if (!isPicking) return;
    const cancel = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      // Or a device with the keyboard would take it as Back.
      event.stopPropagation();
      setPicking(false);
      setHovered(null);
    };
    addEventListener('keydown', cancel, true);
    return () => removeEventListener('keydown', cancel, true);
  }, [isPicking]);

  function rowOn(device: number, place: Place | null): ViewRow | null {
    const row = trees
      .find((tree) => tree.device === place?.device)
      ?.rows.find(({ key }) => key === place?.key);
    return (row && (device === place?.device ? row : counterparts?.get(row))) ?? null;
  }

  const sides = trees.map(({ device, rows }): Side => ({
    device,
    rows,
    hovered: rowOn(device, hovered),
    chosen: rowOn(device, chosen),
    hover: (row) =>
      setHovered((last) =>
        last?.device === device && last.key === row?.key ? last : row && { device, key: row.key },
      ),
    choose: ({ key }) => {
      setChosen({ device, key });
      setHovered(null);
      setPicking(false);
    },
  }));
  useMarking(sides.map((side) => ({ ...side, picker: isPicking ? side : null })));
  return { sides, isPicking, setPicking };
}
