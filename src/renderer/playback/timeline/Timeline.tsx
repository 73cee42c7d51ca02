import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type PointerEvent,
  type RefObject,
} from 'react';
import type { OpenedSession } from '@shared/session/playback-protocol';
import { deviceName } from '../../device/names';
import { useSelectedDevice } from '../../lab/bench-store';
import { formatTime } from '../clock';
import { seek, usePlayback } from '../session-store';
import { bringIntoView, panTimeline, percentAt, useTimeWindow, zoomTimeline } from '../time-window';
import { Transport } from '../Transport';
import { usePlaybackKeys } from '../use-playback-keys';
import { FilmStrip } from './FilmStrip';
import { Lanes, LANE_TITLES } from './Lanes';
import { Ruler } from './Ruler';
import './timeline.css';

const ZOOM_PER_PIXEL = 1.004;

function timeUnder(track: HTMLElement, clientX: number): number {
  const { left, width } = track.getBoundingClientRect();
  const { from, to } = useTimeWindow.getState();
  return from + Math.max(0, Math.min(1, (clientX - left) / width)) * (to - from);
}

/** Gives the track's width, and lets the wheel zoom and pan it. */
function useTrack(track: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = track.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    const turn = (event: WheelEvent) => {
      const { deltaX, deltaY, shiftKey, clientX } = event;
      event.preventDefault();
      if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY))
        panTimeline((deltaX || deltaY) / element.clientWidth);
      else zoomTimeline(ZOOM_PER_PIXEL ** -deltaY, timeUnder(element, clientX));
    };
    observer.observe(element);
    element.addEventListener('wheel', turn, { passive: false });
    return () => {
      observer.disconnect();
      element.removeEventListener('wheel', turn);
    };
  }, [track]);
  return width;
}

/** Apart from the rest, as it changes with every frame of play. */
function Cursor({ session }: { session: OpenedSession }) {
  const cursor = usePlayback((playback) => playback.cursor);
  const isBehind = usePlayback(({ shown }) => shown !== cursor);
  const window = useTimeWindow();
  useEffect(() => bringIntoView(cursor), [cursor]);
  return (
    <div className="timeline-cursor-rail">
      <div
        className="timeline-cursor"
        role="slider"
        tabIndex={0}
        aria-label="Cursor"
        aria-busy={isBehind}
        aria-valuemin={0}
        aria-valuemax={Math.round(session.end - session.start)}
        aria-valuenow={Math.round(cursor - session.start)}
        aria-valuetext={formatTime(cursor)}
        style={{ left: percentAt(window, cursor) }}
      />
    </div>
  );
}

export default function Timeline({ session }: { session: OpenedSession }) {
  const track = useRef<HTMLDivElement>(null);
  const width = useTrack(track);
  const device = useSelectedDevice();
  usePlaybackKeys();
  const scrub = ({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>) => {
    if (currentTarget.hasPointerCapture(pointerId)) seek(timeUnder(currentTarget, clientX));
  };
  const grab = (event: PointerEvent<HTMLElement>) => {
    if (event.button !== 0 || (event.target as Element).closest('button')) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    scrub(event);
  };
  return (
    <section className="timeline" aria-label="Timeline">
      <Transport session={session} />
      <div className="timeline-titles" aria-hidden>
        <strong>{device && deviceName(device)}</strong>
        {Object.values(LANE_TITLES).map((title) => (
          <span key={title}>{title}</span>
        ))}
      </div>
      <div className="timeline-track" ref={track} onPointerDown={grab} onPointerMove={scrub}>
        <Ruler start={session.start} width={width} />
        <div className="film-strip" aria-label="Film strip" role="group">
          {device && width > 0 && <FilmStrip session={session} device={device} width={width} />}
        </div>
        {width > 0 && <Lanes width={width} />}
        <Cursor session={session} />
      </div>
    </section>
  );
}
