/** What inspectors draw over a device's screen, wherever that is shown. */
import { useEffect, useId, type MouseEvent } from 'react';
import { create } from 'zustand';
import { viewAt, type ViewRow } from '@shared/inspection/view-rows';
import type { DeviceState } from '@shared/lab-protocol';
import { pixelsOf } from '../screen-comparison/sizes';
import './overlay.css';

export interface Marking {
  device: number;
  rows: ViewRow[];
  hovered: ViewRow | null;
  chosen: ViewRow | null;
  /** Set while the user picks a view by pointing. The screen takes no touches then. */
  picker: { hover(row: ViewRow | null): void; choose(row: ViewRow): void } | null;
}

/** By the inspector that they are from. */
const useMarkings = create<Record<string, Marking[]>>(() => ({}));

/** Shows these for as long as the component is there. */
export function useMarking(markings: Marking[]): void {
  const owner = useId();
  useEffect(() => {
    useMarkings.setState({ [owner]: markings });
    return () =>
      useMarkings.setState(
        (all) => Object.fromEntries(Object.entries(all).filter(([key]) => key !== owner)),
        true,
      );
  });
}

function Marks({ device, marking }: { device: DeviceState; marking: Marking }) {
  const { width, height } = pixelsOf(device);
  const { rows, hovered, chosen, picker } = marking;
  const outline = (row: ViewRow | null, className: string) => {
    if (!row) return null;
    const { left, top, right, bottom } = row.view.bounds;
    const style = {
      left: `${(100 * left) / width}%`,
      top: `${(100 * top) / height}%`,
      width: `${(100 * (right - left)) / width}%`,
      height: `${(100 * (bottom - top)) / height}%`,
    };
    return <div className={className} style={style} />;
  };
  // Offsets are in the overlay's own frame, whichever way CSS has turned it.
  const pointedAt = ({ nativeEvent: { offsetX, offsetY }, currentTarget }: MouseEvent) =>
    viewAt(
      rows,
      (offsetX / currentTarget.clientWidth) * width,
      (offsetY / currentTarget.clientHeight) * height,
    );
  const choose = (event: MouseEvent) => {
    const row = pointedAt(event);
    if (row) picker?.choose(row);
  };
  return (
    <div
      className={picker ? 'view-overlay picking' : 'view-overlay'}
      onPointerMove={(event) => picker?.hover(pointedAt(event))}
      onPointerLeave={() => picker?.hover(null)}
      // Selecting the device here would take the inspector away from the one that it shows.
      onPointerDown={(event) => event.stopPropagation()}
      onClick={choose}
    >
      {outline(chosen, 'chosen-view')}
      {outline(hovered, 'hovered-view')}
    </div>
  );
}

export function ViewOverlay({ device }: { device: DeviceState }) {
  return Object.entries(useMarkings()).flatMap(([owner, markings]) =>
    markings
      .filter((marking) => marking.device === device.id)
      .map((marking) => <Marks key={owner} device={device} marking={marking} />),
  );
}
