import { create } from 'zustand';

export const LEAST_ZOOM = 0.5;
export const MOST_ZOOM = 5;

/** At 1, the bench just fits the window. */
export const useZoom = create(() => ({ zoom: 1 }));

export function zoomBy(factor: number): void {
  const zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, useZoom.getState().zoom * factor));
  useZoom.setState({ zoom: Math.abs(zoom - 1) < 0.005 ? 1 : zoom });
}

export function zoomToFit(): void {
  useZoom.setState({ zoom: 1 });
}
