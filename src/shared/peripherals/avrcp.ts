/** A remote control of the Audio/Video Remote Control Profile, such as a car kit. */
import type { BusShape, Exchange } from './buses';

export const AVRCP_BUTTONS = ['previous', 'play', 'pause', 'next'] as const;
export type AvrcpButton = (typeof AVRCP_BUTTONS)[number];

export type PlayStatus =
  'stopped' | 'playing' | 'paused' | 'seeking forward' | 'seeking back' | 'error';

/** What the app has not said is empty, or null. */
export interface Track {
  title: string;
  artist: string;
  album: string;
  lengthMillis: number | null;
}

export interface Playback {
  status: PlayStatus;
  /** Where it was when this was sent. */
  positionMillis: number | null;
}

/** What the remote control has been told. */
export interface AvrcpDisplay {
  track: Track | null;
  playback: Playback | null;
}

export interface AvrcpBus extends BusShape {
  description: { address: string };
  requests: { track: Exchange<{ track: Track }>; playback: Exchange<{ playback: Playback }> };
  event: { type: 'button'; button: AvrcpButton };
  /** Both give an `AvrcpDisplay`. */
  control: { type: 'press'; button: AvrcpButton } | { type: 'display' };
}
