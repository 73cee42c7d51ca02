import { useEffect, useLayoutEffect, useMemo, useRef, useState, type RefObject } from 'react';
import { AddDeviceButton } from '../device/AddDevice';
import { DeviceSlot } from '../device/DeviceSlot';
import { useBench } from '../lab/bench-store';
import { useAttachmentRoom } from '../peripherals/devices/Attachments';
import './bench.css';
import { layOut, type View } from './layout';
import type { Size } from './shapes';
import { Stage } from './Stage';
import { useZoom, zoomBy } from './zoom';

const ZOOM_PER_PIXEL = 1.002;

const NO_SIZE = { width: 0, height: 0 };

const sizeOf = ([box]: readonly ResizeObserverSize[]): Size => ({
  width: Math.floor(box.inlineSize),
  height: Math.floor(box.blockSize),
});

function useView(element: RefObject<HTMLElement | null>): View {
  const [view, setView] = useState({ ...NO_SIZE, insideScrollBars: NO_SIZE });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ borderBoxSize, contentBoxSize }]) =>
      setView({ ...sizeOf(borderBoxSize), insideScrollBars: sizeOf(contentBoxSize) }),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return view;
}

function useWheelZoom(element: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const target = element.current;
    const zoom = (event: WheelEvent) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoomBy(ZOOM_PER_PIXEL ** -event.deltaY);
    };
    target?.addEventListener('wheel', zoom, { passive: false });
    return () => target?.removeEventListener('wheel', zoom);
  }, [element]);
}

export function Bench() {
  const devices = useBench((bench) => bench.devices);
  const isKnown = useBench((bench) => bench.isKnown);
  const { zoom } = useZoom();
  const viewport = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const stage = useRef<Stage>(null);
  const view = useView(viewport);
  const attachmentRoom = useAttachmentRoom();
  const layout = useMemo(
    () => layOut(view.width ? devices : [], view, zoom, attachmentRoom),
    [devices, view, zoom, attachmentRoom],
  );
  const last = useRef({ view, zoom });
  useWheelZoom(viewport);

  useLayoutEffect(() => {
    if (!viewport.current || !canvas.current) return;
    const made = (stage.current = new Stage(viewport.current, canvas.current));
    return () => made.dispose();
  }, []);

  useLayoutEffect(() => {
    const hasZoomed = last.current.zoom !== zoom;
    // Devices follow the window's size and the zoom at once, and glide for any other reason.
    stage.current?.show(layout, !hasZoomed && last.current.view === view);
    last.current = { view, zoom };
    if (hasZoomed)
      viewport.current
        ?.querySelector('.selected')
        ?.scrollIntoView({ block: 'center', inline: 'center' });
  }, [layout, view, zoom]);

  return (
    <div className="bench" ref={viewport}>
      <div className="bench-surface" style={{ width: layout.width, height: layout.height }}>
        <canvas className="bodies" ref={canvas} aria-hidden />
        {layout.placements.map((placement) => (
          <DeviceSlot key={placement.device.id} placement={placement} />
        ))}
      </div>
      {isKnown && devices.length === 0 && (
        <div className="bench-empty">
          <p className="muted">The bench is empty. A device that you add gets all of its apps.</p>
          <AddDeviceButton />
        </div>
      )}
    </div>
  );
}
