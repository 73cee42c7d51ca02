import { useEffect, useLayoutEffect, useRef, type CSSProperties } from 'react';
import type { Placement } from '../bench/layout';
import { turned } from '../bench/shapes';
import { deviceName } from '../device/names';
import { useIsRecorded } from '../playback/session-store';
import { TouchMarks } from '../playback/TouchMarks';
import { ViewOverlay } from '../inspector/ViewOverlay';
import { connectKeyboard } from './keyboard';
import { connectPointer } from './pointer';
import './screen.css';
import { screenOf } from './screens';

/** A device's screen: a canvas with one pixel for each that it covers, over the body's glass. */
export function Screen({ placement }: { placement: Placement }) {
  const { device, shape, scale, x, y, slot } = placement;
  const { id, profile, status } = device;
  const canvas = useRef<HTMLCanvasElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const isLive = !useIsRecorded();
  const own = turned(profile, status.rotation);
  const ownSize = useRef(own);
  const shown = turned(shape.screen, status.rotation);
  const width = Math.round(shown.width * scale);
  const height = Math.round(shown.height * scale);
  const ratio = Math.min(devicePixelRatio, own.width / width);
  const pixels = { width: Math.round(width * ratio), height: Math.round(height * ratio) };

  useLayoutEffect(() => {
    ownSize.current = own;
  });

  useLayoutEffect(() => {
    if (canvas.current) screenOf(id).attach(canvas.current);
  }, [id, pixels.width, pixels.height]);

  useEffect(() => {
    if (!canvas.current || !field.current) return;
    const stop = new AbortController();
    const { capture } = connectKeyboard(field.current, id, stop.signal);
    canvas.current.addEventListener('pointerdown', capture, { signal: stop.signal });
    connectPointer(canvas.current, id, () => ownSize.current, stop.signal);
    return () => stop.abort();
  }, [id]);

  const style = {
    left: Math.round(x - width / 2) - slot.left,
    top: Math.round(y - height / 2) - slot.top,
    width,
    height,
    '--content-turn': `${90 * status.rotation}deg`,
  } as CSSProperties;

  return (
    <div className="screen" style={style}>
      <canvas ref={canvas} {...pixels} role="img" aria-label={`Screen of ${deviceName(device)}`} />
      <ViewOverlay device={device} />
      {isLive ? (
        <textarea
          ref={field}
          aria-label={`Keyboard of ${deviceName(device)}. Escape is Back, and F6 leaves.`}
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
        />
      ) : (
        <TouchMarks device={id} />
      )}
    </div>
  );
}
