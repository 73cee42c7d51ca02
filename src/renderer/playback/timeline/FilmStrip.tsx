import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useState } from 'react';
import type { DeviceState } from '@shared/lab-protocol';
import type { OpenedSession } from '@shared/session/playback-protocol';
import { formatTime } from '../clock';
import { percentAt, useTimeWindow } from '../time-window';
import { Thumbnails, type Shot } from './Thumbnails';

const HEIGHT = 42;
const GAP = 4;
/** Intervals come from a scale with this many to each doubling, so that zooming reuses pictures. */
const INTERVALS_PER_OCTAVE = 3;

function Picture({ source, height }: { source: HTMLCanvasElement; height: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scale = Math.min(1, (height * devicePixelRatio) / source.height);
  const size = { width: Math.ceil(source.width * scale), height: Math.ceil(source.height * scale) };
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.imageSmoothingQuality = 'high';
    context.drawImage(source, 0, 0, size.width, size.height);
  }, [source, size.width, size.height]);
  return <canvas ref={canvas} {...size} />;
}

interface Props {
  session: OpenedSession;
  device: DeviceState;
  width: number;
}

/** One device's screen at even intervals. Each picture shows the time at its middle. */
export function FilmStrip({ session, device: { id, profile }, width }: Props) {
  const { start, end } = session;
  const [thumbnails] = useState(() => new Thumbnails(session.id));
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const [pointed, setPointed] = useState<Shot | null>(null);
  const window = useTimeWindow();
  const perPixel = (window.to - window.from) / width;
  const least = perPixel * (Math.max(30, (HEIGHT * profile.width) / profile.height) + GAP);
  const interval = 2 ** (Math.ceil(Math.log2(least) * INTERVALS_PER_OCTAVE) / INTERVALS_PER_OCTAVE);
  const first = Math.floor((window.from - start) / interval);
  const length = Math.ceil((window.to - start) / interval) - first;
  const cells = useMemo(
    () =>
      Array.from({ length }, (_, index) => start + (first + index) * interval).map((from) => ({
        from,
        shot: { device: id, time: Math.min(end, from + interval / 2) },
      })),
    [id, start, end, interval, first, length],
  );
  useEffect(
    () =>
      thumbnails.want(
        cells.map(({ shot }) => shot),
        refresh,
      ),
    [thumbnails, cells],
  );
  const preview = pointed && thumbnails.pictureOf(pointed);
  return (
    <>
      <div className="film-cells" onPointerLeave={() => setPointed(null)}>
        {cells.map(({ from, shot }) => {
          const picture = thumbnails.pictureOf(shot);
          const style = { left: percentAt(window, from), width: interval / perPixel };
          return (
            <div key={from} style={style} onPointerMove={() => setPointed(shot)}>
              {picture && <Picture source={picture} height={HEIGHT} />}
            </div>
          );
        })}
      </div>
      {preview && (
        <figure
          className="film-preview"
          style={{ left: `clamp(60px, ${percentAt(window, pointed.time)}, 100% - 120px)` }}
        >
          <Picture source={preview} height={preview.height} />
          <figcaption>{formatTime(pointed.time)}</figcaption>
        </figure>
      )}
    </>
  );
}
