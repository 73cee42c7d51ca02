import {
  ChevronLeft,
  ChevronRight,
  Minus,
  Pause,
  Play,
  Plus,
  SkipBack,
  SkipForward,
  TriangleAlert,
} from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
import type { OpenedSession } from '@shared/session/playback-protocol';
import { IconButton } from '../ui/IconButton';
import { formatTime, parseDuration } from './clock';
import { stepTo, SPEEDS, togglePlaying } from './play';
import { seek, usePlayback } from './session-store';
import { showWhole, useTimeWindow, zoomTimeline } from './time-window';

/** Shows the cursor's time, and takes one that is typed. */
function TimeField({ session }: { session: OpenedSession }) {
  const text = usePlayback(({ cursor }) => formatTime(cursor));
  const [typed, setTyped] = useState<string | null>(null);
  const millis = typed === null ? null : parseDuration(typed);
  const key = ({ key: name }: KeyboardEvent) => {
    if (name === 'Enter' && millis !== null) seek(session.start + millis);
    else if (name !== 'Escape') return;
    setTyped(null);
  };
  return (
    <input
      className="time-field"
      aria-label="Time"
      title="Type a time, such as 1:05.2, and press Enter"
      aria-invalid={typed !== null && millis === null}
      style={{ width: `calc(${formatTime(session.end).length}ch + 14px)` }}
      value={typed ?? text}
      onChange={({ target }) => setTyped(target.value)}
      onKeyDown={key}
      onBlur={() => setTyped(null)}
    />
  );
}

export function Transport({ session }: { session: OpenedSession }) {
  const isPlaying = usePlayback((playback) => playback.isPlaying);
  const speed = usePlayback((playback) => playback.speed);
  const zoom = useTimeWindow(({ from, to }) => (session.end - session.start) / (to - from));
  return (
    <div className="transport" role="toolbar" aria-label="Playback">
      <IconButton
        icon={SkipBack}
        label="Previous step"
        shortcut="["
        onClick={() => stepTo('step', -1)}
      />
      <IconButton
        icon={ChevronLeft}
        label="Previous frame"
        shortcut="←"
        onClick={() => stepTo('frame', -1)}
      />
      <IconButton
        className="icon-button play"
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={togglePlaying}
      />
      <IconButton
        icon={ChevronRight}
        label="Next frame"
        shortcut="→"
        onClick={() => stepTo('frame', 1)}
      />
      <IconButton
        icon={SkipForward}
        label="Next step"
        shortcut="]"
        onClick={() => stepTo('step', 1)}
      />
      <TimeField session={session} />
      <span className="time-total">/ {formatTime(session.end)}</span>
      <select
        aria-label="Speed"
        title="Speed (< and >)"
        value={speed}
        onChange={({ target }) => usePlayback.setState({ speed: Number(target.value) })}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
      {session.damage ? (
        <p className="session-damage" role="alert" title={session.damage}>
          <TriangleAlert /> <span>{session.damage}</span>
        </p>
      ) : (
        <span className="spacer" />
      )}
      <IconButton
        icon={Minus}
        label="Show more time"
        shortcut="−"
        disabled={zoom <= 1}
        onClick={() => zoomTimeline(1 / 2)}
      />
      <button className="quiet time-zoom" title="Show the whole session (0)" onClick={showWhole}>
        {zoom <= 1 ? 'All' : `${zoom.toFixed(zoom < 10 ? 1 : 0)}×`}
      </button>
      <IconButton icon={Plus} label="Show less time" shortcut="+" onClick={() => zoomTimeline(2)} />
    </div>
  );
}
