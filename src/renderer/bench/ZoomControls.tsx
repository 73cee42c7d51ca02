import { ZoomIn, ZoomOut } from 'lucide-react';
import { IconButton } from '../ui/IconButton';
import { useShortcuts } from '../ui/use-shortcuts';
import { LEAST_ZOOM, MOST_ZOOM, useZoom, zoomBy, zoomToFit } from './zoom';

const STEP = 1.25;
const zoomIn = () => zoomBy(STEP);
const zoomOut = () => zoomBy(1 / STEP);
const SHORTCUTS = { '+': zoomIn, '=': zoomIn, '-': zoomOut, '0': zoomToFit };

export function ZoomControls() {
  const { zoom } = useZoom();
  useShortcuts(SHORTCUTS);
  return (
    <div className="toolbar-group" role="group" aria-label="Zoom">
      <IconButton
        icon={ZoomOut}
        label="Zoom out"
        shortcut="Ctrl+−"
        disabled={zoom === LEAST_ZOOM}
        onClick={zoomOut}
      />
      <button
        className="quiet zoom-level"
        aria-label="Zoom to fit"
        title="Zoom to fit (Ctrl+0)"
        onClick={zoomToFit}
      >
        {zoom === 1 ? 'Fit' : `${Math.round(zoom * 100)}%`}
      </button>
      <IconButton
        icon={ZoomIn}
        label="Zoom in"
        shortcut="Ctrl++"
        disabled={zoom === MOST_ZOOM}
        onClick={zoomIn}
      />
    </div>
  );
}
